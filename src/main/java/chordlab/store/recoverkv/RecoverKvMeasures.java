package chordlab.store.recoverkv;

import chordlab.api.protocol.Measure;
import chordlab.store.group.GroupMeasures;
import java.util.List;

/** What the store {@code recoverkv} measures. */
final class RecoverKvMeasures {
  // States.
  static final Measure MASTERS = Measure.last("masters", "Servers that act as master");
  static final Measure SERVERS_ALIVE = Measure.last("serversAlive", "Servers that are ALIVE");
  static final Measure KEYS_DIFFERING =
      Measure.last("keysDiffering", "Keys on which the servers differ");

  // Operations and healing.
  static final Measure GETS_RELAYED = Measure.sum("getsRelayed", "Gets passed on by the master");
  static final Measure MARKED_DEAD = Measure.sum("markedDead", "Servers marked as DEAD");
  static final Measure CLEAN_EXITS = Measure.sum("cleanExits", "Clean exits");
  static final Measure HOLES_FOUND = Measure.sum("holesFound", "Holes found in logs");
  static final Measure HEALINGS = Measure.sum("healings", "Healings completed");
  static final Measure BASES_FETCHED = Measure.sum("basesFetched", "Snapshots fetched");

  // Elections.
  static final Measure ELECTIONS = Measure.sum("elections", "Elections won");
  static final Measure ELECTION_TICKS = Measure.sum("electionTicks", "Ticks spent on elections");
  static final Measure ELECTION_MESSAGES = Measure.sum("electionMessages", "Election messages");
  static final Measure ELECTIONS_CANCELLED =
      Measure.sum("electionsCancelled", "Elections cancelled");
  static final Measure WINDOWS_EXPIRED =
      Measure.sum("windowsExpired", "Election rounds that timed out");
  static final Measure CANDIDATES_SKIPPED = Measure.sum("candidatesSkipped", "Candidates skipped");
  static final Measure PUTS_ROLLED_BACK = Measure.sum("putsRolledBack", "Log entries rolled back");
  static final Measure MASTERS_DEPOSED = Measure.sum("mastersDeposed", "Masters deposed");

  // Only with the repairs.
  static final Measure PUTS_REPEATED = Measure.sum("putsRepeated", "Repeated puts recognized");
  static final Measure TAKEOVERS_FAILED = Measure.sum("takeoversFailed", "Takeovers failed");

  /** The columns of {@code summary.csv}. The other measures appear only in {@code store.csv}. */
  static final List<Measure> SUMMARY =
      List.of(
          MASTERS,
          SERVERS_ALIVE,
          KEYS_DIFFERING,
          GroupMeasures.LONGEST_LOG,
          GETS_RELAYED,
          MARKED_DEAD,
          CLEAN_EXITS,
          HOLES_FOUND,
          HEALINGS,
          BASES_FETCHED,
          ELECTIONS,
          ELECTION_MESSAGES,
          ELECTIONS_CANCELLED,
          WINDOWS_EXPIRED,
          CANDIDATES_SKIPPED,
          PUTS_ROLLED_BACK,
          MASTERS_DEPOSED,
          PUTS_REPEATED,
          TAKEOVERS_FAILED);

  private RecoverKvMeasures() {}
}
