package chordlab.chart;

import chordlab.input.BadInput;
import chordlab.results.CsvTable;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The forms in which a chart is written, by the endings of their files. */
public enum Output {
  PDF,
  SVG,
  PNG,
  CSV,
  TEX;

  /** The form that the name of a file asks for. */
  public static Output of(Path file) {
    return Stream.of(values())
        .filter(form -> file.toString().toLowerCase(Locale.ROOT).endsWith(form.ending()))
        .findFirst()
        .orElseThrow(
            () -> new BadInput(file + ": the name must end in .pdf, .svg, .png, .csv or .tex"));
  }

  /** Such as ".pdf". */
  public String ending() {
    return "." + Request.wordOf(this);
  }

  /** The file's bytes, for a chart that is not empty. */
  public byte[] write(Chart chart) throws IOException {
    return switch (this) {
      case PDF -> Pdf.of(Layout.of(chart));
      case SVG -> Svg.of(Layout.of(chart), false);
      case PNG -> Png.of(Layout.of(chart));
      case CSV -> csv(chart.numbers());
      case TEX -> Latex.of(chart).getBytes(StandardCharsets.UTF_8);
    };
  }

  /** What a user should know about the file, besides the chart's own notes. */
  public Optional<String> warning(Chart chart) {
    return this == TEX && Latex.isTooWide(chart)
        ? Optional.of(
            "The table is probably wider than --size; put it in a table*, or choose fewer series.")
        : Optional.empty();
  }

  /** An SVG for a web page, whose text has the same width in any font. */
  public static byte[] forPage(Chart chart) {
    return Svg.of(Layout.of(chart), true);
  }

  /** Rows that all have the columns of the first. */
  public static byte[] csv(List<Map<String, String>> rows) throws IOException {
    var out = new ByteArrayOutputStream();
    try (var table = CsvTable.ofMaps(out, rows.get(0).keySet())) {
      rows.forEach(table::add);
    }
    return out.toByteArray();
  }
}
