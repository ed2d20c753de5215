package chordlab.analysis;

import chordlab.chart.Expression;
import chordlab.chart.Option;
import chordlab.chart.Request;
import chordlab.chart.Row;
import chordlab.results.DeclaredMeasure;
import java.util.List;

/** Something that a summary says of each run, and how a report charts it. */
final class Measure {
  private static final String OF_A_PROTOCOL = "measure-";
  private static final String PER_HOST = "Messages (per host and tick)";
  private static final String IN_A_MILLION = "Mean of a sample (keys in a million)";

  static final List<Measure> ALL =
      List.of(
          new Measure("path-length", "Path length", "Mean path (hops)", "hopsMean")
              .band("hopsP1", "hopsP99"),
          new Measure(
              "lookups-correct",
              "Correct lookups",
              "Correct (% of lookups)",
              "100*lookupsCorrect/lookups"),
          new Measure(
              "lookups-wrong", "Wrong lookups", "Wrong (% of lookups)", "100*lookupsWrong/lookups"),
          new Measure(
              "lookups-failed",
              "Failed lookups",
              "Failed (% of lookups)",
              "100*lookupsFailed/lookups"),
          new Measure("traffic", "Traffic", PER_HOST, "messageRate"),
          new Measure("maintenance", "Maintenance", PER_HOST, "maintenanceRate"),
          new Measure("table-size", "Table size", "Mean known to a node (nodes)", "tableSizeMean"),
          new Measure("fingers-wrong", "Wrong fingers", "Mean of a sample (slots)", "fingersWrong"),
          new Measure(
              "inconsistency", "Lookup inconsistency", IN_A_MILLION, "1e6*lookupInconsistency"),
          new Measure(
              "overlap", "Overlapping responsibility", IN_A_MILLION, "1e6*responsibilityOverlap"),
          new Measure("timeouts", "Timeouts", "Mean of a lookup (timeouts)", "timeoutsMean"),
          new Measure(
                  "lookup-time",
                  "Lookup time",
                  "Mean of the answered ones (ticks)",
                  "lookupTicksMean")
              .answered("100*(lookupsCorrect+lookupsWrong)/lookups"),
          new Measure("stretch", "Stretch", "Median stretch (ratio)", "stretchMedian")
              .band("stretchP10", "stretchP90"),
          new Measure("load", "Keys for each host", "Mean owned (keys)", "hostKeysMean")
              .band("hostKeysP1", "hostKeysP99")
              .needing("keysStored"),
          new Measure(
              "imbalance",
              "The fullest host",
              "Keys owned (times the mean)",
              "hostKeysMax/hostKeysMean"),
          new Measure(
                  "requests",
                  "The busiest host",
                  "Requests received (times the mean)",
                  "hostRequestsMax/hostRequestsMean")
              .needing("operations"),
          new Measure(
              "keys-lost", "Lost keys", "Lost at the end (% of keys)", "100*keysLost/keysStored"),
          new Measure(
              "keys-under-replicated",
              "Under-replicated keys",
              "At the end (% of keys)",
              "100*keysUnderReplicated/keysStored"),
          new Measure(
              "operations-done",
              "Operations done",
              "Done (% of operations)",
              "100*operationsOk/operations"),
          new Measure(
                  "operation-time",
                  "Time of an operation",
                  "Mean of the answered ones (ticks)",
                  "operationTicksMean")
              .answered("100*operationsOk/operations"),
          new Measure(
              "operation-messages",
              "Messages for each operation",
              "Mean (messages)",
              "messagesPerOperation"),
          new Measure("data-moved", "Data moved", "By repair and hand-over (copies)", "copiesMoved")
              .needing("keysStored"),
          new Measure(
                  "writes-lost",
                  "Lost writes",
                  "Acknowledged, and missed by the last get (writes)",
                  "writesLost")
              .needing("operations"),
          new Measure(
                  "linearizable",
                  "Linearizable runs",
                  "Share (percent of runs)",
                  "100*is(linearizable,true)")
              .needing("operations"),
          new Measure(
              "stale-reads",
              "Stale reads",
              "Stale reads (% of operations)",
              "100*readsStale/operations"));

  /** The stem of its files. */
  final String name;

  final String title;

  /** The title of its axis. */
  final String unit;

  /** The columns of two percentiles within a run, or none. */
  List<String> band = List.of();

  private final Expression value;
  private Request request;

  /** A count without which it means nothing; may be empty. */
  private String needed = "";

  private Measure(String name, String title, String unit, String formula) {
    this.name = name;
    this.title = title;
    this.unit = unit;
    value = Expression.parse(formula, column -> column);
    request =
        Request.EMPTY.with(Option.Y, formula).with(Option.TITLE, title).with(Option.Y_LABEL, unit);
  }

  /** One that a protocol has declared. Its files have a prefix, so that they replace no others. */
  static Measure of(DeclaredMeasure declared) {
    return new Measure(fileOf(declared), declared.name(), declared.label(), declared.name());
  }

  static String fileOf(DeclaredMeasure declared) {
    return OF_A_PROTOCOL + declared.name();
  }

  private Measure band(String low, String high) {
    band = List.of(low, high);
    request = request.with(Option.BAND, low + "," + high);
    return this;
  }

  private Measure needing(String count) {
    needed = count;
    request = request.with(Option.WHERE, count + ">0");
    return this;
  }

  /** A time counts only what was answered, and so may improve as a system collapses. */
  private Measure answered(String percent) {
    request = request.with(Option.BELOW, "Answered (%)=" + percent);
    return this;
  }

  /** Its chart, without the horizontal axis. */
  Request request() {
    return request;
  }

  /** "Path length (hops)", or "Share of members reached (broadcastReached)". */
  String heading() {
    return name.startsWith(OF_A_PROTOCOL)
        ? unit + " (" + title + ")"
        : title + " " + unit.substring(unit.indexOf('('));
  }

  /** What follows one of its numbers in a sentence. */
  String suffix() {
    return unit.contains("(%") ? "%" : unit.endsWith("(ticks)") ? " ticks" : "";
  }

  /** The value, and the two ends of the band. A column that an earlier release lacks is NaN. */
  double[] read(Row run) {
    return new double[] {
      needed.isEmpty() || run.number(needed) > 0 ? value.of(run) : Double.NaN,
      band.isEmpty() ? Double.NaN : run.number(band.get(0)),
      band.isEmpty() ? Double.NaN : run.number(band.get(1))
    };
  }
}
