package chordlab.node;

import chordlab.api.protocol.Address;
import chordlab.api.protocol.ApplicationContext;
import chordlab.api.protocol.Edge;
import chordlab.api.protocol.ExtensionNode;
import chordlab.api.protocol.IdSpace;
import chordlab.api.protocol.Lookup;
import chordlab.api.protocol.Node;
import chordlab.api.protocol.OverlayContext;
import chordlab.api.protocol.OverlayNode;
import chordlab.api.protocol.Purpose;
import chordlab.api.protocol.Receiver;
import chordlab.api.protocol.RingNode;
import chordlab.api.protocol.RingTable;
import chordlab.api.protocol.Route;
import chordlab.api.protocol.StoreClient;
import chordlab.api.protocol.StoreFactory;
import chordlab.api.protocol.StoreNode;
import chordlab.api.protocol.UserCommand;
import chordlab.sim.Layers;
import chordlab.sim.Link;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One life of one node, with its overlay, its store and its extensions. It offers what an operator
 * can ask of a node, and is the overlay's context.
 */
public final class ProtocolStack implements OverlayContext {
  private final Link link;
  private final Factories factories;
  private @Nullable Disk disk;
  private final OverlayNode overlay;
  private final @Nullable Client client;
  private final List<ExtensionNode> extensions;
  private boolean member;
  private boolean started;

  /**
   * A node that is not yet a member.
   *
   * @param diskFrom a former life whose disk it keeps
   */
  public ProtocolStack(Link link, Factories factories, @Nullable ProtocolStack diskFrom) {
    this.link = link;
    this.factories = factories;
    this.disk = diskFrom == null ? null : diskFrom.disk;
    overlay = install(Layers.OVERLAY, factories.overlay().create(this));
    StoreFactory<?> store = factories.store();
    client =
        store == null
            ? null
            : install(
                Layers.STORE, new Client(link, created(store.create(contextOf(Layers.STORE)))));
    List<ExtensionNode> parts = new ArrayList<>();
    for (var extension : factories.extensions()) {
      int layer = Layers.FIRST_EXTENSION + parts.size();
      link.within(
          Purpose.EXTENSION, () -> parts.add(install(layer, extension.apply(contextOf(layer)))));
    }
    extensions = List.copyOf(parts);
  }

  private ApplicationContext contextOf(int layer) {
    return new UpperLayer(this, link.port(layer));
  }

  private <R extends Receiver> R install(int layer, R part) {
    link.attach(layer, created(part));
    return part;
  }

  private static <R> R created(R part) {
    return Objects.requireNonNull(part, "a factory returned null");
  }

  /** This node's address. */
  public Address self() {
    return link.self();
  }

  /** The number of its host. */
  public int host() {
    return self().host();
  }

  /** The overlay's part. */
  public OverlayNode overlay() {
    return overlay;
  }

  /** Whether the overlay is a ring. */
  public boolean isRing() {
    return overlay instanceof RingNode;
  }

  /** What it believes about the ring; nothing, if the overlay is none. */
  public RingTable ring() {
    return overlay instanceof RingNode ring ? ring : new NoRing(self());
  }

  /** The entries of its tables that are no successor, predecessor or finger of a ring. */
  public List<Edge> otherEdges() {
    List<String> ofRing = List.of(Edge.SUCCESSOR, Edge.PREDECESSOR, Edge.FINGER);
    return overlay.edges().stream()
        .filter(edge -> !isRing() || !ofRing.contains(edge.kind()))
        .toList();
  }

  /** The nodes that those name, each once. */
  public List<Address> shortcuts() {
    return otherEdges().stream().map(Edge::to).distinct().toList();
  }

  /** The different other nodes in all its tables. */
  public int tableSize() {
    return (int) overlay.edges().stream().map(Edge::to).distinct().count();
  }

  Keys keys() {
    return factories.keys();
  }

  /** Whether it runs a store. */
  public boolean hasStore() {
    return client != null;
  }

  /** The store's part, if it runs one. */
  public StoreNode store() {
    return requireClient().store();
  }

  /** What starts its operations, if it runs a store. */
  public StoreClient client() {
    return requireClient();
  }

  /** The messages that its store has handled, except replies: those that take service time. */
  public long requests() {
    return client == null ? 0 : client.requests();
  }

  private Client requireClient() {
    return Objects.requireNonNull(client, "this run has no store; set keys, or idleStore=true");
  }

  /** The part of the protocol in one of the {@link Layers}. */
  public Receiver part(int layer) {
    return switch (layer) {
      case Layers.OVERLAY -> overlay;
      case Layers.STORE -> store();
      default -> extensions.get(layer - Layers.FIRST_EXTENSION);
    };
  }

  /** Makes one of the first nodes a member. Its overlay has been set up. */
  public void startAsFirst() {
    started = true;
    joinedWithoutKeys();
    startRepair();
  }

