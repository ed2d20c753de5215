package chordlab.bridge;

import chordlab.api.protocol.Parameter;
import chordlab.api.repast.Actions;
import chordlab.input.BadInput;
import chordlab.param.Action;
import java.util.ArrayList;
import java.util.List;

/** The actions of agents and the edits of parameters, from any thread, until the next tick. */
public final class ActionQueue implements Actions {
  private final List<Action> waiting = new ArrayList<>();

  @Override
  public synchronized void add(String action) {
    try {
      waiting.add(Action.at(1, action));
    } catch (BadInput e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /**
   * Gives a parameter another value, in place of any that has not taken effect yet.
   *
   * @throws BadInput if the value is not allowed, or the parameter cannot change during a run
   */
  public synchronized void change(Parameter<?> parameter, String value) {
    var change = new Action(1, Action.Kind.CHANGE, List.of(parameter.name(), value));
    waiting.removeIf(each -> each.kind() == change.kind() && each.changed().equals(parameter));
    waiting.add(change);
  }

  /** Empties the queue into a tick. */
  public synchronized List<Action> take(long tick) {
    List<Action> taken =
        waiting.stream().map(each -> new Action(tick, each.kind(), each.words())).toList();
    waiting.clear();
    return taken;
  }

  @Override
  public String toString() {
    return "Actions";
  }
}
