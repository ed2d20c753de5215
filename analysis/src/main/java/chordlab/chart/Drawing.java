package chordlab.chart;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A picture as shapes and lines of text, in points from its top left corner. */
final class Drawing {
  /** How a line is drawn. */
  record Pen(Color colour, double width, List<Double> dashes) {
    float[] pattern() {
      float[] pattern = new float[dashes.size()];
      for (int i = 0; i < pattern.length; i++) {
        pattern[i] = dashes.get(i).floatValue();
      }
      return pattern;
    }
  }

  /** A shape, which is filled or outlined or both, and may be cut off at a rectangle. */
  record Mark(Shape shape, @Nullable Color fill, @Nullable Pen pen, @Nullable Rectangle2D clip) {}

  /**
   * A line of text.
   *
   * @param text what it says
   * @param x of its anchor
   * @param y of its anchor, on the baseline
   * @param size of its font
   * @param anchor how far along the text the anchor is: 0, 0.5 or 1
   * @param upward whether it reads from the bottom up
   * @param colour of its letters
   */
  record Text(
      String text, double x, double y, double size, double anchor, boolean upward, Color colour) {
    /** Where the first letter starts. */
    Point2D start() {
      double shift = anchor * Typeface.width(text, size);
      return upward ? new Point2D.Double(x, y + shift) : new Point2D.Double(x - shift, y);
    }
  }

  /** The distance between two lines of text, in ems. */
  static final double LEADING = 1.2;

  final List<Mark> marks = new ArrayList<>();
  final List<Text> texts = new ArrayList<>();
  final double width;
  double height;

  /** For the shapes that are added from now on. */
  @Nullable Rectangle2D clip;

  Drawing(double width) {
    this.width = width;
  }

  static Shape path(List<Point2D> points, boolean closed) {
    var path = new Path2D.Double();
    for (Point2D point : points) {
      if (path.getCurrentPoint() == null) {
        path.moveTo(point.getX(), point.getY());
      } else {
        path.lineTo(point.getX(), point.getY());
      }
    }
    if (closed) {
      path.closePath();
    }
    return path;
  }

  /** Without the characters that XML or a font cannot hold. */
  static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\p{Cn}\\p{Zl}\\p{Zp}]", " ");
  }

  void add(Shape shape, @Nullable Color fill, @Nullable Pen pen) {
    marks.add(new Mark(shape, fill, pen, clip));
  }

  void line(Point2D from, Point2D to, Pen pen) {
    add(new Line2D.Double(from, to), null, pen);
  }

  /** Some lines below each other, of which the first has its top at y. Returns their bottom. */
  double write(List<String> lines, double x, double y, double size, double anchor, Color colour) {
    for (int i = 0; i < lines.size(); i++) {
      double baseline = y + size * (0.95 + LEADING * i);
      texts.add(new Text(printable(lines.get(i)), x, baseline, size, anchor, false, colour));
    }
    return y + size * LEADING * lines.size();
  }

  /** The same turned upward, with their tops at x and their middle at y. */
  void writeUpward(List<String> lines, double x, double y, double size) {
    for (int i = 0; i < lines.size(); i++) {
      texts.add(
          new Text(lines.get(i), x + size * (0.95 + LEADING * i), y, size, 0.5, true, Style.INK));
    }
  }
}
