package chordlab.chart;

import chordlab.input.BadInput;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects a chart of lines or bars: a statistic of the rows at each value of x. */
final class Lines implements Charts.Collector {
  private static final int MOST_PLACES = 5000;
  private static final int MOST_CATEGORIES = 500;
  private static final int MOST_TICKS_AT_DATA = 20;
  private static final int USUAL_BINS = 45;

  private static final Pattern GROUPED = Pattern.compile("-?\\d{1,3}([,\\p{Z}]\\d{3})+([.,]\\d+)?");

  /** One line: the number of its series, and of its variable. */
  private record Line(int series, int variable) {}

  private final Selection selection;
  private final Request request;
  private final Kind kind;
  private final @Nullable Variable x;

  /** Whether x is a measure, so that the runs of each setting make one point. */
  private final boolean measured;

  private final List<Variable> ys = new ArrayList<>();
  private final int inMainPlot;
  private final Spread spread;
  private final double binWidth;
  private final Set<String> places = new LinkedHashSet<>();
  private final Map<Line, Map<String, Cell>> lines = new HashMap<>();

  Lines(Selection selection, Kind kind, @Nullable Variable x, boolean measured) {
    this.selection = selection;
    this.kind = kind;
    this.x = x;
    this.measured = measured;
    request = selection.request;
    Statistic usual =
        request.has(Option.STAT) ? request.read(Option.STAT, Statistic::named) : Statistic.MEAN;
    request.list(Option.Y).forEach(text -> ys.add(variable(Option.Y, text, usual)));
    if (ys.isEmpty()) {
      ys.add(variable(Option.Y, "Count=count(1)", usual));
    }
    inMainPlot = ys.size();
    request.all(Option.BELOW).forEach(text -> ys.add(variable(Option.BELOW, text, usual)));
    spread = Spread.of(selection);
    binWidth = request.has(Option.BINS) ? request.positive(Option.BINS) : usualBinWidth();
    List<String> across = x == null ? List.of() : List.copyOf(x.formula().columns());
    selection.group(measured ? selection.followed() : across, true);
  }

  private Variable variable(Option option, String text, Statistic usual) {
    Variable y = Request.at(option, () -> Variable.parse(text, usual, selection));
    if (y.statistic().is("rate") && selection.table != Table.TICKS) {
      throw new BadInput("a rate is a sum for each tick, and needs --table ticks");
    }
    return y;
  }

  /** A line through every sample of a run would be too jagged to read. */
  private double usualBinWidth() {
    if (x == null
        || kind != Kind.LINE
        || !List.of("tick", "start", "end").contains(x.formula().toString())) {
      return Double.NaN;
    }
    Run longest =
        Collections.max(selection.runs(), Comparator.comparingDouble(run -> run.number("endTick")));
    var spans = new Sample(true);
    if (x.formula().toString().equals("tick") && !Double.isNaN(longest.number("endTick"))) {
      Table.TICKS.read(longest, row -> spans.add(row.number("span")));
    }
    double step = spans.size() > 1 ? Math.max(1, spans.percentile(75)) : 1;
    double samples = longest.number("endTick") / step / USUAL_BINS;
    return Double.isNaN(samples)
        ? Double.NaN
        : Axis.roundStep(Math.max(1, samples)) * step * x.factor(longest);
  }

  @Override
  public void add(Run run, Row row) {
    double position = x == null || isText(x, run) ? Double.NaN : x.of(run, row);
    String place = placeOf(run, row, position);
    for (int i = 0; i < ys.size() && !place.isEmpty(); i++) {
      double value = ys.get(i).counted(run, row);
      if (!Double.isNaN(value)) {
        cell(new Line(selection.seriesOf(run, row), i), place).add(run, row, position, value);
      }
    }
  }

  /** Whether the cells of x are taken as they are spelt, and so may be names. */
  private boolean isText(Variable variable, Run run) {
    return variable.formula().isColumn() && variable.factor(run) == 1 && !averagesX();
  }

