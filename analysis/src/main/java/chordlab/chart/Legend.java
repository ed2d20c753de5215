package chordlab.chart;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** The legend of a chart: its series, its guides, and what its bars and bands mean. */
final class Legend {
  /** The width of a symbol, in ems. */
  private static final double SYMBOL = 2.2;

  private record Entry(String label, BiConsumer<Drawing, Point2D> symbol) {}

  private final Style style;
  private final List<Entry> entries = new ArrayList<>();

  Legend(Chart chart, Style style) {
    this.style = style;
    for (Chart.Series series : chart.series()) {
      add(series.name(), (drawing, at) -> series(chart, series, drawing, at));
    }
    List<Guide> guides = Guide.of(chart);
    for (int i = 0; i < guides.size(); i++) {
      Drawing.Pen pen = style.guide(i);
      add(
          guides.get(i).label(),
          (drawing, at) -> drawing.add(stroke(at, SYMBOL / 2, 0), null, pen));
    }
    List<Chart.Point> points = chart.panels().stream().flatMap(Chart.Panel::points).toList();
    int only = chart.series().size() == 1 ? chart.series().get(0).style() : Style.NEUTRAL;
    Drawing.Pen thin = style.thin(chart.kind() == Kind.BAR ? Style.INK : style.line(only));
    if (points.stream().anyMatch(p -> p.interval().to() > p.interval().from())
        && !chart.request().has(Option.STACK)) {
      add(
          chart.captions().interval(),
          (drawing, at) -> {
            drawing.add(stroke(at, 0, 0.45), null, thin);
            for (double end : List.of(-0.45, 0.45)) {
              var cap = new Point2D.Double(at.getX(), at.getY() + end * style.font());
              drawing.add(stroke(cap, 0.25, 0), null, thin);
            }
          });
    }
    if (points.stream().anyMatch(p -> !Double.isNaN(p.band().from()))) {
      add(
          chart.captions().band(),
          (drawing, at) -> drawing.add(box(at), style.band(only, 60), null));
    }
    Drawing.Pen ink = style.pen(Style.NEUTRAL);
    if (points.stream().anyMatch(p -> !Double.isNaN(p.expected()))) {
      add(
          "Expected",
          (drawing, at) -> {
            drawing.add(stroke(at, 0.35, 0.35), null, ink);
            drawing.add(stroke(at, 0.35, -0.35), null, ink);
          });
    }
    if (points.stream().anyMatch(p -> !Double.isNaN(p.bound()))) {
      add("Bound", (drawing, at) -> drawing.add(stroke(at, 0.5, 0), null, ink));
    }
  }

  private void add(String label, BiConsumer<Drawing, Point2D> symbol) {
    if (!label.isEmpty()) {
      entries.add(new Entry(label, symbol));
    }
  }

  private void series(Chart chart, Chart.Series series, Drawing drawing, Point2D at) {
    int number = series.style();
    if (chart.kind() == Kind.CONFLICT) {
      drawing.add(box(at), style.band(number, Plot.SOLID), null);
    } else if (Plot.hasBars(chart)) {
      drawing.add(box(at), style.bar(number), style.grey() ? style.thin(Style.INK) : null);
    } else {
      if (Plot.hasLines(chart)) {
        drawing.add(stroke(at, SYMBOL / 2, 0), null, style.pen(number));
      }
      if (Plot.hasMarkers(chart, series)) {
        Plot.mark(drawing, style, number, at);
      }
    }
  }

  private Shape stroke(Point2D middle, double right, double down) {
    double dx = right * style.font();
    double dy = down * style.font();
    return new Line2D.Double(
        middle.getX() - dx, middle.getY() - dy, middle.getX() + dx, middle.getY() + dy);
  }

  private Shape box(Point2D middle) {
    double font = style.font();
    return new Rectangle2D.Double(
        middle.getX() - 0.8 * font, middle.getY() - 0.4 * font, 1.6 * font, 0.8 * font);
  }

  /** Draws the entries in rows between two edges, and returns their bottom. */
  double draw(Drawing drawing, double left, double right, double top) {
    double font = style.font() * 0.95;
    double indent = (SYMBOL + 0.4) * style.font();
    double x = left;
    double y = top;
    double bottom = top;
    for (Entry entry : entries) {
      double width = indent + Typeface.width(entry.label, font);
      if (x > left && x + width > right) {
        x = left;
        y = bottom + 0.1 * font;
      }
      entry.symbol.accept(
          drawing, new Point2D.Double(x + SYMBOL * style.font() / 2, y + 0.62 * font));
      List<String> lines = Typeface.wrap(entry.label, font, right - x - indent);
      bottom = drawing.write(lines, x + indent, y, font, 0, Style.INK);
      x += width + 1.4 * font;
    }
    return bottom;
  }
}
