package chordlab.repast;

import chordlab.input.BadInput;
import chordlab.param.Parameters;
import chordlab.run.Kept;
import chordlab.run.Recording;
import chordlab.run.Simulation;
import chordlab.view.Gauges;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import repast.simphony.context.Context;
import repast.simphony.engine.environment.RunEnvironment;

/** One run under Repast's schedule, with its result folder. */
final class HostedRun {
  private final Mode mode;
  private final Path folder;
  private final Recording recording;
  private final Simulation run;
  private boolean failed;

  HostedRun(Mode mode, Parameters parameters, Context<Object> context) throws IOException {
    this.mode = mode;
    folder = mode.folder();
    recording = Recording.into(folder, Kept.ALL);
    run = recording.start(parameters, mode.journal());
    context.addAll(List.of(run.router(), run.traffic(), new Gauges(run)));
    mode.begin(run);
  }

  void tick() {
    if (!run.isFinished()) {
      guarded(() -> mode.tick(run));
    }
    if (failed || run.isFinished()) {
      RunEnvironment.getInstance().endRun();
    }
  }

  /** Also when the user has pressed Stop. */
  void end() {
    guarded(
        () -> {
          mode.stop(run);
          recording.complete(run);
          mode.tell("Results in " + folder);
        });
    close();
  }

  /** Leaves nothing of a run that did not end. */
  void close() {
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
