package chordlab.store.halo;

import chordlab.api.protocol.Address;
import chordlab.api.protocol.ApplicationContext;
import chordlab.api.protocol.Copy;
import chordlab.api.protocol.Handlers;
import chordlab.api.protocol.Key;
import chordlab.api.protocol.Message;
import chordlab.api.protocol.Node;
import chordlab.api.protocol.PendingOperation;
import chordlab.api.protocol.Purpose;
import chordlab.api.protocol.StoreNode;
import java.util.List;
import java.util.function.Consumer;

/** Halo's store on one node: its data, and the parts that handle its messages. */
public final class HaloStore extends StoreNode implements RingListener {
  private static final Handlers<HaloStore> HANDLERS =
      new Handlers<HaloStore>()
          .on(Requests.HaloRetrieve.class, (n, m) -> n.requests.onRetrieve(m))
          .on(Requests.HaloStoreValue.class, (n, m) -> n.requests.onStore(m))
          .on(Replication.HaloDuplicate.class, (n, from, m) -> n.replication.onDuplicate(from, m))
          .on(Transfer.HaloTransferRequest.class, (n, from, m) -> n.transfer.onRequest(from, m))
          .on(Transfer.HaloTransferKeys.class, (n, m) -> n.transfer.onKeys(m));

  final HaloFactory options;
  final HaloNode ring;

  /** Halo knows a node by its name, which a restart does not change. */
  final Node byName;

  final LocalStorage storage;
  final Replication replication;
  final Transfer transfer;
  private final Requests requests;

  HaloStore(ApplicationContext context, HaloFactory options) {
    super(context);
    this.options = options;
    ring = (HaloNode) context.ring();
    byName = node.acrossRestarts();
    // A node that fails in the report's test bed keeps its memory.
    storage = context.disk(LocalStorage.class, LocalStorage::new);
    replication = new Replication(this);
    transfer = new Transfer(this);
    requests = new Requests(this);
    ring.listener = this;
  }

  @Override
  public void onSuccessors(List<Address> before) {
    node.within(Purpose.REPAIR, () -> replication.duplicateToAllBut(before));
  }

  @Override
  public void onFirstPredecessor(Address predecessor) {
    node.within(Purpose.REPAIR, () -> transfer.requestRange(predecessor));
  }

  @Override
  public void onNotified() {
    node.within(Purpose.REPAIR, transfer::shedSurplus);
  }

  @Override
  public void onPredecessorFailed(Address failed) {
    node.within(Purpose.REPAIR, () -> replication.promote(failed));
  }

  @Override
  public void read(Key key, PendingOperation operation) {
    requests.get(key, operation);
  }

  @Override
  public void write(Copy copy, PendingOperation operation) {
    requests.set(copy, operation);
  }

  @Override
  public void forEachCopy(Consumer<Copy> visitor) {
    storage.forEachStored(visitor);
    storage.forEachReplicated(visitor);
  }

  @Override
  public long revision() {
    return storage.revision();
  }

  @Override
  public void receive(Address from, Message message) {
    HANDLERS.dispatch(this, from, message);
  }
}
