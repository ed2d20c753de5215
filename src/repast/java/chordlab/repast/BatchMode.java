package chordlab.repast;

import chordlab.bridge.RepastValues;
import chordlab.observe.Journal;
import chordlab.param.Action;
import chordlab.run.Kept;
import chordlab.run.Simulation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.jspecify.annotations.Nullable;
import repast.simphony.context.Context;
import repast.simphony.engine.environment.RunEnvironment;
import repast.simphony.engine.schedule.ScheduleParameters;

/** A run that nobody watches. */
final class BatchMode implements Mode {
  private static final Logger LOG = LogManager.getLogger(BatchMode.class);

  /** The parameter in which Repast's batch tool numbers the runs of all its instances. */
  private static final String RUN_NUMBER = "repast.simphony.batch.BatchConstantsbatch.name";

  private final Members members;

  /** Only under Repast's batch tool, which collects rows and no folders. */
  private final @Nullable CollectedRow row;

  private @Nullable Path folder;

  BatchMode(Context<Object> context, RepastValues values) {
    members = new Members(context, values.wantsNetworks(false));
    boolean isInstance =
        RunEnvironment.getInstance().getParameters().getSchema().contains(RUN_NUMBER);
    row = isInstance ? new CollectedRow() : null;
    if (row != null) {
      context.add(row);
    }
  }

  @Override
  public Path folder() throws IOException {
    if (folder == null) {
      folder = Lifecycle.current().folderOfNextRun();
    }
    return folder;
  }

  @Override
  public Kept kept() {
    return row == null ? Kept.ALL : Kept.SUMMARY;
  }

  @Override
  public Journal journal() {
    return members;
  }

  @Override
  public void begin(Simulation run) {
    members.update(run);
  }

  @Override
  public void tick(Simulation run, List<Action> actions) {
    if (actions.isEmpty()) {
      run.runTo(run.now() + 1);
    } else {
      run.stepWith(
          actions, action -> {}, e -> warn("an agent's action was not done: " + e.getMessage()));
    }
    members.update(run);
  }

  @Override
  public void stop(Simulation run) {
    run.stop();
  }

  @Override
  public void finished(Path folder) throws IOException {
    LOG.info("Results in {}", folder);
    if (row != null) {
      row.fill(folder);
    }
  }

  @Override
  public void warn(String warning) {
    if (Lifecycle.current().isNew(warning)) {
      LOG.warn(warning);
    }
  }

  @Override
  public void complain(String problem) {
    LOG.error(problem);
    if (row != null) {
      row.fail(problem);
    }
    try {
      // A run that was refused has no number yet.
      folder();
      Lifecycle.current().fail(problem);
    } catch (IOException e) {
      LOG.error("The failure could not be recorded: {}", e.getMessage());
    }
  }

  /** An exception would cost all the runs that follow. */
  @Override
  public void refuse(String problem) {
    complain(problem);
    RunEnvironment environment = RunEnvironment.getInstance();
    environment
        .getCurrentSchedule()
        .schedule(ScheduleParameters.createOneTime(0), environment::endRun);
  }
}
