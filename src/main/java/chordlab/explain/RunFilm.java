package chordlab.explain;

import chordlab.input.BadInput;
import chordlab.node.NodeNotice;
import chordlab.observe.LookupRecord;
import chordlab.observe.OperationRecord;
import chordlab.param.ParameterTable;
import chordlab.param.Parameters;
import chordlab.run.Simulation;
import chordlab.sim.Notice;
import chordlab.view.Beat;
import chordlab.view.Film;
import chordlab.view.Story;
import java.util.Map;

/**
 * Films a finished run for the page: all of a small run, and of a large one the ticks around the
 * chosen moment.
 */
public final class RunFilm implements Watcher {
  /** A run with no more nodes times ticks than this is filmed whole. */
  private static final long MOST_NODE_TICKS = 200_000;

  private static final long TICKS_BEFORE = 20;
  private static final long LEAST_TICKS_AFTER = 100;

  /**
   * What is to be filmed.
   *
   * @param shown the tick at which the page opens
   * @param lookup the place of the chosen lookup among those that began; -1 if none is chosen
   */
  private record Shot(long first, long shown, long last, long lookup, String caption) {}

  private final Simulation run;
  private final Shot shot;
  private final Film film;
  private final Story story = new Story(this::hear);
  private boolean isFilming;
  private long begun;
  private int trip;

  private RunFilm(Simulation run, Shot shot) {
    this.run = run;
    this.shot = shot;
    this.film = new Film(run.plan().ids());
  }

  /** Checks a run, and films it around a tick. */
  public static RunFilm atTick(FinishedRun finished, long tick) {
    finished.requireTick("--tick", tick);
    requireDrawable(finished);
    finished.check(run -> new Watcher() {});
    return shoot(finished, tick, tick, -1, "Click a node to see what it knows, or press Play.");
  }

  /** Checks a run, and films it around the lookup in a row of its {@code lookups.csv}. */
  public static RunFilm atLookup(FinishedRun finished, long row) {
    requireDrawable(finished);
    RowSearch.Found<LookupRecord> found = RowSearch.findLookup(finished, row);
    LookupExplanation why = LookupExplanation.follow(finished, found);
    LookupRecord lookup = found.record();
    return shoot(
        finished,
        lookup.asked().start(),
        lookup.end(),
        found.place(),
        (why.outcome() + " " + why.cause()).strip());
  }

  private static long nodes(FinishedRun finished) {
    Parameters parameters = finished.parameters();
    return (long) parameters.get(ParameterTable.NODES)
        * parameters.get(ParameterTable.VIRTUAL_NODES);
  }

  private static void requireDrawable(FinishedRun finished) {
    if (nodes(finished) > Film.MOST_NODES) {
      throw new BadInput(
          "%s has %s nodes, and the view draws at most %s; use 'chordlab explain' or 'chordlab trace'"
              .formatted(finished.path(), nodes(finished), Film.MOST_NODES));
    }
  }

  private static RunFilm shoot(
      FinishedRun finished, long from, long shown, long lookup, String caption) {
    long ticks = MOST_NODE_TICKS / nodes(finished);
    long first =
        finished.endTick() <= ticks ? 0 : Math.max(0, from - Math.max(TICKS_BEFORE, ticks / 4));
    long last = Math.min(finished.endTick(), Math.max(first + ticks, shown + LEAST_TICKS_AFTER));
    var shot = new Shot(first, shown, last, lookup, caption);
    return finished.replay(run -> new RunFilm(run, shot), last);
  }

  /** The replay, at the last tick that was filmed. */
  public Simulation run() {
    return run;
  }

  /** The frames. */
  public Film film() {
    return film;
  }

  /** The first tick that was filmed. */
  public long firstTick() {
    return shot.first;
  }

  /** Where the page opens, and what it says there. */
  public Map<String, Object> opening() {
    return Map.of("first", shot.first, "shown", shot.shown, "trip", trip, "caption", shot.caption);
  }

  private void hear(Beat beat) {
    if (isFilming) {
      trip = beat.kind() == Beat.Kind.ASK && beat.loud() ? beat.trip() : trip;
      film.hear(beat);
    }
  }

  @Override
  public void notice(Notice notice) {
    if (notice instanceof NodeNotice.Asked && begun++ == shot.lookup) {
      story.expect(1);
    }
    story.notice(notice);
    if (isFilming) {
      film.notice(notice);
    }
  }

  @Override
  public void lookup(LookupRecord lookup) {
    story.lookup(lookup);
    if (isFilming) {
      film.lookup(lookup);
    }
  }

  @Override
  public void operation(OperationRecord operation) {
    story.operation(operation);
    film.operation(operation);
  }

  @Override
  public long nextStop() {
    return shot.first;
  }

  @Override
  public void afterTick() {
    if (run.now() == shot.first) {
      isFilming = true;
      story.begin();
      run.router().tap(film);
      run.observer().ring().members().forEach(node -> film.notice(new NodeNotice.Joined(node)));
    }
    if (isFilming) {
      film.shoot(run);
    }
  }

  @Override
  public boolean hasSeenEnough() {
    return film.isFull();
  }
}
