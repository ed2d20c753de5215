package chordlab.param;

import chordlab.api.protocol.IdSpace;
import chordlab.api.protocol.Parameter;
import chordlab.api.protocol.Settings;
import chordlab.input.BadInput;
import chordlab.traffic.Rate;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The values of one run as they are now. The rates, the loss and the protocols' periods can change.
 */
public final class LiveSettings implements Settings {
  private final Parameters first;
  private volatile Parameters present;

  /** The values at tick 0. */
  public LiveSettings(Parameters first) {
    this.first = first;
    this.present = first;
  }

  /** Whether a parameter can change during a run in which it has an effect. */
  public static boolean canChange(Parameter<?> parameter) {
    return parameter.equals(ParameterTable.LOSS)
        || rateOf(parameter).isPresent()
        || ParameterGroups.users(parameter).stream()
            .anyMatch(protocol -> protocol.liveParameters().contains(parameter));
  }

  /** The kind of traffic whose rate a parameter is. */
  public static Optional<Rate> rateOf(Parameter<?> parameter) {
    return Stream.of(Rate.values())
        .filter(rate -> rate.parameter().equals(parameter.name()))
        .findAny();
  }

  /**
   * Gives a parameter another value from a tick on.
   *
   * @throws BadInput if that is impossible; nothing has then changed
   */
  public void change(Parameter<?> parameter, String value, long tick) {
    present = after(parameter, value, tick);
  }

  /** The values that such a change would lead to. */
  public Parameters after(Parameter<?> parameter, String value, long tick) {
    requireEffect(parameter, tick);
    if (needsStore(parameter, value) && !Plan.hasData(first)) {
      throw new BadInput("this run has no store; start one with keys");
    }
    return present.changed(parameter, value);
  }

  static boolean needsStore(Parameter<?> parameter, String value) {
    return rateOf(parameter).filter(Rate::isOperation).isPresent() && Double.parseDouble(value) > 0;
  }

  private void requireEffect(Parameter<?> parameter, long tick) {
    if (ParameterGroups.users(parameter).isEmpty()) {
      long ticks = first.get(ParameterTable.TICKS);
      if (tick > ticks) {
        throw new BadInput(parameter.name() + " has no effect after the traffic, at tick " + ticks);
      }
    } else if (ChosenProtocols.of(first).byLayer().stream()
        .noneMatch(protocol -> protocol.liveParameters().contains(parameter))) {
      throw new BadInput(
          parameter.name() + " has no effect without " + ParameterGroups.usersOf(parameter));
    }
  }

  @Override
  public <T> T get(Parameter<T> parameter) {
    return present.get(parameter);
  }

  @Override
  public boolean isDefault(Parameter<?> parameter) {
    return present.isDefault(parameter);
  }

  @Override
  public String text(String name) {
    return present.text(name);
  }

  @Override
  public int maintenancePeriod() {
    return present.maintenancePeriod();
  }

  @Override
  public IdSpace ids() {
    return first.ids();
  }

  @Override
  public int timeout() {
    return first.timeout();
  }

  /** The retries stay as they began, also if the loss changes, since stores rely on this bound. */
  @Override
  public long longestWait() {
    return first.longestWait();
  }

  @Override
  public int firstHosts() {
    return first.firstHosts();
  }

  @Override
  public boolean hasTopology() {
    return first.hasTopology();
  }

  @Override
  public void warn(String warning) {
    first.warn(warning);
  }

  @Override
  public RuntimeException refuse(String message, Parameter<?>... involved) {
    return first.refuse(message, involved);
  }
}
