package chordlab.analysis;

import chordlab.chart.Option;
import chordlab.chart.Sample;
import chordlab.chart.Words;
import java.util.List;

/** The charts of how long lookups took. */
final class TimeFigures {
  private TimeFigures() {}

  static List<Figure> of(RunData run) {
    return List.of(
        new Figure(
            Spread.LOOKUP_TIME.name(),
            Spread.LOOKUP_TIME.histogram(),
            chart ->
                "An answer took %s%s. %s of the lookups got one."
                    .formatted(
                        took(chart.sample(), run),
                        run.summary.hasMeasuredLatency()
                            ? ""
                            : "; the mean is "
                                + Words.number(
                                    Math.round(
                                        chart.sample().mean() * run.summary.number("tickMillis")))
                                + " ms at this run's tickMillis",
                        Words.percent(
                            run.count("lookupsCorrect") + run.count("lookupsWrong"),
                            run.count("lookups")))),
        new Figure(
            Spread.STRETCH.name(),
            Spread.STRETCH.cdf().with(Option.MARK, "median"),
            chart ->
                "The median lookup took %s times the round trip to the owner; the 10th percentile is %s, and the 90th %s."
                    .formatted(
                        Words.decimal(chart.sample().percentile(50)),
                        Words.decimal(chart.sample().percentile(10)),
                        Words.decimal(chart.sample().percentile(90)))));
  }

  static String took(Sample times, RunData run) {
    return "%s %s on average, and 99%% took at most %s %s"
        .formatted(
            Words.decimal(times.mean()),
            run.timeUnit(),
            Words.brief(times.percentile(99)),
            run.timeUnit());
  }
}
