package chordlab.traffic;

import java.util.Locale;

/** The kinds of traffic that come as a Poisson process. */
public enum Rate {
  CRASH,
  LEAVE,
  JOIN,
  LOOKUP,
  PUT,
  DELETE,
  CAS,
  GET;

  /** What users call one event. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The name of its parameter. */
  public String parameter() {
    return word() + "Rate";
  }

  /** Whether it needs a store. */
  public boolean isOperation() {
    return this == PUT || this == DELETE || this == CAS || this == GET;
  }
}
