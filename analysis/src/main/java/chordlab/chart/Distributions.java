package chordlab.chart;

import chordlab.input.BadInput;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** Collects a histogram or a CDF of one column. */
final class Distributions implements Charts.Collector {
  private static final int USUAL_BINS = 50;
  private static final int MOST_BINS = 5000;

  /** A CDF leaves out steps that are smaller than this percentage. */
  private static final double SMALLEST_STEP = 0.02;

  private final Selection selection;
  private final Request request;
  private final Kind kind;
  private final Variable x;
  private final Map<Integer, Sample> samples = new HashMap<>();
  private final List<Map<String, String>> numbers = new ArrayList<>();

  Distributions(Selection selection, Kind kind, Variable x) {
    this.selection = selection;
    this.kind = kind;
    this.x = x;
    request = selection.request;
    x.requirePlain();
    request.positive(Option.BINS);
    if (kind == Kind.HISTOGRAM && request.isLog('x', false)) {
      throw new BadInput("a histogram has bins of one width; for --log x, use --kind cdf");
    }
    selection.group(List.of(), true);
  }

  @Override
  public void add(Run run, Row row) {
    double value;
    try {
      value = x.of(run, row);
    } catch (BadInput e) {
      throw new BadInput(e.getMessage() + "; to count the words of a column, add --kind bar");
    }
    if (!Double.isNaN(value)) {
      samples.computeIfAbsent(selection.seriesOf(run, row), first -> new Sample(true)).add(value);
    }
  }

  @Override
  public Chart chart() {
    if (samples.isEmpty()) {
      return Chart.empty(request, selection.notes);
    }
    Range shown = request.range(Option.X_RANGE).or(bulk());
    double grain = grain();
    double width = kind == Kind.CDF ? 0 : binWidth(shown, grain);
    List<Chart.Series> series = new ArrayList<>();
    List<Integer> order = selection.order();
    for (int style = 0; style < order.size(); style++) {
      int number = order.get(style);
      Sample sample = samples.get(number);
      if (sample != null) {
        List<Chart.Point> points =
            kind == Kind.CDF ? steps(number, sample) : bins(number, sample, width, grain);
        series.add(new Chart.Series(selection.name(number), style, points, sample));
      }
    }
    // The bar of a whole number stands on that number, and not to its right.
    Range drawn =
        kind == Kind.CDF
            ? shown
            : new Range(
                bin(shown.from(), width) * width - grain / 2,
                (bin(shown.to(), width) + 1) * width - grain / 2);
    String things = selection.table == Table.SUMMARY ? selection.rowNoun() + "s" : noun();
    String given = request.get(Option.Y_LABEL);
    String usual = "Share of " + things + (kind == Kind.CDF ? " with at most that" : "") + " (%)";
    return new Chart(
        request,
        kind,
        new Chart.Across(
            x.title(request.get(Option.X_LABEL)), List.of(), List.of(), false, drawn, width),
        List.of(new Chart.Panel(given.isEmpty() ? usual : given, series, List.of())),
        new Chart.Captions(
            selection.conditions(),
            "",
            "",
            notes(request.range(Option.X_RANGE).or(drawn), width, grain)),
        numbers,
        List.of());
  }

  private String noun() {
    return switch (selection.table) {
      case LOOKUPS, OPERATIONS, NODES, HOSTS -> Request.wordOf(selection.table);
      default -> "rows";
    };
  }

  private DoubleSummaryStatistics over(ToDoubleFunction<Sample> statistic) {
    return samples.values().stream().mapToDouble(statistic).summaryStatistics();
  }

  /** All values, unless the highest hundredth would leave most of the axis empty. */
  private Range bulk() {
    double least = over(Sample::min).getMin();
    double greatest = over(Sample::max).getMax();
    double most = over(sample -> sample.percentile(99)).getMax();
    boolean cut =
        most > least && greatest - least > 2 * (most - least) && greatest - least > 20 * grain();
    return new Range(
        least, cut && !request.isLog('x', false) ? least + 1.25 * (most - least) : greatest);
  }

