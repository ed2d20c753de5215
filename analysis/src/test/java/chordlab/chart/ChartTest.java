package chordlab.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import chordlab.Command;
import chordlab.api.Chordlab;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChartTest {
  @TempDir static Path scratch;

  @BeforeAll
  static void makeResults() throws IOException {
    succeed(
        "sweep ticks=60 keys=40 virtualNodes=2 crashRate=0.05 --vary nodes=10,20,50 --vary successors=1,4"
            + " --seeds 2 --no-report --out ~/s");
    Files.writeString(scratch.resolve("m.csv"), "0,100\n100,0\n");
    succeed("run nodes=8 ticks=40 latency=matrix:~/m.csv tickMillis=20 --no-report --out ~/ms");
    Files.writeString(
        scratch.resolve("own.csv"),
        "n;a;b;who\n1;1;1;<x&y_1%>\n1;2;2;<x&y_1%>\n1;3;3;<x&y_1%>\n2;4,5;4,5;=z\n5;6;6;=z\n10;0;0;=z\n");
  }

  private static String succeed(String line) {
    Command command = Command.run(scratch, line);
    assertThat(command.status()).as(command.err()).isZero();
    return command.out();
  }

  private static List<String> numbers(String arguments) {
    return succeed("chart " + arguments).lines().toList();
  }

  private static double cell(String line, int column) {
    return Double.parseDouble(line.split(",", -1)[column]);
  }

  private static String file(String arguments, String name) throws IOException {
    succeed("chart " + arguments + " --out ~/" + name);
    return Files.readString(scratch.resolve(name));
  }

  private static List<String> texts(String arguments) throws IOException {
    return Pattern.compile("<text[^>]*>(.*)</text>")
        .matcher(file(arguments, "c.svg"))
        .results()
        .map(m -> m.group(1))
        .toList();
  }

  private static double summary(String folder, String column) {
    return Chordlab.read(scratch.resolve(folder)).number(column);
  }

  @Test
  void anIntervalFollowsStudentsTAndIsNotCutAtZero() throws IOException {
    String first = numbers("~/own.csv --x n --y a").get(1);

    assertThat(first).startsWith("1,3,2,");
    assertThat(cell(first, 3)).isCloseTo(2 - 4.302653 / Math.sqrt(3), within(1e-5));
    assertThat(String.join(" ", texts("~/own.csv --x n --y a"))).doesNotContain("beyond");
  }

  @Test
  void theOtherParametersBecomeSeriesAndTheTicksStandAtTheData() throws IOException {
    assertThat(numbers("~/s --x nodes --y hopsMean"))
        .hasSize(7)
        .startsWith("successors,nodes,runs,mean,ciLow,ciHigh");
    assertThat(texts("~/s --x nodes --y hopsMean --band hopsP1,hopsP99 --curve Half=0.5*log2(x)"))
        .containsSubsequence("10", "20", "50", "nodes")
        .contains(
            "successors=1",
            "successors=4",
            "Half",
            "95% confidence interval (2 runs)",
            "1st to 99th percentile within a run");
    assertThat(texts("~/s --x nodes --y hopsMean --where successors=4.0"))
        .contains("With successors=4.0");
  }

  @Test
  void aStatisticOfATableAgreesWithTheSummary() {
    for (List<String> pair :
        List.of(
            List.of("--table lookups --y hops --where outcome=correct|wrong", "hopsMean"),
            List.of("--table lookups --y p99(hops) --where outcome=correct|wrong", "hopsP99"),
            List.of("--table lookups --y count(outcome) --where outcome=wrong", "lookupsWrong"),
            List.of("--table hosts --y max(keysOwned)", "hostKeysMax"),
            List.of("--table messages --y sum(delivered)", "messages"))) {
      List<String> expected = numbers("~/s --x nodes --y " + pair.get(1));
      assertThat(numbers("~/s --x nodes " + pair.get(0)))
          .as(pair.get(0))
          .hasSameSizeAs(expected)
          .elements(1, 2, 3, 4, 5, 6)
          .zipSatisfy(
              expected.subList(1, 7),
              (line, other) -> {
                assertThat(cell(line, 2)).isEqualTo(2);
                assertThat(cell(line, 3)).isCloseTo(cell(other, 3), within(1e-5));
                assertThat(cell(line, 5)).isCloseTo(cell(other, 5), within(1e-4));
              });
    }
  }

  @Test
  void aHistogramAndATimelineAccountForEveryLookup() {
    double lookups = summary("s/runs/1", "lookups");
    List<String> total =
        numbers("~/s/runs/1 --table ticks --x tick --y cumulative(lookupsCorrect)");

    assertThat(
            numbers("~/s/runs/1 --table lookups --x duration --bins 3").stream()
                .skip(1)
                .mapToDouble(l -> cell(l, 2))
                .sum())
        .isEqualTo(lookups);
    assertThat(numbers("~/s/runs/1 --table lookups --x duration --kind cdf"))
        .last()
        .asString()
        .endsWith(",100");
    assertThat(cell(total.get(total.size() - 1), 2))
        .isEqualTo(summary("s/runs/1", "lookupsCorrect"));
    assertThat(cell(numbers("~/s/runs/1 --table ticks --y rate(messages)").get(1), 1))
        .isCloseTo(summary("s/runs/1", "messages") / summary("s/runs/1", "endTick"), within(1e-4));
  }

  @Test
  void timesAreInMillisecondsWhereTheLatencyIsMeasured() throws IOException {
    double ticks = summary("ms", "lookupTicksMean");

    assertThat(cell(numbers("~/ms --y lookupTicksMean").get(1), 1))
        .isCloseTo(20 * ticks, within(1e-4));
    assertThat(cell(numbers("~/ms --y lookupTicksMean --time ticks").get(1), 1))
        .isCloseTo(ticks, within(1e-4));
    assertThat(numbers("~/ms --table lookups --x duration --where duration<=0.16s"))
        .isEqualTo(numbers("~/ms --table lookups --x duration --where duration<=8"))
        .isNotEqualTo(numbers("~/ms --table lookups --x duration"));
    assertThat(texts("~/ms --y hopsMean --series stabilizePeriod --where stabilizePeriod=500ms"))
        .contains("stabilizePeriod=500 ms");
    assertThat(texts("~/ms --table lookups --x duration")).contains("duration (ms)");
    assertThat(texts("~/s/runs/1 --table lookups --x duration")).contains("duration (ticks)");
  }

  @Test
  void whatThePictureHidesIsSaid() throws IOException {
    Files.writeString(
        scratch.resolve("outlier.csv"),
        IntStream.range(0, 300)
            .mapToObj(i -> i % 30 + "\n")
            .collect(Collectors.joining("", "v\n", "5000\n")));

    assertThat(texts("~/own.csv --x n --y a,b"))
        .contains("Equal, and drawn on top of each other: a; b.");
    assertThat(String.join(" ", texts("~/own.csv --x n --y a --log y")))
        .contains("Beyond the axes: 1 point.");
    assertThat(texts("~/outlier.csv --x v"))
        .contains("30")
        .anyMatch(
            text ->
                text.contains("Beyond the axis: 1 value (0.33%); the greatest of all is 5,000."));
  }

  @Test
  void runsOfOneSweepAreNamedByWhatTellsThemApart() throws IOException {
    assertThat(texts("~/s/runs/1 ~/s/runs/3 --table lookups --x hops --kind cdf --series results"))
        .contains("runs/1 (nodes=10)", "runs/3 (nodes=20)");
  }

  @Test
  void aPdfHasItsSizeAndRealTextAndIsTheSameEachTime() throws IOException {
    String command =
        "chart ~/s --x nodes --y hopsMean --title Paths\u00e9 --size 85x60mm --grey --out ~/";
    succeed(command + "a.pdf --out ~/b.pdf");

    assertThat(scratch.resolve("a.pdf")).hasSameBinaryContentAs(scratch.resolve("b.pdf"));
    try (var pdf = Loader.loadPDF(scratch.resolve("a.pdf").toFile())) {
      assertThat(new PDFTextStripper().getText(pdf)).contains("Paths\u00e9", "successors=4");
      assertThat(pdf.getPage(0).getMediaBox().getWidth()).isCloseTo(85 * 72 / 25.4f, within(0.01f));
    }
  }

  @Test
  void aNumberWithAThousandsSeparatorIsNoName() throws IOException {
    Files.writeString(scratch.resolve("big.csv"), "n,v\n\"12,000.5\",1\n10,2\n");

    assertThat(numbers("~/big.csv --x n --y v")).endsWith("10,1,2,,", "12000.5,1,1,,");
  }

  @Test
  void barsWithoutAColumnCountTheRows() {
    assertThat(numbers("~/own.csv --kind bar --x who"))
        .element(2)
        .asString()
        .startsWith("'=z,3,3,");
  }

  @Test
  void aTableNamesItsParameterOnceAndShrinksToItsSize() throws IOException {
    String arguments = "~/s --x successors --y hopsMean --size ";

    assertThat(file(arguments + "page", "c.tex"))
        .contains("\\multicolumn{3}{c}{nodes}", "successors & 10 & 20 & 50")
        .doesNotContain("footnotesize");
    assertThat(file(arguments + "column", "c.tex")).contains("footnotesize");
    assertThat(Command.run(scratch, "chart " + arguments + "40x40mm --out ~/c.tex").err())
        .contains("wider than --size");
  }

  @Test
  void aUsersTextStaysText() throws IOException {
    String arguments = "~/own.csv --x n --y a --series who";

    assertThat(texts(arguments)).contains("&lt;x&amp;y_1%&gt;");
    assertThat(file(arguments, "c.tex"))
        .contains("$<$x\\&y\\_1\\%$>$", "$1$ & $2.000 \\pm 2.484$ &  \\\\");
    assertThat(file(arguments, "c.csv")).contains("'=z,2,1,4.5,,");
  }

  @ParameterizedTest
  @ValueSource(strings = {"column", "screen", "40x40mm"})
  void noTextLeavesThePicture(String size) {
    String words =
        "A label that is far longer than any axis of a small chart could ever hold in one line";
    var charts = new Charts(new Runs(List.of(scratch.resolve("s")), ""));
    Request base =
        Request.EMPTY
            .with(Option.SIZE, size)
            .with(Option.TITLE, words)
            .with(Option.X_LABEL, words)
            .with(Option.Y_LABEL, words)
            .with(Option.CURVE, words + "=1");
    for (Request request :
        List.of(
            base.with(Option.X, "nodes").with(Option.Y, "messages"),
            base.with(Option.TABLE, "messages")
                .with(Option.X, "type")
                .with(Option.Y, "sum(sent)")
                .with(Option.KIND, "bar"))) {
      Drawing drawing = Layout.of(charts.get(request));
      for (Drawing.Text text : drawing.texts) {
        double length = Typeface.width(text.text(), text.size());
        Point2D start = text.start();
        assertThat(new Rectangle2D.Double(-0.5, -0.5, drawing.width + 1, drawing.height + 1))
            .as(text.text())
            .matches(page -> page.contains(start))
            .matches(
                page ->
                    page.contains(
                        start.getX() + (text.upward() ? 0 : length),
                        start.getY() - (text.upward() ? length : 0)));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "~/s --x nodes --y hopMean; did you mean 'hopsMean'",
        "~/s --x nodes --y hopsMean --where nodes=11; nodes has values such as 10, 20, 50",
        "~/s --x nodes --y hopsMean --series randomSeed; --pool successors",
        "~/s --x nodes --y store; 'successor' is not a number",
        "~/s --x nodes --y hopsMean --kind cdf; --y does not go with --kind cdf",
        "~/s --x nodes --y hopsMean --y-range 0..5 --log y; must start above 0",
        "~/s --x nodes --y hopsMean --size 3x2; --size",
        "~/s --x nodes --y hopsMean --curve log2(n); a formula in x",
        "~/s --x nodes --y hopsMean --title \u6f22 --out ~/no/a.svg --out ~/no/a.pdf; font lacks",
        "~/s --x nodes --y hopsMean --out ~/no/a.jpg; must end in",
        "~/s --x nodes --y hopsMean --out ~/s/summary.csv; holds results",
        "~/own.csv --x n --y a --out ~/own.csv; holds results",
        "~/s --table lookups --x hops --bins 1e-9; more than 5,000 bins",
        "~/s --x nodes --y duration; add --table lookups",
        "~/s --table lookups --x outcome; add --kind bar",
        "~/s; name the columns",
        "~/nothing --x nodes; no such folder"
      })
  void aMistakeIsRefusedAndWritesNothing(String arguments, String message) {
    Command command = Command.run(scratch, "chart " + arguments);

    assertThat(command.status()).as(command.err()).isEqualTo(2);
    assertThat(command.err()).contains(message);
    assertThat(scratch.resolve("no")).doesNotExist();
  }
}
