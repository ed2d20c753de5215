package chordlab.analysis;

import chordlab.chart.Words;
import chordlab.results.CsvTable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The report of a sweep, or of several folders among which is one. */
final class SweepReport implements Report.Content {
  private static final int MOST_ROWS = 200;
  private static final int MOST_LISTED = 20;

  /** As many columns as fit on a page of A4. */
  private static final int MOST_COLUMNS = 7;

  private static final int FEWEST_MEASURES = 2;

  private final Points points;
  private final Arrangement arrangement;

  SweepReport(Points points) {
    this.points = points;
    this.arrangement = Arrangement.of(points);
  }

  @Override
  public String title() {
    return points.commands.size() == 1 ? "chordlab sweep" : "chordlab comparison";
  }

  @Override
  public String identity() {
    return points.identity();
  }

  @Override
  public void compose(Publication publication) throws IOException {
    Page page = publication.page;
    for (Measure measure :
        Stream.concat(points.common().stream(), points.declared().stream()).toList()) {
      publication.table(
          measure.name, points.all().stream().map(point -> row(point, measure)).toList());
    }
    points.commands.forEach(
        (name, command) ->
            page.element("pre", (points.commands.size() > 1 ? name + ": " : "") + command));
    page.terms("headlines", headlines());
    page.element("p", method());
    page.terms("varied", varied());
    list(page, "Runs that failed, and are left out", points.runs.failures());
    list(page, "Runs in which the protocol was wrong", points.violations);
    List<Measure> measures = points.common().stream().filter(each -> !isConstant(each)).toList();
    findings(page, measures);
    var figures = new SweepFigures(points, arrangement);
    if (!measures.isEmpty()) {
      page.element("h2", "Charts");
    }
    if (figures.facets() > SweepFigures.MOST_FACETS) {
      page.element(
          "p",
          "Another "
              + (figures.facets() - SweepFigures.MOST_FACETS)
              + " combinations have no charts. The CSV files in charts/ hold them all.");
    }
    for (Measure measure : measures) {
      figures.compose(measure, publication);
    }
    new ProtocolSection(points, this::nameOf)
        .compose(page, each -> figures.compose(each, publication));
    means(page, measures);
    page.element("h2", "Parameters of all runs");
    page.terms("parameters", points.fixed());
  }

  private Map<String, String> headlines() {
    IntSummaryStatistics seeds =
        points.all().stream().mapToInt(Points.Point::seeds).summaryStatistics();
    Map<String, String> headlines = new LinkedHashMap<>();
    headlines.put("Runs", Words.number(points.runs.all().size()));
    headlines.put("Points", Words.number(seeds.getCount()));
    headlines.put(
        "Seeds for each",
        seeds.getMin() >= seeds.getMax()
            ? Words.number(Math.max(0, seeds.getMax()))
            : seeds.getMin() + " to " + seeds.getMax());
    headlines.put("Failed runs", Words.number(points.runs.failures().size()));
    return headlines;
  }

  private String method() {
    String varied =
        arrangement.columns().isEmpty()
            ? "Only the seed varied. "
            : "What varied: " + String.join(", ", arrangement.columns()) + ". ";
    String bound =
        arrangement.bound().isEmpty()
            ? ""
            : "The effect of "
                + String.join(" and ", arrangement.bound())
                + " cannot be told apart, since it changed in step with the rest. ";
    return varied
        + bound
        + (points.all().stream().allMatch(point -> point.seeds() == 1)
            ? "Each point is one run, so there are no confidence intervals; --seeds 10 gives them."
            : "Each point is a mean over seeds. Its bar, or the number after \u00b1, gives the 95% confidence interval of that mean.");
  }

  private Map<String, String> varied() {
    Map<String, String> varied = new LinkedHashMap<>();
    for (String name : arrangement.columns()) {
      List<String> values = points.values(name);
      varied.put(
          name,
          values.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
              + (values.size() > MOST_LISTED
                  ? ", and " + (values.size() - MOST_LISTED) + " more"
                  : ""));
    }
    return varied;
  }