  /** What the rows of one point have in common; empty for a row without an x. */
  private String placeOf(Run run, Row row, double position) {
    if (x == null) {
      return "all";
    }
    if (isText(x, run)) {
      String text = row.text(x.formula().toString());
      // In a user's own file, 1,000 is a number and no name.
      boolean grouped = selection.isPlain() && GROUPED.matcher(text).matches();
      return grouped ? Words.cell(x.of(run, row)) : text;
    }
    if (Double.isNaN(position) || !averagesX()) {
      return Words.cell(position);
    }
    // A sample counts what happened up to its tick, so a bin includes its upper end.
    return binWidth > 0
        ? String.valueOf((long) (position == 0 ? 1 : Math.ceil(position / binWidth - 1e-9)))
        : selection.setting(run).toString();
  }

  private Cell cell(Line line, String place) {
    if (places.add(place) && places.size() > MOST_PLACES) {
      throw new BadInput(
          "--x has more than "
              + Words.number(MOST_PLACES)
              + " values; group them with --bins WIDTH");
    }
    Spread own = line.variable < inMainPlot ? spread : Spread.USUAL;
    return lines
        .computeIfAbsent(line, first -> new HashMap<>())
        .computeIfAbsent(place, first -> new Cell(selection, ys.get(line.variable), own));
  }

  /** Where no row of any run was counted, a line has the value 0, and no gap. */
  private void addZeros() {
    boolean ofRuns =
        x == null || x.formula().columns().stream().noneMatch(selection.columns::isOfRows);
    if (!ofRuns || averagesX() || selection.table == Table.SUMMARY) {
      return;
    }
    for (int series : selection.order()) {
      for (Run run : selection.runsOf(series)) {
        String place = placeOf(run, run, x == null || isText(x, run) ? Double.NaN : x.of(run, run));
        for (int i = 0; i < ys.size() && !place.isEmpty(); i++) {
          if (ys.get(i).statistic().addsUp()) {
            cell(new Line(series, i), place).expect(run);
          }
        }
      }
    }
  }

  @Override
  public Chart chart() {
    addZeros();
    var scale =
        new Scale(
            x == null ? "" : x.formula().toString(), averagesX() ? List.of() : List.copyOf(places));
    List<String> categories =
        kind == Kind.BAR || !scale.isNumeric() ? categories(scale) : List.of();
    ToDoubleFunction<String> position =
        categories.isEmpty() ? scale::position : categories::indexOf;
    var numbers = new LineNumbers(selection, x, ys, spread);
    List<Variable> main = ys.subList(0, inMainPlot);
    List<Chart.Series> above = new ArrayList<>();
    List<Chart.Series> below = new ArrayList<>();
    List<Integer> order = selection.order();
    for (int rank = 0; rank < order.size(); rank++) {
      int series = order.get(rank);
      for (int i = 0; i < ys.size(); i++) {
        List<Chart.Point> points = points(new Line(series, i), position, numbers);
        if (!points.isEmpty() && i < inMainPlot) {
          above.add(
              new Chart.Series(selection.name(series, main, i), rank * inMainPlot + i, points));
        } else if (!points.isEmpty()) {
          int style = order.size() == 1 ? Style.NEUTRAL : rank * inMainPlot;
          below.add(new Chart.Series(selection.name(series), style, points));
        }
      }
    }
    List<Chart.Panel> panels = new ArrayList<>();
    panels.add(
        new Chart.Panel(Variable.title(main, request.get(Option.Y_LABEL)), above, List.of()));
    if (!below.isEmpty()) {
      panels.add(new Chart.Panel(ys.get(inMainPlot).title(""), below, List.of()));
    }
    return new Chart(
        request,
        kind,
        across(scale, categories),
        panels,
        captions(numbers),
        numbers.rows(),
        numbers.table());
  }

