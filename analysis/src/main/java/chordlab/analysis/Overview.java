package chordlab.analysis;

import chordlab.chart.Sample;
import chordlab.chart.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The parts of a run's report that are words and tables. */
final class Overview {
  private Overview() {}

  static Map<String, String> headlines(RunData run) {
    Map<String, String> headlines = new LinkedHashMap<>();
    headlines.put("Members at the end", Words.number(run.count("liveNodes")));
    headlines.put("Ticks", Words.number(run.count("endTick")));
    headlines.put("Messages", Words.number(run.count("messages")));
    if (run.count("lookups") > 0) {
      headlines.put(
          "Lookups correct", Words.percent(run.count("lookupsCorrect"), run.count("lookups")));
    }
    if (!Double.isNaN(run.summary.number("hopsMean"))) {
      headlines.put("Mean hops", Words.decimal(run.summary.number("hopsMean")));
    }
    if (run.count("keysStored") > 0) {
      headlines.put("Keys lost", Words.number(run.count("keysLost")));
    }
    if (run.count("operations") > 0) {
      headlines.put(
          "Operations answered", Words.percent(run.count("operationsOk"), run.count("operations")));
      headlines.put("Linearizable", run.word("linearizable"));
      headlines.put("Stale reads", Words.number(run.count("readsStale")));
      headlines.put("Reads back in time", run.word("readsBackInTime"));
      headlines.put("Lost writes", run.word("writesLost"));
      headlines.put("Messages for each operation", run.word("messagesPerOperation"));
      headlines.put("Copies moved", run.word("copiesMoved"));
    }
    return headlines;
  }

  static String verdict(RunData run) {
    return switch (run.word("ringVerdict")) {
      case "ok" ->
          run.isChord()
              ? "Zave's assumptions held throughout, and her ring properties at every sample."
              : "No protocol's monitor found a violation.";
      case "unchecked" -> "No audit checks this overlay's properties.";
      case "assumptionBroken" ->
          "The faults went beyond what "
              + (run.isChord() ? "Chord" : "the protocol")
              + " promises to bear: "
              + run.word("ringFinding")
              + ".";
      case "originalBroken" ->
          "The original protocol broke the ring: " + run.word("ringFinding") + ".";
      default ->
          "The protocol is wrong: "
              + run.word("ringFinding")
              + ", and no broken assumption explains it.";
    };
  }

  /** The columns whose percentiles the report lists. */
  static List<Spread> spreads(RunData run) {
    return Stream.of(
            Spread.HOPS,
            Spread.TIMEOUTS,
            Spread.LOOKUP_TIME,
            Spread.OPERATION_TIME,
            Spread.KEYS,
            Spread.COPIES,
            Spread.REQUESTS,
            Spread.MESSAGES,
            Spread.FINGERS,
            Spread.LINKS)
        .filter(spread -> spread.isIn(run.runs))
        .filter(spread -> run.hasFingers() || !spread.equals(Spread.FINGERS))
        .toList();
  }

  static List<List<String>> percentiles(RunData run) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Measure", "Mean", "1st", "Median", "99th", "Maximum", "Maximum over mean"));
    for (Spread spread : spreads(run)) {
      Sample sample = run.charts.get(spread.histogram()).sample();
      if (sample.size() > 0) {
        rows.add(
            List.of(
                spread.title()
                    + (spread.column().equals("duration") ? " (" + run.timeUnit() + ")" : ""),
                Words.decimal(sample.mean()),
                Words.brief(sample.percentile(1)),
                Words.brief(sample.percentile(50)),
                Words.brief(sample.percentile(99)),
                Words.brief(sample.max()),
                sample.max() == 0 ? "" : Words.decimal(sample.max() / sample.mean())));
      }
    }
    return rows;
  }
}
