package chordlab.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import chordlab.input.CsvRow;
import chordlab.param.Parameters;
import chordlab.results.Format;
import chordlab.results.ResultFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoadsTest {
  @TempDir Path scratch;

  private ResultFolder record(String settings) throws IOException {
    Path folder = Files.createTempDirectory(scratch, "run");
    Recording.run(Parameters.of(settings.split(" ")), folder, run -> {});
    return ResultFolder.open(folder);
  }

  private static CsvRow summary(ResultFolder folder) {
    return folder.summary(List.of("lookups"), row -> row);
  }

  private static List<CsvRow> rows(ResultFolder folder, String file, String column) {
    List<CsvRow> rows = new ArrayList<>();
    folder.read(file, List.of(column), rows::add);
    return rows;
  }

  @Test
  void theLoadsAndMediansAgreeWithTheTables() throws IOException {
    ResultFolder folder = record("nodes=15 virtualNodes=3 ticks=200 keys=90 getRate=2 putRate=1");
    CsvRow summary = summary(folder);
    List<CsvRow> nodes = rows(folder, Format.NODES, "requests");
    List<Double> requests =
        nodes.stream()
            .collect(
                Collectors.groupingBy(
                    row -> row.text("host"),
                    Collectors.summingDouble(row -> row.decimal("requests"))))
            .values()
            .stream()
            .sorted()
            .toList();
    var links = nodes.stream().mapToDouble(row -> row.decimal("inLinks")).summaryStatistics();
    double[] times =
        rows(folder, Format.LOOKUPS, "end").stream()
            .mapToDouble(row -> row.decimal("end") - row.decimal("start"))
            .sorted()
            .toArray();

    assertThat(summary.decimal("hostRequestsMax")).isPositive().isEqualTo(requests.get(14));
    assertThat(summary.decimal("hostRequestsMean"))
        .isCloseTo(requests.stream().mapToDouble(each -> each).sum() / 15, within(1e-6));
    assertThat(summary.decimal("inLinksMin")).isEqualTo(links.getMin());
    assertThat(summary.decimal("inLinksMax")).isEqualTo(links.getMax());
    assertThat(summary.decimal("inLinksMean")).isCloseTo(links.getAverage(), within(1e-6));
    assertThat(summary.decimal("lookupTicksMedian")).isEqualTo(times[(times.length - 1) / 2]);
  }

  @Test
  void hotKeysShowInTheRequestsAndNotInTheKeys() throws IOException {
    String traffic = "nodes=50 ticks=200 keys=500 lookupRate=0 getRate=20 serviceTicks=0.05";
    CsvRow even = summary(record(traffic));
    CsvRow hot = summary(record(traffic + " popularity=zipf:2"));

    assertThat(hot.decimal("hostKeysMax")).isEqualTo(even.decimal("hostKeysMax"));
    assertThat(hot.decimal("hostRequestsMax")).isGreaterThan(3 * even.decimal("hostRequestsMax"));
  }

  @Test
  void aTickHasALengthOnlyIfSomethingSaysSo() throws IOException {
    String tiny = "nodes=5 ticks=0 keys=0";

    assertThat(summary(record(tiny)).text("tickMs")).isEmpty();
    assertThat(summary(record(tiny + " tickMillis=2.5")).text("tickMs")).isEqualTo("2.5");
    assertThat(summary(record(tiny + " latency=matrix:samples/round-trips.csv")).text("tickMs"))
        .isEqualTo("50");
  }
}
