package chordlab.explain;

import chordlab.observe.Journal;
import chordlab.sim.Router;

/**
 * Follows a replay. It is made at the end of tick 0, and hears of a tick's events when the nodes
 * have finished that tick.
 */
interface Watcher extends Journal {
  /** A tick is over. */
  default void afterTick() {}

  /** Whether the replay may end early. */
  default boolean hasSeenEnough() {
    return false;
  }

  /** The next tick that must be run even if nothing happens in it. */
  default long nextStop() {
    return Router.NEVER;
  }
}
