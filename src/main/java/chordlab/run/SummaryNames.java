package chordlab.run;

import chordlab.api.protocol.Measure;
import chordlab.input.BadInput;
import chordlab.param.ChosenProtocols;
import chordlab.param.Parameters;
import chordlab.plugin.Plugins;
import chordlab.plugin.Protocols;
import chordlab.results.CsvTable;
import chordlab.results.Format;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Checks the names that a user's protocols add to the columns of {@code summary.csv}. */
public final class SummaryNames {
  private SummaryNames() {}

  /**
   * Refuses a parameter or a measure that would give the summary of a run or a sweep a column
   * twice. A measure named "error", for one, would make every run of a sweep look failed.
   */
  public static void requireDistinct(Parameters parameters) {
    if (Protocols.ofUser().isEmpty()) {
      return;
    }
    List<String> names =
        Stream.of(
                Stream.of(Format.RUN_COLUMN, Format.ERROR_COLUMN),
                Summary.columns().stream().map(CsvTable.Column::name),
                ChosenProtocols.of(parameters).measures(true).stream().map(Measure::name))
            .flatMap(some -> some)
            .toList();
    Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (String name : names) {
      if (!seen.add(name)) {
        throw new BadInput(
            "%s: the summary has a column %s already; rename your measure or parameter"
                .formatted(Plugins.VARIABLE, name));
      }
    }
  }
}
