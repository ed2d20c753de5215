package chordlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import chordlab.Cli;
import chordlab.Command;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepCommandTest {
  private static final String SWEEP =
      "sweep --vary nodes=8,16 --vary lookup=direct,iterative --seeds 2 ticks=60 keys=20 --no-report ";

  @TempDir Path scratch;

  private Command chordlab(String arguments, int status) {
    Command command = Command.run(scratch, arguments);
    assertThat(command.status()).as(command.err()).isEqualTo(status);
    return command;
  }

  @Test
  void eachRunIsTheOneThatRunWouldMake() throws IOException {
    chordlab(SWEEP + "--out ~/sweep", 0);
    chordlab("run nodes=16 lookup=direct randomSeed=2 ticks=60 keys=20 --no-report --out ~/run", 0);
    assertThat(Cli.contents(scratch.resolve("sweep/runs/7")))
        .isEqualTo(Cli.contents(scratch.resolve("run")));
    assertThat(Files.readAllLines(scratch.resolve("sweep/summary.csv")))
        .hasSize(9)
        .element(7)
        .isEqualTo(Files.readAllLines(scratch.resolve("run/summary.csv")).get(1) + ",7,");
  }

  @Test
  void mergedShardsAreTheWholeSweep() throws IOException {
    chordlab(SWEEP + "--out ~/whole", 0);
    for (int shard = 1; shard <= 3; shard++) {
      chordlab(SWEEP + "--out ~/" + shard + " --shard " + shard + "/3", 0);
    }
    assertThat(scratch.resolve("1/summary.csv")).doesNotExist();
    assertThat(chordlab("report ~/1", 2).err()).contains("not finished");
    assertThat(chordlab("merge ~/1 ~/3 --out ~/merged", 2).err())
        .contains("3 of 8 runs are in none of these folders");
    chordlab("merge ~/3 ~/1 ~/2 --out ~/merged --no-report", 0);
    assertThat(Cli.contents(scratch.resolve("merged")))
        .isEqualTo(Cli.contents(scratch.resolve("whole")));
  }

  @Test
  void aSweepWithTiesRangesAndTimesShardsAndReplays() throws IOException {
    String sweep =
        "sweep --vary joinRate+crashRate=0.1..0.2+0.1 --vary ticks=1s..2sx2 tickMillis=20 warmupTicks=200ms nodes=10 keys=0 --no-report ";
    chordlab(sweep + "--out ~/whole", 0);
    chordlab(sweep + "--out ~/1 --shard 1/2", 0);
    chordlab(sweep + "--out ~/2 --shard 2/2", 0);
    chordlab("merge ~/1 ~/2 --out ~/merged --no-report", 0);
    chordlab("run --config ~/whole/runs/4/run.properties --no-report --out ~/run", 0);

    assertThat(Cli.contents(scratch.resolve("merged")))
        .isEqualTo(Cli.contents(scratch.resolve("whole")));
    assertThat(Cli.contents(scratch.resolve("run")))
        .isEqualTo(Cli.contents(scratch.resolve("whole/runs/4")));
    assertThat(Files.readAllLines(scratch.resolve("run/run.properties")))
        .contains("ticks=100", "warmupTicks=10", "joinRate=0.2", "crashRate=0.2");
  }

  @Test
  void aFailedRunIsRecordedAndStopsNoOther() throws IOException {
    assertThat(
            chordlab("sweep --vary actions=5:crash:2,5:crash:1 ids=1,9 ticks=20 --out ~/a", 3)
                .out())
        .contains("1 done, 1 failed");
    List<String> rows = Files.readAllLines(scratch.resolve("a/summary.csv"));
    assertThat(rows.get(1))
        .contains("5:crash:2", ",1,\"actions: 5:crash:2: no member has the identifier 2");
    assertThat(rows.get(2)).endsWith(",2,");
    assertThat(scratch.resolve("a/report.html")).content().contains("run 1: actions: 5:crash:2");
  }

  @Test
  void aFolderTakesOnlyItsOwnSweep() throws IOException {
    chordlab(SWEEP + "--out ~/a", 0);
    Map<String, String> before = Cli.contents(scratch.resolve("a"));
    for (String other : List.of(SWEEP + "loss=0.1 ", SWEEP + "--summary-only ", "run ")) {
      assertThat(chordlab(other + "--out ~/a", 2).err()).contains("already holds");
    }
    chordlab(SWEEP + "--out ~/a", 0);
    assertThat(Cli.contents(scratch.resolve("a"))).isEqualTo(before);
  }

  @Test
  void summaryOnlyKeepsTheSameSummary() {
    chordlab(SWEEP + "--out ~/a", 0);
    chordlab(SWEEP + "--summary-only --out ~/b", 0);
    assertThat(scratch.resolve("b/summary.csv"))
        .hasSameBinaryContentAs(scratch.resolve("a/summary.csv"));
    assertThat(scratch.resolve("b/runs/1").toFile().list())
        .containsExactlyInAnyOrder("run.properties", "summary.csv");
  }

  @Test
  void aRunReplaysFromItsFolderAfterItsInputsAreGone() throws IOException {
    Path trace = Files.copy(Path.of("samples/office.avt"), scratch.resolve("it's#1\\.avt"));
    String inputs =
        "churnTrace=~/it's#1\\.avt keyFile=samples/keys.txt latency=positions:samples/positions.csv ticks=300 tickMillis=5000 --no-report ";
    chordlab("run " + inputs + "--out ~/run", 0);
    chordlab("sweep --seeds 1 " + inputs + "--out ~/sweep", 0);
    Files.writeString(trace, "other 1 0 9\n");
    chordlab("run --config ~/run/run.properties --no-report --out ~/a", 0);
    chordlab("run --config ~/sweep/runs/1/run.properties --no-report --out ~/b", 0);
    assertThat(Cli.contents(scratch.resolve("a")))
        .isEqualTo(Cli.contents(scratch.resolve("run")))
        .isEqualTo(Cli.contents(scratch.resolve("b")));

    Files.copy(scratch.resolve("run/run.properties"), scratch.resolve("alone"));
    assertThat(chordlab("run --config ~/alone --out ~/c", 2).err())
        .contains("has changed since that run");
  }

  @Test
  void aDryRunListsTheRuns() {
    assertThat(chordlab("sweep --vary nodes=8,16 --seeds 2 --dry-run --out ~/a", 0).out())
        .isEqualTo("nodes,randomSeed\n8,1\n16,1\n8,2\n16,2\n");
    assertThat(scratch).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      --vary nodes=8,0                      | nodes: '0' is out of range
      --vary nodes=8,9 idBits=3             | 9 nodes do not fit
      --vary node=8                         | did you mean 'nodes'?
      --vary nodes=8,9 nodes=7              | 'nodes' is given twice
      --vary loss=0,1,0,2                   | write decimals with a point
      --vary nodes=8,                       | an empty value
      --vary nodes=8,100000000              | MB of heap
      --seeds 0                             | out of range
      --seeds 2000000                       | a million runs
      --seeds 2 randomSeed=4                | leave one out
      --seeds 2 --shard 0/2                 | I from 1 to N
      --seeds 2 --jobs 0                    | out of range
      --seeds 2 churnTrace=~/none.avt       | no such file
      nodes=8                               | nothing varies
      batch/churn.xml --vary nodes=8        | one file or else --vary
      """)
  void everyValueIsCheckedBeforeTheFirstRun(String arguments, String message) {
    assertThat(chordlab("sweep " + arguments + " --out ~/a", 2).err())
        .contains(message)
        .hasLineCount(1);
    assertThat(scratch).isEmptyDirectory();
  }
}
