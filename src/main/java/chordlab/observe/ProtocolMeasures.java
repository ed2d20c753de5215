package chordlab.observe;

import chordlab.api.protocol.Measure;
import chordlab.sim.Notice;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What the protocols measure of themselves. */
public final class ProtocolMeasures {
  /**
   * One measure since the sample before.
   *
   * @param tick of the sample
   * @param name as its protocol calls it
   * @param count of its values; 1 for a state
   * @param sum of them
   */
  public record Row(long tick, String name, long count, double sum) {}

  /** All values of one measure so far. */
  private static final class Total {
    final Measure.Aggregate aggregate;
    long count;
    double sum;
    double last;

    Total(Measure.Aggregate aggregate) {
      this.aggregate = aggregate;
    }

    double valueSince(Row earlier) {
      return switch (aggregate) {
        case SUM -> sum - earlier.sum;
        case MEAN -> (sum - earlier.sum) / (double) (count - earlier.count);
        case LAST -> last;
      };
    }
  }

  private static final Row NO_VALUES = new Row(0, "", 0, 0);

  private final Map<String, Row> recent = new TreeMap<>();
  private final Map<String, Total> totals = new TreeMap<>();
  private final Monitors monitors;

  ProtocolMeasures(Monitors monitors) {
    this.monitors = monitors;
  }

  void add(Notice.Measured event) {
    add(event.measure(), event.value());
  }

  private void add(Measure measure, double value) {
    String name = measure.name();
    recent.merge(
        name,
        new Row(0, name, 1, value),
        (old, one) -> new Row(0, name, old.count + 1, old.sum + value));
    Total total = totals.computeIfAbsent(name, first -> new Total(measure.aggregate()));
    total.count++;
    total.sum += value;
    total.last = value;
  }

  List<Row> sample(long tick) {
    monitors.forEach(monitor -> monitor.gauge(this::add));
    List<Row> rows =
        recent.values().stream().map(row -> new Row(tick, row.name, row.count, row.sum)).toList();
    recent.clear();
    return rows;
  }

  /** The count and the sum of each measure's values so far, by name. */
  public Map<String, Row> totals() {
    Map<String, Row> rows = new TreeMap<>();
    totals.forEach((name, total) -> rows.put(name, new Row(0, name, total.count, total.sum)));
    return rows;
  }

  /** The value of a measure since some earlier {@link #totals}; NaN if it has none. */
  public double valueSince(Measure measure, Map<String, Row> earlier) {
    Total total = totals.get(measure.name());
    if (total == null) {
      return measure.aggregate() == Measure.Aggregate.SUM ? 0 : Double.NaN;
    }
    return total.valueSince(earlier.getOrDefault(measure.name(), NO_VALUES));
  }

  /** Each state as it is now, and each other measure over the run so far. */
  Map<String, Double> now() {
    Map<String, Double> all = new TreeMap<>();
    totals.forEach((name, total) -> all.put(name, total.valueSince(NO_VALUES)));
    monitors.forEach(monitor -> monitor.gauge((measure, value) -> all.put(measure.name(), value)));
    return all;
  }
}
