package chordlab.param;

import static chordlab.param.ParameterTable.LATENCY;
import static chordlab.param.ParameterTable.TICK_MILLIS;

import java.util.Optional;

/** Says whether a tick stands for a real time, and for which. */
public final class TickLength {
  private TickLength() {}

  /**
   * The milliseconds of a tick, if the delays of messages are real times. A default that is spelled
   * out does not make them so: forms and stored runs spell out every value, and must give the same
   * results.
   */
  public static Optional<String> ofResults(Parameters p) {
    return Latencies.readsFile(p.get(LATENCY)) || !p.isDefault(TICK_MILLIS)
        ? Optional.of(p.text(TICK_MILLIS))
        : Optional.empty();
  }
}
