package chordlab.analysis;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.text.StringEscapeUtils;

/** An HTML page that needs no other file. All text that it is given stays text. */
final class Page {
  private static final Pattern NUMBER = Pattern.compile("[-\\d.,%]*( \u00b1 [\\d.,]+)?");

  private final StringBuilder html = new StringBuilder();

  Page(String title, String identity) throws IOException {
    html.append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
        .append(identityTag(identity))
        .append("\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
        .append("<link rel=\"icon\" href=\"data:,\">\n");
    element("title", title);
    try (InputStream css = Objects.requireNonNull(Page.class.getResourceAsStream("report.css"))) {
      html.append("<style>\n").append(new String(css.readAllBytes(), StandardCharsets.UTF_8));
    }
    html.append("</style>\n</head>\n<body>\n");
    element("h1", title);
  }

  /** The line by which a page can be known as the report of certain results. */
  static String identityTag(String identity) {
    return "<meta name=\"chordlab-results\" content=\"" + escape(identity) + "\">";
  }

  void element(String tag, String text) {
    html.append('<')
        .append(tag)
        .append('>')
        .append(escape(text))
        .append("</")
        .append(tag)
        .append(">\n");
  }

  /** Terms with their values, laid out by a style class. */
  void terms(String style, Map<String, String> terms) {
    html.append("<dl class=\"").append(style).append("\">\n");
    terms.forEach(
        (term, value) -> {
          html.append("<div>");
          element("dt", term);
          element("dd", value);
          html.append("</div>\n");
        });
    html.append("</dl>\n");
  }

  /** A table whose first row is its header. A column of numbers is set to the right. */
  void table(List<List<String>> rows) {
    List<Boolean> numeric =
        IntStream.range(0, rows.get(0).size())
            .mapToObj(
                i ->
                    i > 0
                        && rows.stream()
                            .skip(1)
                            .allMatch(
                                row -> i >= row.size() || NUMBER.matcher(row.get(i)).matches()))
            .toList();
    html.append("<div class=\"wide\"><table>\n<thead>");
    for (int row = 0; row < rows.size(); row++) {
      String tag = row == 0 ? "th" : "td";
      html.append("<tr>");
      for (int i = 0; i < rows.get(row).size(); i++) {
        String style = i < numeric.size() && numeric.get(i) ? " class=\"number\"" : "";
        html.append("<%s%s>%s</%s>\n".formatted(tag, style, escape(rows.get(row).get(i)), tag));
      }
      html.append(row == 0 ? "</tr></thead>\n" : "</tr>\n");
    }
    html.append("</table></div>\n");
  }

  void figure(String name, String title, String sentence, byte[] svg, byte[] csv, String command) {
    Base64.Encoder encoder = Base64.getEncoder();
    html.append(
        "<figure id=\"%s\"><img alt=\"%s\" src=\"data:image/svg+xml;base64,%s\">\n"
            .formatted(escape(name), escape(title), encoder.encodeToString(svg)));
    element("figcaption", sentence);
    html.append("<details><summary>Numbers and command</summary>\n")
        .append(
            "<p><a download=\"%s.csv\" href=\"data:text/csv;base64,%s\">Save the numbers</a>."
                .formatted(escape(name), encoder.encodeToString(csv)))
        .append(" To redraw the chart, run this in the report's folder:</p>\n");
    element("pre", command);
    html.append("</details></figure>\n");
  }

  byte[] finish() {
    return (html + "</body>\n</html>\n").getBytes(StandardCharsets.UTF_8);
  }

  private static String escape(String text) {
    return StringEscapeUtils.escapeHtml4(text);
  }
}
