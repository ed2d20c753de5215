package chordlab.chart;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The values of one column on an axis: as numbers, as their logarithms, or else side by side. */
public final class Scale {
  /** Numbers by their value, and then words. */
  static final Comparator<String> NATURAL =
      Comparator.comparingDouble(
              (String text) ->
                  Filter.isNumber(text) ? Double.parseDouble(text) : Double.POSITIVE_INFINITY)
          .thenComparing(Comparator.naturalOrder());

  private final List<String> values;

  /** What stands before the number in each value, as in zipf:0.8; null if they are no numbers. */
  private final @Nullable String prefix;

  /** For the distinct values of a column. */
  public Scale(String column, List<String> values) {
    this.values = values;
    String first = values.isEmpty() ? "" : values.get(0);
    String start = first.substring(0, first.lastIndexOf(':') + 1);
    boolean numeric =
        !List.of(Runs.SOURCE, "actions").contains(column)
            && values.stream()
                .allMatch(v -> v.startsWith(start) && Filter.isNumber(v.substring(start.length())));
    prefix = numeric ? start : null;
  }

  /** Whether the values are numbers, perhaps after a common word. */
  public boolean isNumeric() {
    return prefix != null;
  }

  String prefix() {
    return Objects.toString(prefix, "");
  }

  double position(String value) {
    return prefix == null ? values.indexOf(value) : Range.number(value.substring(prefix.length()));
  }

  /** It is if the values span a factor of four, and their ratios are more even than their gaps. */
  boolean isLogarithmic() {
    double[] sorted = values.stream().mapToDouble(this::position).distinct().sorted().toArray();
    return isNumeric()
        && sorted.length > 2
        && sorted[0] > 0
        && sorted[sorted.length - 1] >= 4 * sorted[0]
        && unevenness(DoubleStream.of(sorted).map(Math::log).toArray()) < unevenness(sorted);
  }

  private static double unevenness(double[] sorted) {
    DoubleSummaryStatistics gaps =
        IntStream.range(1, sorted.length)
            .mapToDouble(i -> sorted[i] - sorted[i - 1])
            .summaryStatistics();
    return gaps.getMax() / gaps.getMin();
  }
}
