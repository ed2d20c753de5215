package chordlab.store.rollerchain;

import chordlab.api.protocol.Address;
import chordlab.api.protocol.ApplicationContext;
import chordlab.api.protocol.Copy;
import chordlab.api.protocol.Handlers;
import chordlab.api.protocol.IdSpace;
import chordlab.api.protocol.Key;
import chordlab.api.protocol.Message;
import chordlab.api.protocol.PendingOperation;
import chordlab.api.protocol.Reply;
import chordlab.api.protocol.Request;
import chordlab.api.protocol.StoreNode;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a node of Rollerchain and a node of its baselines have in common. A client finds one holder
 * of the key. That node answers a get from its own storage, and acknowledges a put without waiting
 * for the other copies.
 */
public abstract class KeyValueNode extends StoreNode {
  record RollerPut(Copy copy) implements Request<RollerAnswer> {
    @Override
    public int copies() {
      return 1;
    }
  }

  record RollerGet(Key key) implements Request<RollerAnswer> {}

  record RollerAnswer(@Nullable Copy read) implements Reply {
    @Override
    public int copies() {
      return read == null ? 0 : 1;
    }
  }

  record RollerReplica(Copy copy) implements Message {
    @Override
    public int copies() {
      return 1;
    }
  }

  record RollerAck() implements Reply {}

  private static final int ATTEMPTS = 12;

  private static final Handlers<KeyValueNode> HANDLERS =
      new Handlers<KeyValueNode>()
          .on(RollerGet.class, KeyValueNode::onGet)
          .on(RollerPut.class, KeyValueNode::onPut)
          .on(RollerReplica.class, (store, replica) -> store.storage.put(replica.copy()))
          .on(Pull.RollerAskKeys.class, (store, ask) -> store.pull.onAskKeys(ask))
          .on(Pull.RollerFetch.class, (store, fetch) -> store.pull.onFetch(fetch));

  final Options options;
  final IdSpace ids;
  final LocalStorage storage;
  final Pull pull;

  KeyValueNode(ApplicationContext context, Options options) {
    super(context);
    this.options = options;
    ids = context.ids();
    storage = new LocalStorage(ids, options.layout());
    pull = new Pull(node, storage);
  }

  /** Names a node that should hold a key, or none. The action follows exactly once. */
  abstract void locate(Key key, Consumer<@Nullable Address> then);

  /** The same for a get. */
  void locateForGet(Key key, Consumer<@Nullable Address> then) {
    locate(key, then);
  }

  /** Its keys, divided by the nodes that share the gets for each (section 4.2). */
  abstract double load();

  /** Sends a client's pair on to its other holders, once. */
  abstract void replicate(Copy copy);

  @Override
  public final void read(Key key, PendingOperation operation) {
    attempt(key, new RollerGet(key), operation, 1);
  }

  @Override
  public final void write(Copy copy, PendingOperation operation) {
    attempt(copy.key(), new RollerPut(copy), operation, 1);
  }

  /** No time limit is needed, because a client gives up after a fixed number of attempts. */
  @Override
  public final long patience() {
    return 0;
  }

  private void attempt(
      Key key, Request<RollerAnswer> request, PendingOperation operation, int attempt) {
    Runnable retry =
        () -> {
          if (attempt == ATTEMPTS) {
            operation.unknown();
          } else {
            operation.retried();
            node.after(node.timeout(), () -> attempt(key, request, operation, attempt + 1));
          }
        };
    Consumer<@Nullable Address> send =
        holder -> {
          if (holder == null) {
            retry.run();
          } else {
            operation.sentTo(holder);
            node.ask(holder, request, answer -> operation.found(answer.read()), retry);
          }
        };
    if (request instanceof RollerGet) {
      locateForGet(key, send);
    } else {
      locate(key, send);
    }
  }

  /** Handles the messages that all three schemes have. */
  final void receiveCommon(Address from, Message message) {
    HANDLERS.dispatch(this, from, message);
  }

  private void onGet(Address from, RollerGet get) {
    countServed();
    node.reply(get, new RollerAnswer(storage.find(get.key())));
  }

  private void onPut(Address from, RollerPut put) {
    countServed();
    storage.put(put.copy());
    node.reply(put, new RollerAnswer(null));
    replicate(put.copy());
  }

  @Override
  public final void forEachCopy(Consumer<Copy> visitor) {
    storage.all().forEach(visitor);
  }

  @Override
  public final long revision() {
    return storage.revision();
  }

  final long position(Key key) {
    return options.layout().of(ids, key);
  }

  final <T> T pickRandom(List<T> choices) {
    return choices.get(node.random(choices.size()));
  }
}
