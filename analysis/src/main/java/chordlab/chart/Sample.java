package chordlab.chart;

import it.unimi.dsi.fastutil.doubles.Double2IntOpenHashMap;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;
import org.jspecify.annotations.Nullable;

/** Some numbers. Its memory follows the distinct values, and is constant without percentiles. */
public final class Sample {
  private static final Map<Long, Double> T_QUANTILES = new ConcurrentHashMap<>();

  private final @Nullable Double2IntOpenHashMap counts;
  private double[] sorted = new double[0];
  private long size;
  private double sum;

  /** The sum of the squared distances from the mean, kept by Welford's method. */
  private double squares;

  private double min = Double.POSITIVE_INFINITY;
  private double max = Double.NEGATIVE_INFINITY;

  /** An empty one, which can give percentiles or not. */
  public Sample(boolean percentiles) {
    counts = percentiles ? new Double2IntOpenHashMap(2) : null;
  }

  /** Takes a value, unless it is NaN. */
  public void add(double value) {
    if (Double.isNaN(value)) {
      return;
    }
    double before = size == 0 ? value : mean();
    size++;
    sum += value;
    min = Math.min(min, value);
    max = Math.max(max, value);
    squares += (value - before) * (value - mean());
    if (counts != null) {
      counts.addTo(value, 1);
    }
  }

  /** How many values there are. */
  public long size() {
    return size;
  }

  /** Of all values. */
  public double sum() {
    return sum;
  }

  /** NaN if there is no value. */
  public double mean() {
    return min == max ? min : sum / (double) size;
  }

  /** The least value; NaN if there is none. */
  public double min() {
    return size == 0 ? Double.NaN : min;
  }

  /** The greatest. */
  public double max() {
    return size == 0 ? Double.NaN : max;
  }

  double deviation() {
    return size < 2 ? Double.NaN : Math.sqrt(Math.max(0, squares) / (double) (size - 1));
  }

  /**
   * Half the 95% confidence interval of the mean, by Student's t; NaN for fewer than two values.
   */
  public double margin() {
    return size < 2 ? Double.NaN : tQuantile(size) * deviation() / Math.sqrt((double) size);
  }

  /** The standard errors in half of that interval, for a number of values. */
  public static double tQuantile(long size) {
    return T_QUANTILES.computeIfAbsent(
        size, n -> new TDistribution(null, (double) n - 1).inverseCumulativeProbability(0.975));
  }

  /** The least value that at least this many percent of the sample do not exceed. */
  public double percentile(double percent) {
    long seen = 0;
    for (double value : values()) {
      seen += count(value);
      if (100.0 * (double) seen >= percent * (double) size) {
        return value;
      }
    }
    return Double.NaN;
  }

  /** How often a value occurs. */
  public int count(double value) {
    return Objects.requireNonNull(counts).get(value);
  }

  /** The distinct values in order. The caller must not change them. */
  double[] values() {
    if (sorted.length != Objects.requireNonNull(counts).size()) {
      sorted = counts.keySet().toDoubleArray();
      Arrays.sort(sorted);
    }
    return sorted;
  }
}
