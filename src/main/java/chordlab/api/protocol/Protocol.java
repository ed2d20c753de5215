package chordlab.api.protocol;

import java.util.List;

/**
 * What overlays, extensions and stores declare. One object serves all runs, so it keeps no state.
 *
 * @param <N> the class of its part on one node
 */
public interface Protocol<N> {
  /** The name by which a run chooses it: a letter, and then letters, digits and hyphens. */
  String name();

  /**
   * Its own parameters. They work wherever chordlab's do. Begin their names with the protocol's, so
   * that they are unique.
   */
  default List<Parameter<?>> parameters() {
    return List.of();
  }

  /**
   * Those of its parameters that a user may change during a run. Do not copy their values: keep the
   * {@link Settings}, and ask them each time.
   */
  default List<Parameter<?>> liveParameters() {
    return List.of();
  }

  /** The measures that become columns of {@code summary.csv}, and charts in a sweep's report. */
  default List<Measure> measures() {
    return List.of();
  }

  /**
   * The forms of the commands that a lesson can give to one node with {@code tell}, such as {@code
   * "subscribe KEY"}. See {@link UserCommand}.
   */
  default List<String> commands() {
    return List.of();
  }

  /** Makes the monitor of one run, for measures and checks that need global knowledge. */
  default Monitor<N> monitor(Observation<N> run) {
    return new Monitor<>() {};
  }
}
