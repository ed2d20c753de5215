package chordlab.analysis;

import chordlab.chart.Runs;
import chordlab.chart.Scale;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Which of the parameters that varied goes where in the charts.
 *
 * @param across along the horizontal axis; empty if only the seed varied
 * @param series a line for each value; empty if there is no second parameter
 * @param facets a set of charts for each combination
 * @param bound those that follow from the others, and so need no place
 */
record Arrangement(String across, String series, List<String> facets, List<String> bound) {
  /** As many as have a colour of their own. */
  private static final int MOST_SERIES = 7;

  private static final Map<String, List<String>> CAUSES =
      Map.of(
          "nodes",
          List.of("ids", "churnTrace"),
          "keys",
          List.of("keyFile"),
          "ticks",
          List.of("traceTo"));

  /** Numbers go across, those with the most values first. Folders that are compared are series. */
  static Arrangement of(Points points) {
    List<String> varied = new ArrayList<>(points.runs.varied());
    varied.sort(
        Comparator.<String, Boolean>comparing(name -> isDerived(points, name))
            .thenComparing(name -> -sourcesVarying(points, name))
            .thenComparing(name -> !new Scale(name, points.values(name)).isNumeric())
            .thenComparing(name -> -points.values(name).size()));
    if (varied.remove(Runs.SOURCE)) {
      varied.add(
          varied.stream().anyMatch(name -> sourcesVarying(points, name) > 0) ? 1 : 0, Runs.SOURCE);
    }
    List<String> free = new ArrayList<>();
    List<String> bound = new ArrayList<>();
    for (String name : varied) {
      List<String> more = Stream.concat(free.stream(), Stream.of(name)).toList();
      (combinations(points, more) > combinations(points, free) || name.equals(Runs.SOURCE)
              ? free
              : bound)
          .add(name);
    }
    String across = free.isEmpty() ? "" : free.remove(0);
    String series =
        free.stream()
            .filter(name -> points.values(name).size() <= MOST_SERIES)
            .findFirst()
            .orElse("");
    free.remove(series);
    return new Arrangement(across, series, free, bound);
  }

  /** What follows from a file or a list is an effect of what the user varied, and comes last. */
  private static boolean isDerived(Points points, String name) {
    return CAUSES.getOrDefault(name, List.of()).stream()
        .flatMap(cause -> points.values(cause).stream())
        .anyMatch(value -> !List.of("", "none", "0").contains(value));
  }

  private static long sourcesVarying(Points points, String name) {
    return points.all().stream()
        .collect(
            Collectors.groupingBy(
                point -> point.get(Runs.SOURCE),
                Collectors.mapping(point -> point.get(name), Collectors.toSet())))
        .values()
        .stream()
        .filter(values -> values.size() > 1)
        .count();
  }

  private static long combinations(Points points, List<String> names) {
    return points.all().stream()
        .map(point -> names.stream().map(point::get).toList())
        .distinct()
        .count();
  }

  /** All that varied. */
  List<String> columns() {
    return Stream.of(facets, List.of(series, across), bound)
        .flatMap(List::stream)
        .filter(name -> !name.isEmpty())
        .toList();
  }

  /** Those of them that tell the points apart. */
  List<String> free() {
    return columns().stream().filter(name -> !bound.contains(name)).toList();
  }

  /** "nodes=128, lookup=direct". */
  static String describe(Points.Point point, List<String> names) {
    return names.stream()
        .filter(name -> !name.isEmpty())
        .map(name -> (name.equals(Runs.SOURCE) ? "" : name + "=") + point.get(name))
        .collect(Collectors.joining(", "));
  }
}