  /** The step of which all values are multiples, such as 1 for hops; 0 if there is none. */
  private double grain() {
    double grain = x.factor(selection.runs().iterator().next());
    boolean whole =
        samples.values().stream()
            .flatMapToDouble(sample -> DoubleStream.of(sample.values()))
            .allMatch(value -> Math.abs(value / grain - Math.rint(value / grain)) < 1e-6);
    return whole ? grain : 0;
  }

  private double binWidth(Range shown, double grain) {
    double span = Math.max(0, shown.to() - shown.from());
    if (request.has(Option.BINS)) {
      if (span / request.positive(Option.BINS) > MOST_BINS) {
        throw new BadInput(
                "gives more than " + Words.number(MOST_BINS) + " bins; it is their width")
            .at(Option.BINS.flag());
      }
      return request.positive(Option.BINS);
    }
    // The square root of the size is the common rule for a small sample.
    double bins =
        Math.min(USUAL_BINS, Math.max(20, 2 * Math.sqrt(over(s -> (double) s.size()).getMax())));
    if (grain > 0) {
      return grain * Axis.roundStep(Math.max(1, span / grain / bins));
    }
    return span > 0 ? Axis.roundStep(span / bins) : 1;
  }

  private static double bin(double value, double width) {
    return Math.floor(value / width + 1e-9);
  }

  /** The bins that hold a value, also those beyond the axis. */
  private List<Chart.Point> bins(int number, Sample sample, double width, double grain) {
    Map<Double, Long> counts = new TreeMap<>();
    for (double value : sample.values()) {
      counts.merge(bin(value, width), (long) sample.count(value), Long::sum);
    }
    List<Chart.Point> points = new ArrayList<>();
    counts.forEach(
        (bin, count) -> {
          double percent = 100.0 * (double) count / (double) sample.size();
          points.add(new Chart.Point((bin + 0.5) * width - grain / 2, percent));
          Map<String, String> row = selection.firstCells(number);
          row.put("from", Words.cell(bin * width));
          row.put("below", Words.cell((bin + 1) * width));
          row.put("count", String.valueOf(count));
          row.put("percent", Words.cell(percent));
          numbers.add(row);
        });
    return points;
  }

  private List<Chart.Point> steps(int number, Sample sample) {
    List<Chart.Point> points = new ArrayList<>();
    long seen = 0;
    double drawn = -1;
    for (double value : sample.values()) {
      seen += sample.count(value);
      double percent = 100.0 * (double) seen / (double) sample.size();
      if (sample.values().length <= MOST_BINS
          || percent - drawn >= SMALLEST_STEP
          || seen == sample.size()) {
        drawn = percent;
        points.add(new Chart.Point(value, percent));
        Map<String, String> row = selection.firstCells(number);
        row.put(x.header(), Words.cell(value));
        row.put("countAtMost", String.valueOf(seen));
        row.put("percent", Words.cell(percent));
        numbers.add(row);
      }
    }
    return points;
  }

  private List<String> notes(Range drawn, double width, double grain) {
    List<String> notes = new ArrayList<>(selection.notes);
    if (width > 0 && width != grain) {
      notes.add("Bins are " + (Words.axis(width) + " " + x.unit()).strip() + " wide.");
    }
    long all = 0;
    long beyond = 0;
    for (Sample sample : samples.values()) {
      all += sample.size();
      beyond +=
          DoubleStream.of(sample.values()).filter(drawn::excludes).mapToLong(sample::count).sum();
    }
    if (beyond > 0) {
      notes.add(
          "Beyond the axis: %s (%s); the greatest of all is %s."
              .formatted(
                  Words.count(beyond, "value"),
                  Words.percent(beyond, all),
                  Words.brief(over(Sample::max).getMax())));
    }
    return notes;
  }
}
