package chordlab.sim;

import chordlab.api.protocol.ReplyHandler;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Some events, in two arrays, so that an event is no object. Each has a receiver and its slot, a
 * {@link Code}, and by its kind:
 *
 * <table>
 *   <caption>What an event holds</caption>
 *   <tr><th>Kind<th>source<th>content<th>ticks
 *   <tr><td>timer<td>the action's subject<td>the action<td>its period, or 0
 *   <tr><td>message<td>the sender<td>the message<td>of a request, those left until its deadline
 *   <tr><td>timeout<td>the silent peer<td>the request<td>
 * </table>
 *
 * <p>A request, its reply and its timeout also hold the {@link ReplyHandler}. In its place, a timer
 * whose period can change holds the source of that period.
 */
final class EventBuffer {
  /** The bits that number the events of a full-sized buffer. */
  static final int BITS = 8;

  static final int FULL_SIZE = 1 << BITS;

  private final int[] numbers;
  private final @Nullable Object[] things;
  final int capacity;
  int size;

  EventBuffer(int capacity) {
    this.capacity = capacity;
    numbers = new int[3 * capacity];
    things = new Object[4 * capacity];
  }

  void add(
      int slot,
      int code,
      int ticks,
      Peer to,
      Object source,
      Object content,
      @Nullable Object handler) {
    int index = size++;
    numbers[3 * index] = slot;
    numbers[3 * index + 1] = code;
    numbers[3 * index + 2] = ticks;
    things[4 * index] = to;
    things[4 * index + 1] = source;
    things[4 * index + 2] = content;
    things[4 * index + 3] = handler;
  }

  int slot(int index) {
    return numbers[3 * index];
  }

  int code(int index) {
    return numbers[3 * index + 1];
  }

  int ticks(int index) {
    return numbers[3 * index + 2];
  }

  Object to(int index) {
    return Objects.requireNonNull(things[4 * index]);
  }

  Object source(int index) {
    return Objects.requireNonNull(things[4 * index + 1]);
  }

  Object content(int index) {
    return Objects.requireNonNull(things[4 * index + 2]);
  }

  Object handler(int index) {
    return Objects.requireNonNull(things[4 * index + 3]);
  }

  @Nullable IntSupplier period(int index) {
    return (IntSupplier) things[4 * index + 3];
  }

  /** Lets a timer fire once, to no effect. */
  void cancelTimer(int index) {
    Consumer<Object> nothing = subject -> {};
    numbers[3 * index + 2] = 0;
    things[4 * index + 1] = nothing;
    things[4 * index + 2] = nothing;
    things[4 * index + 3] = null;
  }

  void clear() {
    Arrays.fill(things, null);
    size = 0;
  }
}
