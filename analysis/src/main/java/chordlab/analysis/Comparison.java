package chordlab.analysis;

import chordlab.chart.Chart;
import chordlab.chart.Option;
import chordlab.chart.Request;
import chordlab.chart.Runs;
import chordlab.chart.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The report of some runs side by side. */
record Comparison(Points points) implements Report.Content {
  /** As many runs as fit side by side on a page of A4. */
  private static final int MOST_IN_A_TABLE = 5;

  private static final List<Spread> SPREADS =
      List.of(
          Spread.HOPS,
          Spread.LOOKUP_TIME,
          Spread.STRETCH,
          Spread.OPERATION_TIME,
          Spread.KEYS,
          Spread.REQUESTS,
          Spread.MESSAGES);

  @Override
  public String title() {
    return "chordlab comparison";
  }

  @Override
  public String identity() {
    return points.identity();
  }

  @Override
  public void compose(Publication publication) throws IOException {
    Page page = publication.page;
    points.commands.forEach((name, command) -> page.element("pre", name + ": " + command));
    page.element(
        "p",
        "Each is one run, so a small difference may be chance; sweeps with --seeds give confidence intervals.");
    points.violations.forEach(
        violation -> page.element("p", "The protocol was wrong in " + violation + "."));
    List<Points.Point> all = points.all();
    for (int first = 0; first < all.size(); first += MOST_IN_A_TABLE) {
      page.table(table(all.subList(first, Math.min(all.size(), first + MOST_IN_A_TABLE))));
    }
    List<Figure> figures = new ArrayList<>();
    for (Spread spread : SPREADS) {
      if (spread.isIn(points.runs)) {
        Request request = spread.cdf().with(Option.SERIES, Runs.SOURCE);
        boolean idle = spread.equals(Spread.REQUESTS);
        figures.add(
            new Figure(
                spread.name(),
                idle ? request.with(Option.WHERE, "operations>0") : request,
                chart -> medians(chart) + answered(spread)));
      }
    }
    figures.add(errors());
    publication.section("Charts", figures, points.charts);
    new ProtocolSection(points, point -> point.get(Runs.SOURCE))
        .compose(page, measure -> sideBySide(measure, publication));
    page.element("h2", "Parameters of all runs");
    page.terms("parameters", points.fixed());
  }

  private List<List<String>> table(List<Points.Point> some) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(row("", some, point -> point.get(Runs.SOURCE)));
    Stream.concat(points.runs.varied().stream(), Stream.of(Runs.SEED))
        .filter(name -> !name.equals(Runs.SOURCE))
        .forEach(name -> rows.add(row(name, some, point -> point.get(name))));
    for (Measure measure : points.common()) {
      rows.add(row(measure.heading(), some, point -> point.estimate(measure).toString()));
    }
    return rows;
  }

  private static List<String> row(
      String heading, List<Points.Point> some, Function<Points.Point, String> cell) {
    return Stream.concat(Stream.of(heading), some.stream().map(cell)).toList();
  }

  private static String medians(Chart chart) {
    return chart.series().stream()
        .map(series -> Words.brief(series.sample().percentile(50)) + " in " + series.name())
        .collect(Collectors.joining(", ", "The median is ", "."));
  }

  /** A time counts only what was answered, and so may improve as a system collapses. */
  private String answered(Spread spread) {
    if (!spread.column().equals("duration")) {
      return "";
    }
    boolean lookups = spread.equals(Spread.LOOKUP_TIME);
    return points.runs.all().stream()
        .filter(run -> run.number(spread.table()) > 0)
        .map(
            run -> {
              double answered =
                  lookups
                      ? run.number("lookupsCorrect") + run.number("lookupsWrong")
                      : run.number("operationsOk");
              return Words.percent((long) answered, (long) run.number(spread.table()))
                  + " in "
                  + run.text(Runs.SOURCE);
            })
        .collect(Collectors.joining(", ", " Only the answered ones count: ", "."));
  }

  private void sideBySide(Measure measure, Publication publication) throws IOException {
    publication.figure(
        measure.name,
        points.charts.get(measure.request().with(Option.X, Runs.SOURCE).with(Option.KIND, "bar")),
        points.all().stream()
            .filter(point -> point.has(measure))
            .map(point -> point.estimate(measure) + " in " + point.get(Runs.SOURCE))
            .collect(Collectors.joining(", ", "It is ", ".")));
  }

  private Figure errors() {
    return new Figure(
        "lookup-errors",
        Figure.of("ticks", "Wrong and failed lookups")
            .with(Option.X, "tick")
            .with(Option.Y, "cumulative(lookupsWrong+lookupsFailed)")
            .with(Option.SERIES, Runs.SOURCE)
            .with(Option.X_LABEL, "Time (ticks)")
            .with(Option.Y_LABEL, "Ended so far (lookups)"),
        points.runs.all().stream()
            .map(
                run ->
                    "%s of %s in %s"
                        .formatted(
                            Words.brief(run.number("lookupsWrong") + run.number("lookupsFailed")),
                            Words.brief(run.number("lookups")),
                            run.text(Runs.SOURCE)))
            .collect(Collectors.joining(", ", "They were ", ".")));
  }
}
