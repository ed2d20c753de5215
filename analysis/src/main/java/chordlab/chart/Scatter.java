package chordlab.chart;

import chordlab.input.BadInput;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects a scatter plot: a point for each row. */
final class Scatter implements Charts.Collector {
  private static final int MOST_POINTS = 100_000;

  private final Selection selection;
  private final Variable x;
  private final List<Variable> ys;
  private final Map<List<Integer>, List<Chart.Point>> points = new HashMap<>();
  private int count;

  Scatter(Selection selection, Variable x) {
    this.selection = selection;
    this.x = x;
    ys =
        selection.request.list(Option.Y).stream()
            .map(
                text -> Request.at(Option.Y, () -> Variable.parse(text, Statistic.MEAN, selection)))
            .toList();
    ys.forEach(Variable::requirePlain);
    selection.group(x.formula().columns(), false);
  }

  @Override
  public void add(Run run, Row row) {
    for (int i = 0; i < ys.size(); i++) {
      var point = new Chart.Point(x.of(run, row), ys.get(i).of(run, row));
      if (!Double.isNaN(point.x() + point.value())) {
        points
            .computeIfAbsent(List.of(selection.seriesOf(run, row), i), first -> new ArrayList<>())
            .add(point);
        if (++count > MOST_POINTS) {
          throw new BadInput(
              "a scatter plot has at most %s points; choose some with --where, or use --kind line with --bins"
                  .formatted(Words.number(MOST_POINTS)));
        }
      }
    }
  }

  @Override
  public Chart chart() {
    List<Chart.Series> series = new ArrayList<>();
    List<Map<String, String>> numbers = new ArrayList<>();
    int style = 0;
    for (int number : selection.order()) {
      for (int i = 0; i < ys.size(); i++, style++) {
        List<Chart.Point> own = points.getOrDefault(List.of(number, i), List.of());
        Map<String, String> start = selection.firstCells(number);
        if (ys.size() > 1) {
          start.put("y", Words.inert(ys.get(i).title("")));
        }
        for (Chart.Point point : own) {
          Map<String, String> row = new LinkedHashMap<>(start);
          row.put(x.header(), Words.cell(point.x()));
          row.put(ys.size() > 1 ? "value" : ys.get(i).header(), Words.cell(point.value()));
          numbers.add(row);
        }
        if (!own.isEmpty()) {
          series.add(new Chart.Series(selection.name(number, ys, i), style, own));
        }
      }
    }
    Request request = selection.request;
    return new Chart(
        request,
        Kind.SCATTER,
        Chart.Across.plain(x.title(request.get(Option.X_LABEL))),
        List.of(
            new Chart.Panel(Variable.title(ys, request.get(Option.Y_LABEL)), series, List.of())),
        new Chart.Captions(selection.conditions(), "", "", selection.notes),
        numbers,
        List.of());
  }
}
