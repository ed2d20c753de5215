package chordlab.chart;

import chordlab.input.BadInput;
import java.util.Set;

/** The form of a chart. */
enum Kind {
  LINE,
  SCATTER,
  BAR,
  HISTOGRAM,
  CDF,
  CONFLICT;

  private static final Set<Option> OF_A_STATISTIC =
      Set.of(Option.STAT, Option.BAND, Option.ERRORS, Option.EXPECTED, Option.BOUND, Option.BELOW);

  boolean isDistribution() {
    return this == HISTOGRAM || this == CDF;
  }

  /** Refuses an option that would have no effect. */
  void requireFitting(Request request) {
    for (Option option : request.options().keySet()) {
      boolean fits =
          switch (option) {
            case X, SERIES, WHERE, POOL, CURVE, MARK, X_RANGE, TIME, LOG -> this != CONFLICT;
            case Y -> !isDistribution() && this != CONFLICT;
            case STACK -> this == BAR;
            case BINS -> this == LINE || this == HISTOGRAM;
            default -> !OF_A_STATISTIC.contains(option) || this == LINE || this == BAR;
          };
      if (!fits) {
        throw new BadInput(
            "%s does not go with --kind %s; leave it out, or choose another kind"
                .formatted(option.flag(), Request.wordOf(this)));
      }
    }
  }
}
