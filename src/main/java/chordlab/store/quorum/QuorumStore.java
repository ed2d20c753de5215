package chordlab.store.quorum;

import chordlab.api.protocol.Address;
import chordlab.api.protocol.ApplicationContext;
import chordlab.api.protocol.Copy;
import chordlab.api.protocol.Handlers;
import chordlab.api.protocol.Key;
import chordlab.api.protocol.Message;
import chordlab.api.protocol.PendingOperation;
import chordlab.api.protocol.Purpose;
import chordlab.api.protocol.StoreNode;
import chordlab.api.protocol.UserCommand;
import chordlab.store.quorum.ReplicaRequest.QuorumVote;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The quorum store on one node. It holds replicas, and coordinates the calls of the node's own
 * client.
 */
public final class QuorumStore extends StoreNode {
  static final String READ_ANY = "read-any";
  static final String READ_CRITICAL = "read-critical";
  static final String READ_LATEST = "read-latest";

  private static final Handlers<QuorumStore> HANDLERS =
      new Handlers<QuorumStore>()
          .on(ReplicaRequest.QuorumGet.class, voting(LocalStorage::onGet))
          .on(ReplicaRequest.QuorumGetVersion.class, voting(LocalStorage::onGetVersion))
          .on(ReplicaRequest.QuorumPut.class, voting(LocalStorage::onPut))
          .on(ReplicaRequest.QuorumLock.class, voting(LocalStorage::onLock))
          .on(ReplicaRequest.QuorumCommit.class, voting(LocalStorage::onCommit))
          .on(ReplicaRequest.QuorumUnlock.class, voting(LocalStorage::onUnlock))
          .on(HandOver.QuorumClaim.class, (store, claim) -> store.handOver.onClaim(claim))
          .on(
              HandOver.QuorumClaimed.class,
              (store, from, claimed) -> store.handOver.onClaimed(from, claimed))
          .on(
              HandOver.QuorumLeave.class,
              (store, from, leave) -> store.handOver.onLeave(from, leave))
          .on(Recovery.QuorumProbe.class, (store, probe) -> store.recovery.onProbe(probe))
          .on(Recovery.QuorumFetch.class, (store, fetch) -> store.recovery.onFetch(fetch));

  final QuorumFactory factory;
  final SymmetricPlacement placement;
  final LocalStorage storage = new LocalStorage();
  final Reads reads;
  final Recovery recovery;
  private final HandOver handOver;

  /**
   * The command that is starting a get at this moment. The get goes through the client so that it
   * is graded, and this tells {@link #read} which of the three reads was asked for.
   */
  private @Nullable UserCommand command;

  private long lockAttempts;
  private boolean leaving;

  QuorumStore(ApplicationContext context, QuorumFactory factory) {
    super(context);
    this.factory = factory;
    placement = new SymmetricPlacement(context.ids(), factory.degree());
    reads = new Reads(this);
    recovery = new Recovery(this);
    handOver = new HandOver(this);
  }

  @Override
  public void read(Key key, PendingOperation operation) {
    if (command == null) {
      reads.get(key, operation);
    } else if (command.name().equals(READ_CRITICAL)) {
      reads.read(Api.READ_CRITICAL, key, command.numbers().get(0), operation);
    } else {
      reads.read(
          command.name().equals(READ_ANY) ? Api.READ_ANY : Api.READ_LATEST, key, 0, operation);
    }
  }

  @Override
  public void runCommand(UserCommand given) {
    command = given;
    context.client().get(given.keys().get(0));
    command = null;
  }

  @Override
  public void write(Copy copy, PendingOperation operation) {
    new Attempts(
            this, Api.WRITE, operation, attempt -> new Write(this, copy, attempt).askVersions())
        .next();
  }

  @Override
  public void compareAndSet(Copy copy, @Nullable String expected, PendingOperation operation) {
    new Attempts(
            this,
            Api.TEST_AND_SET_WRITE,
            operation,
            attempt -> new TestAndSetWrite(this, copy, expected, attempt).lock())
        .next();
  }

  ReplicaRequest.LockOwner newLockOwner() {
    return new ReplicaRequest.LockOwner(self(), ++lockAttempts);
  }

  /**
   * No time limit is needed, because each {@link VotingRound} has a timer and the attempts are
   * limited.
   */
  @Override
  public long patience() {
    return 0;
  }

  @Override
  public void forEachCopy(Consumer<Copy> visitor) {
    storage.forEachCopy(visitor);
  }

  @Override
  public long revision() {
    return storage.revision();
  }

  /** A leaving node ignores all messages, since whatever it accepted now would leave with it. */
  @Override
  public void receive(Address from, Message message) {
    if (!leaving) {
      HANDLERS.dispatch(this, from, message);
    }
  }

  /** A handler that replies to a coordinator's request with the vote of the local replica. */
  private static <R extends ReplicaRequest> Handlers.Handler<QuorumStore, R> voting(
      BiFunction<LocalStorage, R, QuorumVote> rule) {
    return (store, from, request) -> {
      store.countServed();
      store.node.reply(request, rule.apply(store.storage, request));
    };
  }

  @Override
  public void joined() {
    Address predecessor = context.ring().predecessor();
    if (predecessor != null) {
      recovery.adoptIfNearer(predecessor);
      node.within(Purpose.REPAIR, () -> handOver.claimFrom(predecessor));
    }
  }

  @Override
  public void maintained() {
    if (!leaving) {
      node.within(Purpose.REPAIR, recovery::checkPredecessor);
    }
  }

  @Override
  public void prepareToLeave(Runnable ready) {
    leaving = true;
    node.within(
        Purpose.REPAIR, () -> handOver.handOverAll(() -> node.within(Purpose.MEMBERSHIP, ready)));
  }
}
