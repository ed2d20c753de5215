package chordlab.repast;

import chordlab.bridge.RepastValues;
import chordlab.input.BadInput;
import chordlab.param.ParameterTable;
import chordlab.param.Parameters;
import chordlab.results.Format;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import repast.simphony.context.Context;
import repast.simphony.dataLoader.ContextBuilder;
import repast.simphony.engine.environment.RunEnvironment;
import repast.simphony.engine.environment.RunState;
import repast.simphony.engine.schedule.ISchedule;
import repast.simphony.engine.schedule.ScheduleParameters;

/**
 * Sets a run up from Repast's parameters, and puts it on Repast's schedule. Then the user's own
 * builders add their agents.
 */
public final class ChordBuilder implements ContextBuilder<Object> {
  @Override
  public Context<Object> build(Context<Object> context) {
    RunEnvironment environment = RunEnvironment.getInstance();
    RepastValues values = valuesOf(environment.getParameters());
    Mode mode = environment.isBatch() ? new BatchMode(context, values) : new GuiMode(context);
    try {
      Parameters parameters = Lifecycle.current().start().parameters(values);
      List<ContextBuilder<Object>> builders = OwnAgents.builders(Lifecycle.current().scenario());
      Map<String, String> ofHost = new LinkedHashMap<>(values.foreign());
      if (!builders.isEmpty()) {
        ofHost.put(Format.PLANNED_ACTIONS_COLUMN, parameters.text(ParameterTable.ACTIONS));
      }
      var run = new HostedRun(mode, parameters, ofHost, context);
      RunState.getInstance().addToRegistry(HostedRun.class, run);
      if (Lifecycle.current().isUnchecked()) {
        values.warnings().forEach(mode::warn);
        parameters.warnings().forEach(mode::warn);
      }
      OwnAgents.build(builders, context);
      // One action for all members: one for each would cost more than their work. It comes first,
      // so that other agents see the end of the tick.
      ISchedule schedule = environment.getCurrentSchedule();
      double first = ScheduleParameters.FIRST_PRIORITY;
      schedule.schedule(ScheduleParameters.createRepeating(1, 1, first), run::tick);
      schedule.schedule(ScheduleParameters.createAtEnd(first), run::end);
    } catch (BadInput | IOException e) {
      mode.refuse("The run cannot start: " + e.getMessage());
    }
    return context;
  }

  private static RepastValues valuesOf(repast.simphony.parameter.Parameters parameters) {
    Map<String, Object> values = new TreeMap<>();
    for (String name : parameters.getSchema().parameterNames()) {
      values.put(name, parameters.getValue(name));
    }
    return RepastValues.of(values);
  }
}
