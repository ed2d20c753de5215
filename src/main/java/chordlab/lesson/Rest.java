package chordlab.lesson;

import chordlab.observe.KeyCensus;
import chordlab.observe.StateMark;
import chordlab.run.Simulation;
import java.util.Optional;

/** Decides when ring and copies are at rest. */
final class Rest {
  /** The rounds of stabilization after which waiting is given up. */
  private static final int MOST_ROUNDS = 400;

  private final Simulation run;
  private final long round;

  /** 0 if nobody keeps fingers right. */
  private final long fingerPeriod;

  /** For so long nothing must change. Only exact copies show at once that repair is over. */
  private final long still;

  private long mark;
  private long since;

  Rest(Simulation run) {
    this.run = run;
    this.round = run.settings().maintenancePeriod() + run.settings().longestWait();
    this.fingerPeriod =
        run.protocols().overlay().name().equals("chord")
            ? (long) run.settings().number("fixFingersPeriod")
            : 0;
    this.still =
        run.storeFactory().keepsExactCopies()
            ? round
            : Math.max(round, run.storeFactory().promise().recoveryTicks());
    this.since = run.now();
  }

  /** The ticks between two looks. */
  long stride() {
    return Math.max(1, round / 8);
  }

  /** The most ticks that rest may take; fingers need some sweeps. */
  long bound() {
    return MOST_ROUNDS * round + 4 * still + 4L * run.plan().ids().bits() * fingerPeriod;
  }

  /** A whole network must be right, and still for a while. A split one can only be still. */
  boolean isReached() {
    long now =
        run.observer().ring().members().stream()
            .mapToLong(node -> StateMark.of(node, false, run.router()))
            .sum();
    since = now == mark ? since : run.now();
    mark = now;
    if (run.router().cut() != null) {
      return run.now() - since >= Math.max(still, 6 * round);
    }
    return run.now() - since >= still && flaw().isEmpty();
  }

  /** What is not yet as it should be. */
  Optional<String> flaw() {
    if (!run.population().isSteady()) {
      return Optional.of("a node is still joining or leaving");
    }
    if (!run.observer().isIdeal()) {
      return Optional.of("the ring is not ideal");
    }
    if (fingerPeriod > 0
        && run.observer().nodes().anyMatch(node -> Boolean.FALSE.equals(node.fingersRight()))) {
      return Optional.of("some fingers are stale");
    }
    KeyCensus keys = run.observer().census();
    return run.storeFactory().keepsExactCopies() && keys.underReplicated() + keys.surplus() > 0
        ? Optional.of("some copies are missing or left over")
        : Optional.empty();
  }
}
