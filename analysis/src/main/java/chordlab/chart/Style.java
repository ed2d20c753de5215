package chordlab.chart;

import chordlab.input.BadInput;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The size of a chart in points, and how its series differ. The colours are Okabe and Ito's, which
 * colour-blind readers can tell apart. Lines also differ in their dashes and markers.
 *
 * @param width of the whole picture
 * @param height the same, unless the legend and the labels need more
 * @param font the size of its text
 * @param grey whether it has no colours
 */
record Style(double width, double height, double font, boolean grey) {
  /** The number of a series that has no colour of its own. */
  static final int NEUTRAL = -1;

  static final Color INK = new Color(0x222222);
  static final Color SOFT_INK = new Color(0x555555);
  static final Color GRID = new Color(0xE4E4E4);

  private static final List<Integer> COLOURS =
      List.of(0x0072B2, 0xD55E00, 0x009E73, 0xE69F00, 0xCC79A7, 0x56B4E9, 0x222222);
  private static final List<Integer> GREY_LINES = List.of(0x000000, 0x555555, 0x888888);
  private static final List<Integer> GREY_BARS =
      List.of(0xBBBBBB, 0x555555, 0xF4F4F4, 0x888888, 0x111111, 0xDADADA, 0x333333);
  private static final List<List<Double>> DASHES =
      List.of(List.of(), List.of(4.0, 2.0), List.of(1.0, 1.6), List.of(5.0, 1.6, 1.0, 1.6));
  private static final Pattern SIZE = Pattern.compile("([\\d.]+)x([\\d.]+)(mm|cm|in|pt)");
  private static final Map<String, Double> POINTS =
      Map.of("mm", 72 / 25.4, "cm", 72 / 2.54, "in", 72.0, "pt", 1.0);
  private static final double SMALLEST = 100;
  private static final double LARGEST = 1500;

  static Style of(Request request) {
    boolean grey = request.has(Option.GREY);
    String text = request.get(Option.SIZE).strip().toLowerCase(Locale.ROOT);
    Matcher size = SIZE.matcher(text);
    if (!size.matches()) {
      return switch (text) {
        case "", "screen" -> new Style(450, 300, 11, grey);
        case "column" -> new Style(240, 180, 8, grey);
        case "page" -> new Style(460, 260, 9, grey);
        default ->
            throw new BadInput("expected screen, column, page or a size such as 85x60mm")
                .at(Option.SIZE.flag());
      };
    }
    double unit = POINTS.getOrDefault(size.group(3), 1.0);
    double width = unit * Request.at(Option.SIZE, () -> Range.number(size.group(1)));
    double height = unit * Request.at(Option.SIZE, () -> Range.number(size.group(2)));
    if (Math.min(width, height) < SMALLEST || Math.max(width, height) > LARGEST) {
      throw new BadInput("each side must be from 36 to 529 mm").at(Option.SIZE.flag());
    }
    return new Style(width, height, width < 300 ? 8 : width < 500 ? 9 : 10.5, grey);
  }

  Color line(int series) {
    List<Integer> colours = grey ? GREY_LINES : COLOURS;
    return series == NEUTRAL ? SOFT_INK : new Color(colours.get(series % colours.size()));
  }

  Color bar(int series) {
    return grey && series != NEUTRAL
        ? new Color(GREY_BARS.get(series % GREY_BARS.size()))
        : line(series);
  }

  Color band(int series, int opacity) {
    Color colour = line(series);
    return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), opacity);
  }

  Drawing.Pen pen(int series) {
    double thickness = font / 7.5;
    List<Double> dashes = DASHES.get(Math.max(0, series) % DASHES.size());
    return new Drawing.Pen(
        line(series), thickness, dashes.stream().map(dash -> dash * thickness).toList());
  }

  Drawing.Pen thin(Color colour) {
    return new Drawing.Pen(colour, font / 14, List.of());
  }

  /** For a reference curve or a mark, which must not pass for a measured line. */
  Drawing.Pen guide(int number) {
    return new Drawing.Pen(INK, font / 12, pen(1 + number % (DASHES.size() - 1)).dashes());
  }

  /** A circle, a square, a triangle, a diamond, or a triangle on its tip. */
  Shape marker(int series, double x, double y) {
    double radius = font * 0.3;
    int form = Math.max(0, series) % 5;
    if (form == 0) {
      return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }
    int corners = form % 2 == 1 ? 4 : 3;
    double turn = List.of(0.0, 0.125, 0.0, 0.0, 0.5).get(form);
    List<Point2D> points = new ArrayList<>();
    for (int i = 0; i < corners; i++) {
      double angle = 2 * Math.PI * (turn + (double) i / corners);
      points.add(
          new Point2D.Double(
              x + 1.3 * radius * StrictMath.sin(angle), y - 1.3 * radius * StrictMath.cos(angle)));
    }
    return Drawing.path(points, true);
  }
}
