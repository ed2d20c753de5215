package chordlab.analysis;

import chordlab.chart.Option;
import chordlab.chart.Words;
import chordlab.results.DeclaredMeasure;
import java.util.List;

/** The charts over time of the measures that a run's protocols declare. */
final class ProtocolFigures {
  private ProtocolFigures() {}

  static List<Figure> of(RunData run) {
    return DeclaredMeasure.of(run.folder.path()).stream().map(each -> figure(run, each)).toList();
  }

  /** Events add up from the start, and other values are averaged within each interval. */
  private static Figure figure(RunData run, DeclaredMeasure measure) {
    double value = run.summary.number(measure.name());
    boolean events = measure.aggregate().equals("sum");
    String when =
        events ? "in all" : measure.aggregate().equals("mean") ? "on average" : "at the end";
    return new Figure(
        Measure.fileOf(measure),
        run.timeline(
                "store",
                measure.name() + (events ? ", so far" : ", at the time"),
                measure.label(),
                events ? "cumulative" : "mean",
                events ? "sum" : "sum/count")
            .with(Option.WHERE, "measure=" + measure.name()),
        measure.label()
            + (Double.isNaN(value) ? "" : ": " + Words.brief(value) + " " + when)
            + ".");
  }
}
