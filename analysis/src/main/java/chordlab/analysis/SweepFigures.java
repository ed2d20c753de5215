package chordlab.analysis;

import chordlab.chart.Chart;
import chordlab.chart.Option;
import chordlab.chart.Request;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The charts of a sweep's measures: one for each combination of the parameters beyond the second.
 */
final class SweepFigures {
  static final int MOST_FACETS = 12;

  private final Points points;
  private final Arrangement arrangement;
  private final Map<String, List<Points.Point>> facets = new LinkedHashMap<>();

  SweepFigures(Points points, Arrangement arrangement) {
    this.points = points;
    this.arrangement = arrangement;
    for (Points.Point point : points.all()) {
      facets
          .computeIfAbsent(
              Arrangement.describe(point, arrangement.facets()), first -> new ArrayList<>())
          .add(point);
    }
  }

  int facets() {
    return facets.size();
  }

  /** The charts of one measure stand together, on one scale. */
  void compose(Measure measure, Publication publication) throws IOException {
    List<List<Points.Point>> shown = facets.values().stream().limit(MOST_FACETS).toList();
    List<Request> requests = shown.stream().map(own -> request(measure, own.get(0))).toList();
    points.charts.prepare(requests);
    List<Chart> charts = Chart.onOneScale(requests.stream().map(points.charts::get).toList());
    for (int i = 0; i < charts.size(); i++) {
      if (!charts.get(i).isEmpty()) {
        String name = measure.name + (facets.size() == 1 ? "" : "-" + (i + 1));
        publication.figure(name, charts.get(i), sentence(measure, shown.get(i)));
      }
    }
  }

  private Request request(Measure measure, Points.Point example) {
    Request request = measure.request();
    if (!arrangement.across().isEmpty()) {
      request = request.with(Option.X, arrangement.across());
    }
    if (!arrangement.series().isEmpty()) {
      request = request.with(Option.SERIES, arrangement.series());
    }
    for (String parameter : arrangement.facets()) {
      request = request.with(Option.WHERE, parameter + "=" + example.get(parameter));
    }
    return request;
  }

  /** The points with the lowest and the highest mean, of some of which at least one has a value. */
  static List<Points.Point> extremes(Measure measure, List<Points.Point> among) {
    List<Points.Point> known = among.stream().filter(point -> point.has(measure)).toList();
    Comparator<Points.Point> byMean =
        Comparator.comparingDouble(point -> point.estimate(measure).mean());
    return List.of(Collections.min(known, byMean), Collections.max(known, byMean));
  }

  private String sentence(Measure measure, List<Points.Point> own) {
    List<Points.Point> ends = extremes(measure, own);
    String lowest = ends.get(0).estimate(measure) + measure.suffix();
    String highest = ends.get(1).estimate(measure) + measure.suffix();
    List<String> names = List.of(arrangement.across(), arrangement.series());
    return lowest.equals(highest)
        ? "The mean is " + lowest + "."
        : "The mean ranges from %s (%s) to %s (%s)."
            .formatted(
                lowest,
                Arrangement.describe(ends.get(0), names),
                highest,
                Arrangement.describe(ends.get(1), names));
  }
}
