package chordlab.api.protocol;

import java.util.function.Consumer;
import java.util.function.IntSupplier;

/**
 * All that a protocol can do on one node: send, set timers, read the clock, draw random numbers and
 * report. A message reaches the same protocol on the other node. It takes at least one tick, and
 * may be lost or overtaken. A node learns of another's death only by a timeout. Once a node has
 * crashed or left, none of its actions run. Only chordlab implements this.
 */
public interface Node {
  /** This node's address. */
  Address self();

  /** The current tick. */
  long now();

  /** A number from 0 to {@code bound - 1}, uniform, from this node's own random stream. */
  int random(int bound);

  /** The ticks for which one request waits for its reply. */
  int timeout();

  /** How often {@link #ask} repeats a request. */
  int retries();

  /** The ticks after which {@link #ask} has ended, one way or the other. */
  default int longestWait() {
    return timeout() * (retries() + 1);
  }

  /** Sends a message, and expects nothing. */
  void tell(Address to, Message message);

  /** Sends a request, and repeats it up to {@link #retries} times. One of the actions follows. */
  <R extends Reply> void ask(
      Address to, Request<R> request, Consumer<R> onReply, Runnable onSilence);

  /** The same, with one handler for both outcomes. */
  <R extends Reply> void ask(Address to, Request<R> request, ReplyHandler<R> handler);

  /** Sends a request once, and waits for so many ticks. One of the actions follows. */
  <R extends Reply> void askOnce(
      Address to, Request<R> request, int ticks, Consumer<R> onReply, Runnable onSilence);

  /** Sends a request once, whose reply only acknowledges it. The handler hears only of silence. */
  <R extends Reply> void sendAcknowledged(Address to, Request<R> request, ReplyHandler<R> handler);

  /**
   * Asks a neighbour as its failure detector. This is {@link #ask}, except that under the parameter
   * {@code falseSuspicion} a reply may be taken for silence.
   */
  <R extends Reply> void probe(
      Address to, Request<R> request, Consumer<R> onReply, Runnable onSilence);

  /** The same, with one handler for both outcomes. */
  <R extends Reply> void probe(Address to, Request<R> request, ReplyHandler<R> handler);

  /**
   * For a failure detector that does not use {@link #probe}: whether it overlooks the sign of life
   * that a neighbour has just given, by the parameter {@code falseSuspicion}.
   */
  boolean overlooks(Address neighbour);

  /** Answers the request that is being handled. */
  <R extends Reply> void reply(Request<R> request, R reply);

  /**
   * Defers the answer to the request that is being handled. The result sends it; only its first
   * call counts.
   */
  <R extends Reply> Consumer<R> replyLater(Request<R> request);

  /**
   * This node, but sending as to a host and a port: a message reaches whichever life of its
   * receiver is the latest when it leaves. Nodes that know each other across restarts use this, and
   * tell each other apart by {@link Address#id}.
   */
  Node acrossRestarts();

  /** Runs an action once, at least one tick from now. */
  void after(long ticks, Runnable action);

  /**
   * Runs an action within one period, and then at random intervals between half a period and one
   * and a half, as in the Chord paper. A period of 0 means never. Its purpose is {@code RING} for
   * an overlay, {@code REPAIR} for a store and {@code EXTENSION} for an extension.
   */
  void every(int period, Runnable action);

  /** The same, with a purpose, and with an argument for the action. */
  <T> void every(int period, Purpose purpose, T argument, Consumer<T> action);

  /**
   * Like {@link #every(int, Runnable)}, for a period that follows from {@link
   * Protocol#liveParameters}, such as {@code () -> settings.get(PERIOD)}. When the period changes,
   * the action runs again within one new period.
   */
  void every(IntSupplier period, Runnable action);

  /** The same, with a purpose, and with an argument for the action. */
  <T> void every(IntSupplier period, Purpose purpose, T argument, Consumer<T> action);

  /** Runs an action now, and counts all that follows from it under a purpose. */
  void within(Purpose purpose, Runnable action);

  /** Records one value of a measure. */
  void measure(Measure measure, double value);

  /** Narrates a rare event in one sentence, for lessons and the live view. */
  void say(String sentence);

  /**
   * Passes an event to this protocol's {@link Monitor}, at the end of the tick. No node sees it.
   */
  void report(Record event);
}
