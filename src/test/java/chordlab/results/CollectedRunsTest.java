package chordlab.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chordlab.Command;
import chordlab.input.BadInput;
import chordlab.param.Parameters;
import chordlab.run.Recording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CollectedRunsTest {
  private static final String HEADER =
      "\"run\",\"fingerprint\",\"error\",\"properties\",\"summary\"\n";

  @TempDir Path scratch;

  private String row(int run, int nodes) throws IOException {
    Path folder = scratch.resolve("run" + run);
    Recording.run(Parameters.of("nodes=" + nodes, "ticks=20", "keys=0"), folder, each -> {});
    return "%s,\"f\",\"\",\"%s\",\"%s\"\n"
        .formatted(
            run,
            CollectedRuns.pack(folder.resolve(Format.PROPERTIES)),
            CollectedRuns.pack(folder.resolve(Format.SUMMARY)));
  }

  private Path save(String name, String rows) throws IOException {
    Path file = scratch.resolve("output").resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, HEADER + rows);
  }

  @Test
  void theRowsOfSeveralInstancesBecomeASweepInWhichNoRunIsMissedInSilence() throws IOException {
    save(
        "output/runs.2027.Jan.01.10_00_00.csv",
        row(4, 9) + row(1, 5) + "2,\"\",\"loss: bad\",\"\",\"\"\n");
    save("runs.2027.Jan.01.11_00_00.csv", "");

    for (int time = 0; time < 2; time++) {
      assertThat(Command.run(scratch, "report ~/output").status()).isZero();
    }

    Path sweep = scratch.resolve("output/sweep.2027.Jan.01.10_00_00");
    assertThat(sweep.resolve("runs/4/run.properties"))
        .hasSameBinaryContentAs(scratch.resolve("run4/run.properties"));
    assertThat(sweep.resolve(Format.REPORT))
        .content()
        .contains("What varied: nodes", "run 2: loss: bad", "run 3: Repast has collected nothing");
  }

  @Test
  void aFolderWithoutRunsAndADamagedRowAreRefused() throws IOException {
    Path file = save("runs.a.csv", "");
    assertThatThrownBy(() -> CollectedRuns.resolve(file.getParent()))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("holds no runs");

    save("runs.a.csv", row(1, 5).replace("H4sI", "H4"));
    assertThatThrownBy(() -> CollectedRuns.resolve(file))
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll("runs.a.csv, line 2", "not as the run wrote it");
    assertThat(file.resolveSibling("sweep.a")).doesNotExist();
  }
}