  private void startRepair() {
    if (hasStore() && factories.overlay().maintenancePeriod().isEmpty()) {
      link.every(
          Factories.USUAL_MAINTENANCE_PERIOD, Purpose.REPAIR, store(), StoreNode::maintained);
    }
  }

  /** Starts the extensions, for one of the first nodes once its store has been set up too. */
  public void startExtensions() {
    for (ExtensionNode extension : extensions) {
      link.within(Purpose.EXTENSION, extension::start);
    }
  }

  /** Takes the address of a member: to join through, or because the overlay has asked for one. */
  public void meet(Address contact) {
    if (member) {
      link.within(Purpose.RING, () -> overlay.meet(contact));
    } else {
      link.within(Purpose.MEMBERSHIP, () -> overlay.join(contact));
    }
  }

  /** Before it joins: has the overlay choose among some identifiers. */
  public void chooseIdentifier(Address contact, List<Long> candidates) {
    link.within(
        Purpose.MEMBERSHIP,
        () ->
            overlay.chooseIdentifier(
                contact, candidates, id -> link.announce(new NodeNotice.Placed(this, id))));
  }

  /** Before it joins: makes way for a node with a better identifier. */
  public void yieldTo(ProtocolStack heir) {
    link.close();
    link.announce(new NodeNotice.Replaced(this, heir));
  }

  /** Leaves in good order: first the store hands its data over, and then the overlay says so. */
  public void leave() {
    if (!member) {
      stop(false);
      return;
    }
    Runnable leave =
        () -> {
          overlay.leave();
          stop(false);
        };
    link.within(Purpose.MEMBERSHIP, hasStore() ? () -> store().prepareToLeave(leave) : leave);
  }

  /** Falls silent at once. */
  public void crash() {
    stop(true);
  }

  private void stop(boolean crashed) {
    if (link.isOpen()) {
      member = false;
      link.close();
      link.announce(new NodeNotice.Departed(this, crashed));
    }
  }

  /** Starts a lookup that the observer grades. */
  public void lookup(long key) {
    var asked = new NodeNotice.Asked(self(), key, link.now());
    link.announce(asked);
    link.within(
        Purpose.LOOKUP,
        () ->
            overlay.lookup(
                TracedLookup.of(asked),
                new FirstAnswer(answer -> link.announce(new NodeNotice.Answered(asked, answer)))));
  }

  /** Gives a user's command to the protocol in a layer. */
  public void runCommand(int layer, UserCommand command) {
    link.within(
        layer == Layers.STORE ? Purpose.OPERATION : Layers.purposeOf(layer),
        () -> part(layer).runCommand(command));
  }

  @Override
  public Node node() {
    return link;
  }

  @Override
  public IdSpace ids() {
    return factories.ids();
  }

  @Override
  public boolean isMember() {
    return member;
  }

  @Override
  public <T> T disk(Class<T> type, Supplier<T> fresh) {
    disk = disk == null ? new Disk() : disk;
    return disk.open(type, fresh);
  }

  @Override
  public void joined() {
    joinedWithoutKeys();
    if (!started) {
      started = true;
      if (hasStore()) {
        startRepair();
        store().joined();
      }
      startExtensions();
    }
  }

  @Override
  public void joinedWithoutKeys() {
    if (!member && link.isOpen()) {
      member = true;
      link.announce(new NodeNotice.Joined(this));
    }
  }

  @Override
  public void requestContact() {
    link.announce(new NodeNotice.NeedsContact(this));
  }

  @Override
  public void maintained() {
    if (client != null) {
      client.store().maintained();
    }
  }

  @Override
  public Lookup newLookup(long key) {
    return new TracedLookup(ids().wrap(key), self(), null, List.of());
  }

  @Override
  public @Nullable Route intercept(Route route, int hops) {
    return extensions.isEmpty() ? route : Interception.by(extensions, route, hops);
  }

  @Override
  public void traceHop(Lookup lookup, Address from, Address to, boolean isShortcut) {
    NodeNotice.Asked asked = ((TracedLookup) lookup).asked();
    if (asked != null) {
      link.announce(new NodeNotice.Hop(asked, from, to, isShortcut));
    }
  }

  @Override
  public void traceVisit(Lookup lookup) {
    NodeNotice.Asked asked = ((TracedLookup) lookup).asked();
    if (asked != null) {
      link.announce(new NodeNotice.Served(asked, self()));
    }
  }

  @Override
  public void traceDead(Lookup lookup, Address silent) {
    NodeNotice.Asked asked = ((TracedLookup) lookup).asked();
    if (asked != null) {
      link.announce(new NodeNotice.Avoided(asked, silent));
    }
  }

  @Override
  public long messagesReceived() {
    return link.received();
  }

  @Override
  public List<String> keysHeld() {
    Set<String> names = new LinkedHashSet<>();
    if (hasStore()) {
      store()
          .forEachCopy(
              copy -> {
                if (copy.value() != null) {
                  names.add(copy.key().name());
                }
              });
    }
    return List.copyOf(names);
  }

  @Override
  public String toString() {
    return "node " + self();
  }
}
