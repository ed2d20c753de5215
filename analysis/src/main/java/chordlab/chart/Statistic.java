package chordlab.chart;

import chordlab.input.Spelling;
import java.util.List;
import java.util.regex.Pattern;

/**
 * How the values at one place of a chart become one.
 *
 * @param name as it is typed
 */
record Statistic(String name) {
  static final Statistic MEAN = new Statistic("mean");
  private static final Pattern PERCENTILE = Pattern.compile("p(100|\\d{1,2}(\\.\\d{1,6})?)");
  private static final List<String> NAMES =
      List.of("mean", "median", "min", "max", "sum", "count", "cumulative", "rate", "p99");

  static boolean isOne(String name) {
    return NAMES.contains(name) || PERCENTILE.matcher(name).matches();
  }

  static Statistic named(String typed) {
    return new Statistic(isOne(typed) ? typed : Spelling.choose("statistic", typed, NAMES));
  }

  boolean is(String other) {
    return name.equals(other);
  }

  boolean isPercentile() {
    return is("median") || name.startsWith("p");
  }

  /** Whether a run without any row counts, with the value 0. */
  boolean addsUp() {
    return is("sum") || is("count") || is("cumulative");
  }

  /** Of some rows, which span some ticks. */
  double of(Sample values, double ticks) {
    return switch (name) {
      case "mean" -> values.mean();
      case "median" -> values.percentile(50);
      case "min" -> values.min();
      case "max" -> values.max();
      case "sum", "cumulative" -> values.sum();
      case "count" -> (double) values.size();
      case "rate" -> ticks > 0 ? values.sum() / ticks : Double.NaN;
      default -> values.percentile(Double.parseDouble(name.substring(1)));
    };
  }
}
