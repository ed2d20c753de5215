package chordlab.chart;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Places the title, the plots, the legend and the notes of a chart. Text is wrapped and never cut
 * off: where it leaves the plots too little room, the picture gets higher.
 */
final class Layout {
  /** The shares of the room that the main plot and the one below it get. */
  private static final List<Double> SHARES = List.of(0.72, 0.28);

  private final Chart chart;
  private final Style style;
  private final Drawing drawing;
  private final double font;
  private final double line;
  private final double edge;

  private Layout(Chart chart) {
    this.chart = chart;
    style = Style.of(chart.request());
    drawing = new Drawing(style.width());
    font = style.font();
    line = font * Drawing.LEADING;
    edge = font / 3;
  }

  static Drawing of(Chart chart) {
    return new Layout(chart).draw();
  }

  private Drawing draw() {
    double middle = style.width() / 2;
    boolean withNotes = !chart.request().has(Option.NO_NOTES);
    String conditions = chart.captions().conditions();
    String title = chart.request().get(Option.TITLE);
    double y = drawing.write(wrapped(title, 1.2 * font), middle, edge, 1.2 * font, 0.5, Style.INK);
    if (withNotes && !conditions.isEmpty()) {
      y = drawing.write(wrapped("With " + conditions, font), middle, y, font, 0.5, Style.INK);
    }
    List<String> notes =
        withNotes ? wrapped(String.join(" ", Notes.of(chart)), 0.88 * font) : List.of();
    var legend = new Legend(chart, style);
    double right = style.width() - edge;
    double foot = legend.draw(new Drawing(0), edge, right, 0) + notes.size() * 0.88 * line + font;
    y += 0.6 * font;
    double room = Math.max(0.62 * style.height(), style.height() - y - foot);
    y = needsTurning() ? turned(y) : upright(y, room);
    y = legend.draw(drawing, edge, right, y + font / 3);
    y = drawing.write(notes, edge, y + font / 3, 0.88 * font, 0, Style.SOFT_INK);
    drawing.height = y + edge;
    return drawing;
  }

  private List<String> wrapped(String text, double size) {
    return Typeface.wrap(text, size, style.width() - 2 * edge);
  }

  /** Names that do not fit side by side are listed down the left instead. */
  private boolean needsTurning() {
    List<String> names = chart.across().categories();
    double each = (style.width() - 8 * font) / Math.max(1, names.size());
    return chart.kind() == Kind.CONFLICT || Axis.of(names).widestLabel(font) + font / 2 > each;
  }

  private double share(int panel) {
    return chart.panels().size() == 1 ? 1 : SHARES.get(panel);
  }

  private Axis up(int number, double length, double spacing) {
    Chart.Panel panel = chart.panels().get(number);
    if (!panel.names().isEmpty()) {
      return Axis.of(panel.names());
    }
    Range range = Extent.up(chart, panel);
    boolean whole =
        range.to() - range.from() >= 1
            && panel.points().flatMapToDouble(Chart.Point::heights).allMatch(v -> v % 1 == 0);
    return Axis.round(range, number == 0 && chart.isLogY(), Math.max(3, length / spacing), whole);
  }

  private Axis across(double length) {
    Chart.Across across = chart.across();
    if (!across.categories().isEmpty()) {
      return Axis.of(across.categories());
    }
    Range range = Extent.across(chart);
    if (!across.ticks().isEmpty()) {
      return Axis.at(range, chart.isLogX(), across.ticks());
    }
    boolean whole =
        range.to() - range.from() >= 1
            && chart.panels().get(0).points().allMatch(p -> p.x() % 1 == 0);
    double widest = Axis.round(range, chart.isLogX(), 8, whole).widestLabel(font);
    return Axis.round(range, chart.isLogX(), Math.max(3, length / (widest + 2.2 * font)), whole);
  }

  private double upright(double top, double room) {
    List<String> xLabel = Typeface.wrap(chart.across().label(), font, style.width() - 8 * font);
    int panels = chart.panels().size();
    double height = room - line * (1.45 + xLabel.size()) - font * (panels - 1);
    for (int i = 0; i < panels; i++) {
      height = Math.max(height, lengthFor(chart.panels().get(i).label()) / share(i));
    }
    List<Axis> ups = new ArrayList<>();
    List<List<String>> labels = new ArrayList<>();
    for (int i = 0; i < panels; i++) {
      ups.add(up(i, height * share(i), 2.2 * font).thinned(height * share(i), label -> font));
      labels.add(Typeface.wrap(chart.panels().get(i).label(), font, height * share(i) + font / 2));
    }
    double left =
        edge
            + line * labels.stream().mapToInt(List::size).max().orElse(0)
            + ups.stream().mapToDouble(axis -> axis.widestLabel(font)).max().orElse(0)
            + 0.9 * font;
    Axis across = across(style.width() - left);
    double overhang = chart.across().categories().isEmpty() ? across.widestLabel(font) / 2 : 0;
    double width = Math.max(font, style.width() - left - edge - overhang);
    across = across.thinned(width, label -> Typeface.width(label, font) + font / 2);
    double y = top - font;
    for (int i = 0; i < panels; i++) {
      var area = new Rectangle2D.Double(left, y + font, width, height * share(i));
      var frame = new Plot.Frame(area, across, ups.get(i), false);
      drawing.writeUpward(labels.get(i), edge, area.getCenterY(), font);
      plot(frame, i);
      leftLabels(area, ups.get(i), true, Double.MAX_VALUE);
      bottomLabels(area, across, i == panels - 1);
      y = area.getMaxY();
    }
    xLabel = Typeface.wrap(chart.across().label(), font, width + font);
    return drawing.write(xLabel, left + width / 2, y + 1.45 * line, font, 0.5, Style.INK);
  }

