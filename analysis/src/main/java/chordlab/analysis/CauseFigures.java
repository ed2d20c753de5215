package chordlab.analysis;

import chordlab.chart.Chart;
import chordlab.chart.Option;
import chordlab.chart.Table;
import chordlab.chart.Words;
import chordlab.results.LookupCause;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The chart of why lookups were wrong, failed or were abandoned. */
final class CauseFigures {
  private CauseFigures() {}

  static List<Figure> of(RunData run) {
    // Release 0.1.0 did not record causes.
    if (!run.runs.columns(Table.LOOKUPS).isOfRows("cause")) {
      return List.of();
    }
    return List.of(
        new Figure(
            "lookup-causes",
            Figure.of("lookups", "Causes")
                .with(Option.KIND, "bar")
                .with(Option.X, "cause")
                .with(Option.Y, "count(cause)")
                .with(Option.SERIES, "outcome")
                .with(Option.STACK, "")
                .with(Option.X_LABEL, "Cause")
                .with(Option.Y_LABEL, "Lookups"),
            CauseFigures::sentence));
  }

  private static String sentence(Chart chart) {
    Map<String, Long> counts = new TreeMap<>();
    chart
        .numbers()
        .forEach(
            row ->
                counts.merge(
                    row.getOrDefault("cause", ""), Long.valueOf(row.get("count")), Long::sum));
    return counts.entrySet().stream()
            .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
            .map(
                cause ->
                    "%s (%s): %s "
                        .formatted(
                            cause.getKey(),
                            Words.number(cause.getValue()),
                            LookupCause.named(cause.getKey())
                                .map(LookupCause::description)
                                .orElse("")))
            .collect(Collectors.joining())
        + "'chordlab explain' lists these lookups, and shows the path of each.";
  }
}
