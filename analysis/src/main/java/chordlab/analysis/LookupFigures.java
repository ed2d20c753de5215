package chordlab.analysis;

import chordlab.chart.Option;
import chordlab.chart.Request;
import chordlab.chart.Sample;
import chordlab.chart.Words;
import java.util.ArrayList;
import java.util.List;

/** The charts of how lookups went. */
final class LookupFigures {
  private static final String ENDED = "Lookups ended (per tick)";

  private LookupFigures() {}

  static List<Figure> of(RunData run) {
    List<Figure> figures = new ArrayList<>();
    if (run.count("lookups") > 0) {
      figures.addAll(List.of(pathLength(run), outcomes(run), errors(run)));
    }
    figures.add(run.isRing() ? ring(run) : members(run));
    return figures;
  }

  private static Figure pathLength(RunData run) {
    Request request = Spread.HOPS.histogram();
    if (!run.isChord()) {
      return new Figure(Spread.HOPS.name(), request, chart -> took(chart.sample()) + ".");
    }
    double nodes = run.nodesSeenByLookups();
    double halfLog = Math.log(nodes) / Math.log(2) / 2;
    String half = Words.decimal(halfLog);
    long successors = run.count("successors");
    return new Figure(
        Spread.HOPS.name(),
        request.with(Option.MARK, "Half of log2 N, " + half + "=" + half),
        chart ->
            "%s, where half of log2 N is %s for N = %s%s"
                .formatted(
                    took(chart.sample()),
                    half,
                    Words.number(Math.round(nodes)),
                    successors > 1 && chart.sample().mean() < halfLog
                        ? "; a list of "
                            + successors
                            + " successors shortens the last part of a path."
                        : "."));
  }

  private static String took(Sample hops) {
    return "An answered lookup took %s hops on average, and 99%% took at most %s"
        .formatted(Words.decimal(hops.mean()), Words.brief(hops.percentile(99)));
  }

  private static Figure outcomes(RunData run) {
    return new Figure(
        "lookups-over-time",
        run.againstChurn(
            "Lookups over time",
            ENDED,
            "rate",
            "Correct=lookupsCorrect,Wrong=lookupsWrong,Failed=lookupsFailed"),
        "Of %s, %s named the true owner, under %s."
            .formatted(
                Words.count(run.count("lookups"), "lookup"),
                Words.percent(run.count("lookupsCorrect"), run.count("lookups")),
                churn(run)));
  }

  private static Figure errors(RunData run) {
    String sentence =
        run.count("lookups") == run.count("lookupsCorrect")
            ? "No lookup was wrong, failed or was abandoned."
            : "%s named a wrong owner, %s gave up, and %s were abandoned, because the node that had asked went away or the drain cut them off."
                .formatted(
                    Words.count(run.count("lookupsWrong"), "lookup"),
                    Words.number(run.count("lookupsFailed")),
                    Words.number(run.count("lookupsAbandoned")));
    return new Figure(
        "lookup-errors",
        run.againstChurn(
            "Lookups that went wrong",
            "Ended so far (lookups)",
            "cumulative",
            "Abandoned=lookupsAbandoned,Wrong=lookupsWrong,Failed=lookupsFailed"),
        sentence);
  }

  private static Figure ring(RunData run) {
    long wrong = run.peak("successorsWrong");
    return new Figure(
        "ring-health",
        run.timeline(
                "ticks",
                "Health of the ring",
                "Wrong first successors (nodes)",
                "max",
                "successorsWrong")
            .with(Option.BELOW, "Members=max(liveNodes)"),
        "The ring had %s, of which %s had a wrong first successor at any sample, and it ended %s."
            .formatted(
                size(run),
                wrong == 0 ? "none" : "at most " + Words.number(wrong),
                run.word("ringIdeal").equals("true") ? "ideal" : "not ideal"));
  }

  /** An overlay that is no ring has no successors that could be wrong. */
  private static Figure members(RunData run) {
    return new Figure(
        "members",
        run.againstChurn("Members", "Members (nodes)", "max", "liveNodes"),
        "The overlay had %s, and at the end their tables named %s."
            .formatted(
                size(run),
                run.word("ringIdeal").equals("true")
                    ? "only members"
                    : "a node that is no member"));
  }

  private static String size(RunData run) {
    long least = (long) run.overTime("liveNodes").min();
    String most = Words.count(run.peak("liveNodes"), "member");
    return least == run.peak("liveNodes") ? most : Words.number(least) + " to " + most;
  }

  private static String churn(RunData run) {
    long crashes = run.count("crashes");
    if (!run.hasChurn()) {
      return "no churn";
    }
    return "%s, %s and %s %s"
        .formatted(
            Words.count(run.count("joins"), "join"),
            Words.count(run.count("leaves"), "leave"),
            Words.number(crashes),
            crashes == 1 ? "crash" : "crashes");
  }
}
