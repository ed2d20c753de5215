package chordlab.observe;

import chordlab.api.protocol.Copy;
import chordlab.api.protocol.Outcome;
import chordlab.node.Operation;
import chordlab.sim.Router;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives each operation exactly one outcome, and grades reads against the acknowledged writes. */
final class OperationGrader {
  private final Router router;
  private final Ledger ledger;
  private final Counts counts;
  private final Journal journal;

  /** For each open operation, the least that its key had to show when it began. */
  private final Map<Operation, Optional<Floor>> open = new LinkedHashMap<>();

  /** Those that were graded early. They may still end, if a host runs the simulation on. */
  private final Set<Operation> cutOff = new LinkedHashSet<>();

  OperationGrader(Router router, Ledger ledger, Counts counts, Journal journal) {
    this.router = router;
    this.ledger = ledger;
    this.counts = counts;
    this.journal = journal;
  }

  boolean isIdle() {
    return open.isEmpty();
  }

  void began(Operation operation) {
    open.put(operation, ledger.floorOfRead(operation.key().number(), router.now()));
    if (operation.written() != null) {
      ledger.began(operation.written());
    }
  }

  void ended(Operation operation, Outcome outcome, @Nullable Copy read) {
    Optional<Floor> floor = open.remove(operation);
    if (floor == null) {
      if (cutOff.remove(operation)) {
        return;
      }
      throw new IllegalStateException("an operation of " + operation.client() + " ended twice");
    }
    Copy written = operation.written();
    boolean ok = outcome == Outcome.OK;
    if (written != null) {
      ledger.ended(written, outcome, router.now());
    }
    Copy copy = written == null ? read : written;
    String value = copy == null ? null : copy.value();
    boolean stale =
        ok
            && written == null
            && floor.filter(least -> !least.isMetByRead(read)).isPresent()
            && !(value == null
                && ledger.wasDeletedSince(operation.key().number(), operation.start()));
    counts.add(Count.READS_STALE, stale ? 1 : 0);
    var ended = new OperationRecord(operation, router.now(), outcome, value, stale);
    counts.add(ended.count(), 1);
    journal.operation(ended);
  }

  void endThoseOfTheDead() {
    for (Operation operation : List.copyOf(open.keySet())) {
      if (!router.isUp(operation.client())) {
        giveUp(operation);
      }
    }
  }

  /** Gives up all that are open, and returns their number. */
  int cutOff() {
    List<Operation> late = List.copyOf(open.keySet());
    late.forEach(this::giveUp);
    cutOff.addAll(late);
    return late.size();
  }

  private void giveUp(Operation operation) {
    boolean isRead = operation.written() == null;
    ended(operation, isRead ? Outcome.FAILED : Outcome.UNKNOWN, null);
  }
}
