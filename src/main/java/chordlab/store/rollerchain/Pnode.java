package chordlab.store.rollerchain;

import chordlab.api.protocol.Address;
import chordlab.api.protocol.ApplicationContext;
import chordlab.api.protocol.Arc;
import chordlab.api.protocol.Copy;
import chordlab.api.protocol.Handlers;
import chordlab.api.protocol.Key;
import chordlab.api.protocol.Message;
import chordlab.api.protocol.Purpose;
import chordlab.api.protocol.Request;
import chordlab.api.protocol.Role;
import chordlab.api.protocol.UserCommand;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A physical node of Rollerchain. It hears of other nodes by gossip, but believes only what each
 * says about itself, so that stale gossip never brings a dead node back into its view of the
 * cluster.
 */
final class Pnode extends KeyValueNode {
  /** Asks for a pnode's profile, and gives it the sender's. */
  record RollerProbe(RollerProfile sender) implements Request<RollerProfile> {}

  private static final Handlers<Pnode> HANDLERS =
      new Handlers<Pnode>()
          .on(
              AntiEntropy.RollerGossip.class,
              (pnode, from, gossip) -> pnode.antiEntropy.onGossip(from, gossip))
          .on(Routing.RollerLookup.class, (pnode, lookup) -> pnode.routing.onLookup(lookup))
          .on(Routing.RollerFound.class, (pnode, found) -> pnode.routing.onFound(found))
          .on(
              MisplacedKeys.RollerHandOver.class,
              (pnode, handOver) -> pnode.misplaced.onHandOver(handOver))
          .on(RollerProbe.class, counted(Pnode::onProbe))
          .on(FailureDetector.RollerPing.class, counted(Pnode::onPing))
          .on(VirtualLink.RollerLink.class, counted(Pnode::onLink))
          .on(VirtualLink.RollerPairing.class, counted(Pnode::onPairing))
          .on(
              Fingers.RollerAskFinger.class,
              counted((pnode, from, ask) -> pnode.fingers.onAskFinger(ask)))
          .on(Fingers.RollerRows.class, counted((pnode, from, rows) -> pnode.fingers.onRows(rows)))
          .on(
              Resizing.RollerDivide.class,
              counted((pnode, from, divide) -> pnode.resizing.onDivide(divide)))
          .on(
              Resizing.RollerMerge.class,
              counted((pnode, from, merge) -> pnode.resizing.onMerge(merge)))
          .on(
              JoinWalk.RollerVisit.class,
              counted((pnode, from, visit) -> JoinWalk.onVisit(pnode, visit)))
          .on(
              JoinWalk.RollerEnter.class,
              counted((pnode, from, enter) -> JoinWalk.onEnter(pnode, enter)))
          .otherwise(Pnode::receiveCommon);

  final VirtualLink predecessor = new VirtualLink(this, Side.PREDECESSOR);
  final VirtualLink successor = new VirtualLink(this, Side.SUCCESSOR);
  final AntiEntropy antiEntropy = new AntiEntropy(this);
  final Fingers fingers = new Fingers(this);
  final Resizing resizing = new Resizing(this);
  private final MisplacedKeys misplaced = new MisplacedKeys(this);
  private final Routing routing = new Routing(this);

  /** This pnode's view of its cluster. It has no members until the pnode has entered one. */
  private Cluster cluster = new Cluster(0, List.of());

  private int topologyMessages;

  Pnode(ApplicationContext context, Options options) {
    super(context, options);
  }

  Cluster cluster() {
    return cluster;
  }

  boolean hasEntered() {
    return cluster.size() > 0;
  }

  List<Address> otherMembers() {
    return cluster.without(self()).members();
  }

  VirtualLink virtualLink(Side side) {
    return side == Side.SUCCESSOR ? successor : predecessor;
  }

  /** The keys of its cluster, or the whole ring while it knows no preceding cluster. */
  Arc range() {
    Cluster before = predecessor.neighbour();
    return new Arc(before == null ? cluster.id() : before.id(), cluster.id());
  }

  RollerProfile profile() {
    return new RollerProfile(
        cluster, predecessor.end(), successor.end(), storage.size(), storage.hash(range()));
  }

  @Override
  public @Nullable Role role() {
    return hasEntered()
        ? new Role(
            cluster.id(),
            cluster.leader() == self(),
            null,
            range(),
            "in a vnode of " + cluster.size())
        : null;
  }

