package chordlab.repast;

import chordlab.bridge.Launch;
import chordlab.bridge.StartValues;
import chordlab.results.FreshFolder;
import chordlab.results.SweepFolder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import repast.simphony.engine.environment.ControllerRegistry;
import repast.simphony.engine.environment.DefaultControllerAction;
import repast.simphony.engine.environment.RunEnvironmentBuilder;
import repast.simphony.engine.environment.RunState;
import repast.simphony.scenario.ModelInitializer;
import repast.simphony.scenario.Scenario;

/** What outlives a run: the GUI's parameter panel, and the folder and the summary of a batch. */
public final class Lifecycle extends DefaultControllerAction implements ModelInitializer {
  private static final String ID = "chordlab.lifecycle";

  private static final int MOST_WARNINGS = 100;

  private final Set<String> warnings = new HashSet<>();
  private StartValues start = StartValues.NONE;
  private @Nullable Scenario scenario;
  private @Nullable ParameterPanel panel;
  private @Nullable SweepFolder batch;
  private int runs;

  @Override
  public void initialize(Scenario scenario, RunEnvironmentBuilder builder) {
    scenario.addMasterControllerAction(this);
    ControllerRegistry registry = scenario.getControllerRegistry();
    registry.registerAction(registry.getMasterContextId(), ID, this);
    this.scenario = scenario;
    builder.setScheduleFactory(new GuardedSchedule.Factory());
    if (!builder.createRunEnvironment().isBatch()) {
      start = StartValues.ofEnvironment(System.getenv());
      panel = ParameterPanel.install(scenario, start.values());
    }
  }

  Scenario scenario() {
    return Objects.requireNonNull(scenario);
  }

  StartValues start() {
    return start;
  }

  Optional<ParameterPanel> panel() {
    return Optional.ofNullable(panel);
  }

  /** Whether no command of chordlab has warned of the values of the runs already. */
  boolean isUnchecked() {
    return System.getProperty(Launch.OUT) == null;
  }

  /** Whether a warning is worth logging: the runs of a batch would repeat each other's. */
  boolean isNew(String warning) {
    return warnings.size() < MOST_WARNINGS && warnings.add(warning);
  }

  /** The one of the loaded scenario. Unlike Repast's {@link RunState}, it outlives a run. */
  static Lifecycle current() {
    ControllerRegistry registry = RunState.getInstance().getControllerRegistry();
    return (Lifecycle) registry.findAction(registry.getMasterContextId(), ID);
  }

  Path folderOfNextRun() throws IOException {
    if (batch == null) {
      String out = System.getProperty(Launch.OUT);
      batch =
          SweepFolder.claim(
              out == null ? FreshFolder.create("batch") : Path.of(out),
              new SweepFolder.Label("Repast's batch runner", 0, ""));
    }
    return batch.run(++runs);
  }

  /** Lists the latest run in the summary as one that failed. */
  void fail(String cause) throws IOException {
    Objects.requireNonNull(batch).fail(runs, cause);
  }

  @Override
  public void runCleanup(RunState state, Object contextId) {
    if (state.removeFromRegistry(HostedRun.class) instanceof HostedRun run) {
      run.close();
    }
    panel().ifPresent(ParameterPanel::beforeReset);
  }

  @Override
  public void batchCleanup(RunState state, Object contextId) {
    if (batch != null) {
      try {
        batch.summarize(runs);
        batch.finish();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  @Override
  public String toString() {
    return "Result folders";
  }
}
