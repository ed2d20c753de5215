package chordlab.param;

import chordlab.api.protocol.Parameter;
import chordlab.api.protocol.ValueType;
import chordlab.input.BadInput;
import chordlab.traffic.Ramp;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The row of the {@link ParameterTable} that lets the downtime change during a run. */
public final class RampTable {
  private static final ValueType<Long> TICK = ValueType.whole(0, 1_000_000_000_000L).orTime();

  public static final Parameter<Form> DOWNTIME_RAMP =
      new Parameter<>(
          "downtimeRamp",
          "Ramp of the downtime",
          Form.type(
                  List.of("none", "linear:FROM:TO:MEAN"),
                  Map.of("FROM", TICK, "TO", TICK, "MEAN", ValueType.decimal(1, 1e12).orTime()))
              .then(RampTable::checkOrder, form -> form),
          "none",
          "Between two ticks, the mean downtime goes in a straight line to another");

  private RampTable() {}

  private static Form checkOrder(Form form) {
    if (!form.arguments().isEmpty() && form.decimal(0) > form.decimal(1)) {
      throw new BadInput(
          "the earlier tick comes first; write linear:%s:%s:%s"
              .formatted(
                  form.arguments().get(1), form.arguments().get(0), form.arguments().get(2)));
    }
    return form;
  }

  /** Null if the downtime stays as it is. */
  static @Nullable Ramp ramp(Parameters p) {
    Form form = p.get(DOWNTIME_RAMP);
    return form.arguments().isEmpty()
        ? null
        : new Ramp(form.decimal(0), form.decimal(1), form.decimal(2));
  }
}
