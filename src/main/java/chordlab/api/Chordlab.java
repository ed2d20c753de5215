package chordlab.api;

import chordlab.analysis.Report;
import chordlab.input.BadInput;
import chordlab.input.Setting;
import chordlab.param.Parameters;
import chordlab.results.ResultFolder;
import chordlab.results.SweepFolder;
import chordlab.run.Recording;
import chordlab.sweep.LocalSweep;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;

/**
 * Runs, steps and sweeps simulations, and reads their results. Calls from several threads do not
 * affect each other.
 */
public final class Chordlab {
  private Chordlab() {}

  /**
   * Runs one simulation and writes its result folder, without a report.
   *
   * @param parameters names and values as on the command line; the others keep their defaults
   * @param folder made if need be; it must hold no results
   * @throws BadInputException if a parameter or the folder cannot be used
   * @throws IOException if the results cannot be written; no part of them is left
   * @throws CancellationException if the thread is interrupted; nothing is left
   */
  public static RunResult run(Map<String, String> parameters, Path folder) throws IOException {
    try {
      Recording.run(parse(parameters), folder, Run::requireUninterrupted);
    } catch (BadInput e) {
      throw new BadInputException(e);
    }
    return read(folder);
  }

  /**
   * Sets a simulation up, for the caller to step through. Use it in a try-with-resources statement.
   *
   * @param parameters names and values as on the command line; the others keep their defaults
   * @param folder where {@link Run#finish} puts the results; it must hold none
   * @return the run, at the end of tick 0
   * @throws BadInputException if a parameter or the folder cannot be used
   * @throws IOException if the folder cannot be written
   */
  public static Run start(Map<String, String> parameters, Path folder) throws IOException {
    try {
      return new Run(parse(parameters), folder);
    } catch (BadInput e) {
      throw new BadInputException(e);
    }
  }

  private static Parameters parse(Map<String, String> parameters) {
    return Parameters.of(
        List.of(),
        parameters.entrySet().stream()
            .map(entry -> new Setting(entry.getKey(), entry.getValue(), ""))
            .toList());
  }

  /**
   * Makes the runs of a sweep and writes their summary, as {@code chordlab sweep --no-report} does.
   * If the folder holds a part of the same sweep, only the missing and the failed runs are made. A
   * run that fails does not stop the others; see {@link SweepResult#failures}.
   *
   * @param folder made if need be; it must hold no results, or those of the same sweep
   * @throws BadInputException if the plan or the folder cannot be used; no run has then been made
   * @throws IOException if the results cannot be written; the finished runs stay
   * @throws CancellationException if the thread is interrupted; the finished runs stay
   */
  public static SweepResult sweep(SweepPlan plan, Path folder) throws IOException {
    try {
      return new SweepResult(LocalSweep.run(plan.request(), folder, plan.jobs()));
    } catch (BadInput e) {
      throw new BadInputException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted; the finished runs are in " + folder);
    }
  }

  /**
   * Opens the folder of a sweep, finished or not, from this release or an earlier one.
   *
   * @throws BadInputException if it holds no sweep, or one of a later format
   */
  public static SweepResult readSweep(Path folder) {
    return BadInputException.translating(() -> new SweepResult(SweepFolder.open(folder)));
  }

  /**
   * Opens the result folder of one run, from this release or an earlier one.
   *
   * @throws BadInputException if it is missing, incomplete or of a later format
   */
  public static RunResult read(Path folder) {
    return BadInputException.translating(() -> new RunResult(ResultFolder.open(folder)));
  }

  /**
   * Writes or rebuilds the report in the folder of a run, or of a finished sweep.
   *
   * @return the page
   * @throws BadInputException if the folder cannot be read
   * @throws IOException if the report cannot be written
   */
  public static Path report(Path folder) throws IOException {
    try {
      return Report.write(folder, folder);
    } catch (BadInput e) {
      throw new BadInputException(e);
    }
  }
}
