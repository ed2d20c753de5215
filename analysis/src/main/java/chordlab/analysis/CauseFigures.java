package chordlab.analysis;

import chordlab.chart.Chart;
import chordlab.chart.Option;
import chordlab.chart.Table;
import java.util.List;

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
    return "'chordlab explain' lists these lookups, and tells the story of any one.";
  }
}
