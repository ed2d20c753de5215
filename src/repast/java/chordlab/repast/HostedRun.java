package chordlab.repast;

import chordlab.api.protocol.Parameter;
import chordlab.bridge.ActionQueue;
import chordlab.bridge.RepastValues;
import chordlab.input.BadInput;
import chordlab.param.LiveSettings;
import chordlab.param.ParameterTable;
import chordlab.param.Parameters;
import chordlab.run.Recording;
import chordlab.run.Simulation;
import chordlab.view.Gauges;
import java.beans.PropertyChangeEvent;
import java.beans.PropertyChangeListener;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import repast.simphony.context.Context;
import repast.simphony.engine.environment.RunEnvironment;

/** One run under Repast's schedule, with its result folder. */
final class HostedRun {
  private final Mode mode;
  private final Path folder;
  private final Recording recording;
  private final Simulation run;
  private final Map<String, String> ofHost;
  private final ActionQueue actions = new ActionQueue();
  private final repast.simphony.parameter.Parameters values =
      RunEnvironment.getInstance().getParameters();
  private final PropertyChangeListener edits = this::edited;
  private volatile boolean over;
  private boolean failed;

  /** The host's own parameters become columns of the summary. */
  HostedRun(Mode mode, Parameters parameters, Map<String, String> ofHost, Context<Object> context)
      throws IOException {
    this.mode = mode;
    this.ofHost = ofHost;
    folder = mode.folder();
    recording = Recording.into(folder, mode.kept());
    run = recording.start(parameters, mode.journal());
    context.addAll(List.of(run.router(), run.traffic(), new Gauges(run), actions));
    mode.begin(run);
    values.addPropertyChangeListener(edits);
  }

  /** A user or an agent has set one of Repast's parameters. */
  private void edited(PropertyChangeEvent edit) {
    String value = RepastValues.text(values.getValue(edit.getPropertyName()));
    // Repast also reports a field that has only lost the focus.
    if (over || value.equals(RepastValues.text(edit.getOldValue()))) {
      return;
    }
    if (!RepastValues.isOurs(edit.getPropertyName())) {
      mode.accepted(
          edit.getPropertyName()
              + " is your own; an agent that has read it already sees the new value after a reset");
      return;
    }
    Parameter<?> parameter = ParameterTable.named(edit.getPropertyName());
    try {
      if (LiveSettings.canChange(parameter)) {
        run.requireChangeable(parameter, parameter.respell(value));
        actions.change(parameter, value);
        if (parameter.equals(ParameterTable.LOSS) && run.plan().network().retries() == 0) {
          mode.warn("loss changes in the next tick, but this run began without retries");
          return;
        }
        mode.accepted(
            parameter.name() + " becomes " + parameter.respell(value) + " in the next tick");
      } else {
        mode.warn(parameter.name() + " cannot change during a run, and takes effect after a reset");
      }
    } catch (BadInput e) {
      mode.warn("Not changed: " + e.getMessage());
    }
  }

  void tick() {
    if (!run.isFinished()) {
      guarded(() -> mode.tick(run, actions.take(run.now() + 1)));
    }
    if (failed || run.isFinished()) {
      RunEnvironment.getInstance().endRun();
    }
  }

  /** An agent has thrown. In a batch, a run that is cut short must not pass for a whole one. */
  void endAfter(BadInput fault) {
    failed |= RunEnvironment.getInstance().isBatch();
    mode.complain(
        "An agent failed in tick " + run.now() + ", which ends the run; " + fault.getMessage());
    RunEnvironment.getInstance().endRun();
  }

  /** Also when the user has pressed Stop. */
  void end() {
    over = true;
    guarded(
        () -> {
          mode.stop(run);
          recording.complete(run, ofHost);
          mode.finished(folder);
        });
    close();
  }

  /** Leaves nothing of a run that did not end. */
  void close() {
    values.removePropertyChangeListener(edits);
    recording.close();
    mode.close();
  }

  private interface Work {
    void run() throws IOException;
  }

  private void guarded(Work work) {
    try {
      if (!failed) {
        work.run();
      }
    } catch (BadInput | IOException | UncheckedIOException e) {
      failed = true;
      mode.complain("No results in " + folder + ": " + e.getMessage());
    }
  }
}
