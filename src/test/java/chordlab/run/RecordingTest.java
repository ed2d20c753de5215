package chordlab.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import chordlab.input.BadInput;
import chordlab.input.CsvRow;
import chordlab.param.Parameters;
import chordlab.results.Format;
import chordlab.results.ResultFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordingTest {
  private static final String BUSY =
      "nodes=60 virtualNodes=2 ticks=300 keys=200 putRate=0.5 getRate=0.5 deleteRate=0.1 popularity=zipf:1 joinRate=0.05 leaveRate=0.03 crashRate=0.03 loss=0.02 latency=exponential:2";

  @TempDir Path scratch;

  private Path record(String name, String settings) throws IOException {
    Path folder = scratch.resolve(name);
    Recording.run(Parameters.of(settings.split(" ")), folder, run -> {});
    return folder;
  }

  @Test
  void oneSeedGivesTheSameBytesAndAnotherDoesNot() throws IOException {
    Path first = record("first", BUSY);
    Path again = record("again", BUSY);
    Path other = record("other", BUSY + " randomSeed=2");
    for (String file : Format.DATA) {
      assertThat(again.resolve(file)).hasSameBinaryContentAs(first.resolve(file));
      assertThat(Files.mismatch(other.resolve(file), first.resolve(file))).isNotNegative();
    }
  }

  @Test
  void theTablesAgreeWithTheSummary() throws IOException {
    ResultFolder folder = ResultFolder.open(record("run", BUSY));
    CsvRow summary = folder.summary(List.of("lookups"), row -> row);
    List<CsvRow> lookups = rows(folder, Format.LOOKUPS, "outcome");
    List<CsvRow> ticks = rows(folder, Format.TICKS, "tick");

    assertThat(lookups).hasSize((int) summary.decimal("lookups"));
    for (String outcome : List.of("Correct", "Wrong", "Failed", "Abandoned")) {
      assertThat(
              (double)
                  lookups.stream()
                      .filter(row -> row.text("outcome").equalsIgnoreCase(outcome))
                      .count())
          .isEqualTo(summary.decimal("lookups" + outcome))
          .isEqualTo(sum(ticks, "lookups" + outcome));
    }
    List<CsvRow> answered = lookups.stream().filter(row -> !row.text("answer").isEmpty()).toList();
    assertThat(sum(answered, "hops") / answered.size())
        .isCloseTo(summary.decimal("hopsMean"), within(1e-6));
    assertThat(sum(rows(folder, Format.MESSAGES, "type"), "delivered"))
        .isEqualTo(summary.decimal("messages"))
        .isEqualTo(sum(ticks, "messages"));
    assertThat(sum(rows(folder, Format.NODES, "id"), "keysOwned"))
        .isEqualTo(summary.decimal("keysStored"));
    assertThat(rows(folder, Format.OPERATIONS, "op"))
        .hasSize(200 + (int) summary.decimal("operations"));
    assertThat(summary.decimal("liveNodes"))
        .isEqualTo(
            120
                + summary.decimal("joins")
                - summary.decimal("leaves")
                - summary.decimal("crashes"));
  }

  private static List<CsvRow> rows(ResultFolder folder, String file, String column) {
    List<CsvRow> rows = new ArrayList<>();
    folder.read(file, List.of(column), rows::add);
    return rows;
  }

  private static double sum(List<CsvRow> rows, String column) {
    return rows.stream().mapToDouble(row -> row.decimal(column)).sum();
  }

  @Test
  void identifiersAreWrittenUnsigned() throws IOException {
    Path folder = record("wide", "idBits=64 ids=18446744073709551615 keys=0 ticks=0");
    assertThat(Files.readAllLines(folder.resolve(Format.NODES)))
        .containsExactly(
            "id,host,successor,predecessor,distinctFingers,inLinks,keysOwned,keysHeld,messagesReceived,fingersRight,shortcuts,tableSize,served,requests",
            "18446744073709551615,0,18446744073709551615,18446744073709551615,0,0,0,0,0,true,0,0,0,0");
  }

  @Test
  void aRunThatBreaksOffLeavesNothing() {
    Path folder = scratch.resolve("deep/er");
    assertThatThrownBy(
            () ->
                Recording.run(
                    Parameters.of("nodes=10"),
                    folder,
                    run -> {
                      assertThat(folder.resolve(Format.SUMMARY)).doesNotExist();
                      throw new CancellationException();
                    }))
        .isInstanceOf(CancellationException.class);
    assertThat(scratch).isEmptyDirectory();
  }

  @Test
  void resultsAreNeverOverwrittenAndOtherFilesStay() throws IOException {
    Path notes =
        Files.writeString(
            Files.createDirectory(scratch.resolve("run")).resolve("notes.txt"), "mine");
    Path summary = record("run", "nodes=3 ticks=5").resolve(Format.SUMMARY);
    String before = Files.readString(summary);
    assertThatThrownBy(() -> record("run", "nodes=4"))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("already holds results");
    assertThat(summary).hasContent(before);
    assertThat(notes).hasContent("mine");
  }

  @Test
  void twoRunsCannotShareAFolder() throws IOException {
    try (Recording first = Recording.into(scratch.resolve("run"), Kept.ALL)) {
      assertThatThrownBy(() -> record("run", "nodes=4"))
          .isInstanceOf(BadInput.class)
          .hasMessageContaining("another chordlab");
      first.complete(new Simulation(Parameters.of("nodes=3", "ticks=5"), first.journal()).finish());
    }
    assertThat(ResultFolder.open(scratch.resolve("run")).parameters()).containsEntry("nodes", "3");
  }
}
