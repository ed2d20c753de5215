package chordlab.node;

import chordlab.api.protocol.Acknowledgement;
import chordlab.api.protocol.Address;
import chordlab.api.protocol.Copy;
import chordlab.api.protocol.Key;
import chordlab.api.protocol.Message;
import chordlab.api.protocol.PendingOperation;
import chordlab.api.protocol.Purpose;
import chordlab.api.protocol.Receiver;
import chordlab.api.protocol.StoreClient;
import chordlab.api.protocol.StoreNode;
import chordlab.api.protocol.Version;
import chordlab.sim.Link;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The way into one node's store. It starts operations and sees to it that each ends exactly once,
 * and it counts the requests of other nodes.
 */
final class Client implements StoreClient, Receiver {
  private final Link link;
  private final StoreNode store;
  private int writes;
  private long requests;

  Client(Link link, StoreNode store) {
    this.link = link;
    this.store = store;
  }

  StoreNode store() {
    return store;
  }

  long requests() {
    return requests;
  }

  @Override
  public void receive(Address from, Message message) {
    if (!(message instanceof Acknowledgement)) {
      requests++;
    }
    store.receive(from, message);
  }

  @Override
  public void put(Key key, String value) {
    Copy copy = stamped(key, value);
    begin(new Operation(link.self(), key, copy, link.now()), pending -> store.write(copy, pending));
  }

  @Override
  public void get(Key key) {
    begin(new Operation(link.self(), key, null, link.now()), pending -> store.read(key, pending));
  }

  @Override
  public void delete(Key key) {
    Copy copy = stamped(key, null);
    begin(new Operation(link.self(), key, copy, link.now()), pending -> store.write(copy, pending));
  }

  @Override
  public void cas(Key key, @Nullable String expected, String value) {
    Copy copy = stamped(key, value);
    begin(
        Operation.swap(link.self(), copy, expected, link.now()),
        pending -> store.compareAndSet(copy, expected, pending));
  }

  private Copy stamped(Key key, @Nullable String value) {
    return new Copy(key, new Version(link.now(), ++writes, link.self().id()), value);
  }

  private void begin(Operation operation, Consumer<PendingOperation> start) {
    var pending = new OpenOperation(link, operation);
    link.announce(new Operation.Began(operation));
    link.within(
        Purpose.OPERATION,
        () -> {
          start.accept(pending);
          if (store.patience() > 0 && !pending.isOver()) {
            link.after(store.patience(), pending::unknown);
          }
        });
  }
}
