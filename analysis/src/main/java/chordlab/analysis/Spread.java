package chordlab.analysis;

import chordlab.chart.Option;
import chordlab.chart.Request;
import chordlab.chart.Runs;

/**
 * A column whose distribution a report shows.
 *
 * @param name the stem of its files
 * @param title of its chart, and of its row among the percentiles
 * @param table where the column is
 * @param column its name
 * @param label of its axis
 * @param condition the rows that count; may be empty
 */
record Spread(
    String name, String title, String table, String column, String label, String condition) {
  private static final String ANSWERED = "outcome=correct|wrong";

  static final Spread HOPS =
      new Spread("path-length", "Path length", "lookups", "hops", "Path length (hops)", ANSWERED);
  static final Spread TIMEOUTS =
      new Spread("timeouts", "Timeouts of a lookup", "lookups", "timeouts", "Timeouts", ANSWERED);
  static final Spread LOOKUP_TIME =
      new Spread(
          "lookup-time",
          "Lookup time",
          "lookups",
          "duration",
          "From question to answer (ticks)",
          ANSWERED);
  static final Spread STRETCH =
      new Spread(
          "stretch",
          "Stretch",
          "lookups",
          "stretch",
          "Lookup time over the round trip to the owner (ratio)",
          ANSWERED);
  static final Spread OPERATION_TIME =
      new Spread(
          "operation-time",
          "Time of an answered operation",
          "operations",
          "duration",
          "From start to answer (ticks)",
          "outcome=ok|mismatch");
  static final Spread KEYS =
      new Spread(
          "keys-per-host",
          "Keys for each host",
          "hosts",
          "keysOwned",
          "Keys owned (keys)",
          "keysStored>0");
  static final Spread COPIES =
      new Spread(
          "copies-per-host",
          "Copies for each host",
          "hosts",
          "keysHeld",
          "Copies held (copies)",
          "keysStored>0");
  static final Spread REQUESTS =
      new Spread(
          "requests-per-host",
          "Requests for each host",
          "hosts",
          "requests",
          "Requests received (requests)",
          "");
  static final Spread MESSAGES =
      new Spread(
          "messages-per-node",
          "Messages for each node",
          "nodes",
          "messagesReceived",
          "Received since the node started (messages)",
          "");
  static final Spread FINGERS =
      new Spread(
          "distinct-fingers",
          "Distinct fingers",
          "nodes",
          "distinctFingers",
          "Different nodes in the finger table (nodes)",
          "");
  static final Spread LINKS =
      new Spread(
          "incoming-links",
          "Incoming links",
          "nodes",
          "inLinks",
          "Members that link to the node (links)",
          "");

  /** Whether the results have the column, which those of an earlier release may lack. */
  boolean isIn(Runs runs) {
    return runs.columns(histogram().table()).isOfRows(column);
  }

  private Request request() {
    Request request = Figure.of(table, title).with(Option.X, column).with(Option.X_LABEL, label);
    // What was stored before the first tick ends at tick 0.
    request = table.equals("operations") ? request.with(Option.WHERE, "end>0") : request;
    return condition.isEmpty() ? request : request.with(Option.WHERE, condition);
  }

  Request histogram() {
    return request().with(Option.MARK, "mean");
  }

  Request cdf() {
    return request().with(Option.KIND, "cdf");
  }
}
