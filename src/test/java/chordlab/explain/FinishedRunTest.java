package chordlab.explain;

import static org.assertj.core.api.Assertions.assertThat;

import chordlab.results.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FinishedRunTest {
  @TempDir Path scratch;
  private Scripted lab;

  @BeforeEach
  void open() {
    lab = new Scripted(scratch);
  }

  private void edit(String file, String before, String after) throws IOException {
    Path path = scratch.resolve("run/" + file);
    assertThat(path).content().contains(before);
    Files.writeString(path, Files.readString(path).replace(before, after));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "explain ~/run",
        "explain ~/run --lookup 1",
        "explain ~/run --operation 1",
        "trace ~/run --node 5",
        "trace ~/run --tables 3 --out ~/new/t.csv",
        "demo ~/run --no-browser",
        "demo ~/run --lookup 1 --no-browser"
      })
  void nothingIsToldOfARunThatDoesNotReplay(String command) throws IOException {
    lab.ring("lookupRate=0.2 keys=2");
    edit("run.properties", "randomSeed=1", "randomSeed=2");
    assertThat(lab.refuses(command)).contains("fingerprint", "has changed since the run");

    edit("run.properties", Release.COMMENT + Release.CURRENT, Release.COMMENT + "0.0.9");
    assertThat(lab.refuses(command)).contains("release 0.0.9 made it");
    assertThat(scratch.resolve("new")).doesNotExist();
  }

  @Test
  void aRowThatIsNotTheReplaysIsRefused() throws IOException {
    lab.ring("actions=10:lookup:25:5");
    edit("lookups.csv", ",correct,", ",wrong,");

    assertThat(lab.refuses("explain ~/run --lookup 1")).contains("row 1 of lookups.csv");
  }

  @Test
  void aFolderOfTheFirstReleaseIsNamedAsOne() {
    assertThat(lab.says("explain src/test/resources/format-1/run --lookup 1"))
        .contains("Release 0.1.0 made this folder", "Path");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "--summary-only"})
  void aSweepsRunReplaysFromTheCopyOfItsInputFile(String option) throws IOException {
    Path keys = Files.writeString(scratch.resolve("keys.txt"), "river\nlake\n");
    lab.says(
        "sweep keyFile=~/keys.txt ticks=20 --vary nodes=3,4 --seeds 1 --no-report --out ~/sweep "
            + option);
    Files.delete(keys);

    assertThat(lab.refuses("explain ~/sweep")).contains("holds many runs; name one");
    assertThat(lab.says("explain ~/sweep/runs/2 --operation 2")).contains("'lake'");
    assertThat(Files.exists(scratch.resolve("sweep/runs/2/membership.csv")))
        .isEqualTo(option.isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      explain ~/none | no such folder
      explain ~/run --lookup 0 | rows count from 1
      explain ~/run --lookup 2 | only 1 lookup
      explain ~/run --operation 1 | has no operations
      explain ~/run --lookup 1 --operation 1 | only one of
      trace ~/run | give either
      trace ~/run --node 6 | the next that one had is 18
      trace ~/run --node x | --node
      trace ~/run --node 5 --from 9 --to 8 | is before
      trace ~/run --node 5 --purpose lokup | lookup
      trace ~/run --tables 121 --out ~/t.csv | use 0 to 120
      trace ~/run --tables 1 --out ~/t.png | .graphml
      trace ~/run --tables 1 --out ~/run/nodes.csv | a table of a run
      demo ~/run --tick 121 --no-browser | use 0 to 120
      demo ~/run --tick 1 --lookup 1 --no-browser | only one of
      demo --tick 1 --no-browser | result folder
      """)
  void aMistakeGetsOneMessage(String command, String mend) {
    lab.ring("actions=10:lookup:25:5");

    assertThat(lab.refuses(command)).contains(mend);
  }
}
