package chordlab.api.repast;

/**
 * Acts on a run in Repast. The context holds one object of this type. Only chordlab implements it.
 */
public interface Actions {
  /**
   * Has an action happen at the start of the next tick. It is recorded in the parameter {@code
   * actions}, so the run can be repeated without the agent. An action that turns out to be
   * impossible is logged and left out.
   *
   * @param action as in that parameter, without the tick: {@code "join"}, {@code "crash:" +
   *     node.getId()} or {@code "change:loss:0.1"}
   * @throws IllegalArgumentException if it is malformed
   */
  void add(String action);
}