  /** Whether the rows of one point differ in x, so that it stands at their mean. */
  private boolean averagesX() {
    return measured || binWidth > 0;
  }

  private List<Chart.Point> points(
      Line line, ToDoubleFunction<String> position, LineNumbers numbers) {
    Variable y = ys.get(line.variable);
    boolean cumulative = y.statistic().is("cumulative");
    ToDoubleFunction<Map.Entry<String, Cell>> at =
        cell -> {
          Sample xs = cell.getValue().xs;
          return !averagesX()
              ? position.applyAsDouble(cell.getKey())
              : cumulative ? xs.max() : xs.mean();
        };
    List<Map.Entry<String, Cell>> cells =
        new ArrayList<>(lines.getOrDefault(line, Map.of()).entrySet());
    cells.sort(Comparator.comparingDouble(at).thenComparing(Map.Entry::getKey));
    List<Chart.Point> points = new ArrayList<>();
    double total = 0;
    for (Map.Entry<String, Cell> cell : cells) {
      Chart.Point point = cell.getValue().point(at.applyAsDouble(cell));
      if (!Double.isNaN(point.value())) {
        total += point.value();
        point = cumulative ? new Chart.Point(point.x(), total) : point;
        points.add(point);
        String place = averagesX() ? Words.cell(point.x()) : cell.getKey();
        numbers.add(line.series, y, place, cell.getValue().runs(), point);
      }
    }
    return points;
  }

  /** Numbers are in their order, and totals of a table's rows from the greatest down. */
  private List<String> categories(Scale scale) {
    if (places.size() > MOST_CATEGORIES) {
      throw new BadInput(
          "--x has more than " + MOST_CATEGORIES + " names; choose some with --where");
    }
    Stream<String> names = places.stream();
    if (scale.isNumeric()) {
      names = names.sorted(Comparator.comparingDouble(scale::position));
    } else if (selection.table != Table.SUMMARY && ys.get(0).statistic().addsUp()) {
      names =
          names.sorted(
              Comparator.comparingDouble(this::total).reversed().thenComparing(name -> name));
    }
    return names.toList();
  }

  private double total(String place) {
    return lines.values().stream()
        .map(cells -> cells.get(place))
        .filter(Objects::nonNull)
        .mapToDouble(cell -> cell.point(0).value())
        .sum();
  }

  private Chart.Across across(Scale scale, List<String> categories) {
    String given = request.get(Option.X_LABEL);
    String label = x == null ? given : x.title(given);
    if (given.isEmpty() && categories.isEmpty() && !scale.prefix().isEmpty()) {
      label += "=" + scale.prefix() + "x";
    }
    boolean atData = categories.isEmpty() && !averagesX() && places.size() <= MOST_TICKS_AT_DATA;
    return new Chart.Across(
        label,
        categories,
        atData ? places.stream().map(scale::position).distinct().sorted().toList() : List.of(),
        atData && scale.isLogarithmic(),
        binWidth > 0 && !request.has(Option.BINS) && !request.isLog('x', false)
            ? new Range(0, Double.NaN)
            : Range.OPEN,
        0);
  }

  private Chart.Captions captions(LineNumbers numbers) {
    List<String> notes = new ArrayList<>(selection.notes);
    if (x != null
        && x.formula().toString().matches("\\w+(\\+\\w+)+")
        && x.formula().columns().stream().allMatch(selection.columns::isParameter)) {
      notes.add("The horizontal axis is the sum of these parameters.");
    }
    if (binWidth > 0 && x != null) {
      String unit = x.unit().isEmpty() ? "" : " " + x.unit();
      notes.add(
          "Each point covers up to %s%s%s."
              .formatted(
                  Words.axis(binWidth),
                  unit,
                  ys.get(0).statistic().is("max") ? ", and is the highest value in them" : ""));
    }
    return new Chart.Captions(
        selection.conditions(), numbers.intervalLegend(), spread.legend(), notes);
  }
}
