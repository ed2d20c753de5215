package chordlab.store.scatter;

import chordlab.api.protocol.Address;
import chordlab.api.protocol.ApplicationContext;
import chordlab.api.protocol.Copy;
import chordlab.api.protocol.Handlers;
import chordlab.api.protocol.Message;
import chordlab.api.protocol.PendingOperation;
import chordlab.api.protocol.Purpose;
import chordlab.api.protocol.Role;
import chordlab.api.protocol.UserCommand;
import chordlab.store.group.Command;
import chordlab.store.group.GroupStore;
import chordlab.store.group.Result;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One node of Scatter: a client, a router, and a member of its groups. A restart makes a new one.
 */
public final class ScatterNode extends GroupStore {
  /**
   * The heartbeats between two exchanges of hints, and the fewest for which a client keeps trying.
   */
  private static final int GOSSIP = 10;

  private static final int PATIENCE = 24;

  /** A later attempt may take longer than the first, by up to this factor. */
  private static final int MAX_BACKOFF = 3;

  private static final Handlers<ScatterNode> HANDLERS =
      new Handlers<ScatterNode>()
          .on(GroupConfiguration.ToMember.class, ScatterNode::onToMember)
          .on(
              GroupConfiguration.ToGroup.class,
              (store, from, message) -> deliver(store.addressee(message), from, message))
          .on(
              Policy.Apply.class,
              (store, from, apply) -> deliver(store.replicaFor(apply.point()), from, apply))
          .on(Routing.Routed.class, (store, routed) -> store.routing.onRouted(routed))
          .on(Routing.Answered.class, ScatterNode::onAnswered)
          .on(Routing.Serving.class, ScatterNode::onServingMessage)
          .on(Hints.AskHints.class, (store, ask) -> store.hints.onAsk(ask))
          .on(NoOp.class, (store, noOp) -> store.node.reply(noOp, new NoOp.Passed()));

  final ScatterFactory factory;
  final Options options;
  final Outbox outbox;
  final Hints hints;
  final Routing routing;
  final FailureDetector detector;

  /** A node has one replica, except during a change. */
  private List<Replica> replicas = List.of();

  /**
   * The latest epoch of each group that this node has left, by the end of the group's range. It
   * must never enter such a group again, because it has forgotten its Paxos promises.
   */
  private final Map<Long, Long> retired = new TreeMap<>();

  private @Nullable Joining joining;
  private long revision;

  ScatterNode(ApplicationContext context, ScatterFactory factory) {
    super(context);
    this.factory = factory;
    options = factory.options();
    outbox = new Outbox(node, this::handle);
    hints = new Hints(this);
    routing = new Routing(this);
    detector = new FailureDetector(this);
    node.every(options.heartbeat(), Purpose.REPAIR, this, self -> self.outbox.step(self::tick));
    node.every(GOSSIP * options.heartbeat(), Purpose.ROUTING, hints, Hints::gossip);
  }

  List<Replica> replicas() {
    return replicas;
  }

  @Nullable Replica replica(View.Id group) {
    for (Replica replica : replicas) {
      if (replica.view.epoch() == group.epoch() && replica.view.range().to() == group.upTo()) {
        return replica;
      }
    }
    return null;
  }

  /** The replica of the latest of its groups that contains an identifier. */
  @Nullable Replica replicaFor(long id) {
    Replica latest = null;
    for (Replica replica : replicas) {
      if (replica.view.range().contains(id)
          && (latest == null || replica.view.epoch() > latest.view.epoch())) {
        latest = replica;
      }
    }
    return latest;
  }

  /**
   * The replica of the group that it entered last, or of a later group that has replaced that one.
   */
  @Nullable Replica currentReplica() {
    return replicas.isEmpty()
        ? null
        : replicaFor(replicas.get(replicas.size() - 1).view.range().to());
  }

  Replica enter(GroupConfiguration configuration) {
    var replica = new Replica(this, configuration);
    replicas = Stream.concat(replicas.stream(), Stream.of(replica)).toList();
    detector.watch(replicas);
    hints.centreOn(configuration.view().range().to());
    joining = null;
    return replica;
  }

