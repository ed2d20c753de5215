package chordlab.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the numbers of a chart as a {@code tabular}, which needs no package. */
final class Latex {
  private static final Pattern NUMBERS = Pattern.compile("[-\\d.,]+( \u00b1 [\\d.,]+)?");
  private static final int WIDEST_HEADING = 16;

  private Latex() {}

  static String of(Chart chart) {
    List<List<String>> rows = rows(chart);
    String shared = sharedName(chart);
    var latex = new StringBuilder();
    Chart.Captions captions = chart.captions();
    Stream.of(
            chart.panels().get(0).label(),
            captions.conditions(),
            chart.panels().get(0).points().anyMatch(point -> !Double.isNaN(point.interval().to()))
                ? "After +/-: half the " + captions.interval()
                : "",
            captions.band().isEmpty() ? "" : "In parentheses: " + captions.band())
        .filter(line -> !line.isEmpty())
        .forEach(line -> latex.append("% ").append(Drawing.printable(line)).append('\n'));
    boolean small = width(rows, 1) > room(chart);
    latex.append(small ? "{\\footnotesize\\setlength{\\tabcolsep}{3pt}%\n" : "");
    int columns = rows.get(0).size() - 1;
    latex.append("\\begin{tabular}{l").append("r".repeat(columns)).append("}\n\\hline\n");
    if (!shared.isEmpty()) {
      latex.append(" & \\multicolumn{%s}{c}{%s} \\\\\n".formatted(columns, escape(shared)));
    }
    latex.append(row(rows.get(0), Latex::heading)).append("\\hline\n");
    rows.stream().skip(1).forEach(row -> latex.append(row(row, Latex::cell)));
    return latex.append("\\hline\n\\end{tabular}").append(small ? "}\n" : "\n").toString();
  }

  /** The parameter with which every heading but the first begins, or the empty text. */
  private static String sharedName(Chart chart) {
    List<String> names =
        chart.table().stream()
            .limit(1)
            .flatMap(header -> header.stream().skip(1))
            .map(heading -> heading.matches("\\w+=.+") ? heading.replaceFirst("=.*", "") : "")
            .distinct()
            .toList();
    return names.size() == 1 ? names.get(0) : "";
  }

  private static List<List<String>> rows(Chart chart) {
    List<List<String>> rows = new ArrayList<>(chart.table());
    if (rows.isEmpty()) {
      rows.add(List.copyOf(chart.numbers().get(0).keySet()));
      chart.numbers().forEach(row -> rows.add(row.values().stream().map(Latex::rounded).toList()));
    } else if (!sharedName(chart).isEmpty()) {
      List<String> header = new ArrayList<>(rows.get(0));
      header.subList(1, header.size()).replaceAll(heading -> heading.replaceFirst(".*?=", ""));
      rows.set(0, header);
    }
    return rows;
  }

  private static double room(Chart chart) {
    return chart.request().has(Option.SIZE) ? Style.of(chart.request()).width() : Double.MAX_VALUE;
  }

  /** A guess at the table's width in points, in a 10-point document or in its footnotes' size. */
  private static double width(List<List<String>> rows, double scale) {
    double width = 0;
    for (int i = 0; i < rows.get(0).size(); i++) {
      int column = i;
      width +=
          (scale < 1 ? 6 : 12)
              + Stream.concat(
                      Typeface.wrap(rows.get(0).get(i), 2, WIDEST_HEADING).stream(),
                      rows.stream().skip(1).map(row -> row.get(column)))
                  .mapToDouble(cell -> Typeface.width(cell, 9.5 * scale))
                  .max()
                  .orElse(0);
    }
    return width;
  }

  static boolean isTooWide(Chart chart) {
    return width(rows(chart), 0.85) > room(chart);
  }

  private static String rounded(String cell) {
    return cell.matches("-?\\d+\\.\\d{5,}") ? Words.figure(Double.parseDouble(cell)) : cell;
  }

  private static String row(List<String> cells, UnaryOperator<String> form) {
    return cells.stream().map(form).collect(Collectors.joining(" & ", "", " \\\\\n"));
  }

  private static String heading(String text) {
    List<String> lines = Typeface.wrap(text, 2, WIDEST_HEADING);
    return lines.size() < 2
        ? escape(text)
        : lines.stream()
            .map(Latex::escape)
            .collect(Collectors.joining("\\\\", "\\shortstack{", "}"));
  }

  private static String cell(String text) {
    return NUMBERS.matcher(text).matches()
        ? "$" + text.replace(",", "{,}").replace("\u00b1", "\\pm") + "$"
        : escape(text);
  }

  /** A bracket or a star would be read as an argument of the line break before it. */
  static String escape(String text) {
    var escaped = new StringBuilder();
    for (char c : Drawing.printable(text).toCharArray()) {
      escaped.append(
          switch (c) {
            case '#', '$', '%', '&', '_', '{', '}' -> "\\" + c;
            case '[', ']', '*' -> "{" + c + "}";
            case '<', '>', '|' -> "$" + c + "$";
            case '\\' -> "\\textbackslash{}";
            case '~' -> "\\textasciitilde{}";
            case '^' -> "\\textasciicircum{}";
            case '\u00b1' -> "$\\pm$";
            default -> String.valueOf(c);
          });
    }
    return escaped.toString();
  }
}
