package chordlab.store.successor;

import chordlab.api.protocol.Address;
import chordlab.api.protocol.ApplicationContext;
import chordlab.api.protocol.Arc;
import chordlab.api.protocol.Copy;
import chordlab.api.protocol.Handlers;
import chordlab.api.protocol.IdSpace;
import chordlab.api.protocol.Key;
import chordlab.api.protocol.Message;
import chordlab.api.protocol.PendingOperation;
import chordlab.api.protocol.Purpose;
import chordlab.api.protocol.StoreNode;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The successor store on one node. This class holds the node's state, and passes each operation,
 * message and change of membership to the class that deals with it.
 */
public class SuccessorStore extends StoreNode {
  private static final Handlers<SuccessorStore> HANDLERS =
      new Handlers<SuccessorStore>()
          .on(RangeSync.Compare.class, RangeSync::onCompare)
          .on(RangeSync.Exchange.class, RangeSync::onExchange)
          .on(
              Coordinator.ClientRequest.class,
              (store, request) -> store.coordinator.onRequest(request))
          .on(Holder.Write.class, Holder::onWrite)
          .on(Holder.Read.class, Holder::onRead)
          .on(HostWalk.AskSuccessors.class, HostWalk::onAskSuccessors)
          .on(TakeOver.Claim.class, (store, claim) -> store.takeOver.onClaim(claim))
          .on(
              SurplusRemoval.AskHolders.class,
              (store, ask) -> store.surplusRemoval.onAskHolders(ask))
          .on(Offer.class, Offer::onOffer);

  final IdSpace ids;
  final int replicas;
  final LocalStorage storage;
  final Leases leases;
  final ReplicaSet replicaSet;
  final RecentWrites recentWrites;
  final TakeOver takeOver;
  final Coordinator coordinator;
  private final Repair repair;
  private final SurplusRemoval surplusRemoval;

  private boolean leaving;

  SuccessorStore(ApplicationContext context, int replicas, IntSupplier period) {
    super(context);
    this.replicas = replicas;
    ids = context.ids();
    storage = context.disk(LocalStorage.class, LocalStorage::new);
    leases = new Leases(node, period);
    replicaSet = new ReplicaSet(this);
    recentWrites = new RecentWrites(node);
    repair = new Repair(this);
    takeOver = new TakeOver(this);
    coordinator = new Coordinator(this);
    surplusRemoval = new SurplusRemoval(this);
  }

  @Override
  public void read(Key key, PendingOperation operation) {
    new Client(this, new Coordinator.Get(key), operation).findOwner();
  }

  @Override
  public void write(Copy copy, PendingOperation operation) {
    new Client(this, new Coordinator.Put(copy), operation).findOwner();
  }

  /** No time limit is needed, because {@link Client} gives up after a fixed number of attempts. */
  @Override
  public long patience() {
    return 0;
  }

  @Override
  public void forEachCopy(Consumer<Copy> visitor) {
    storage.forEach(visitor);
  }

  @Override
  public long revision() {
    return storage.revision();
  }

  @Override
  public void receive(Address from, Message message) {
    if (!leaving || isAnsweredWhileLeaving(message)) {
      HANDLERS.dispatch(this, from, message);
    }
  }

  /**
   * A leaving node ignores all messages about copies, since whatever it accepted now would leave
   * with it. It still refuses clients, so that they need not wait for a timeout, and names its
   * successors.
   */
  private static boolean isAnsweredWhileLeaving(Message message) {
    return message instanceof Coordinator.ClientRequest
        || message instanceof HostWalk.AskSuccessors;
  }

  @Override
  public void joined() {
    node.within(Purpose.REPAIR, takeOver::start);
  }

  @Override
  public void maintained() {
    if (!leaving && takeOver.isServing()) {
      node.within(
          Purpose.REPAIR,
          () -> {
            repair.round();
            surplusRemoval.round();
          });
    }
  }

  @Override
  public void prepareToLeave(Runnable ready) {
    leaving = true;
    var handOver = new HandOver(this, () -> node.within(Purpose.MEMBERSHIP, ready));
    node.within(Purpose.REPAIR, () -> handOver.attempt(0));
  }

  boolean isLeaving() {
    return leaving;
  }

  /** The keys that this node owns, or null while it knows no predecessor. */
  @Nullable Arc ownRange() {
    Address predecessor = context.ring().predecessor();
    return predecessor == null ? null : new Arc(predecessor.id(), self().id());
  }

  /** Makes a node of the initial ring a holder of a range, without any message. */
  void preload(Arc range, List<Copy> preloaded) {
    storage.merge(preloaded);
    leases.grant(range);
    takeOver.preload(Objects.requireNonNull(ownRange()));
  }
}
