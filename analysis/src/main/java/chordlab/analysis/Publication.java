package chordlab.analysis;

import chordlab.chart.Chart;
import chordlab.chart.Charts;
import chordlab.chart.Option;
import chordlab.chart.Output;
import chordlab.param.Parameters;
import chordlab.results.Format;
import chordlab.results.Staging;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A page and the files of its charts, on their way into a folder. */
final class Publication {
  final Page page;
  private final Staging staging;

  /** The results, as seen from the report's folder. */
  private final List<String> sources;

  private final Set<String> files = new LinkedHashSet<>();

  Publication(Page page, Staging staging, List<String> sources) {
    this.page = page;
    this.staging = staging;
    this.sources = sources;
  }

  /** A chart without any value is left out, and so is the title if all are. */
  void section(String title, List<Figure> figures, Charts charts) throws IOException {
    charts.prepare(figures.stream().map(Figure::request).toList());
    List<Figure> drawn = figures.stream().filter(f -> !charts.get(f.request()).isEmpty()).toList();
    if (!drawn.isEmpty()) {
      page.element("h2", title);
    }
    for (Figure figure : drawn) {
      Chart chart = charts.get(figure.request());
      figure(figure.name(), chart, figure.sentence().apply(chart));
    }
  }

  void figure(String name, Chart chart, String sentence) throws IOException {
    figure(name, chart, sentence, sources);
  }

  /** Saves a chart, and its numbers unless a table of its name is there already. */
  void figure(String name, Chart chart, String sentence, List<String> from) throws IOException {
    byte[] csv = Output.CSV.write(chart);
    save(fileOf(name, Output.SVG), Output.SVG.write(chart));
    save(fileOf(name, Output.PNG), Output.PNG.write(chart));
    if (!files.contains(fileOf(name, Output.CSV))) {
      save(fileOf(name, Output.CSV), csv);
    }
    String command =
        Stream.of(from, chart.request().arguments(), List.of("--out", name + Output.PDF.ending()))
            .flatMap(List::stream)
            .map(Parameters::quoted)
            .collect(Collectors.joining(" ", "chordlab chart ", ""));
    page.figure(
        name, chart.request().get(Option.TITLE), sentence, Output.forPage(chart), csv, command);
  }

  static String fileOf(String name, Output form) {
    return Format.CHARTS + "/" + name + form.ending();
  }

  /**
   * Saves the numbers behind some charts, and returns where they are until the page is finished.
   */
  Path table(String name, List<Map<String, String>> rows) throws IOException {
    save(fileOf(name, Output.CSV), Output.csv(rows));
    return staging.pathOf(fileOf(name, Output.CSV));
  }

  void finish() throws IOException {
    save(Format.REPORT, page.finish());
    staging.publish(List.copyOf(files));
  }

  private void save(String name, byte[] bytes) throws IOException {
    try (OutputStream out = staging.create(name)) {
      out.write(bytes);
    }
    files.add(name);
  }
}
