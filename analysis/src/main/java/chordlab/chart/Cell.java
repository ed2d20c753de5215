package chordlab.chart;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The rows at one place of one line. The rows of a run are not independent of each other, so the
 * statistic is taken within each run, and the confidence interval is that of its mean over runs.
 */
final class Cell {
  /** The values of the horizontal axis, which differ in a bin or where it shows a measure. */
  final Sample xs = new Sample(false);

  private final Selection selection;
  private final Variable y;
  private final Spread spread;
  private final Sample pooled;
  private final Sample ofRuns = new Sample(false);
  private final Map<Spread.Given, Sample> given = new EnumMap<>(Spread.Given.class);
  private final Set<List<String>> settings = new HashSet<>();
  private Sample ofThisRun;
  private double ticks;
  private @Nullable Run run;

  Cell(Selection selection, Variable y, Spread spread) {
    this.selection = selection;
    this.y = y;
    this.spread = spread;
    pooled = new Sample(spread.needsPercentiles() || (isSummary() && y.statistic().isPercentile()));
    ofThisRun = new Sample(y.statistic().isPercentile());
  }

  private boolean isSummary() {
    return selection.table == Table.SUMMARY;
  }

  void add(Run of, Row row, double x, double value) {
    if (!isSummary()) {
      if (!of.equals(run)) {
        endRun();
        run = of;
        expect(of);
      }
      ofThisRun.add(value);
      ticks += y.statistic().is("rate") ? row.number("span") : 0;
    }
    xs.add(x);
    pooled.add(value);
    spread
        .given()
        .forEach(
            (role, column) ->
                given
                    .computeIfAbsent(role, first -> new Sample(false))
                    .add(column.of(row) * y.factor(of)));
  }

  /** Counts the runs of a setting, with the value 0 for any that adds no row to a sum. */
  void expect(Run of) {
    settings.add(selection.setting(of));
  }

  private void endRun() {
    if (ofThisRun.size() > 0) {
      ofRuns.add(y.statistic().of(ofThisRun, ticks));
      ofThisRun = new Sample(y.statistic().isPercentile());
      ticks = 0;
    }
  }

  /** The runs behind the value, once {@link #point} has been asked for. */
  long runs() {
    return isSummary() ? pooled.size() : ofRuns.size();
  }

  Chart.Point point(double x) {
    endRun();
    int expected = settings.stream().mapToInt(selection::repeats).sum();
    while (y.statistic().addsUp() && ofRuns.size() < expected) {
      ofRuns.add(0);
    }
    double value = isSummary() ? y.statistic().of(pooled, 0) : ofRuns.mean();
    boolean isMean = !isSummary() || y.statistic().equals(Statistic.MEAN);
    double margin =
        isMean && spread.hasInterval() ? (isSummary() ? pooled : ofRuns).margin() : Double.NaN;
    return new Chart.Point(
        x,
        value,
        new Range(given(Spread.Given.ERROR_LOW), given(Spread.Given.ERROR_HIGH))
            .or(new Range(value - margin, value + margin)),
        new Range(given(Spread.Given.BAND_LOW), given(Spread.Given.BAND_HIGH))
            .or(spread.of(pooled)),
        given(Spread.Given.EXPECTED),
        given(Spread.Given.BOUND));
  }

  private double given(Spread.Given role) {
    Sample sample = given.get(role);
    return sample == null ? Double.NaN : sample.mean();
  }
}
