package chordlab.chart;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Draws the series of one panel into a rectangle. */
final class Plot {
  /** The opacity of a bar that stands for a span of time. */
  static final int SOLID = 200;

  private static final int MOST_MARKERS = 12;

  /** The share of a category's room that its series fill. */
  private static final double FILLED = 0.76;

  private final Chart chart;
  private final Style style;
  private final Drawing drawing;
  private final Frame frame;
  private final Map<List<Double>, Double> stacks = new HashMap<>();

  /**
   * A rectangle with two axes.
   *
   * @param area where it is
   * @param across the axis of x
   * @param up the axis of the values
   * @param turned whether x runs down, and the values to the right
   */
  record Frame(Rectangle2D area, Axis across, Axis up, boolean turned) {
    Point2D at(double x, double value) {
      double a = across.share(x);
      double u = up.share(value);
      return new Point2D.Double(
          area.getX() + area.getWidth() * (turned ? u : a),
          area.getY() + area.getHeight() * (turned ? a : 1 - u));
    }

    boolean fits(double x, double value) {
      return !Double.isNaN(value)
          && (x > 0 || !across.logarithmic())
          && (value > 0 || !up.logarithmic());
    }
  }

  Plot(Chart chart, Style style, Drawing drawing, Frame frame) {
    this.chart = chart;
    this.style = style;
    this.drawing = drawing;
    this.frame = frame;
  }

  static boolean hasBars(Chart chart) {
    return chart.kind() == Kind.BAR
        || (chart.kind() == Kind.HISTOGRAM && chart.series().size() == 1);
  }

  static boolean hasLines(Chart chart) {
    return chart.kind() != Kind.SCATTER && chart.across().categories().isEmpty();
  }

  static boolean hasMarkers(Chart chart, Chart.Series series) {
    return !chart.kind().isDistribution()
        && (!hasLines(chart)
            || !chart.across().ticks().isEmpty()
            || series.points().size() <= MOST_MARKERS);
  }

  /** Only the first series has filled markers, so that one does not hide another. */
  static void mark(Drawing drawing, Style style, int series, Point2D at) {
    Color colour = style.line(series);
    drawing.add(
        style.marker(series, at.getX(), at.getY()),
        series <= 0 ? colour : null,
        new Drawing.Pen(colour, style.font() / 10, List.of()));
  }

  void draw(Chart.Panel panel, boolean withGuides) {
    drawing.clip = frame.area;
    List<Chart.Series> all = panel.series();
    boolean apart =
        !chart.across().categories().isEmpty()
            && chart.kind() != Kind.CONFLICT
            && !chart.request().has(Option.STACK);
    double room = apart ? FILLED / all.size() : FILLED;
    for (boolean behind : List.of(true, false)) {
      for (int i = 0; i < all.size(); i++) {
        double shift = apart ? room * (i - (all.size() - 1) / 2.0) : 0;
        if (behind) {
          areas(all.get(i), shift, room);
        } else {
          lines(all.get(i), shift);
        }
      }
    }
    List<Guide> guides = Guide.of(chart);
    for (int i = 0; i < guides.size(); i++) {
      Guide guide = guides.get(i);
      if (guide.isMark()) {
        Range up = frame.up.range();
        drawing.line(frame.at(guide.x(), up.from()), frame.at(guide.x(), up.to()), style.guide(i));
      } else if (withGuides) {
        join(guide.points(frame.across, Extent.ofCurves(chart)), style.guide(i));
      }
    }
    drawing.clip = null;
  }

  private void areas(Chart.Series series, double shift, double room) {
    int number = series.style();
    if (hasBars(chart)) {
      double width = chart.kind() == Kind.BAR ? room : 0.88 * chart.across().binWidth();
      Color fill =
          chart.kind() == Kind.HISTOGRAM && !style.grey()
              ? style.band(number, 150)
              : style.bar(number);
      for (Chart.Point point : series.points()) {
        double base = 0;
        if (chart.request().has(Option.STACK)) {
          base =
              stacks.merge(
                      List.of(point.x(), Math.signum(point.value())), point.value(), Double::sum)
                  - point.value();
        }
        Shape bar = bar(point.x() + shift, width, new Range(base, base + point.value()));
        drawing.add(bar, fill, style.grey() ? style.thin(Style.INK) : null);
      }
    }
    List<Chart.Point> banded =
        series.points().stream().filter(p -> frame.fits(p.x(), p.band().to())).toList();
    if (hasLines(chart) && banded.size() > 1) {
      List<Point2D> outline = new ArrayList<>();
      for (Chart.Point point : banded) {
        outline.add(0, frame.at(point.x(), point.band().from()));
        outline.add(frame.at(point.x(), point.band().to()));
      }
      drawing.add(Drawing.path(outline, true), style.band(number, 38), null);
      return;
    }
    boolean spans = chart.kind() == Kind.CONFLICT;
    for (Chart.Point point : banded) {
      Range band =
          spans ? new Range(point.band().from() - 0.05, point.band().to() + 0.05) : point.band();
      var pen =
          new Drawing.Pen(style.band(number, spans ? SOLID : 60), 0.8 * style.font(), List.of());
      drawing.line(
          frame.at(point.x() + shift, band.from()), frame.at(point.x() + shift, band.to()), pen);
    }
  }

