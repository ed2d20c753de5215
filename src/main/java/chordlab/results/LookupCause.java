package chordlab.results;

import java.util.Optional;
import java.util.stream.Stream;

/** Why a lookup was not correct. {@code lookups.csv} holds each name in camel case. */
public enum LookupCause {
  JOINED_MEANWHILE("The owner joined while the lookup was under way."),
  STALE_SUCCESSOR(
      "The node that answered skipped a member: it had not yet learnt of that member, or had"
          + " dropped it earlier."),
  STALE_PREDECESSOR(
      "The node that answered took the key for its own, and missed a member that lies before it."),
  FALSE_SUSPICION("The lookup took a live member for dead after timeouts, and went round it."),
  PARTITION("A partition separated the node that answered from a member that it skipped."),
  DEAD_NODE("The answer named a node that had crashed or left by the time the answer arrived."),
  RESTARTED("The answer named the owner's address from before the owner restarted."),
  NOT_YET_MEMBER("The answer named a node that had not finished joining."),
  DEAD_END("The lookup reached a node that knew no further node to try."),
  HOP_LIMIT("The lookup took as many hops as hopLimit allows."),
  NO_ANSWER("The origin started the lookup several times, and no answer came back in time."),
  ORIGIN_GONE("The origin crashed or left before an answer arrived."),
  CUT_OFF("The lookup was still under way when the run ended."),
  UNKNOWN("The reason lies in an overlay or an extension whose rules the observer does not know.");

  private final String description;

  LookupCause(String description) {
    this.description = description;
  }

  /** The cause that a cell of the column names, if this release knows it. */
  public static Optional<LookupCause> named(String word) {
    return Stream.of(values())
        .filter(cause -> cause.name().replace("_", "").equalsIgnoreCase(word))
        .findFirst();
  }

  /** What it means, as a sentence. */
  public String description() {
    return description;
  }
}
