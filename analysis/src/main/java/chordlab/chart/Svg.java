package chordlab.chart;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;

/** Writes a drawing as SVG, in which text stays text. */
final class Svg {
  private Svg() {}

  /** Fixed widths keep the layout where a viewer has only a wider font, but hinder editing. */
  static byte[] of(Drawing drawing, boolean fixedWidths) {
    String width = number(drawing.width);
    String height = number(drawing.height);
    var svg = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    svg.append(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%spt\" height=\"%spt\" viewBox=\"0 0 %s %s\""
            .formatted(width, height, width, height));
    svg.append(
            " font-family=\"'Liberation Sans', Arial, Helvetica, sans-serif\" stroke-linejoin=\"round\">\n")
        .append("<rect width=\"100%\" height=\"100%\" fill=\"#ffffff\"/>\n");
    List<Rectangle2D> clips = new ArrayList<>();
    for (Drawing.Mark mark : drawing.marks) {
      Rectangle2D clip = mark.clip();
      if (clip != null && !clips.contains(clip)) {
        svg.append(
            "<clipPath id=\"plot%s\"><path d=\"%s\"/></clipPath>\n"
                .formatted(clips.size(), path(clip)));
        clips.add(clip);
      }
      svg.append("<path d=\"")
          .append(path(mark.shape()))
          .append('"')
          .append(paint("fill", mark.fill()));
      Drawing.Pen pen = mark.pen();
      if (pen != null) {
        svg.append(paint("stroke", pen.colour()))
            .append(attribute("stroke-width", number(pen.width())));
        String dashes = pen.dashes().stream().map(Svg::number).collect(Collectors.joining(" "));
        svg.append(attribute("stroke-dasharray", dashes));
      }
      svg.append(
              attribute("clip-path", clip == null ? "" : "url(#plot" + clips.indexOf(clip) + ")"))
          .append("/>\n");
    }
    drawing.texts.forEach(text -> svg.append(text(text, fixedWidths)));
    return svg.append("</svg>\n").toString().getBytes(StandardCharsets.UTF_8);
  }

  private static String text(Drawing.Text text, boolean fixedWidth) {
    String x = number(text.x());
    String y = number(text.y());
    return "<text"
        + attribute("x", x)
        + attribute("y", y)
        + attribute("font-size", number(text.size()))
        + attribute("text-anchor", List.of("", "middle", "end").get((int) (2 * text.anchor())))
        + attribute("transform", text.upward() ? "rotate(-90 " + x + " " + y + ")" : "")
        + attribute(
            "textLength", fixedWidth ? number(Typeface.width(text.text(), text.size())) : "")
        + attribute("lengthAdjust", fixedWidth ? "spacingAndGlyphs" : "")
        + paint("fill", text.colour())
        + ">"
        + StringEscapeUtils.escapeXml10(text.text())
        + "</text>\n";
  }

  private static String attribute(String name, String value) {
    return value.isEmpty() ? "" : " " + name + "=\"" + value + "\"";
  }

  private static String paint(String name, @Nullable Color colour) {
    if (colour == null) {
      return attribute(name, "none");
    }
    return attribute(name, "#" + Integer.toHexString(colour.getRGB() | 0xFF000000).substring(2))
        + attribute(
            name + "-opacity", colour.getAlpha() == 255 ? "" : number(colour.getAlpha() / 255.0));
  }

  private static String path(Shape shape) {
    var path = new StringBuilder();
    double[] at = new double[6];
    for (PathIterator i = shape.getPathIterator(null); !i.isDone(); i.next()) {
      int kind = i.currentSegment(at);
      path.append("MLQCZ".charAt(kind));
      for (int n = 0; n < List.of(2, 2, 4, 6, 0).get(kind); n++) {
        path.append(n == 0 ? "" : " ").append(number(at[n]));
      }
    }
    return path.toString();
  }

  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(100 * value), 2).stripTrailingZeros().toPlainString();
  }
}
