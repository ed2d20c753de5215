package chordlab.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import chordlab.api.protocol.Measure;
import chordlab.input.BadInput;
import chordlab.input.CsvRow;
import chordlab.observe.Journal;
import chordlab.param.Parameters;
import chordlab.results.Format;
import chordlab.results.ResultFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WarmupTest {
  private static final String BUSY =
      "nodes=30 ticks=300 sampleTicks=1 keys=50 putRate=0.5 getRate=1 joinRate=0.05 crashRate=0.05 loss=0.02 deepSamples=true";
  private static final int WARMUP = 123;

  @TempDir Path scratch;

  private Simulation record(String name, String settings) throws IOException {
    return Recording.run(Parameters.of(settings.split(" ")), scratch.resolve(name), run -> {});
  }

  private CsvRow summary(String name) {
    return ResultFolder.open(scratch.resolve(name)).summary(List.of("lookups"), row -> row);
  }

  /** The rows whose tick lies after the warm-up. */
  private List<CsvRow> measured(String name, String file, String tick) {
    List<CsvRow> rows = new ArrayList<>();
    ResultFolder.open(scratch.resolve(name)).read(file, List.of(tick), rows::add);
    return rows.stream().filter(row -> row.decimal(tick) >= WARMUP).toList();
  }

  private static DoubleStream values(List<CsvRow> rows, String column) {
    return rows.stream().mapToDouble(row -> row.decimal(column));
  }

  @Test
  void theRunItsTablesAndItsFinalStateStayTheSame() throws IOException {
    record("whole", BUSY);
    record("warm", BUSY + " warmupTicks=" + WARMUP);

    for (String table :
        List.of(Format.LOOKUPS, Format.OPERATIONS, Format.NODES, Format.TICKS, Format.MESSAGES)) {
      assertThat(scratch.resolve("warm/" + table))
          .hasSameBinaryContentAs(scratch.resolve("whole/" + table));
    }
    for (String column : List.of("fingerprint", "liveNodes", "keysLost", "hostKeysMax")) {
      assertThat(summary("warm").text(column)).isEqualTo(summary("whole").text(column));
    }
    for (String column : List.of("repairMessages", "hostRequestsMean")) {
      assertThat(summary("warm").decimal(column))
          .isPositive()
          .isLessThan(summary("whole").decimal(column));
    }
  }

  @Test
  void theSummaryCoversWhatStartsAfterTheWarmup() throws IOException {
    record("run", BUSY + " warmupTicks=" + WARMUP);
    CsvRow summary = summary("run");
    List<CsvRow> lookups = measured("run", Format.LOOKUPS, "start");
    List<CsvRow> answered = lookups.stream().filter(row -> !row.text("answer").isEmpty()).toList();
    List<CsvRow> operations = measured("run", Format.OPERATIONS, "start");
    List<CsvRow> ok = operations.stream().filter(row -> row.text("outcome").equals("ok")).toList();
    List<CsvRow> ticks = measured("run", Format.TICKS, "tick");

    assertThat(measured("run", Format.LOOKUPS, "end")).hasSizeGreaterThan(lookups.size());
    assertThat(lookups).hasSize((int) summary.decimal("lookups"));
    assertThat(operations).hasSize((int) summary.decimal("operations"));
    assertThat(ok).hasSize((int) summary.decimal("operationsOk"));
    assertThat(summary.decimal("hopsMean"))
        .isCloseTo(values(answered, "hops").average().orElseThrow(), within(1e-6));
    assertThat(summary.decimal("lookupTicksMean")).isCloseTo(meanTime(answered), within(1e-6));
    assertThat(summary.decimal("operationTicksMean")).isCloseTo(meanTime(ok), within(1e-6));
    assertThat(summary.decimal("fingersWrong"))
        .isCloseTo(values(ticks, "fingersWrong").average().orElseThrow(), within(1e-6));
    for (String count : List.of("messages", "joins", "crashes")) {
      assertThat(summary.decimal(count)).isPositive().isEqualTo(values(ticks, count).sum());
    }
  }

  private static double meanTime(List<CsvRow> rows) {
    return (values(rows, "end").sum() - values(rows, "start").sum()) / rows.size();
  }

  @Test
  void aRateCountsOnlyTheMeasuredTicksAlsoIfTicksAreSkipped() throws IOException {
    record(
        "run",
        "nodes=2 ticks=1000 keys=0 lookupRate=0 stabilizePeriod=200 fixFingersPeriod=0 checkPredecessorPeriod=0 sampleTicks=1000 warmupTicks=401");

    assertThat(summary("run").decimal("messageRate"))
        .isPositive()
        .isCloseTo(summary("run").decimal("messages") / (2 * 600), within(1e-6));
  }

  @Test
  void aProtocolsSumsAndMeansLeaveTheWarmupOut() throws IOException {
    List<Measure> measures = record("run", BUSY + " store=quorum warmupTicks=" + WARMUP).measures();
    List<CsvRow> rows = measured("run", Format.STORE, "tick");
    int checked = 0;

    for (Measure measure : measures) {
      List<CsvRow> own =
          rows.stream().filter(row -> row.text("measure").equals(measure.name())).toList();
      if (measure.aggregate() != Measure.Aggregate.LAST && !own.isEmpty()) {
        double count =
            measure.aggregate() == Measure.Aggregate.SUM ? 1 : values(own, "count").sum();
        assertThat(summary("run").decimal(measure.name()))
            .isCloseTo(values(own, "sum").sum() / count, within(1e-3));
        checked++;
      }
    }
    assertThat(checked).isPositive();
  }

  @Test
  void aWarmupThatLeavesNothingIsRefused() {
    assertThatThrownBy(() -> Parameters.of("ticks=100", "warmupTicks=100"))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("leaves nothing to measure");
    assertThat(Parameters.of("ticks=100", "calmTicks=50", "warmupTicks=100").warnings())
        .anyMatch(warning -> warning.contains("only the calm"));
  }

  @Test
  void aRunThatIsStoppedDuringTheWarmupMeasuresNothing() {
    var run = new Simulation(Parameters.of("nodes=10", "warmupTicks=1000"), Journal.NONE);
    run.runTo(50);
    run.stop();

    assertThat(run.observer().counts().lookups()).isPositive();
    assertThat(Tables.counts(run).lookups()).isZero();
    assertThat(run.parameters().warnings()).anyMatch(warning -> warning.contains("is stopped"));
  }
}