  /** Becomes a member of a cluster, after its join, a division or a merge. */
  void enterCluster(Cluster own, @Nullable Cluster before, @Nullable Cluster after) {
    if (!hasEntered()) {
      node.every(options.period(), this::round);
    }
    cluster = own.with(self());
    predecessor.setNeighbour(before);
    successor.setNeighbour(after);
  }

  private void round() {
    antiEntropy.round();
    predecessor.stabilize();
    successor.stabilize();
    misplaced.round();
    resizing.watchRange();
    if (options.pings()) {
      FailureDetector.pingMembers(this, this::actIfLeader);
    } else {
      actIfLeader();
    }
    node.measure(RollerchainMeasures.TOPOLOGY_MESSAGES, topologyMessages);
    topologyMessages = 0;
  }

  private void actIfLeader() {
    if (cluster.leader() == self()) {
      predecessor.rebalance();
      successor.rebalance();
      fingers.refresh();
      resizing.resizeIfNeeded();
    }
  }

  /** Updates its views with what a pnode says about itself. */
  void learnFrom(Address peer, RollerProfile profile) {
    if (peer == self()) {
      return;
    }
    boolean sameCluster = profile.cluster().id() == cluster.id();
    cluster = sameCluster ? cluster.with(peer) : cluster.without(peer);
    predecessor.learnFrom(peer, profile);
    successor.learnFrom(peer, profile);
  }

  /** Drops a pnode that has not answered. */
  void forget(Address peer) {
    if (peer != self()) {
      cluster = cluster.without(peer);
      predecessor.drop(peer);
      successor.drop(peer);
      fingers.drop(peer);
    }
  }

  void probe(Address peer) {
    probe(peer, profile -> {}, () -> {});
  }

  void probe(Address peer, Consumer<RollerProfile> then, Runnable onSilence) {
    node.probe(
        peer,
        new RollerProbe(profile()),
        profile -> {
          learnFrom(peer, profile);
          then.accept(profile);
        },
        () -> {
          forget(peer);
          onSilence.run();
        });
  }

  /** Its neighbours in the overlay, which serve only as first contacts. */
  List<Address> contacts() {
    return Stream.concat(
            context.ring().successors().peers().stream(),
            Stream.ofNullable(context.ring().predecessor()))
        .filter(peer -> peer != self())
        .toList();
  }

  @Override
  public void joined() {
    node.within(Purpose.REPAIR, new JoinWalk(this)::start);
  }

  @Override
  void locate(Key key, Consumer<@Nullable Address> then) {
    routing.find(position(key), then);
  }

  @Override
  double load() {
    return hasEntered() ? (double) storage.size() / cluster.size() : 0;
  }

  @Override
  void replicate(Copy copy) {
    otherMembers().forEach(member -> node.tell(member, new RollerReplica(copy)));
  }

  @Override
  public void runCommand(UserCommand command) {
    String where = hasEntered() ? cluster.name() : "no cluster";
    node.say("Node " + self() + " is in " + where + ". Its keys: " + storage.size() + ".");
  }

  /**
   * Until it has entered a cluster, a pnode answers only the walks of other new nodes. Only its
   * neighbours in the overlay can know of it yet, and a timeout tells them to try elsewhere.
   */
  @Override
  public void receive(Address from, Message message) {
    if (hasEntered() || message instanceof JoinWalk.RollerVisit) {
      HANDLERS.dispatch(this, from, message);
    }
  }

  /**
   * A handler that also counts its message, and any reply, as the cost of maintaining the topology.
   */
  private static <M extends Message> Handlers.Handler<Pnode, M> counted(
      Handlers.Handler<Pnode, M> handler) {
    return (pnode, from, message) -> {
      pnode.topologyMessages += message instanceof Request<?> ? 2 : 1;
      handler.handle(pnode, from, message);
    };
  }

  private void onProbe(Address from, RollerProbe probe) {
    learnFrom(from, probe.sender());
    node.reply(probe, profile());
  }

  private void onPing(Address from, FailureDetector.RollerPing ping) {
    node.reply(ping, new RollerAck());
  }

  private void onLink(Address from, VirtualLink.RollerLink link) {
    learnFrom(from, link.sender());
    virtualLink(link.side().opposite()).onLink(from, link);
  }

  private void onPairing(Address from, VirtualLink.RollerPairing pairing) {
    virtualLink(pairing.side()).onPairing(pairing);
  }
}
