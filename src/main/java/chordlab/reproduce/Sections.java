package chordlab.reproduce;

import chordlab.analysis.ClaimsReport;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Lays the outcome of an experiment out for the report. */
final class Sections {
  private Sections() {}

  /** Writes the page and its charts, and returns the page. */
  static Path write(Assessment assessment, Path folder) throws IOException {
    Scoreboard scoreboard = Scoreboard.of(assessment.checks());
    return ClaimsReport.write(
        scoreboard.headline(),
        scoreboard.table(),
        assessment.outcomes().stream()
            .map(outcome -> of(outcome, assessment.checksOf(outcome.experiment())))
            .toList(),
        folder);
  }

  private static ClaimsReport.Section of(Outcome outcome, List<Check> checks) {
    Experiment experiment = outcome.experiment();
    List<Check> single =
        checks.stream().filter(check -> check.claim().text("at").isEmpty()).toList();
    List<ClaimsReport.Graph> graphs = new ArrayList<>();
    if (!experiment.isVariation()) {
      experiment.charts().forEach(chart -> graphs.add(graph(outcome, checks, chart)));
    }
    if (single.stream().anyMatch(check -> check.claim().number("published") != 0)) {
      graphs.add(relative(outcome, single));
    }
    List<List<String>> claims = new ArrayList<>();
    claims.add(List.of("Finding", "Claim", "Expected", "Measured", "Tolerance", "Verdict"));
    for (List<Check> ofFinding :
        Tables.grouped(checks, check -> check.claim().finding()).values()) {
      for (Check check : ofFinding) {
        claims.add(
            List.of(
                check.equals(ofFinding.get(0)) ? Tables.heading(ofFinding) : "",
                check.title(),
                check.claim().published(),
                Digits.of(check.measured(), 4),
                check.claim().text("tolerance"),
                check.verdict().word()));
      }
    }
    return new ClaimsReport.Section(
        experiment.name(),
        experiment.source().citation(),
        experiment.about() + " Each figure is from " + experiment.seeds() + " seeds.",
        experiment.seeds(),
        graphs,
        claims,
        Tables.reasons(checks).stream().map(reason -> reason.replace("`", "")).toList(),
        otherFigures(outcome));
  }

  private static List<ClaimsReport.Table> otherFigures(Outcome outcome) {
    if (outcome.experiment().isVariation()) {
      return List.of(new ClaimsReport.Table("", Tables.variation(outcome)));
    }
    List<ClaimsReport.Table> own = outcome.experiment().tables().apply(outcome);
    return own.isEmpty() ? Tables.figures(outcome, Tables.unclaimed(outcome)) : own;
  }

  private static ClaimsReport.Graph graph(Outcome outcome, List<Check> checks, Chart chart) {
    List<ClaimsReport.Point> points = new ArrayList<>();
    for (String series : chart.series()) {
      for (Evidence.Place place : outcome.places(series)) {
        Optional<Claim> claim =
            checks.stream().map(Check::claim).filter(each -> each.place().equals(place)).findAny();
        points.add(
            new ClaimsReport.Point(
                series,
                place.at(),
                outcome.at(place).value(),
                outcome.at(place).error(),
                claim.map(each -> each.number("published")).orElse(Double.NaN),
                claim.filter(Claim::isBound).isPresent()));
      }
    }
    return new ClaimsReport.Graph(chart.title(), chart.axis(), chart.unit(), points);
  }

  /** Figures of different units share a chart as multiples of what was published. */
  private static ClaimsReport.Graph relative(Outcome outcome, List<Check> single) {
    List<ClaimsReport.Point> points = new ArrayList<>();
    for (Check check : single) {
      double published = check.claim().number("published");
      if (published != 0) {
        points.add(
            new ClaimsReport.Point(
                "Measured",
                check.title(),
                check.measured() / published,
                outcome.at(check.claim().place()).error() / published,
                1,
                check.claim().isBound()));
      }
    }
    return new ClaimsReport.Graph(
        "Single figures", "Claim", "Times the expected value (ratio)", points);
  }
}
