package chordlab.param;

import chordlab.api.protocol.Parameter;

/** The row of the {@link ParameterTable} that keeps the start of a run out of its summary. */
public final class Warmup {
  public static final Parameter<Long> TICKS =
      new Parameter<>(
          "warmupTicks",
          "Ticks of warm-up",
          ParameterTable.TICK_COUNT,
          "0",
          "The summary's measures leave out what starts before this tick; the warm-up is a part of ticks");

  private Warmup() {}

  static void check(Parameters p) {
    long warmup = p.get(TICKS);
    long traffic = p.get(ParameterTable.TICKS);
    if (warmup == 0) {
      return;
    }
    if (warmup >= traffic + p.get(ParameterTable.CALM_TICKS)) {
      throw p.refuse(
          "warmupTicks=%s leaves nothing to measure, since it is a part of ticks=%s; lower it, or raise ticks"
              .formatted(warmup, traffic),
          TICKS);
    }
    if (warmup >= traffic) {
      p.warn("the traffic ends within warmupTicks, so only the calm is measured; raise ticks");
    }
    // This is no refusal, because a run that a user has stopped by hand must be repeatable.
    if (p.get(ParameterTable.ACTIONS).stream()
        .anyMatch(action -> action.kind() == Action.Kind.STOP && action.tick() <= warmup)) {
      p.warn("the run is stopped within warmupTicks, so no traffic is measured; lower warmupTicks");
    }
  }
}
