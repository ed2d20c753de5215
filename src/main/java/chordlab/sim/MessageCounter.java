package chordlab.sim;

import chordlab.api.protocol.IdSpace;
import chordlab.api.protocol.Message;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One worker's counts of messages, in a row for each type and purpose. */
final class MessageCounter {

  static final int SENT = 0;
  private static final int DELIVERED = 1;
  static final int LOST = 2;
  static final int UNDELIVERABLE = 3;
  private static final int COPIES = 4;
  private static final int COLUMN_BITS = 3;
  private static final int MOST_TYPES = 256;

  /** Numbers the types for all workers. The numbers appear in no result. */
  static final class Types {
    private final Class<?>[] types = new Class<?>[MOST_TYPES];
    private final String[] names = new String[MOST_TYPES];
    private final long[] hashes = new long[MOST_TYPES];
    private final boolean[] carriers = new boolean[MOST_TYPES];
    private int size;

    synchronized int number(Class<?> type, Message example) {
      for (int number = 0; number < size; number++) {
        if (types[number] == type) {
          return number;
        }
      }
      if (size == MOST_TYPES) {
        throw new IllegalStateException("a run can have " + MOST_TYPES + " classes of messages");
      }
      types[size] = type;
      names[size] = example.type();
      hashes[size] = IdSpace.mix(names[size].hashCode());
      carriers[size] =
          !Message.class.isAssignableFrom(type)
              || Stream.of(type.getMethods())
                  .anyMatch(
                      method ->
                          method.getName().equals("copies")
                              && method.getDeclaringClass() != Message.class);
      return size++;
    }

    /** By name of the type, and then by purpose. */
    List<MessageCount> counts(List<MessageCounter> counters) {
      List<MessageCount> counts = new ArrayList<>();
      for (int row = 0; row < size << Code.PURPOSE_BITS; row++) {
        int first = row << COLUMN_BITS;
        long[] sums = new long[COPIES + 1];
        Arrays.setAll(
            sums,
            column -> counters.stream().mapToLong(counter -> counter.cells[first + column]).sum());
        if (sums[SENT] > 0) {
          counts.add(
              new MessageCount(
                  names[row >>> Code.PURPOSE_BITS],
                  Code.purposeNumbered(row & ((1 << Code.PURPOSE_BITS) - 1)),
                  sums[SENT],
                  sums[DELIVERED],
                  sums[LOST],
                  sums[UNDELIVERABLE],
                  sums[COPIES]));
        }
      }
      // Two protocols may give their messages one name.
      Map<MessageCount, MessageCount> merged =
          new TreeMap<>(
              Comparator.comparing(MessageCount::type).thenComparing(MessageCount::purpose));
      counts.forEach(count -> merged.merge(count, count, MessageCount::plus));
      return List.copyOf(merged.values());
    }
  }

  private final Types shared;
  private final long[] cells = new long[MOST_TYPES << Code.PURPOSE_BITS << COLUMN_BITS];

  /** A hash table from a class to its number. Nothing depends on its order. */
  private final @Nullable Class<?>[] classes = new Class<?>[2 * MOST_TYPES];

  private final int[] numbers = new int[classes.length];

  MessageCounter(Types shared) {
    this.shared = shared;
  }

  int row(Object message, int purpose) {
    Class<?> type = message.getClass();
    int at = type.hashCode() & (classes.length - 1);
    return (classes[at] == type ? numbers[at] : search((Message) message)) << Code.PURPOSE_BITS
        | purpose;
  }

  /** An envelope always comes this way, so that other messages need not pay for the question. */
  private int search(Message message) {
    Class<?> type =
        message instanceof Envelope envelope ? envelope.body().getClass() : message.getClass();
    int at = type.hashCode() & (classes.length - 1);
    while (classes[at] != type && classes[at] != null) {
      at = (at + 1) & (classes.length - 1);
    }
    if (classes[at] == null) {
      classes[at] = type;
      numbers[at] = shared.number(type, message);
    }
    return numbers[at];
  }

  /** Of the name of a row's type. */
  long hash(int row) {
    return shared.hashes[row >>> Code.PURPOSE_BITS];
  }

  String name(int row) {
    return shared.names[row >>> Code.PURPOSE_BITS];
  }

  void arrived(int row, Object message) {
    add(row, DELIVERED, 1);
    if (shared.carriers[row >>> Code.PURPOSE_BITS]) {
      add(row, COPIES, ((Message) message).copies());
    }
  }

  void add(int row, int column, int amount) {
    cells[row << COLUMN_BITS | column] += amount;
  }
}
