package chordlab.analysis;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * The part of a sweep's or a comparison's report about the measures that protocols declare. Each
 * belongs to a few points only, so they stay out of the table that has every point.
 *
 * @param points all of them
 * @param naming what tells a point from the others
 */
record ProtocolSection(Points points, Function<Points.Point, String> naming) {
  static final String TITLE = "Measures of the protocols";

  /** With more measures than this, as when many stores meet, most charts would be a single dot. */
  private static final int MOST_CHARTS = 12;

  private static final int MOST_ROWS = 200;

  /** Adds the charts of one measure to a report. */
  interface Charting {
    void chart(Measure measure) throws IOException;
  }

  void compose(Page page, Charting charting) throws IOException {
    List<Measure> present = points.declared();
    if (present.isEmpty()) {
      return;
    }
    page.element("h2", TITLE);
    List<Measure> charted =
        present.stream().filter(each -> present.size() <= MOST_CHARTS || varies(each)).toList();
    for (Measure measure : charted) {
      charting.chart(measure);
    }
    if (charted.size() < present.size()) {
      page.element(
          "p",
          "There are many measures, so only those with different values to compare have a chart.");
    }
    List<List<String>> rows = rows(present);
    if (rows.size() > 1 + MOST_ROWS) {
      page.element("p", "The table has the first " + MOST_ROWS + " values.");
    }
    page.table(rows.subList(0, Math.min(rows.size(), 1 + MOST_ROWS)));
  }

  private boolean varies(Measure measure) {
    return points.all().stream()
            .filter(point -> point.has(measure))
            .map(point -> point.estimate(measure).mean())
            .distinct()
            .count()
        > 1;
  }

  private List<List<String>> rows(List<Measure> present) {
    List<List<String>> rows = new ArrayList<>(List.of(List.of("Runs", "Measure", "Value")));
    for (Points.Point point : points.all()) {
      for (Measure measure : present) {
        if (point.has(measure)) {
          String name = naming.apply(point);
          rows.add(
              List.of(
                  name.isEmpty() ? "all" : name,
                  measure.heading(),
                  point.estimate(measure).toString()));
        }
      }
    }
    return rows;
  }
}