  /**
   * A group has agreed on its data, so this node may be able to drop the groups that it replaces.
   */
  void onServing(View view) {
    dataChanged();
    hints.learn(view);
    for (Replica replica : replicas) {
      if (replica.retirement.isDueAfter(view)) {
        replica.resignAll();
        retired.merge(replica.view.range().to(), replica.view.epoch(), Math::max);
        replicas = replicas.stream().filter(other -> other != replica).toList();
        detector.watch(replicas);
      }
    }
    routing.resume();
  }

  private void tick() {
    replicas.forEach(Replica::tick);
    routing.resume();
    if (replicas.isEmpty() && anyContact() != null) {
      node.within(Purpose.MEMBERSHIP, this::seekGroup);
    }
  }

  private void seekGroup() {
    if (joining == null) {
      joining = new Joining(this);
      hints.gossip();
    }
    if (!joining.tick()) {
      joining = null;
    }
  }

  /** A random node from the overlay's tables, for when Scatter's own hints do not help. */
  @Nullable Address anyContact() {
    List<Address> known = context.contacts().stream().filter(peer -> peer != node.self()).toList();
    return known.isEmpty() ? null : known.get(node.random(known.size()));
  }

  @Override
  public void receive(Address from, Message message) {
    outbox.step(() -> handle(from, message));
  }

  private void handle(Address from, Message message) {
    HANDLERS.dispatch(this, from, message);
  }

  private void onAnswered(Routing.Answered answered) {
    hints.learn(answered.view());
    answer(answered.result());
  }

  private void onServingMessage(Routing.Serving serving) {
    if (joining != null) {
      joining.onSample(serving);
    }
    onServing(serving.view());
  }

  private @Nullable Replica addressee(GroupConfiguration.ToGroup message) {
    View.Id group = message.group();
    Replica latest =
        message instanceof GroupConfiguration.ToNeighbour ? replicaFor(group.upTo()) : null;
    return latest != null && latest.view.answersFor(group) ? latest : replica(group);
  }

  private static void deliver(@Nullable Replica replica, Address from, Message message) {
    if (replica != null) {
      replica.receive(from, message);
    }
  }

  private void onToMember(Address from, GroupConfiguration.ToMember message) {
    View view = message.configuration().view();
    Replica replica = replica(view.id());
    if (replica == null) {
      if (retired.getOrDefault(view.range().to(), 0L) >= view.epoch()) {
        return;
      }
      replica = enter(message.configuration());
      if (view.members().get(0) == node.self() && message instanceof GroupConfiguration.Founded) {
        replica.lead(0, null);
      }
    }
    if (!(message instanceof GroupConfiguration.Founded)) {
      replica.receive(from, message);
    }
  }

  @Override
  protected long send(Command command, int attempt, PendingOperation operation) {
    long life =
        (long) Routing.EXPIRY_TIMEOUTS * node.timeout() * Math.min(attempt + 1, MAX_BACKOFF);
    var routed = new Routing.Routed(command.key().id(), command, node.self(), 0, node.now() + life);
    outbox.step(() -> routing.start(routed, attempt % 2 == 1));
    return life;
  }

  void reply(Replica server, Result result) {
    server.served++;
    countServed();
    node.within(
        Purpose.OPERATION,
        () -> outbox.send(result.session().client(), new Routing.Answered(result, server.view)));
  }

  @Override
  public long patience() {
    return Math.max(super.patience(), (long) PATIENCE * options.heartbeat());
  }

  @Override
  public void runCommand(UserCommand command) {
    Replica current = currentReplica();
    if (current == null) {
      node.say("Node " + node.self() + " is in no group.");
    } else if (command.name().equals("lead")) {
      node.within(Purpose.MEMBERSHIP, () -> outbox.step(() -> current.election.campaign(true)));
    } else {
      Change.Kind kind =
          command.name().equals("migrate")
              ? Change.Kind.MIGRATION
              : Change.Kind.valueOf(command.name().toUpperCase(Locale.ROOT));
      node.within(
          Purpose.MEMBERSHIP,
          () ->
              outbox.step(
                  () ->
                      outbox.broadcast(
                          current.view, new Policy.ChangeRequest(current.view.id(), kind))));
    }
  }

  void dataChanged() {
    revision++;
  }

  @Override
  public long revision() {
    return revision;
  }

  @Override
  public void forEachCopy(Consumer<Copy> visitor) {
    replicas.forEach(replica -> replica.storage.forEachCopy(visitor));
  }

  @Override
  public @Nullable Role role() {
    Replica current = currentReplica();
    return current == null ? null : current.role();
  }
}