  /** The height along which an upward label needs about two lines, and breaks no word. */
  private double lengthFor(String label) {
    double word =
        Stream.of(label.split(" ")).mapToDouble(w -> Typeface.width(w, font)).max().orElse(0);
    return Math.min(style.height(), Math.max(word, 0.55 * Typeface.width(label, font)));
  }

  private double turned(double top) {
    Axis names = Axis.of(chart.across().categories());
    double column = Math.min(0.42 * style.width(), names.widestLabel(font));
    int lines =
        names.ticks().stream()
            .mapToInt(t -> Typeface.wrap(t.label(), font, column).size())
            .max()
            .orElse(1);
    boolean sideBySide = chart.kind() != Kind.CONFLICT && !chart.request().has(Option.STACK);
    double row =
        Math.max(line * (lines + 0.15), sideBySide ? 0.85 * font * chart.series().size() : 0);
    double height =
        Math.max(
            row * names.ticks().size(),
            Math.max(0.4 * style.height(), lengthFor(chart.across().label())));
    List<String> label = Typeface.wrap(chart.across().label(), font, height);
    drawing.writeUpward(label, edge, top + height / 2, font);
    double x = edge + line * label.size() + column + 0.9 * font;
    int panels = chart.panels().size();
    double width = style.width() - x - edge - 2 * font * panels;
    double bottom = top;
    for (int i = 0; i < panels; i++) {
      var area = new Rectangle2D.Double(x, top, width * share(i), height);
      Axis up =
          up(i, area.getWidth(), 4.5 * font)
              .thinned(area.getWidth(), text -> Typeface.width(text, font) + font / 3);
      plot(new Plot.Frame(area, names, up, true), i);
      if (i == 0) {
        leftLabels(area, names, false, column);
      }
      bottomLabels(area, up, true);
      List<String> title =
          Typeface.wrap(chart.panels().get(i).label(), font, area.getWidth() + font);
      bottom =
          Math.max(
              bottom,
              drawing.write(
                  title, area.getCenterX(), area.getMaxY() + 1.45 * line, font, 0.5, Style.INK));
      x = area.getMaxX() + 2 * font;
    }
    return bottom;
  }

  private void plot(Plot.Frame frame, int panel) {
    Range across = frame.across().range();
    for (Axis.Tick tick : frame.up().ticks()) {
      drawing.line(
          frame.at(across.from(), tick.value()),
          frame.at(across.to(), tick.value()),
          style.thin(Style.GRID));
    }
    new Plot(chart, style, drawing, frame).draw(chart.panels().get(panel), panel == 0);
    Rectangle2D area = frame.area();
    List<Point2D> corners =
        List.of(
            new Point2D.Double(area.getX(), area.getY()),
            new Point2D.Double(area.getX(), area.getMaxY()),
            new Point2D.Double(area.getMaxX(), area.getMaxY()));
    drawing.add(Drawing.path(corners, false), null, style.thin(Style.INK));
  }

  private void leftLabels(Rectangle2D area, Axis axis, boolean upward, double room) {
    for (Axis.Tick tick : axis.ticks()) {
      double share = axis.share(tick.value());
      double y = area.getY() + area.getHeight() * (upward ? 1 - share : share);
      drawing.add(
          new Line2D.Double(area.getX() - font / 4, y, area.getX(), y),
          null,
          style.thin(Style.INK));
      List<String> lines = Typeface.wrap(tick.label(), font, room);
      drawing.write(lines, area.getX() - font / 2, y - line * lines.size() / 2, font, 1, Style.INK);
    }
  }

  private void bottomLabels(Rectangle2D area, Axis axis, boolean withText) {
    double y = area.getMaxY();
    for (Axis.Tick tick : axis.ticks()) {
      double x = area.getX() + area.getWidth() * axis.share(tick.value());
      drawing.add(new Line2D.Double(x, y, x, y + font / 4), null, style.thin(Style.INK));
      if (withText && !tick.label().isEmpty()) {
        drawing.write(List.of(tick.label()), x, y + font / 3, font, 0.5, Style.INK);
      }
    }
  }
}
