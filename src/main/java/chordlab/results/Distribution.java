package chordlab.results;

import java.util.Map;
import java.util.TreeMap;

/** How often each whole number occurred. Its memory follows the distinct values, not the sample. */
public final class Distribution {
  private final TreeMap<Long, Long> counts = new TreeMap<>();
  private long size;
  private double sum;

  /** Counts one more value. */
  public void add(long value) {
    counts.merge(value, 1L, Long::sum);
    size++;
    sum += (double) value;
  }

  /** Whether there is no value. */
  public boolean isEmpty() {
    return size == 0;
  }

  /** NaN if there is no value. */
  public double mean() {
    return sum / (double) size;
  }

  /** The least value. */
  public long min() {
    return counts.firstKey();
  }

  /** The greatest. */
  public long max() {
    return counts.lastKey();
  }

  /** The least value that at least this many percent of the sample do not exceed. */
  public long percentile(int percent) {
    long seen = 0;
    for (Map.Entry<Long, Long> entry : counts.entrySet()) {
      seen += entry.getValue();
      if (100 * seen >= percent * size) {
        return entry.getKey();
      }
    }
    throw new IllegalStateException("an empty sample has no percentiles");
  }
}
