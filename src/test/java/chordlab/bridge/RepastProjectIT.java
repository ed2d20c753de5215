package chordlab.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import chordlab.Cli;
import chordlab.input.XmlFile;
import chordlab.results.Folders;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;
import org.junit.jupiter.api.Test;

/** The project as Repast's batch tool, Eclipse and a package take it. */
class RepastProjectIT extends OnRepast {
  private static final String SMALL = "nodes=20 ticks=200 randomSeed=3 crashRate=0.02 putRate=0.1";
  private static final String TWO_PARAMETERS =
      """
      sweep | stabilizePeriod | 10 40
      sweep | lookup | direct iterative recursive
      """;

  private void assertSameAsASweep(Path collected) throws Exception {
    run(chordlab("sweep batch/batch_params.xml --no-report --out plain"), 0);

    assertThat(column(collected, "fingerprint")).hasSize(6).doesNotHaveDuplicates();
    assertThat(collected.resolve("summary.csv"))
        .hasSameBinaryContentAs(project.resolve("plain/summary.csv"));
    assertThat(project.resolve("output/status_output.properties"))
        .content()
        .contains(".1 = OK", ".2 = OK");
  }

  @Test
  void theLightningButtonGivesTheRunsOfASweep() throws Exception {
    startSweepFrom(SMALL + " extensions=greeting");
    environment.putAll(Cli.PLUGIN);

    operate(chordlab("repast gui"), lightning(TWO_PARAMETERS));

    Path collected = collected();
    assertSameAsASweep(collected);
    assertThat(collected.resolve("charts/measure-greetingsHeard.png")).exists();
  }

  @Test
  void aRefusedRunCostsTheLightningButtonNoOther() throws Exception {
    startSweepFrom(SMALL);

    operate(
        chordlab("repast gui").directory(scratch.toFile()),
        lightning("sweep | loss | 2 0 0.1 0.2\n"));

    assertThat(column(collected(), "error"))
        .containsExactly(
            "The run cannot start: loss: '2.0' is out of range; use 0 to 1", "", "", "");
  }

  @Test
  void theLightningButtonWorksOnWhatEclipseBuilds() throws Exception {
    startSweepFrom(SMALL);
    run(chordlab("repast prepare"), 0);
    buildAsEclipse();
    List<XmlFile.Element> settings =
        XmlFile.read(Path.of("launchers/chordlab GUI.launch")).children();
    var launch =
        new Launch(
            List.of(valueOf("VM_ARGUMENTS", settings).split("\\s+")),
            repast().bootPath(),
            List.of(
                valueOf("MAIN_TYPE", settings),
                valueOf("PROGRAM_ARGUMENTS", settings)
                    .replace("\"", "")
                    .replace("${workspace_loc:chordlab}", project.toString())));

    operate(launch.process().directory(project.toFile()), lightning(TWO_PARAMETERS));

    assertSameAsASweep(collected());
  }

  private static String valueOf(String key, List<XmlFile.Element> settings) {
    return settings.stream()
        .filter(setting -> setting.required("key").endsWith(key))
        .findFirst()
        .orElseThrow()
        .required("value");
  }

  private void buildAsEclipse() throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of("-17", "-nowarn", "-proc:none", "-encoding", "UTF-8"));
    List<Path> classPath = repast().fullPath();
    List<Path> resources = new ArrayList<>();
    for (XmlFile.Element entry : XmlFile.read(Path.of(".classpath")).children()) {
      String path = entry.required("path");
      switch (entry.required("kind")) {
        case "lib" -> classPath.add(project.resolve(path));
        case "output" -> {
          Path output = project.resolve(path);
          Folders.remove(output);
          for (Path folder : resources) {
            copy(folder, output);
          }
          arguments.addAll(List.of("-d", output.toString()));
        }
        case "src" -> {
          if (path.endsWith("resources")) {
            resources.add(Path.of(path));
          } else {
            arguments.add(path);
          }
        }
        default -> {}
      }
    }
    arguments.addAll(List.of("-cp", Launch.joined(classPath)));
    var said = new StringWriter();
    var out = new PrintWriter(said);
    boolean isBuilt = BatchCompiler.compile(arguments.toArray(new String[0]), out, out, null);
    assertThat(isBuilt).as(said.toString()).isTrue();
  }

  @Test
  void thePackageRunsFromAnotherFolderWithoutRepast() throws Exception {
    addTheAgentOfTheDocs();
    startSweepFrom(SMALL + " extensions=greeting");
    environment.putAll(Cli.PLUGIN);
    operate(
        chordlab("repast gui"),
        """
        press | Add Parameter
        fill | Name: | attackChance
        fill | Display Name: | attackChance
        fill | Type: | double
        fill | Default Value: | 1
        press | OK
        shown | attackChance
        """);
    run(chordlab("repast package --out handin"), 0);
    assertThat(run(chordlab("repast package --out handin"), 2)).contains("is not empty");
    Path moved = Files.move(project.resolve("handin"), scratch.resolve("the package"));
    Folders.remove(project);
    Path elsewhere = Files.createDirectory(scratch.resolve("elsewhere"));
    environment.put(Installation.VARIABLE, null);
    environment.put("CHORDLAB_PLUGINS", null);

    run(script(moved.resolve("start-batch"), "--out sweep").directory(elsewhere.toFile()), 0);
    operate(
        script(moved.resolve("start-gui"), "ticks=100 extensions=greeting")
            .directory(elsewhere.toFile()),
        "press | Initialize Run\nset | Speed | Full\nrun | Results in\n");

    assertThat(moved.resolve("src/Plugin.java")).exists();
    assertThat(moved.resolve("src/agents/Attacker.java")).exists();
    for (Path results :
        List.of(elsewhere.resolve("sweep"), children(elsewhere.resolve("results")).get(0))) {
      assertThat(column(results, "actions").get(0)).startsWith("51:crash:");
      assertThat(Long.parseLong(column(results, "greetingsHeard").get(0))).isPositive();
    }
  }

  private static ProcessBuilder script(Path file, String arguments) {
    var command = new ProcessBuilder(file.toString());
    command.command().addAll(List.of(arguments.split(" ")));
    return command;
  }
}
