package chordlab.chart;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The numbers of a chart of lines or bars, for a CSV file and for a table in a paper. */
final class LineNumbers {
  private final Selection selection;
  private final String xTitle;
  private final String xColumn;
  private final List<Variable> ys;
  private final Spread spread;
  private final List<Map<String, String>> rows = new ArrayList<>();
  private final Sample runs = new Sample(false);

  /** For each value of x in its order, the cell under each heading. */
  private final Map<String, Map<String, String>> cells = new HashMap<>();

  private final Map<String, Double> positions = new LinkedHashMap<>();
  private final Set<String> headings = new LinkedHashSet<>();

  LineNumbers(Selection selection, @Nullable Variable x, List<Variable> ys, Spread spread) {
    this.selection = selection;
    this.ys = ys;
    this.spread = spread;
    xTitle = x == null ? "" : x.title(selection.request.get(Option.X_LABEL));
    xColumn = x == null ? "" : x.header();
  }

  void add(int series, Variable y, String x, long runCount, Chart.Point point) {
    Map<String, String> row = selection.firstCells(series);
    if (ys.size() > 1) {
      row.put("y", Words.inert(y.title("")));
    }
    if (!xColumn.isEmpty()) {
      row.put(xColumn, Words.inert(x));
    }
    boolean oneStatistic = ys.stream().map(Variable::statistic).distinct().count() == 1;
    put(row, selection.rowNoun() + "s", (double) runCount);
    put(row, oneStatistic ? y.statistic().name() : "value", point.value());
    put(row, "ciLow", point.interval().from());
    put(row, "ciHigh", point.interval().to());
    if (!spread.headers().isEmpty()) {
      put(row, spread.headers().get(0), point.band().from());
      put(row, spread.headers().get(1), point.band().to());
    }
    if (spread.given().containsKey(Spread.Given.EXPECTED)) {
      put(row, "expected", point.expected());
    }
    if (spread.given().containsKey(Spread.Given.BOUND)) {
      put(row, "bound", point.bound());
    }
    rows.add(row);
    runs.add((double) runCount);
    String name = selection.name(series);
    String title = y.title(ys.size() == 1 ? selection.request.get(Option.Y_LABEL) : "");
    String heading = name.isEmpty() ? title : ys.size() == 1 ? name : title + ", " + name;
    headings.add(heading);
    positions.putIfAbsent(x, point.x());
    cells.computeIfAbsent(x, first -> new HashMap<>()).put(heading, readable(point));
  }

  /** A user's column may have the name of one of ours. */
  private static void put(Map<String, String> row, String column, double value) {
    row.put(row.containsKey(column) ? column + "OfY" : column, Words.cell(value));
  }

  private static String readable(Chart.Point point) {
    double value = point.value();
    Range band = point.band();
    return Words.estimate(value, (point.interval().to() - point.interval().from()) / 2)
        + (Double.isNaN(band.from() + band.to())
            ? ""
            : " (%s to %s)".formatted(Words.brief(band.from()), Words.brief(band.to())));
  }

  List<Map<String, String>> rows() {
    return rows;
  }

  /** A row for each value of x, and a column for each line. */
  List<List<String>> table() {
    List<List<String>> table = new ArrayList<>();
    table.add(Stream.concat(Stream.of(xTitle), headings.stream()).toList());
    positions.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .forEach(
            x -> {
              Map<String, String> row = cells.getOrDefault(x, Map.of());
              table.add(
                  Stream.concat(Stream.of(x), headings.stream().map(h -> row.getOrDefault(h, "")))
                      .toList());
            });
    return table;
  }

  String intervalLegend() {
    if (spread.given().containsKey(Spread.Given.ERROR_LOW)) {
      return "95% confidence interval";
    }
    return "95%% confidence interval (%s%s)"
        .formatted(
            runs.min() < runs.max() ? Words.axis(runs.min()) + " to " : "",
            Words.count((long) runs.max(), selection.rowNoun()));
  }
}