  private Shape bar(double x, double width, Range ends) {
    var bar = new Rectangle2D.Double();
    bar.setFrameFromDiagonal(
        frame.at(x - width / 2, ends.from()), frame.at(x + width / 2, ends.to()));
    return bar;
  }

  private void lines(Chart.Series series, double shift) {
    int number = series.style();
    if (hasLines(chart) && !hasBars(chart)) {
      join(
          chart.kind().isDistribution() ? steps(series.points()) : series.points(),
          style.pen(number));
    }
    Drawing.Pen thin = style.thin(hasBars(chart) ? Style.INK : style.line(number));
    Drawing.Pen thick =
        new Drawing.Pen(
            hasBars(chart) ? Style.INK : style.line(number), style.font() / 8, List.of());
    for (Chart.Point point : series.points()) {
      double x = point.x() + shift;
      Range interval = point.interval();
      if (interval.to() > interval.from()
          && frame.fits(x, interval.to())
          && !chart.request().has(Option.STACK)) {
        drawing.line(frame.at(x, interval.from()), frame.at(x, interval.to()), thin);
        tick(x, interval.from(), 0.25, 0, thin);
        tick(x, interval.to(), 0.25, 0, thin);
      }
      if (hasMarkers(chart, series) && !hasBars(chart) && frame.fits(x, point.value())) {
        // A marker at the edge is drawn whole.
        drawing.clip = frame.area.contains(frame.at(x, point.value())) ? null : frame.area;
        mark(drawing, style, number, frame.at(x, point.value()));
        drawing.clip = frame.area;
      }
      tick(x, point.expected(), 0.45, 0.45, thick);
      tick(x, point.expected(), 0.45, -0.45, thick);
      tick(x, point.bound(), 0.6, 0, thick);
    }
  }

  /** A short stroke through a point, which reaches some ems along each axis. */
  private void tick(double x, double value, double across, double up, Drawing.Pen pen) {
    if (frame.fits(x, value)) {
      Point2D at = frame.at(x, value);
      double dx = style.font() * (frame.turned ? up : across);
      double dy = style.font() * (frame.turned ? across : up);
      drawing.add(
          new Line2D.Double(at.getX() - dx, at.getY() - dy, at.getX() + dx, at.getY() + dy),
          null,
          pen);
    }
  }

  /** The corners of a CDF, or of the outline of a histogram. */
  private List<Chart.Point> steps(List<Chart.Point> points) {
    List<Chart.Point> corners = new ArrayList<>();
    double half = chart.across().binWidth() / 2;
    double floor = frame.up.logarithmic() ? Double.MIN_NORMAL : 0;
    double end = Double.NaN;
    double height = floor;
    for (Chart.Point point : points) {
      double start = point.x() - half;
      if (half > 0 && start > end + half) {
        corners.add(new Chart.Point(end, floor));
        height = floor;
      }
      end = point.x() + half;
      corners.add(new Chart.Point(start, height));
      height = point.value();
      corners.add(new Chart.Point(start, height));
      corners.add(new Chart.Point(end, height));
    }
    corners.add(
        half > 0
            ? new Chart.Point(end, floor)
            : new Chart.Point(frame.across.range().to(), height));
    return corners;
  }

  private void join(List<Chart.Point> points, Drawing.Pen pen) {
    List<Point2D> corners =
        points.stream()
            .filter(p -> frame.fits(p.x(), p.value()))
            .map(p -> frame.at(p.x(), p.value()))
            .toList();
    if (corners.size() > 1) {
      drawing.add(Drawing.path(corners, false), null, pen);
    }
  }
}
