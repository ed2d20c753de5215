package chordlab.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import chordlab.input.CsvFile;
import chordlab.input.SettingsFile;
import chordlab.input.TextFile;
import chordlab.param.Parameters;
import chordlab.results.Format;
import chordlab.run.Recording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Tests on a real Repast. Each has a copy of the project, since Repast writes into it. */
@Timeout(400)
abstract class OnRepast {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  @TempDir Path scratch;

  /** The copy, whose name has a space in it. */
  Path project;

  /** For the commands that follow. A null value removes a variable. */
  final Map<String, String> environment = new LinkedHashMap<>();

  @BeforeEach
  void copyTheProject() throws IOException {
    Assumptions.assumeTrue(System.getenv(Installation.VARIABLE) != null, "REPAST_HOME is not set");
    project = scratch.resolve("my model");
    for (String part :
        List.of(
            "chord.rs",
            "batch",
            "src/repast",
            "MessageCenter.log4j.properties",
            "LICENSE",
            "target/chordlab.jar")) {
      copy(Path.of(part), project.resolve(part));
    }
  }

  @AfterEach
  void leaveNoProcess() {
    ProcessHandle.current().descendants().forEach(ProcessHandle::destroy);
  }

  static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = to.resolve(from.relativize(file)).normalize();
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
  }

  static Installation repast() throws IOException {
    return Installation.at(System.getenv(Installation.VARIABLE));
  }

  /** A command of the copy, in its folder. The arguments are separated by spaces. */
  ProcessBuilder chordlab(String arguments) {
    var command = new ProcessBuilder(JAVA, "-jar", new Project(project).jar().toString());
    command.command().addAll(List.of(arguments.split(" ")));
    return command.directory(project.toFile());
  }

  /** What a command has said, once it has ended with a status. */
  String run(ProcessBuilder command, int status) throws Exception {
    Path output = scratch.resolve("said");
    environment.forEach((name, value) -> command.environment().compute(name, (key, old) -> value));
    Process process = command.redirectErrorStream(true).redirectOutput(output.toFile()).start();
    assertThat(process.waitFor()).as(Files.readString(output)).isEqualTo(status);
    return Files.readString(output);
  }

  /** The same for a command that opens the GUI, which a {@link GuiPilot} then operates. */
  String operate(ProcessBuilder command, String script) throws Exception {
    var manifest = new Manifest();
    Attributes attributes = manifest.getMainAttributes();
    attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    attributes.put(Attributes.Name.CLASS_PATH, Path.of("target/test-classes").toUri().toString());
    attributes.putValue("Premain-Class", GuiPilot.class.getName());
    Path agent = scratch.resolve("pilot.jar");
    new JarOutputStream(Files.newOutputStream(agent), manifest).close();
    Path own = Files.createDirectories(scratch.resolve("home"));
    command
        .environment()
        .put(
            "JAVA_TOOL_OPTIONS",
            "-javaagent:%s=%s -Duser.home=%3$s -Djava.util.prefs.userRoot=%3$s -Djava.io.tmpdir=%3$s"
                .formatted(agent, Files.writeString(scratch.resolve("script"), script), own));
    if (System.getProperty("os.name").equals("Linux") && System.getenv("DISPLAY") == null) {
      command.command().addAll(0, List.of("xvfb-run", "-a", "-s", "-screen 0 1280x720x24"));
    }
    return run(command, 0);
  }

  /** The steps that sweep with the lightning button, with some others before Generate. */
  String lightning(String steps) {
    return """
        press | Configure & Launch Batch Runs
        fill | Poll Frequency (minutes): | 0.1
        %spress | Generate
        press | Execute Batch Runs
        file | %s | Finished. Elapsed
        """
        .formatted(steps, scratch.resolve("said"));
  }

  /** A sweep file that sets only some constants. */
  void startSweepFrom(String settings) throws IOException {
    var xml = new StringBuilder("<sweep runs=\"1\">\n");
    for (String setting : settings.split(" ")) {
      xml.append(
          "<parameter name=\"%s\" type=\"constant\" constant_type=\"string\" value=\"%s\"/>\n"
              .formatted((Object[]) setting.split("=")));
    }
    Files.writeString(project.resolve("batch/batch_params.xml"), xml + "</sweep>\n");
  }

  /** The folder that {@code chordlab report} makes of what the batch tool has collected. */
  Path collected() throws Exception {
    Path report = project.resolve(run(chordlab("report output"), 0).strip());
    assertThat(report).exists();
    return report.getParent();
  }

  /** Adds the two classes of the docs' agent. */
  void addTheAgentOfTheDocs() throws IOException {
    for (var block :
        Pattern.compile("(?s)```java\n(.*?public class (\\w+).*?)```")
            .matcher(Files.readString(Path.of("docs/repast.md")))
            .results()
            .toList()) {
      Files.writeString(agent(block.group(2)), block.group(1));
    }
  }

  Path agent(String name) {
    return project.resolve("src/repast/java/agents/" + name + ".java");
  }

  static List<Path> children(Path folder) throws IOException {
    try (Stream<Path> listed = Files.list(folder)) {
      return listed.sorted().toList();
    }
  }

  static List<String> column(Path folder, String name) {
    List<String> cells = new ArrayList<>();
    CsvFile.read(
        folder.resolve(Format.SUMMARY),
        TextFile.NO_LIMIT,
        List.of(name),
        row -> cells.add(row.text(name)));
    return cells;
  }

  /** The folder of the same run without Repast. */
  Path repeat(Parameters parameters) throws IOException {
    Path alone = Files.createTempDirectory(scratch, "alone");
    Recording.run(parameters, alone, run -> {});
    return alone;
  }

  Path repeat(Path run) throws IOException {
    return repeat(Parameters.of(SettingsFile.read(run.resolve(Format.PROPERTIES)), List.of()));
  }

  static void assertSameFiles(Path one, Path other) {
    for (String file : Format.DATA) {
      assertThat(one.resolve(file)).hasSameBinaryContentAs(other.resolve(file));
    }
  }
}
