package chordlab.param;

import static chordlab.param.ParameterTable.CHURN_TRACE;
import static chordlab.param.ParameterTable.LATENCY;
import static chordlab.param.ParameterTable.TICK_MILLIS;

import chordlab.api.protocol.Parameter;
import chordlab.input.BadInput;
import chordlab.input.Setting;
import chordlab.input.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;

/** Says whether a tick stands for a real time, and for which. */
public final class TickLength {
  private TickLength() {}

  /**
   * The milliseconds of a tick, by which the times among some settings become ticks. It refuses if
   * the settings neither give them nor name a file of real times.
   */
  public static DoubleSupplier of(List<Setting> settings) {
    return () -> {
      Optional<String> given = last(TICK_MILLIS, settings);
      if (given.isEmpty() && !namesFileOfTimes(settings)) {
        throw new BadInput(
            "nothing says how long a tick is; set tickMillis, as in tickMillis=10, or give ticks");
      }
      return Double.parseDouble(TICK_MILLIS.respell(given.orElse(TICK_MILLIS.defaultText())));
    };
  }

  private static boolean namesFileOfTimes(List<Setting> settings) {
    return last(LATENCY, settings).filter(Latencies::namesFile).isPresent()
        || last(CHURN_TRACE, settings).flatMap(CHURN_TRACE.type().reader()).isPresent();
  }

  private static Optional<String> last(Parameter<?> parameter, List<Setting> settings) {
    return settings.stream()
        .filter(setting -> Spelling.match(setting.name(), List.of(parameter.name())).isPresent())
        .map(setting -> Spelling.trim(setting.value()))
        .reduce((earlier, later) -> later);
  }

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
