package chordlab.chart;

import chordlab.input.BadInput;
import chordlab.input.Spelling;
import chordlab.results.Format;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names that a chart may use: the columns of its table, and those of the runs' summaries. */
public final class Columns {
  private static final Pattern TIME =
      Pattern.compile(
          ".*(Period|Ticks(Mean|Median|Max|P\\d+)?)|ticks?|start|end|duration|span|timeout|endTick"
              + "|massFailureAt");

  private static final Set<String> OF_LOOKUPS =
      Set.of("duration", "hops", "outcome", "cause", "stretch");

  private final List<String> ofRows;
  private final List<String> all;
  private final Set<String> parameters;

  Columns(List<String> ofRows, List<String> ofRuns, Set<String> parameters) {
    this.ofRows = ofRows;
    this.parameters = parameters;
    all = Stream.concat(ofRows.stream(), ofRuns.stream()).distinct().toList();
  }

  /** All of them, the table's own first. */
  public List<String> all() {
    return all;
  }

  /** Whether the table itself has a column. */
  public boolean isOfRows(String column) {
    return ofRows.contains(column);
  }

  boolean isParameter(String column) {
    return !isOfRows(column)
        && (parameters.contains(column) || List.of(Runs.SEED, Format.RUN_COLUMN).contains(column));
  }

  boolean hasRows() {
    return !ofRows.isEmpty();
  }

  Optional<String> find(String typed) {
    return all.contains(typed) ? Optional.of(typed) : Spelling.match(typed, all);
  }

  /** The column that a user means, in any letter case. */
  String named(String typed) {
    if (!hasRows() && find(typed).isEmpty() && OF_LOOKUPS.contains(typed)) {
      throw new BadInput("a summary has no column '" + typed + "'; add --table lookups");
    }
    return find(typed)
        .orElseThrow(
            () ->
                new BadInput(
                    "there is no column "
                        + BadInput.quote(typed)
                        + Spelling.hint(
                            typed, all, "--list prints the columns, and --table chooses others")));
  }

  /** Whether a column counts ticks. */
  static boolean isTime(String column) {
    return TIME.matcher(column).matches();
  }
}
