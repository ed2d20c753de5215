package chordlab.observe;

import chordlab.node.ProtocolStack;

/** One change of the members. A node that stops before it has joined causes none. */
public record MembershipRecord(long tick, ProtocolStack node, Event event) {
  /** What the node did. */
  public enum Event {
    /** It is one of the first members. */
    START,
    /** It has finished joining. */
    JOIN,
    /** It has finished joining, on a host that has had a member before. */
    RESTART,
    /** It has left in good order. */
    LEAVE,
    /** It has fallen silent. */
    CRASH;

    /** Whether the node is a member afterwards. */
    public boolean isArrival() {
      return this != LEAVE && this != CRASH;
    }
  }
}
