package chordlab.run;

import chordlab.api.protocol.IdSpace;
import chordlab.input.BadInput;
import chordlab.param.Action;
import chordlab.param.Plan;
import java.util.ArrayList;
import java.util.List;

/** Lets a run's actions happen at their ticks, and knows when the run is to end. */
final class Script {
  private final List<Action> actions;
  private final IdSpace space;
  private final Operator operator;
  private final Changes changes;
  private long lastTick;
  private boolean stopped;
  private int done;

  Script(List<Action> actions, Plan plan, Operator operator, Changes changes) {
    this.changes = changes;
    this.actions = new ArrayList<>(actions);
    this.space = plan.ids();
    this.lastTick = plan.lastTick();
    this.operator = operator;
  }

  /** The tick after which only what is in flight is awaited. */
  long lastTick() {
    return lastTick;
  }

  boolean hasStopped() {
    return stopped;
  }

  /** The tick of the next action, or else the last. */
  long nextTick() {
    return done < actions.size() ? actions.get(done).tick() : lastTick;
  }

  void perform(long tick) {
    while (!stopped && done < actions.size() && actions.get(done).tick() == tick) {
      Action action = actions.get(done++);
      try {
        carryOut(action);
      } catch (BadInput e) {
        throw e.at("actions: " + action);
      }
    }
  }

  /** Those that were planned, and those that were not. */
  List<Action> all() {
    return List.copyOf(actions);
  }

  /** Carries out one more action of the present tick. */
  void insert(Action action) {
    if (stopped && action.kind() != Action.Kind.STOP) {
      throw new BadInput("the run has been stopped");
    }
    action.requireWithin(lastTick, space);
    carryOut(action);
    actions.add(done++, action);
  }

  private void carryOut(Action action) {
    if (action.kind() == Action.Kind.CHANGE) {
      changes.carryOut(action);
    } else {
      operator.carryOut(action);
    }
    if (action.kind() == Action.Kind.STOP) {
      stopped = true;
      lastTick = action.tick();
    }
  }
}
