package chordlab.observe;

import chordlab.api.protocol.Address;
import chordlab.api.protocol.Answer;
import chordlab.node.NodeNotice;
import chordlab.results.LookupCause;
import org.jspecify.annotations.Nullable;

/**
 * One graded lookup.
 *
 * @param asked its beginning
 * @param end the tick at which it ended
 * @param answer what reached the origin; null if it was abandoned
 * @param outcome its grade
 * @param directTicks the round trip between its origin and the true owner; 0 if there is none
 * @param owner the true owner at the tick at which it ended
 * @param diagnosis why it was not correct; null if it was
 */
public record LookupRecord(
    NodeNotice.Asked asked,
    long end,
    @Nullable Answer answer,
    Outcome outcome,
    int directTicks,
    Address owner,
    @Nullable Diagnosis diagnosis) {
  /**
   * Why a lookup was not correct.
   *
   * @param node the node that the cause is about: the one that was skipped or wrongly named, or at
   *     which the lookup ended
   */
  public record Diagnosis(LookupCause cause, Address node) {}

  /** The grade of a lookup. */
  public enum Outcome {
    /** It names the owner at the tick at which the answer reaches the origin. */
    CORRECT,
    /** It names another node. */
    WRONG,
    /** It gave up. */
    FAILED,
    /** Its origin went away. */
    ABANDONED
  }

  /** The count that its outcome adds to. */
  public Count count() {
    return switch (outcome) {
      case CORRECT -> Count.LOOKUPS_CORRECT;
      case WRONG -> Count.LOOKUPS_WRONG;
      case FAILED -> Count.LOOKUPS_FAILED;
      case ABANDONED -> Count.LOOKUPS_ABANDONED;
    };
  }
}