  private static void list(Page page, String title, List<String> lines) {
    if (!lines.isEmpty()) {
      page.element("h2", title + " (" + lines.size() + ")");
      page.element("pre", lines.stream().limit(MOST_LISTED).collect(Collectors.joining("\n")));
    }
  }

  private boolean isConstant(Measure measure) {
    List<Estimate> estimates =
        points.all().stream()
            .filter(point -> point.has(measure))
            .map(point -> point.estimate(measure))
            .toList();
    return estimates.stream()
        .allMatch(
            e ->
                e.mean() == estimates.get(0).mean()
                    && !(e.margin() > 0)
                    && !(e.bandHigh() > e.bandLow()));
  }

  private void findings(Page page, List<Measure> changing) {
    page.element("h2", "What was found");
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Measure", "Lowest mean", "with", "Highest mean", "with"));
    List<String> constant = new ArrayList<>();
    for (Measure measure : points.common()) {
      List<Points.Point> ends = SweepFigures.extremes(measure, points.all());
      Estimate lowest = ends.get(0).estimate(measure);
      Estimate highest = ends.get(1).estimate(measure);
      if (changing.contains(measure)) {
        boolean equal = lowest.mean() == highest.mean();
        rows.add(
            List.of(
                measure.heading(),
                lowest.toString(),
                equal ? "all" : nameOf(ends.get(0)),
                highest.toString(),
                equal ? "all" : nameOf(ends.get(1))));
      } else {
        constant.add(
            measure.title.toLowerCase(Locale.ROOT)
                + ", "
                + Words.brief(lowest.mean())
                + measure.suffix());
      }
    }
    if (rows.size() > 1) {
      page.table(rows);
    }
    if (!constant.isEmpty()) {
      page.element("p", "The same in every run: " + String.join("; ", constant) + ".");
    }
  }

  private String nameOf(Points.Point point) {
    return Arrangement.describe(point, arrangement.free());
  }

  private Map<String, String> row(Points.Point point, Measure measure) {
    Estimate estimate = point.estimate(measure);
    Map<String, String> row = new LinkedHashMap<>();
    arrangement.columns().forEach(name -> row.put(name, CsvTable.inert(point.get(name))));
    row.put("runs", String.valueOf(estimate.runs()));
    row.put("mean", Words.cell(estimate.mean()));
    row.put("ciLow", Words.cell(estimate.mean() - estimate.margin()));
    row.put("ciHigh", Words.cell(estimate.mean() + estimate.margin()));
    if (!measure.band.isEmpty()) {
      row.put(measure.band.get(0), Words.cell(estimate.bandLow()));
      row.put(measure.band.get(1), Words.cell(estimate.bandHigh()));
    }
    return row;
  }

  /** Several tables, each of a few measures. */
  private void means(Page page, List<Measure> measures) {
    if (measures.isEmpty()) {
      return;
    }
    page.element(
        "h2",
        "Means"
            + (points.all().size() > MOST_ROWS ? " of the first " + MOST_ROWS + " points" : ""));
    List<String> parameters = arrangement.free();
    int each = Math.max(FEWEST_MEASURES, MOST_COLUMNS - parameters.size());
    for (int first = 0; first < measures.size(); first += each) {
      List<Measure> some = measures.subList(first, Math.min(measures.size(), first + each));
      List<List<String>> rows = new ArrayList<>();
      rows.add(Stream.concat(parameters.stream(), some.stream().map(Measure::heading)).toList());
      for (Points.Point point : points.all().stream().limit(MOST_ROWS).toList()) {
        rows.add(
            Stream.concat(
                    parameters.stream().map(point::get),
                    some.stream().map(m -> point.estimate(m).toString()))
                .toList());
      }
      page.table(rows);
    }
  }
}
