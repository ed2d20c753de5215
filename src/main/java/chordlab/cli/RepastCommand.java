package chordlab.cli;

import chordlab.bridge.Installation;
import chordlab.bridge.Launch;
import chordlab.bridge.ModelFiles;
import chordlab.bridge.ModelPackage;
import chordlab.bridge.Project;
import chordlab.bridge.RepastSweep;
import chordlab.bridge.ScenarioParameters;
import chordlab.bridge.StartValues;
import chordlab.input.BadInput;
import chordlab.input.Setting;
import chordlab.results.FreshFolder;
import chordlab.results.SweepFolder;
import chordlab.sweep.Sweep;
import chordlab.sweep.SweepFile;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code chordlab repast}. */
@Command(
    name = "repast",
    description = "Runs the model in Repast Simphony, which REPAST_HOME names.")
final class RepastCommand {
  private static final Logger LOG = LogManager.getLogger(RepastCommand.class);

  @Spec private CommandSpec spec = CommandSpec.create();

  @Command(name = "gui", description = "Opens the model in Repast's GUI.")
  int gui(
      @CommandLine.Parameters(
              paramLabel = "NAME=VALUE",
              arity = "0..*",
              description = "Parameters; 'chordlab params' lists them.")
          @Nullable List<String> settings,
      @Option(
              names = "--config",
              paramLabel = "FILE",
              description =
                  "A properties file, such as a run's run.properties. NAME=VALUE overrides it.")
          @Nullable Path config)
      throws IOException, InterruptedException {
    Project project = Project.running();
    Installation repast = Installation.of(project);
    StartValues start =
        StartValues.check(
            ScenarioParameters.of(project),
            config,
            settings == null ? List.of() : settings.stream().map(Setting::parse).toList());
    if (GraphicsEnvironment.isHeadless()) {
      throw new BadInput(
          "Repast's GUI needs a display, and Java finds none; 'chordlab repast batch' needs none");
    }
    await(Launch.gui(project, repast, start).process());
    return Exit.DONE;
  }

  @Command(name = "prepare", description = "Fills bin/ and lib/, which Eclipse needs.")
  void prepare() throws IOException {
    Project project = Project.running();
    ModelFiles.prepare(project, Installation.of(project));
    say("Project", project.home());
  }

  @Command(
      name = "package",
      description =
          "Copies the model, Repast and start scripts into a folder that needs only Java.")
  void pack(
      @Option(names = "--out", paramLabel = "DIR", required = true, description = "A new folder.")
          Path out)
      throws IOException {
    Project project = Project.running();
    ModelPackage.write(project, Installation.of(project), out);
    say("Package", out);
  }

  private void say(String label, Path folder) {
    spec.commandLine().getOut().println(RunSummary.line(label, folder.toString()));
    spec.commandLine().getOut().flush();
  }

  @Command(name = "batch", description = "Runs a sweep file with Repast's batch runner.")
  int batch(
      @CommandLine.Parameters(paramLabel = "FILE.xml", description = "A sweep in Repast's format.")
          Path file,
      @Option(
              names = "--out",
              paramLabel = "DIR",
              description = "The folder of the batch. Default: a new one under results/.")
          @Nullable Path out,
      @Option(names = "--no-report", description = "Write the tables alone.") boolean noReport)
      throws IOException, InterruptedException {
    Project project = Project.running();
    Installation repast = Installation.of(project);
    Sweep sweep = SweepFile.read(file);
    var forRepast = new RepastSweep(sweep, ScenarioParameters.of(project));
    forRepast.warnings().forEach(LOG::warn);
    if (!sweep.setsSeed()) {
      LOG.warn("{} sets no randomSeed, so Repast takes one from the clock for all runs", file);
    }
    Path folder = out == null ? FreshFolder.create("batch") : out;
    SweepFolder.requireUnused(folder);
    Path checked = Files.writeString(Files.createTempFile("chordlab", ".xml"), forRepast.xml());
    checked.toFile().deleteOnExit();
    ProcessBuilder process = Launch.batch(project, repast, checked, folder).process();
    LOG.info("starting Repast on {} runs", sweep.size());
    // The scenario's file sink writes where Repast stands.
    await(process.directory(Files.createDirectories(folder).toFile()));
    // Repast goes on after a run has failed, and exits with 0.
    return SweepEnd.announce(folder, sweep.size(), !noReport, spec.commandLine().getOut());
  }

  @Command(
      name = "parameters",
      description = "Prints chord.rs/parameters.xml from the parameter table, without plug-ins.")
  void parameters() {
    ParamsCommand.ignorePlugins();
    spec.commandLine().getOut().print(ScenarioParameters.xml());
    spec.commandLine().getOut().flush();
  }

  private static void await(ProcessBuilder repast) throws IOException, InterruptedException {
    int status = Child.await(repast);
    if (status != 0) {
      throw new IOException("Repast ended with status " + status);
    }
  }
}
