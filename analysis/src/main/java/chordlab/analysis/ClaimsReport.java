package chordlab.analysis;

import chordlab.chart.Chart;
import chordlab.chart.Charts;
import chordlab.chart.Option;
import chordlab.chart.Output;
import chordlab.chart.Request;
import chordlab.chart.Runs;
import chordlab.chart.Sample;
import chordlab.chart.Words;
import chordlab.results.Format;
import chordlab.results.Staging;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The report that sets published figures beside measured ones. */
public final class ClaimsReport {
  /**
   * One experiment. The first row of a table is its header.
   *
   * @param name its name
   * @param source its paper, or empty
   * @param about what was run
   * @param seeds behind each figure
   * @param graphs its charts
   * @param claims the published figures and ours
   * @param reasons for the differences
   * @param others the figures that nobody has published
   */
  public record Section(
      String name,
      String source,
      String about,
      int seeds,
      List<Graph> graphs,
      List<List<String>> claims,
      List<String> reasons,
      List<Table> others) {}

  /** Rows under a heading, which may be empty. */
  public record Table(String title, List<List<String>> rows) {}

  /** A chart, whose unit is the title of its vertical axis. */
  public record Graph(String title, String axis, String unit, List<Point> points) {}

  /**
   * A measured figure with its standard error, and the published one or NaN, which may be a bound.
   */
  public record Point(
      String series, String at, double measured, double error, double published, boolean isBound) {}

  private ClaimsReport() {}

  /** Writes the page and its charts into a folder, and returns the page. */
  public static Path write(
      String headline, List<List<String>> overview, List<Section> sections, Path folder)
      throws IOException {
    try (Staging staging = Staging.in(folder)) {
      var publication =
          new Publication(new Page("Published results, and ours", "claims"), staging, List.of());
      if (sections.stream().anyMatch(section -> section.claims.size() > 1)) {
        publication.page.element("p", headline);
        publication.page.table(overview);
        publication.page.element(
            "p",
            "A finding is one curve or statement of a source, and is reproduced if all its claims are. A claim is reproduced if ours lies within its tolerance, or clears its bound by the tolerance. It is inconclusive if the check is too weak to tell. Derived checks are ours, and are not counted as published. In the charts, crosses are the published or derived values, dashes are bounds, and bars are 95% confidence intervals.");
      }
      for (Section section : sections) {
        compose(section, publication);
      }
      publication.finish();
    }
    return folder.resolve(Format.REPORT);
  }

  private static void compose(Section section, Publication publication) throws IOException {
    Page page = publication.page;
    page.element("h2", section.name);
    page.element("p", (section.source.isEmpty() ? "" : section.source + ". ") + section.about);
    if (section.claims.size() > 1) {
      page.table(section.claims);
    }
    section.reasons.forEach(reason -> page.element("p", reason));
    for (Table table : section.others) {
      if (!table.title.isEmpty()) {
        page.element("h3", table.title);
      }
      page.table(table.rows);
    }
    for (Graph graph : section.graphs) {
      chart(section, graph, publication);
    }
  }

  /** The chart is drawn from its numbers, since they come from many sweeps. */
  private static void chart(Section section, Graph graph, Publication publication)
      throws IOException {
    String name =
        section.name + "-" + graph.title.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    List<Map<String, String>> rows =
        graph.points.stream()
            .filter(point -> Double.isFinite(point.measured))
            .map(point -> row(point, Sample.tQuantile(section.seeds) * point.error))
            .toList();
    if (rows.isEmpty()) {
      return;
    }
    Request request =
        Request.EMPTY
            .with(Option.X, "at")
            .with(Option.Y, "measured")
            .with(Option.SERIES, "series")
            .with(Option.ERRORS, "ciLow,ciHigh")
            .with(Option.EXPECTED, "expected")
            .with(Option.BOUND, "bound")
            .with(Option.TITLE, graph.title)
            .with(Option.X_LABEL, graph.axis)
            .with(Option.Y_LABEL, graph.unit);
    Chart chart = new Charts(new Runs(List.of(publication.table(name, rows)), "at")).get(request);
    publication.figure(
        name,
        Chart.onOneScale(List.of(chart)).get(0),
        "",
        List.of(Publication.fileOf(name, Output.CSV)));
  }

  private static Map<String, String> row(Point point, double margin) {
    Map<String, String> row = new LinkedHashMap<>();
    row.put("series", point.series);
    row.put("at", point.at);
    row.put("measured", Words.cell(point.measured));
    row.put("ciLow", Words.cell(point.measured - margin));
    row.put("ciHigh", Words.cell(point.measured + margin));
    row.put("expected", point.isBound ? "" : Words.cell(point.published));
    row.put("bound", point.isBound ? Words.cell(point.published) : "");
    return row;
  }
}
