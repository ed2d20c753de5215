package chordlab.run;

import chordlab.observe.Journal;
import chordlab.observe.LookupRecord;
import chordlab.results.CsvTable;
import chordlab.results.CsvTable.Column;
import chordlab.results.Format;
import chordlab.results.Staging;
import java.io.IOException;
import java.util.List;

/** Writes the table of a run's lookups while the run goes on. */
final class LookupTables implements Journal {
  private static final List<Column<LookupRecord>> LOOKUPS =
      List.of(
          new Column<>("start", row -> row.asked().start()),
          new Column<>("end", LookupRecord::end),
          new Column<>("origin", row -> row.asked().origin()),
          new Column<>("key", row -> Long.toUnsignedString(row.asked().key())),
          new Column<>("answer", row -> row.answer() == null ? null : row.answer().owner()),
          new Column<>("hops", row -> row.answer() == null ? null : row.answer().hops()),
          new Column<>("timeouts", row -> row.answer() == null ? null : row.answer().timeouts()),
          new Column<>("outcome", row -> Tables.word(row.outcome())),
          new Column<>("directTicks", row -> row.directTicks() == 0 ? null : row.directTicks()));

  private final CsvTable<LookupRecord> lookups;

  LookupTables(Staging staging) throws IOException {
    lookups = new CsvTable<>(staging.create(Format.LOOKUPS), LOOKUPS);
  }

  @Override
  public void lookup(LookupRecord lookup) {
    lookups.add(lookup);
  }

  /** Ends the tables, and returns the names of their files. */
  List<String> complete() throws IOException {
    lookups.close();
    return List.of(Format.LOOKUPS);
  }
}
