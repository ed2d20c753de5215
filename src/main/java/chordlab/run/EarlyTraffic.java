package chordlab.run;

import chordlab.api.protocol.Answer;
import chordlab.observe.Count;
import chordlab.observe.Counts;
import chordlab.observe.Journal;
import chordlab.observe.LookupRecord;
import chordlab.observe.OperationRecord;

/** Counts the lookups and operations that start during the warm-up and end after it. */
final class EarlyTraffic implements Journal {
  private final long firstTick;
  private final Counts counts = new Counts();

  EarlyTraffic(long firstTick) {
    this.firstTick = firstTick;
  }

  Counts endedLate() {
    return counts;
  }

  @Override
  public void lookup(LookupRecord lookup) {
    if (lookup.asked().start() >= firstTick || lookup.end() < firstTick) {
      return;
    }
    counts.add(lookup.count(), 1);
    Answer answer = lookup.answer();
    if (answer != null && answer.owner() != null) {
      counts.add(Count.HOPS, answer.hops());
      counts.add(Count.TIMEOUTS, answer.timeouts());
    }
  }

  @Override
  public void operation(OperationRecord record) {
    if (record.operation().start() >= firstTick || record.end() < firstTick) {
      return;
    }
    counts.add(record.count(), 1);
    counts.add(Count.READS_STALE, record.stale() ? 1 : 0);
  }
}
