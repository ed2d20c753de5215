package chordlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import chordlab.results.Format;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The jar and the launcher, as separate processes. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class PackagedIT {
  private static final Path JAR = Path.of("target/chordlab.jar").toAbsolutePath();
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  @TempDir Path scratch;
  private Path work;

  @BeforeEach
  void standInAFolderWithSpaces() throws IOException {
    work = Files.createDirectory(scratch.resolve("my work"));
  }

  private Process start(String... command) throws IOException {
    var builder =
        new ProcessBuilder(command)
            .directory(work.toFile())
            .redirectErrorStream(true)
            .redirectOutput(scratch.resolve("output").toFile());
    builder.environment().put("DISPLAY", "no such display");
    return builder.start();
  }

  private String output() throws IOException {
    return Files.readString(scratch.resolve("output"));
  }

  private Process startEndlessRun() throws Exception {
    Process run =
        start(JAVA, "-jar", JAR.toString(), "run", "nodes=50", "ticks=1e12", "--out", "out");
    Path growing = work.resolve("out/.incomplete/lookups.csv");
    while (run.isAlive() && !(Files.exists(growing) && Files.size(growing) > 0)) {
      Thread.sleep(20);
    }
    return run;
  }

  @Test
  void theJarWorksAloneAndInAnyLocale() throws Exception {
    Files.copy(JAR, work.resolve("copy.jar"));
    assertThat(
            start(
                    JAVA,
                    "-jar",
                    "copy.jar",
                    "run",
                    "nodes=20",
                    "ticks=50",
                    "loss=0.01",
                    "--out",
                    "a")
                .waitFor())
        .isZero();
    assertThat(output()).doesNotContain("SLF4J", "WARN", "Exception");
    for (String language : List.of("tr", "ar")) {
      assertThat(
              start(
                      JAVA,
                      "-Duser.language=" + language,
                      "-jar",
                      "copy.jar",
                      "run",
                      "--config",
                      "a/run.properties",
                      "--out",
                      language)
                  .waitFor())
          .isZero();
      for (String file : Format.DATA) {
        assertThat(work.resolve(language).resolve(file))
            .hasSameBinaryContentAs(work.resolve("a").resolve(file));
      }
    }
  }

  private void linkLauncher() throws IOException {
    Path home = Files.createDirectories(scratch.resolve("the tool/target")).getParent();
    Files.copy(Path.of("chordlab"), home.resolve("chordlab"), StandardCopyOption.COPY_ATTRIBUTES);
    Files.copy(JAR, home.resolve("target/chordlab.jar"));
    Files.createSymbolicLink(work.resolve("link"), Path.of("../the tool/chordlab"));
  }

  /** The jar leaves out classes and files of PDFBox. */
  @Test
  void theJarWritesAPdf() throws Exception {
    String jar = JAR.toAbsolutePath().toString();
    assertThat(
            start(JAVA, "-jar", jar, "run", "nodes=9", "ticks=9", "--no-report", "--out", "a")
                .waitFor())
        .isZero();

    assertThat(
            start(JAVA, "-jar", jar, "chart", "a", "--y", "hopsMean", "--out", "a.pdf").waitFor())
        .isZero();
    assertThat(output()).isEqualTo("a.pdf\n");
    assertThat(work.resolve("a.pdf"))
        .content(StandardCharsets.ISO_8859_1)
        .startsWith("%PDF")
        .contains("LiberationSans");
  }

  /** The shell makes the name, since this JVM may be in the C locale too. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void inTheCLocaleResultsNeverGoToAFolderOfAnotherName() throws Exception {
    linkLauncher();
    String script =
        """
        export LC_ALL=C
        name=$(printf 'd\\303\\266n')
        run='run nodes=3 ticks=5 --no-report --out'
        mkdir "$name"
        "$0" -jar "$1" $run "$name/a" >/dev/null 2>&1
        echo "argument $?"
        (cd "$name" && "$0" -jar "$1" $run a 2>&1 | grep -c LC_ALL=C.UTF-8)
        (cd "$name" && ../link $run b >/dev/null 2>&1 && ls)
        rm -r "$name"
        ls
        """;

    start("sh", "-c", script, JAVA, JAR.toString()).waitFor();

    assertThat(output()).isEqualTo("argument 2\n1\nb\nlink\n");
  }

  @Test
  void theLauncherWorksThroughALinkAndWritesWhereTheUserStands() throws Exception {
    linkLauncher();

    assertThat(start("./link", "run", "nodes=5", "ticks=5", "--no-report").waitFor()).isZero();
    assertThat(work.resolve("results"))
        .isDirectoryRecursivelyContaining("glob:**/run-*/summary.csv");
    assertThat(start("./link", "--version").waitFor()).isZero();
    assertThat(output()).matches("chordlab \\d+\\.\\d+\\.\\d+, result format \\d+\\n");
  }

  @Test
  void aRunThatIsToldToStopLeavesNothing() throws Exception {
    Process run = startEndlessRun();
    run.destroy();
    assertThat(run.waitFor()).isNotZero();
    assertThat(work).isEmptyDirectory();
    assertThat(output()).doesNotContain("Exception");
  }

  @Test
  void aKilledRunLeavesNoResultsAndItsFolderCanBeUsedAgain() throws Exception {
    startEndlessRun().destroyForcibly().waitFor();
    assertThat(work.resolve("out").toFile().list()).containsExactly(".incomplete");
    assertThat(
            start(
                    JAVA,
                    "-jar",
                    JAR.toString(),
                    "run",
                    "nodes=5",
                    "ticks=5",
                    "--no-report",
                    "--out",
                    "out")
                .waitFor())
        .isZero();
    assertThat(work.resolve("out").toFile().list())
        .hasSize(Format.DATA.size() + 1)
        .containsAll(Format.DATA)
        .contains(Format.MEMBERSHIP);
  }

  @ParameterizedTest
  @ValueSource(strings = {"keys=20000", "nodes=3000"})
  void aFailedWriteLeavesNothing(String largeFile) throws Exception {
    String limited =
        "ulimit -f 100; exec \"$0\" -jar \"$1\" run ticks=5 "
            + largeFile
            + (largeFile.startsWith("keys") ? "" : " keys=0");
    assertThat(start("sh", "-c", limited, JAVA, JAR.toString()).waitFor()).isEqualTo(3);
    assertThat(output()).contains("no results were kept").doesNotContain("Exception");
    assertThat(work.resolve("results")).isEmptyDirectory();
  }
}
