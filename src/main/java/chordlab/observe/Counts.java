package chordlab.observe;

import java.util.EnumMap;
import java.util.Map;

/** A number for each {@link Count}. */
public final class Counts {
  private final Map<Count, Long> values = new EnumMap<>(Count.class);

  /** One of the numbers. */
  public long get(Count count) {
    return values.getOrDefault(count, 0L);
  }

  /** The lookups that named an owner, rightly or not. */
  public long answered() {
    return get(Count.LOOKUPS_CORRECT) + get(Count.LOOKUPS_WRONG);
  }

  /** The lookups that have ended. */
  public long lookups() {
    return answered() + get(Count.LOOKUPS_FAILED) + get(Count.LOOKUPS_ABANDONED);
  }

  /** The operations that have ended. */
  public long operations() {
    return get(Count.OPERATIONS_OK) + get(Count.OPERATIONS_FAILED) + get(Count.OPERATIONS_UNKNOWN);
  }

  /** Adds to one of the numbers. */
  public void add(Count count, long amount) {
    values.merge(count, amount, Long::sum);
  }

  /** What was counted since some earlier numbers, as a new object. */
  public Counts minus(Counts earlier) {
    var difference = new Counts();
    values.forEach((count, value) -> difference.add(count, value - earlier.get(count)));
    return difference;
  }
}
