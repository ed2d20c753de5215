package chordlab.run;

import chordlab.observe.Journal;
import chordlab.observe.LookupRecord;
import chordlab.observe.MembershipRecord;
import chordlab.results.CsvTable;
import chordlab.results.CsvTable.Column;
import chordlab.results.Format;
import chordlab.results.Staging;
import java.io.IOException;
import java.util.List;

/** Writes the tables of a run's lookups and of its members while the run goes on. */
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
          new Column<>("directTicks", row -> row.directTicks() == 0 ? null : row.directTicks()),
          new Column<>("owner", LookupRecord::owner),
          new Column<>(
              "cause",
              row -> row.diagnosis() == null ? null : Tables.word(row.diagnosis().cause())));

  private static final List<Column<MembershipRecord>> MEMBERSHIP =
      List.of(
          new Column<>("tick", MembershipRecord::tick),
          new Column<>("node", row -> row.node().self()),
          new Column<>("host", row -> row.node().host()),
          new Column<>("event", row -> Tables.word(row.event())));

  private final CsvTable<LookupRecord> lookups;
  private final CsvTable<MembershipRecord> membership;

  LookupTables(Staging staging) throws IOException {
    lookups = new CsvTable<>(staging.create(Format.LOOKUPS), LOOKUPS);
    membership = new CsvTable<>(staging.create(Format.MEMBERSHIP), MEMBERSHIP);
  }

  @Override
  public void lookup(LookupRecord lookup) {
    lookups.add(lookup);
  }

  @Override
  public void membership(MembershipRecord change) {
    membership.add(change);
  }

  /** Ends the tables, and returns the names of their files. */
  List<String> complete() throws IOException {
    lookups.close();
    membership.close();
    return List.of(Format.LOOKUPS, Format.MEMBERSHIP);
  }
}
