package chordlab.chart;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The numbers of a chart, ready to draw.
 *
 * @param request what was asked for
 * @param kind its form
 * @param across its horizontal axis
 * @param panels the main plot, and perhaps a smaller one below
 * @param captions what it has to say in words
 * @param numbers a row for each value, for a CSV file
 * @param table the same for a reader, with a header; empty if the numbers serve as they are
 */
public record Chart(
    Request request,
    Kind kind,
    Across across,
    List<Panel> panels,
    Captions captions,
    List<Map<String, String>> numbers,
    List<List<String>> table) {

  /**
   * The horizontal axis.
   *
   * @param label its title
   * @param categories the names at 0, 1, 2 and so on; empty for an axis of numbers
   * @param ticks where a sweep has its values; empty if round numbers serve better
   * @param logarithmic whether it is, unless the request decides
   * @param range its ends, where they do not follow from the points
   * @param binWidth of a histogram
   */
  record Across(
      String label,
      List<String> categories,
      List<Double> ticks,
      boolean logarithmic,
      Range range,
      double binWidth) {
    static Across plain(String label) {
      return new Across(label, List.of(), List.of(), false, Range.OPEN, 0);
    }
  }

  /**
   * One plot.
   *
   * @param label the title of its axis
   * @param series its lines or bars
   * @param names the labels at 0, 1, 2 and so on, if its axis is not to scale
   */
  record Panel(String label, List<Series> series, List<String> names) {
    Stream<Point> points() {
      return series.stream().flatMap(each -> each.points().stream());
    }
  }

  /**
   * One line, or one set of bars.
   *
   * @param name for the legend; may be empty
   * @param style the number of its colour, dashes and marker
   * @param points from left to right
   * @param sample all its values, in a histogram or a CDF
   */
  public record Series(String name, int style, List<Point> points, Sample sample) {
    Series(String name, int style, List<Point> points) {
      this(name, style, points, new Sample(true));
    }
  }

  /**
   * One place of a series. What it lacks is NaN.
   *
   * @param x where it is
   * @param value its height
   * @param interval the confidence interval
   * @param band the percentiles, or another spread
   * @param expected a value to compare with
   * @param bound a bound to compare with
   */
  public record Point(
      double x, double value, Range interval, Range band, double expected, double bound) {
    Point(double x, double value) {
      this(x, value, Range.OPEN, Range.OPEN, Double.NaN, Double.NaN);
    }

    DoubleStream heights() {
      return DoubleStream.of(
              value, interval.from(), interval.to(), band.from(), band.to(), expected, bound)
          .filter(Double::isFinite);
    }
  }

  /**
   * The words of a chart.
   *
   * @param conditions the parameters that were chosen
   * @param interval what the error bars are
   * @param band what the band is
   * @param notes what a reader must know besides
   */
  record Captions(String conditions, String interval, String band, List<String> notes) {}

  /** One without numbers, whose notes may say why. */
  static Chart empty(Request request, List<String> notes) {
    return new Chart(
        request,
        Kind.LINE,
        Across.plain(""),
        List.of(new Panel("", List.of(), List.of())),
        new Captions("", "", "", notes),
        List.of(),
        List.of());
  }

  /** Whether no row had a value. */
  public boolean isEmpty() {
    return series().isEmpty();
  }

  /** Those of the main plot. */
  public List<Series> series() {
    return panels.get(0).series;
  }

  /** All values of the first series of a histogram or a CDF. */
  public Sample sample() {
    return isEmpty() ? new Sample(true) : series().get(0).sample;
  }

  /** The same numbers, with another value of an option that changes only the picture. */
  public Chart with(Option option, String value) {
    return new Chart(request.with(option, value), kind, across, panels, captions, numbers, table);
  }

  /** What a reader must know, such as values that are out of sight. */
  public List<String> notes() {
    return isEmpty() ? captions.notes : Notes.of(this);
  }

  /** Some charts of one measure, all with the vertical axis that fits them together. */
  public static List<Chart> onOneScale(List<Chart> charts) {
    return Extent.shared(charts);
  }

  boolean isLogX() {
    return across.categories.isEmpty() && request.isLog('x', across.logarithmic);
  }

  boolean isLogY() {
    return request.isLog('y', false);
  }
}
