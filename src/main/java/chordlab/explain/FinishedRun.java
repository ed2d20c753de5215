package chordlab.explain;

import chordlab.input.BadInput;
import chordlab.input.CsvRow;
import chordlab.input.SettingsFile;
import chordlab.param.Inputs;
import chordlab.param.Parameters;
import chordlab.results.Format;
import chordlab.results.Release;
import chordlab.results.ResultFolder;
import chordlab.run.HeapBudget;
import chordlab.run.Simulation;
import chordlab.sim.Router;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** The folder of a run, opened so that the run can be replayed. */
public final class FinishedRun {
  private final ResultFolder folder;
  private final Parameters parameters;
  private final String fingerprint;
  private final long endTick;

  private FinishedRun(ResultFolder folder) {
    this.folder = folder;
    CsvRow summary = folder.summary(List.of("fingerprint", "endTick"), row -> row);
    fingerprint = summary.text("fingerprint");
    Path properties = folder.path().resolve(Format.PROPERTIES);
    try {
      endTick = summary.count("endTick", Long.MAX_VALUE);
    } catch (BadInput e) {
      throw e.at(folder.path().resolve(Format.SUMMARY).toString());
    }
    try {
      parameters =
          Parameters.of(SettingsFile.read(properties), List.of(), Inputs.beside(properties));
    } catch (BadInput e) {
      throw new BadInput(
          folder.path()
              + " cannot be replayed"
              + (isOfThisRelease() ? "" : ", and was made by release " + folder.release())
              + ": "
              + e.getMessage());
    }
    HeapBudget.require(parameters);
  }

  /** Opens a folder. A run of a sweep needs only its parameters and its summary. */
  public static FinishedRun open(Path path) {
    boolean suffices =
        Stream.of(Format.PROPERTIES, Format.SUMMARY)
            .allMatch(name -> Files.exists(path.resolve(name)));
    return new FinishedRun(suffices ? ResultFolder.openSummary(path) : ResultFolder.open(path));
  }

  Path path() {
    return folder.path();
  }

  Parameters parameters() {
    return parameters;
  }

  /** The last tick of the run. */
  public long endTick() {
    return endTick;
  }

  /** Refuses a tick that the run has not had. */
  void requireTick(String option, long tick) {
    if (tick < 0 || tick > endTick) {
      throw new BadInput(option + " " + tick + " is not a tick of this run; use 0 to " + endTick);
    }
  }

  private boolean isOfThisRelease() {
    return folder.release().equals(Release.CURRENT);
  }

  /** What a reader should know of a replay that has been checked. */
  public String assurance() {
    return isOfThisRelease()
        ? "The replay has the stored fingerprint, " + fingerprint + "."
        : "Release %s made this folder. The replay by release %s has the stored fingerprint, %s."
            .formatted(folder.release(), Release.CURRENT, fingerprint);
  }

  /** Replays the whole run, and refuses it unless it is the run that was stored. */
  <W extends Watcher> W check(Function<Simulation, W> maker) {
    var relay = new Relay();
    var run = new Simulation(parameters, relay);
    W watcher = play(run, relay, maker, endTick);
    String replayed = HexFormat.of().toHexDigits(run.router().fingerprint());
    if (!replayed.equalsIgnoreCase(fingerprint)) {
      throw differs(
          "the replay has the fingerprint "
              + replayed
              + ", not the stored "
              + BadInput.quote(fingerprint),
          "run.properties, summary.csv or a plug-in has changed since the run");
    }
    return watcher;
  }

  private BadInput differs(String difference, String likelyCause) {
    return new BadInput(
        "%s: %s, so nothing can be told of it; %s; to make a folder that can be questioned, use: chordlab run --config %s"
            .formatted(
                path(),
                difference,
                isOfThisRelease()
                    ? likelyCause
                    : "release %s made it, and this is %s"
                        .formatted(folder.release(), Release.CURRENT),
                Parameters.quoted(path().resolve(Format.PROPERTIES).toString())));
  }

  /** Replays the run up to a tick. What it shows is known to be true only after {@link #check}. */
  <W extends Watcher> W replay(Function<Simulation, W> maker, long lastTick) {
    var relay = new Relay();
    return play(new Simulation(parameters, relay), relay, maker, lastTick);
  }

  private static <W extends Watcher> W play(
      Simulation run, Relay relay, Function<Simulation, W> maker, long lastTick) {
    run.router().useThreads(Router.fittingThreads());
    return run.protocols()
        .guard(
            () -> {
              W watcher = maker.apply(run);
              relay.begin(watcher);
              watcher.afterTick();
              while (run.now() < lastTick && !watcher.hasSeenEnough()) {
                long stop = watcher.nextStop();
                run.runTo(
                    Math.min(
                        Math.min(lastTick, run.nextTick()), stop > run.now() ? stop : lastTick));
                watcher.afterTick();
              }
              return watcher;
            });
  }

  /**
   * Refuses a table whose rows are not those of the replay. The fingerprint covers the messages,
   * but not a table that has been sorted, or a grade that another release gave.
   *
   * @param rows some cells by their columns, for some rows by their numbers
   */
  void requireRows(String table, Map<Long, Map<String, String>> rows) {
    if (rows.isEmpty() || !Files.exists(path().resolve(table))) {
      return;
    }
    var unseen = new TreeMap<>(rows);
    long[] number = {0};
    folder.read(
        table,
        List.copyOf(unseen.firstEntry().getValue().keySet()),
        row -> {
          Map<String, String> cells = unseen.get(++number[0]);
          if (cells != null
              && cells.entrySet().stream()
                  .allMatch(cell -> row.text(cell.getKey()).equals(cell.getValue()))) {
            unseen.remove(number[0]);
          }
        });
    if (!unseen.isEmpty()) {
      throw differs(
          "row " + unseen.firstKey() + " of " + table + " is not the replay's",
          "the table has been sorted or edited");
    }
  }
}
