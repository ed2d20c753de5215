package chordlab.repast;

import chordlab.observe.Journal;
import chordlab.param.Action;
import chordlab.run.Kept;
import chordlab.run.Simulation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** What differs between a run in Repast's GUI and one in a batch. */
interface Mode {
  /** Where the run's results go. */
  Path folder() throws IOException;

  /** Which of them are kept. */
  default Kept kept() {
    return Kept.ALL;
  }

  /** What listens to the run. */
  Journal journal();

  /** Takes over the run at tick 0. */
  void begin(Simulation run);

  /** Runs one tick, which begins with some actions. */
  void tick(Simulation run, List<Action> actions);

  /** Brings a run to its end, early if need be. */
  void stop(Simulation run);

  /** The results are in their folder. */
  void finished(Path folder) throws IOException;

  /** The run will not go on, whether or not it has ended. */
  default void close() {}

  /** Tells the user that an edit will take effect. */
  default void accepted(String news) {}

  /** Tells the user of something that they may not have meant. */
  void warn(String warning);

  /** Tells the user what went wrong. */
  void complain(String problem);

  /** Tells the user why no run can start, and leaves Repast ready for the next. */
  void refuse(String problem);
}
