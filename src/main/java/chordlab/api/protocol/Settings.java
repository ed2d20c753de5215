package chordlab.api.protocol;

/**
 * The parameter values of one run. If a user changes one during the run, these settings give the
 * new value from that tick on. Only chordlab implements this.
 */
public interface Settings {
  /**
   * The value of a parameter.
   *
   * @throws IllegalArgumentException if no protocol lists it in {@link Protocol#parameters}
   */
  <T> T get(Parameter<T> parameter);

  /** Whether a parameter has its default value. */
  boolean isDefault(Parameter<?> parameter);

  /** Any parameter that {@code chordlab params} lists, by name, as it is written. */
  String text(String name);

  /** The same, as a number. */
  default double number(String name) {
    return Double.parseDouble(text(name));
  }

  /** The identifiers, by the parameter {@code idBits}. */
  IdSpace ids();

  /** The parameter {@code replicas}. */
  default int replicas() {
    return (int) number("replicas");
  }

  /** See {@link Node#timeout}. */
  int timeout();

  /** See {@link Node#longestWait}. */
  long longestWait();

  /** The mean ticks between two calls of {@link StoreNode#maintained}; 0 for never. */
  int maintenancePeriod();

  /** The most hosts that tick 0 can have: one, if the overlay grows by joins. */
  int firstHosts();

  /**
   * Whether a message's delay depends on where its hosts are, so that some are nearer than others.
   */
  boolean hasTopology();

  /** Warns the user of something that is allowed, but surely not meant. Name the fix. */
  void warn(String warning);

  /**
   * What to throw at values that do not fit together. The user sees the message, with the place at
   * which the first of the parameters was given, and no run starts.
   */
  RuntimeException refuse(String message, Parameter<?>... involved);
}
