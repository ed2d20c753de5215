package chordlab.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chordlab.chart.Words;
import chordlab.input.BadInput;
import chordlab.param.Parameters;
import chordlab.results.Format;
import chordlab.results.ResultFolder;
import chordlab.run.Recording;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportTest {
  @TempDir Path scratch;

  private Path run(String name, String settings) throws IOException {
    Path folder = scratch.resolve(name);
    Recording.run(Parameters.of(settings.split(" ")), folder, run -> {});
    return folder;
  }

  private static boolean isColoured(int pixel) {
    return Math.abs((pixel & 0xFF) - (pixel >> 16 & 0xFF)) > 50;
  }

  private static void edit(Path file, UnaryOperator<String> change) throws IOException {
    Files.writeString(file, change.apply(Files.readString(file)));
  }

  private static String text(Path page) throws IOException {
    return Files.readString(page).replaceAll("base64,[^\"]*", "");
  }

  @Test
  void thePageHoldsEveryChartAndNeedsNoOtherFile() throws IOException {
    Path folder = run("run", "nodes=64 ticks=200 putRate=1 crashRate=0.05");
    String page = text(Report.write(folder, folder));

    List<String> charts =
        List.of(
            "path-length",
            "lookups-over-time",
            "lookup-errors",
            "ring-health",
            "keys-per-host",
            "messages-per-node",
            "distinct-fingers",
            "incoming-links",
            "messages-by-type",
            "keys-over-time",
            "operations-over-time");
    for (String chart : charts) {
      assertThat(page).contains("<figure id=\"" + chart + "\">");
      assertThat(folder.resolve("charts/" + chart + ".svg"))
          .content()
          .contains("<svg")
          .doesNotContain("NaN");
      BufferedImage image = ImageIO.read(folder.resolve("charts/" + chart + ".png").toFile());
      assertThat(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
          .as(chart)
          .satisfies(
              pixels ->
                  assertThat(IntStream.of(pixels).filter(ReportTest::isColoured).count())
                      .isGreaterThan(1000));
    }
    assertThat(page).contains("chordlab run nodes=64 ticks=200 putRate=1 crashRate=0.05");
    assertThat(page).doesNotContainPattern("(src|href)=\"(?!data:)").doesNotContain("<script");
  }

  @Test
  void theCommandBelowEachChartRedrawsIt() throws IOException {
    Path folder =
        run(
            "run",
            "nodes=20 ticks=150 putRate=0.3 getRate=0.5 crashRate=0.05 store=scatter deepSamples=true");

    assertThat(PrintedCommands.redraw(Report.write(folder, folder))).isGreaterThan(15);
  }

  @Test
  void onlyTheParametersOfTheProtocolsInUseAreListed() throws IOException {
    Path folder = run("run", "nodes=9 ticks=0 store=quorum");

    assertThat(text(Report.write(folder, folder)))
        .contains("<dt>quorumAttempts", "<dt>successors")
        .doesNotContain("<dt>scatter");
  }

  @Test
  void keysAreSummedOverMoreHostsThanAShortCanNumber() throws IOException {
    Path folder = run("run", "nodes=40000 ticks=0 keys=20000");
    assertThat(text(Report.write(folder, folder))).contains("A host owns 0.50 keys on average");
  }

  @Test
  void thePageStatesTheFiguresOfTheTables() throws IOException {
    Path folder = run("run", "nodes=16 virtualNodes=4 ticks=100 keys=800");
    double hops =
        ResultFolder.open(folder).summary(List.of("hopsMean"), row -> row.decimal("hopsMean"));
    assertThat(text(Report.write(folder, folder)))
        .contains(
            "took " + Words.decimal(hops) + " hops",
            "half of log2 N is 3.00 for N = 64",
            "owns 50.00 keys on average");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "nodes=1 ticks=0 keys=0",
        "nodes=1 ticks=3",
        "nodes=9 ticks=600 sampleTicks=1 massFailure=1",
        "nodes=30 ticks=20 hopLimit=1 loss=1 keys=0 getRate=1"
      })
  void anOddRunGetsAReportWithoutNonsense(String settings) throws IOException {
    Path folder = run("run", settings);
    assertThat(text(Report.write(folder, folder)))
        .contains("</html>")
        .doesNotContain("NaN", "Infinity", "null");
  }

  @ParameterizedTest
  @ValueSource(strings = {"TRUE FALSE", "WAHR FALSCH", "VRAI FAUX"})
  void aFolderSavedByASpreadsheetGivesTheSamePage(String words) throws IOException {
    Path folder = run("run", "nodes=20 ticks=60");
    String clean = Files.readString(Report.write(folder, folder));
    for (String file : Format.DATA.subList(1, Format.DATA.size())) {
      edit(
          folder.resolve(file),
          csv ->
              "\uFEFFTitle\r\n"
                  + csv.replace(',', ';')
                      .replace('.', ',')
                      .replace("true", words.split(" ")[0])
                      .replace("false", words.split(" ")[1])
                      .replace("\n", "\r\n"));
    }
    assertThat(Files.readString(Report.write(folder, folder))).isEqualTo(clean);
  }

  @Test
  void textInTheFolderStaysText() throws IOException {
    Path folder = run("run", "nodes=5 ticks=20");
    edit(folder.resolve(Format.MESSAGES), csv -> csv.replace("Ping", "<script>"));
    edit(folder.resolve(Format.PROPERTIES), text -> text.replace("nodes=5", "nodes=<script>"));
    assertThat(text(Report.write(folder, folder)))
        .contains("&lt;script&gt;")
        .doesNotContain("<script");
    assertThat(folder.resolve("charts/messages-by-type.svg")).content().doesNotContain("<script");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {Format.LOOKUPS, Format.NODES, Format.TICKS, Format.MESSAGES, Format.SUMMARY})
  void aTableThatWasCutShortIsRefused(String file) throws IOException {
    Path folder = run("run", "nodes=5 ticks=20");
    edit(
        folder.resolve(file), csv -> csv.substring(0, csv.lastIndexOf('\n', csv.length() - 2) + 1));
    assertThatThrownBy(() -> Report.write(folder, folder))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(file);
    assertThat(folder.resolve(Format.CHARTS)).doesNotExist();
  }

  @Test
  void aReportReplacesOnlyOneOfTheSameResults() throws IOException {
    Path one = run("one", "nodes=2 ticks=0 keys=0");
    Path two = run("two", "nodes=3 ticks=0 keys=0");
    Path out = scratch.resolve("out");
    Report.write(one, out);
    assertThat(Report.write(one, out)).exists();
    assertThatThrownBy(() -> Report.write(two, out)).isInstanceOf(BadInput.class);
    assertThatThrownBy(() -> Report.write(two, one)).isInstanceOf(BadInput.class);
  }
}
