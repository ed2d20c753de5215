package chordlab.store.scatter;

import chordlab.api.protocol.Address;
import chordlab.api.protocol.Handlers;
import chordlab.api.protocol.Message;
import chordlab.api.protocol.Role;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One node's part in one group. It hands each message to the role that it is for. */
final class Replica {
  private static final Handlers<Replica> HANDLERS =
      new Handlers<Replica>()
          .on(
              Acceptor.GroupHeartbeat.class,
              (replica, from, heartbeat) -> replica.acceptor.onHeartbeat(from, heartbeat))
          .on(
              Acceptor.Accept.class,
              (replica, from, accept) -> replica.acceptor.onAccept(from, accept))
          .on(Acceptor.Accepted.class, Replica::passToLeader)
          .on(Acceptor.Elect.class, (replica, from, elect) -> replica.acceptor.onElect(from, elect))
          .on(
              Acceptor.Promise.class,
              (replica, from, promise) -> replica.election.onPromise(from, promise))
          .on(
              Acceptor.Rejected.class,
              (replica, rejected) -> replica.acceptor.raiseBallot(rejected.ballot()))
          .on(Election.Lead.class, (replica, lead) -> replica.election.campaign(true))
          .on(
              FailureDetector.MemberHeartbeat.class,
              (replica, from, heartbeat) -> replica.onMemberHeartbeat(from))
          .on(
              LocalStorage.Replicate.class,
              (replica, from, replicate) -> replica.storage.onReplicate(from, replicate))
          .on(LocalStorage.Replicated.class, Replica::onReplicated)
          .on(
              LocalStorage.Fence.class,
              (replica, from, fence) -> replica.storage.onFence(from, fence))
          .on(LocalStorage.Fenced.class, Replica::onFenced)
          .on(LocalStorage.Seal.class, (replica, from, seal) -> replica.storage.onSeal(from, seal))
          .otherwise(Replica::passToLeader);

  final ScatterNode store;
  final GroupConfiguration configuration;
  final View view;
  final Acceptor acceptor;
  final LocalStorage storage;
  final Election election;
  final Retirement retirement;

  /** By the number of the sub-range. */
  private final Map<Integer, Primary> primaries = new TreeMap<>();

  private @Nullable ReplicatedState state;
  private @Nullable Leader leader;

  /** The requests that it has served. */
  long served;

  Replica(ScatterNode store, GroupConfiguration configuration) {
    this.store = store;
    this.configuration = configuration;
    view = configuration.view();
    acceptor = new Acceptor(this);
    storage = new LocalStorage(this);
    election = new Election(this);
    retirement = new Retirement(this);
  }

  int quorum() {
    return store.factory.quorum().of(view.size());
  }

  /** The first identifier of the group's range. */
  long firstId() {
    return Arcs.first(store.context.ids(), view.range());
  }

  int subRanges() {
    return store.options.primaries() ? view.size() : 1;
  }

  int subRangeOf(long id) {
    return Arcs.partOf(store.context.ids(), view.range(), id, subRanges());
  }

  /** The latest state that it knows to be chosen; null until the group has agreed on its data. */
  @Nullable ReplicatedState state() {
    return state;
  }

  @Nullable Leader leader() {
    return leader;
  }

  /** The primary of a sub-range, if that is this node. */
  @Nullable Primary primary(int subRange) {
    return primaries.get(subRange);
  }

  /** Whether its group has data and goes on, as far as it knows. */
  boolean isServing() {
    return state != null && !state.hasEnded() && !storage.isSealed();
  }

  void lead(long ballot, @Nullable ReplicatedState adopted) {
    leader = new Leader(this, ballot);
    leader.begin(adopted);
  }

  /** Starts with a state that all members have accepted at tick 0. */
  void preload(ReplicatedState first) {
    acceptor.preload(first);
    if (view.members().get(0) == store.node.self()) {
      leader = new Leader(this, 0);
      leader.preload(first);
    }
    learn(first);
  }

  void stepDown() {
    leader = null;
  }

  void learn(ReplicatedState chosen) {
    if (state != null && state.serial() >= chosen.serial()) {
      return;
    }
    boolean first = state == null;
    state = chosen;
    for (int part = 0; part < subRanges(); part++) {
      ReplicatedState.PrimaryTerm primaryTerm = chosen.primaries().get(part);
      Primary present = primaries.get(part);
      if (present != null && present.term != primaryTerm.term()) {
        resign(part);
      }
      if (primaryTerm.holder() == store.node.self()
          && !primaries.containsKey(part)
          && storage.admits(part, primaryTerm.term())) {
        primaries.put(part, new Primary(this, part, primaryTerm.term()));
      }
    }
    Objects.requireNonNullElse(chosen.replacements(), List.<GroupConfiguration>of())
        .forEach(replacement -> store.hints.learn(replacement.view()));
    if (first) {
      store.onServing(view);
      election.measureLatency();
    }
    store.routing.resume();
  }

  /** Gives a sub-range up. Its open commands look for the next primary. */
  void resign(int subRange) {
    Primary primary = primaries.remove(subRange);
    if (primary != null) {
      primary.open().forEach(store.routing::park);
    }
  }

  void resignAll() {
    List.copyOf(primaries.keySet()).forEach(this::resign);
  }

  void tick() {
    if (leader != null) {
      leader.tick();
    } else {
      election.tick();
    }
    primaries.values().forEach(Primary::tick);
    retirement.tick();
  }

  void receive(Address from, Message message) {
    HANDLERS.dispatch(this, from, message);
  }

  /**
   * A leader counts only answers as signs of life, because they show that the member also hears it.
   */
  private void onMemberHeartbeat(Address from) {
    if (leader == null) {
      store.detector.heard(from);
    }
  }

  private void onReplicated(Address from, LocalStorage.Replicated replicated) {
    Primary primary = primary(subRangeOf(replicated.key().id()));
    if (primary != null) {
      primary.onReplicated(from, replicated);
    }
  }

  private void onFenced(Address from, LocalStorage.Fenced fenced) {
    Primary primary = primary(fenced.subRange());
    if (primary != null) {
      primary.onFenced(from, fenced);
    }
  }

  private void passToLeader(Address from, Message message) {
    if (leader != null) {
      leader.receive(from, message);
    }
  }

  Role role() {
    return new Role(
        view.range().to(),
        leader != null,
        null,
        view.range(),
        (leader == null ? "member" : "leader")
            + " of "
            + Arcs.format(view.range())
            + " in epoch "
            + view.epoch()
            + (state == null ? ", without data yet" : isServing() ? "" : ", which has ended"));
  }
}
