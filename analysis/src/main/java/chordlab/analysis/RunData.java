package chordlab.analysis;

import chordlab.chart.Charts;
import chordlab.chart.Option;
import chordlab.chart.Request;
import chordlab.chart.Row;
import chordlab.chart.Run;
import chordlab.chart.Runs;
import chordlab.chart.Sample;
import chordlab.chart.Table;
import chordlab.chart.Words;
import chordlab.input.CsvRow;
import chordlab.results.ResultFolder;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** What the sentences of a report need of one result folder. */
final class RunData {
  /** Up to here a double holds every whole number. */
  private static final long LARGEST_COUNT = 1L << 53;

  private static final List<String> TICK_COLUMNS =
      List.of(
          "liveNodes",
          "successorsWrong",
          "keysLost",
          "keysUnderReplicated",
          "fingersWrong",
          "lookupInconsistency",
          "lookupAgreedWrong",
          "responsibilityGap",
          "responsibilityOverlap");
  private static final List<String> SUMMARY_COUNTS =
      List.of(
          "successors",
          "liveNodes",
          "messages",
          "lookups",
          "lookupsCorrect",
          "lookupsWrong",
          "lookupsFailed",
          "lookupsAbandoned",
          "keysStored",
          "keysLost",
          "keysUnderReplicated",
          "operations",
          "operationsOk",
          "readsStale",
          "joins",
          "leaves",
          "crashes",
          "endTick");

  final ResultFolder folder;
  final Runs runs;
  final Run summary;
  final Charts charts;

  private final Map<String, Long> counts = new HashMap<>();
  private final Map<String, String> words = new HashMap<>();
  private final Map<String, Sample> samples = new HashMap<>();

  /** The members at each sample, times the lookups that were answered since the one before. */
  private double membersSeen;

  private double answered;
  private boolean hasSuccessors;
  private boolean hasFingers;

  RunData(Path path) {
    folder = ResultFolder.open(path);
    folder.summary(SUMMARY_COUNTS, this::readSummary);
    runs = new Runs(List.of(path), "");
    summary = runs.all().get(0);
    charts = new Charts(runs);
    TICK_COLUMNS.forEach(column -> samples.put(column, new Sample(false)));
    Table.TICKS.read(summary, this::readSample);
    if (!isChord()) {
      Table.NODES.read(
          summary,
          node -> {
            hasSuccessors |= !node.text("successor").isEmpty();
            hasFingers |= node.number("distinctFingers") > 0;
          });
    }
  }

  private CsvRow readSummary(CsvRow row) {
    SUMMARY_COUNTS.forEach(name -> counts.put(name, row.count(name, LARGEST_COUNT)));
    Stream.of("fingerprint", "ringFinding").forEach(name -> words.put(name, row.text(name)));
    words.put("linearizable", row.word("linearizable", List.of("true", "false", "unknown")));
    Stream.of("messagesPerOperation", "copiesMoved", "writesLost", "readsBackInTime")
        .forEach(name -> words.put(name, Words.axis(Math.rint(100 * row.decimal(name)) / 100)));
    words.put("ringIdeal", row.word("ringIdeal", List.of("true", "false")));
    words.put(
        "ringVerdict",
        row.word(
            "ringVerdict",
            List.of("unchecked", "ok", "assumptionBroken", "originalBroken", "protocolWrong")));
    return row;
  }

  private void readSample(Row row) {
    samples.forEach((column, sample) -> sample.add(row.number(column)));
    if (row.number("tick") >= summary.warmup()) {
      double lookups = row.number("lookupsCorrect") + row.number("lookupsWrong");
      answered += lookups;
      membersSeen += lookups * row.number("liveNodes");
    }
  }

  /** Release 0.1.0 had no other overlay, and does not name it. */
  boolean isChord() {
    return folder.parameters().getOrDefault("overlay", "chord").equals("chord");
  }

  boolean isRing() {
    return isChord() || hasSuccessors;
  }

  boolean hasFingers() {
    return isChord() || hasFingers;
  }

  long count(String column) {
    return Objects.requireNonNull(counts.get(column), column);
  }

  String word(String column) {
    return Objects.requireNonNull(words.get(column), column);
  }

  /** A column of the samples over time. */
  Sample overTime(String column) {
    return Objects.requireNonNull(samples.get(column), column);
  }

  long peak(String column) {
    return (long) overTime(column).max();
  }

  /** The mean number of members, weighted by the lookups that were answered at the time. */
  double nodesSeenByLookups() {
    return answered > 0 ? membersSeen / answered : Math.max(1, overTime("liveNodes").mean());
  }

  /** What the charts count a duration in. */
  String timeUnit() {
    return summary.hasMeasuredLatency() ? "ms" : "ticks";
  }

  /** A chart over the run's time, with a line for each of some columns. */
  Request timeline(String table, String title, String label, String statistic, String columns) {
    Request request =
        Figure.of(table, title)
            .with(Option.X, "tick")
            .with(Option.Y, columns)
            .with(Option.STAT, statistic)
            .with(Option.X_LABEL, "Time (ticks)")
            .with(Option.Y_LABEL, label);
    return summary.hasMeasuredLatency() ? request.with(Option.TIME, "s") : request;
  }

  /** The same of the samples, above the churn if there was any. */
  Request againstChurn(String title, String label, String statistic, String columns) {
    Request request = timeline("ticks", title, label, statistic, columns);
    return hasChurn()
        ? request.with(Option.BELOW, "Churn (per tick)=rate(joins+leaves+crashes)")
        : request;
  }

  boolean hasChurn() {
    return count("joins") + count("leaves") + count("crashes") > 0;
  }
}
