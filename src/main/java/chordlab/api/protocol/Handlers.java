package chordlab.api.protocol;

import java.util.Arrays;
import java.util.function.BiConsumer;

/**
 * A table from each class of message to the method that handles it. It is immutable, so one static
 * table serves all nodes.
 *
 * <pre>{@code
 * private static final Handlers<MyNode> HANDLERS =
 *     new Handlers<MyNode>().on(Ping.class, MyNode::onPing).on(Join.class, MyNode::onJoin);
 *
 * public void receive(Address from, Message message) {
 *   HANDLERS.dispatch(this, from, message);
 * }
 * }</pre>
 *
 * @param <N> the class that has the methods
 */
public final class Handlers<N> {
  /**
   * A method that handles one class of message.
   *
   * @param <N> the class that has the method
   * @param <M> the class of the message
   */
  public interface Handler<N, M> {
    /** Handles a message on a node. */
    void handle(N receiver, Address from, M message);
  }

  private final Class<?>[] types;
  private final Handler<?, ?>[] handlers;

  /** An empty table. */
  public Handlers() {
    this(new Class<?>[0], new Handler<?, ?>[0]);
  }

  private Handlers(Class<?>[] types, Handler<?, ?>[] handlers) {
    this.types = types;
    this.handlers = handlers;
  }

  /** This table with one more entry. The type may be an interface that several messages have. */
  public <M extends Message> Handlers<N> on(Class<M> type, Handler<N, ? super M> handler) {
    var longer =
        new Handlers<N>(
            Arrays.copyOf(types, types.length + 1), Arrays.copyOf(handlers, types.length + 1));
    longer.types[types.length] = type;
    longer.handlers[types.length] = handler;
    return longer;
  }

  /** The same for a handler that does not need to know who sent the message. */
  public <M extends Message> Handlers<N> on(Class<M> type, BiConsumer<N, ? super M> handler) {
    return on(type, (N receiver, Address from, M message) -> handler.accept(receiver, message));
  }

  /** This table with a handler for all other messages. */
  public Handlers<N> otherwise(Handler<N, Message> handler) {
    return on(Message.class, handler);
  }

  /**
   * Calls the handler for the message's own class, or else the first for a type that it has.
   *
   * @throws IllegalArgumentException if there is none
   */
  @SuppressWarnings("unchecked") // Each handler was added together with its type.
  public void dispatch(N receiver, Address from, Message message) {
    ((Handler<N, Message>) handlers[indexOf(message)]).handle(receiver, from, message);
  }

  private int indexOf(Message message) {
    for (int i = 0; i < types.length; i++) {
      if (types[i] == message.getClass()) {
        return i;
      }
    }
    for (int i = 0; i < types.length; i++) {
      if (types[i].isInstance(message)) {
        return i;
      }
    }
    throw new IllegalArgumentException("no handler for the message " + message.type());
  }
}
