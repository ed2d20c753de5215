package chordlab.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What a picture would hide without a word. */
final class Notes {
  /** Lines that are closer than this share of the axis cannot be told apart. */
  private static final double CLOSE = 0.004;

  private Notes() {}

  static List<String> of(Chart chart) {
    List<String> notes = new ArrayList<>(chart.captions().notes());
    Chart.Panel panel = chart.panels().get(0);
    Range across = Extent.across(chart);
    var up = new Axis(Extent.up(chart, panel), chart.isLogY(), List.of());
    if (chart.kind() != Kind.BAR && chart.across().categories().isEmpty()) {
      notes.addAll(hidden(chart.series(), up));
    }
    long outside =
        panel
            .points()
            .filter(p -> across.excludes(p.x()) || up.range().excludes(p.value()))
            .count();
    if (outside > 0 && !chart.kind().isDistribution()) {
      notes.add("Beyond the axes: " + Words.count(outside, "point") + ".");
    } else if (chart.kind() == Kind.CDF
        && chart.isLogX()
        && panel.points().anyMatch(p -> p.x() <= 0)) {
      notes.add("Values of 0 or less count, but lie left of the axis.");
    }
    Predicate<Range> cut =
        ends -> up.range().excludes(ends.from()) || up.range().excludes(ends.to());
    if (panel.names().isEmpty()
        && !chart.request().has(Option.STACK)
        && panel.points().anyMatch(p -> cut.test(p.interval()) || cut.test(p.band()))) {
      notes.add("An interval or a band that touches the edge goes on beyond it.");
    }
    return notes;
  }

  private static List<String> hidden(List<Chart.Series> all, Axis up) {
    List<String> notes = new ArrayList<>();
    List<Chart.Series> left = new ArrayList<>(all);
    while (!left.isEmpty()) {
      Chart.Series first = left.get(0);
      List<Chart.Series> close =
          left.stream().filter(other -> distance(first, other, up) <= CLOSE).toList();
      left.remove(0);
      left.removeAll(close);
      if (close.size() > 1) {
        boolean equal = close.stream().allMatch(other -> distance(first, other, up) == 0);
        notes.add(
            (equal ? "Equal, and drawn on top of each other: " : "Too close to tell apart: ")
                + (close.size() == all.size() && all.size() > 2
                    ? "all " + all.size() + " series"
                    : close.stream().map(Chart.Series::name).collect(Collectors.joining("; ")))
                + ".");
      }
    }
    return notes;
  }

  private static double distance(Chart.Series one, Chart.Series other, Axis up) {
    double distance = one.points().size() == other.points().size() ? 0 : 1;
    for (int i = 0; i < one.points().size() && distance <= CLOSE; i++) {
      Chart.Point a = one.points().get(i);
      Chart.Point b = other.points().get(i);
      distance =
          Math.max(
              distance, a.x() == b.x() ? Math.abs(up.share(a.value()) - up.share(b.value())) : 1);
    }
    return distance;
  }
}
