package chordlab.run;

import chordlab.api.protocol.Parameter;
import chordlab.param.Action;
import chordlab.param.LiveSettings;
import chordlab.param.ParameterTable;
import chordlab.sim.Router;
import chordlab.traffic.TrafficGenerator;

/** Carries a new value of a parameter to the part of a run that uses it. */
record Changes(LiveSettings settings, Router router, TrafficGenerator traffic) {
  void carryOut(Action change) {
    Parameter<?> parameter = change.changed();
    String value = change.words().get(1);
    settings.change(parameter, value, change.tick());
    if (parameter.equals(ParameterTable.LOSS)) {
      router.lose(settings.get(ParameterTable.LOSS));
    } else {
      LiveSettings.rateOf(parameter)
          .ifPresentOrElse(
              rate -> traffic.setRate(rate, Double.parseDouble(value), change.tick()),
              router::adjustPeriods);
    }
  }
}
