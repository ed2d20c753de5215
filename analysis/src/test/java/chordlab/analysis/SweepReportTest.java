package chordlab.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import chordlab.Command;
import chordlab.api.Chordlab;
import chordlab.chart.Runs;
import chordlab.chart.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepReportTest {
  @TempDir Path scratch;

  private Path sweep(String name, String arguments) {
    Command command =
        Command.run(
            scratch, "sweep ticks=30 keys=50 --no-report --out ~/" + name + " " + arguments);
    assertThat(command.status()).as(command.err()).isZero();
    return scratch.resolve(name);
  }

  @Test
  void anIntervalFollowsStudentsT() {
    Estimate estimate =
        Estimate.of(
            Stream.of(1.0, 2.0, 3.0, Double.NaN).map(value -> new double[] {value, 0, 2 * value}));
    assertThat(estimate.runs()).isEqualTo(3);
    assertThat(estimate.margin()).isCloseTo(4.303 / Math.sqrt(3), within(0.001));
    assertThat(estimate.bandHigh()).isEqualTo(4);
    assertThat(estimate).hasToString("2.000 \u00b1 2.484");
  }

  @Test
  void theChartsOfAThirdParameterAreNamedAndShareTheirScale() throws IOException {
    Path a =
        sweep(
            "a",
            "--vary nodes=4,8,16 --vary successors=1,2 --vary lookup=direct,iterative getRate=0.5 --seeds 2");
    Path page = Report.write(a, a);

    assertThat(a.resolve("charts/lookup-time-2.svg"))
        .content()
        .contains("With lookup=iterative", "Answered");
    assertThat(
            Pattern.compile("--y lookupTicksMean .*--y-range (\\S+)")
                .matcher(Files.readString(page))
                .results()
                .map(m -> m.group(1)))
        .hasSize(2)
        .satisfies(ranges -> assertThat(ranges.get(0)).isEqualTo(ranges.get(1)));
    assertThat(PrintedCommands.redraw(page)).isGreaterThan(15);
  }

  @Test
  void theTableBehindAChartHoldsTheMeansOfTheSummary() throws IOException {
    Path folder = sweep("a", "--vary lookup=direct,iterative --vary nodes=4,8,16 --seeds 2");
    assertThat(Arrangement.of(new Points(List.of(folder))))
        .isEqualTo(new Arrangement("nodes", "lookup", List.of(), List.of()));
    assertThat(Report.write(folder, folder))
        .content()
        .contains("<figure id=\"path-length\">", "<figure id=\"load\">");
    double mean =
        (Chordlab.read(folder.resolve("runs/3")).number("hopsMean")
                + Chordlab.read(folder.resolve("runs/9")).number("hopsMean"))
            / 2;
    assertThat(Files.readAllLines(folder.resolve("charts/path-length.csv")))
        .hasSize(7)
        .startsWith("lookup,nodes,runs,mean,ciLow,ciHigh,hopsP1,hopsP99")
        .element(3)
        .asString()
        .startsWith("direct,16,2," + Words.cell(mean) + ",");
  }

  @Test
  void repeatsOfOneSeedGiveNoIntervalAndSiblingsShareAnAxis() throws IOException {
    Files.writeString(
        scratch.resolve("s.xml"),
        """
        <sweep runs="3">
          <parameter name="randomSeed" type="constant" constant_type="int" value="5"/>
          <parameter name="nodes" type="list" value_type="int" values="4 8 12"/>
          <parameter name="successors" type="list" value_type="int" values="1 2"/>
        </sweep>
        """);
    var points = new Points(List.of(sweep("a", "~/s.xml")));
    assertThat(Arrangement.of(points))
        .isEqualTo(new Arrangement("nodes", "", List.of(), List.of("successors")));
    assertThat(points.all())
        .hasSize(3)
        .allMatch(point -> Double.isNaN(point.estimate(Measure.ALL.get(0)).margin()));
  }

  @Test
  void sweepsAreComparedAsSeriesAndRunsSideBySide() throws IOException {
    Path a = sweep("a", "--vary nodes=4,8");
    Path b = sweep("<b>", "--vary nodes=4,8 successors=1");
    assertThat(Arrangement.of(new Points(List.of(a, b))))
        .isEqualTo(new Arrangement("nodes", Runs.SOURCE, List.of(), List.of("successors")));
    assertThat(Report.of(List.of(a, b)).writeTo(scratch.resolve("ab")))
        .content()
        .contains("&lt;b&gt;")
        .doesNotContain("<b>");
    assertThat(
            Report.of(List.of(a.resolve("runs/2"), b.resolve("runs/2")))
                .writeTo(scratch.resolve("runs")))
        .content()
        .contains(
            "<td>successors</td>\n<td class=\"number\">8</td>\n<td class=\"number\">1</td>",
            "<figure id=\"path-length\">");
    assertThat(scratch.resolve("runs/report.html"))
        .content()
        .contains("answered ones count: 100% in a/runs/2");
    assertThat(PrintedCommands.redraw(scratch.resolve("runs/report.html"))).isGreaterThan(3);
    assertThatThrownBy(() -> Report.of(List.of(a, b)).writeTo(a))
        .hasMessageContaining("already holds");
  }

  @Test
  void seedsAloneGiveAReportAndACutSummaryNone() throws IOException {
    Path folder = sweep("a", "--seeds 3 nodes=8");
    assertThat(Report.write(folder, folder)).content().contains("Only the seed varied");
    Files.write(
        folder.resolve("summary.csv"),
        Files.readAllLines(folder.resolve("summary.csv")).subList(0, 3));
    assertThatThrownBy(() -> Report.write(folder, folder)).hasMessageContaining("has only 2 rows");
  }

  @Test
  void whatWasVariedGoesAcrossAndNotWhatFollowsFromIt() throws IOException {
    Files.writeString(scratch.resolve("x.avt"), "a 1 0 100\nb 1 0 3\nc 1 0 2\n");
    Path folder = sweep("a", "--vary traceFrom=0,2.5,3.5 churnTrace=~/x.avt");
    assertThat(Arrangement.of(new Points(List.of(folder))))
        .isEqualTo(new Arrangement("traceFrom", "", List.of(), List.of("nodes")));
  }

  @Test
  void aFileThatChangedBetweenTwoFoldersIsADifference() throws IOException {
    Files.writeString(scratch.resolve("m.csv"), "0,100\n100,0\n");
    Path a = sweep("a", "--vary nodes=4 latency=matrix:~/m.csv");
    Files.writeString(scratch.resolve("m.csv"), "0,900\n900,0\n");
    Path b = sweep("b", "--vary nodes=4 latency=matrix:~/m.csv");
    assertThat(new Points(List.of(a, b)).runs.varied()).contains("latency");
  }
}
