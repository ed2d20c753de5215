package chordlab.store.adaptive;

import chordlab.api.protocol.Address;
import chordlab.api.protocol.ApplicationContext;
import chordlab.api.protocol.Copy;
import chordlab.api.protocol.Handlers;
import chordlab.api.protocol.IdSpace;
import chordlab.api.protocol.Key;
import chordlab.api.protocol.Message;
import chordlab.api.protocol.PendingOperation;
import chordlab.api.protocol.Purpose;
import chordlab.api.protocol.StoreNode;
import chordlab.api.protocol.UserCommand;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The adaptive store on one peer. Its replicas, its history of measurements and its chosen number
 * of replicas are on disk, so they outlast the time for which it is offline.
 */
public final class AdaptiveStore extends StoreNode {
  /**
   * A peer that comes online waits so many times as long as for one request before it measures, so
   * that its neighbours can learn of it.
   */
  private static final int WAITS_AFTER_JOIN = 4;

  private static final Handlers<AdaptiveStore> HANDLERS =
      new Handlers<AdaptiveStore>()
          .on(Holder.AdaptiveGet.class, (store, get) -> store.holder.onGet(get))
          .on(Holder.AdaptivePut.class, (store, put) -> store.holder.onPut(put))
          .on(Holder.AdaptiveProbe.class, (store, probe) -> store.holder.onProbe(probe))
          .on(Holder.AdaptiveObsolete.class, (store, obsolete) -> store.holder.onObsolete(obsolete))
          .on(Mover.AdaptiveArrived.class, (store, arrived) -> store.mover.onArrived());

  final AdaptiveFactory factory;
  final IdSpace ids;
  final LocalStorage storage;
  final History history;
  final Adjuster.Degree degree;
  final Routing routing;
  final Holder holder;
  final Adjuster adjuster;
  final Mover mover;

  AdaptiveStore(ApplicationContext context, AdaptiveFactory factory) {
    super(context);
    this.factory = factory;
    ids = context.ids();
    storage = context.disk(LocalStorage.class, LocalStorage::new);
    history = context.disk(History.class, History::new);
    degree = context.disk(Adjuster.Degree.class, () -> new Adjuster.Degree(factory.replicas()));
    routing = new Routing(this);
    holder = new Holder(this);
    adjuster = new Adjuster(this);
    mover = new Mover(this);
    node.every(factory.estimation().period(), () -> adjuster.measureAfter(1));
  }

  @Override
  public void read(Key key, PendingOperation operation) {
    Consumer<@Nullable Replica> found =
        replica -> {
          node.measure(AdaptiveMeasures.GETS_ANSWERED, 1);
          operation.found(replica == null ? null : replica.copy());
        };
    new ReadOperation(this, key, operation, found, operation::failed).start();
  }

  @Override
  public void write(Copy copy, PendingOperation operation) {
    new WriteOperation(this, copy, null, operation).start();
  }

  @Override
  public void compareAndSet(Copy copy, @Nullable String expected, PendingOperation operation) {
    new WriteOperation(this, copy, value -> Objects.equals(value, expected), operation).start();
  }

  /** The time of a write grows with the number of replicas, so there is no fixed time limit. */
  @Override
  public long patience() {
    return 0;
  }

  @Override
  public void forEachCopy(Consumer<Copy> visitor) {
    storage.all().forEach(replica -> visitor.accept(replica.copy()));
  }

  @Override
  public long revision() {
    return storage.revision();
  }

  @Override
  public void runCommand(UserCommand command) {
    node.within(Purpose.REPAIR, () -> adjuster.measureAfter(1));
  }

  @Override
  public void receive(Address from, Message message) {
    HANDLERS.dispatch(this, from, message);
  }

  @Override
  public void joined() {
    node.within(
        Purpose.REPAIR,
        () -> {
          long wait = (long) WAITS_AFTER_JOIN * node.longestWait();
          if (factory.estimation().catchesUpFirst()) {
            mover.announce();
            adjuster.measureAfter(wait);
          } else {
            // Section 5.5.2: a peer measures immediately after coming online.
            adjuster.measureAfter(wait, mover::announce);
          }
        });
  }

  @Override
  public void maintained() {
    node.within(Purpose.REPAIR, mover::round);
  }
}
