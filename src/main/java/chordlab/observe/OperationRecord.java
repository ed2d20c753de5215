package chordlab.observe;

import chordlab.api.protocol.Outcome;
import chordlab.node.Operation;
import org.jspecify.annotations.Nullable;

/**
 * One ended operation.
 *
 * @param operation its beginning
 * @param end the tick at which it ended
 * @param outcome what its client knows
 * @param value what it wrote or read; null for "absent"
 * @param stale whether it read less than a write that was acknowledged before it began
 */
public record OperationRecord(
    Operation operation, long end, Outcome outcome, @Nullable String value, boolean stale) {
  /** The count that its outcome adds to. */
  public Count count() {
    return switch (outcome) {
      case OK, MISMATCH -> Count.OPERATIONS_OK;
      case FAILED -> Count.OPERATIONS_FAILED;
      case UNKNOWN -> Count.OPERATIONS_UNKNOWN;
    };
  }
}
