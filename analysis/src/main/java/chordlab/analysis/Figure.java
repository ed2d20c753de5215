package chordlab.analysis;

import chordlab.chart.Chart;
import chordlab.chart.Option;
import chordlab.chart.Request;
import java.util.function.Function;

/**
 * One chart of a report.
 *
 * @param name the stem of its file names
 * @param request how {@code chordlab chart} draws it
 * @param sentence what it shows of these results, once its numbers are known
 */
record Figure(String name, Request request, Function<Chart, String> sentence) {
  Figure(String name, Request request, String sentence) {
    this(name, request, chart -> sentence);
  }

  /** The start of a request for a chart of some table. */
  static Request of(String table, String title) {
    return Request.EMPTY.with(Option.TABLE, table).with(Option.TITLE, title);
  }
}
