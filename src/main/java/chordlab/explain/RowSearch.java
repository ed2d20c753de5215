package chordlab.explain;

import chordlab.api.protocol.Outcome;
import chordlab.input.BadInput;
import chordlab.node.NodeNotice;
import chordlab.node.Operation;
import chordlab.observe.LookupRecord;
import chordlab.observe.OperationRecord;
import chordlab.results.Format;
import chordlab.sim.Notice;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds a row of {@code lookups.csv} or {@code operations.csv} in a replay. The rows are in the
 * order of their ends, so a later replay knows the same lookup or operation by its place among the
 * starts.
 */
final class RowSearch implements Watcher {
  /**
   * What a row holds.
   *
   * @param place how many began before it; -1 for a key that was stored before the first tick
   */
  record Found<T>(long row, long place, T record) {}

  private final long wanted;
  private final Map<Object, Long> places = new LinkedHashMap<>();
  private long lookupsBegun;
  private long operationsBegun;
  private long lookupRows;
  private long operationRows;
  private @Nullable Found<LookupRecord> lookup;
  private @Nullable Found<OperationRecord> operation;

  private RowSearch(long wanted) {
    this.wanted = wanted;
  }

  /** Checks the run, and returns the lookup of a row. */
  static Found<LookupRecord> findLookup(FinishedRun run, long row) {
    RowSearch search = in(run, "--lookup", row);
    Found<LookupRecord> found = require(search.lookup, "lookup", row, search.lookupRows);
    run.requireRows(Format.LOOKUPS, Map.of(row, cells(found.record)));
    return found;
  }

  /** The same for an operation. */
  static Found<OperationRecord> findOperation(FinishedRun run, long row) {
    RowSearch search = in(run, "--operation", row);
    Found<OperationRecord> found =
        require(search.operation, "operation", row, search.operationRows);
    run.requireRows(Format.OPERATIONS, Map.of(row, cells(found.record)));
    return found;
  }

  private static RowSearch in(FinishedRun run, String option, long row) {
    if (row < 1) {
      throw new BadInput(option + " " + row + " is no row; rows count from 1, without the header");
    }
    return run.check(simulation -> new RowSearch(row));
  }

  private static <T> Found<T> require(@Nullable Found<T> found, String kind, long row, long rows) {
    if (found == null) {
      throw new BadInput(
          "--%s %s: this run has %s"
              .formatted(
                  kind,
                  row,
                  rows == 0
                      ? "no " + kind + "s"
                      : "only "
                          + Words.count(rows, kind)
                          + "; rows count from 1, without the header"));
    }
    return found;
  }

  /** The cells by which a stored row is known to be a lookup's. */
  static Map<String, String> cells(LookupRecord lookup) {
    return Map.of(
        "start",
        String.valueOf(lookup.asked().start()),
        "end",
        String.valueOf(lookup.end()),
        "origin",
        lookup.asked().origin().toString(),
        "key",
        Words.id(lookup.asked().key()),
        "answer",
        lookup.answer() == null ? "" : Objects.toString(lookup.answer().owner(), ""),
        "outcome",
        Words.of(lookup.outcome()));
  }

  /** The same for an operation. */
  static Map<String, String> cells(OperationRecord ended) {
    Operation operation = ended.operation();
    boolean isGraded = operation.kind() == Operation.Kind.GET && ended.outcome() == Outcome.OK;
    String grade = ended.stale() ? "stale" : "correct";
    return Map.of(
        "start",
        String.valueOf(operation.start()),
        "end",
        String.valueOf(ended.end()),
        "client",
        operation.client().toString(),
        "op",
        Words.of(operation.kind()),
        "outcome",
        Words.of(ended.outcome()),
        "grade",
        isGraded ? grade : "");
  }

  @Override
  public void notice(Notice notice) {
    if (notice instanceof NodeNotice.Asked asked) {
      places.put(asked, lookupsBegun++);
    } else if (notice instanceof Operation.Began began) {
      places.put(began.operation(), operationsBegun++);
    }
  }

  @Override
  public void lookup(LookupRecord ended) {
    long place = placeOf(ended.asked());
    if (++lookupRows == wanted) {
      lookup = new Found<>(wanted, place, ended);
    }
  }

  @Override
  public void operation(OperationRecord ended) {
    long place = placeOf(ended.operation());
    if (++operationRows == wanted) {
      operation = new Found<>(wanted, place, ended);
    }
  }

  private long placeOf(Object ended) {
    return Objects.requireNonNullElse(places.remove(ended), -1L);
  }
}
