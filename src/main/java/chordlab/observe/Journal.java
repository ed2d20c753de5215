package chordlab.observe;

import chordlab.sim.Notice;
import java.util.stream.Stream;

/** Takes a run's records as they come, so that none has to be kept. */
public interface Journal {
  /** Keeps nothing. */
  Journal NONE = new Journal() {};

  /** A journal that passes everything on to some others. */
  static Journal all(Journal... journals) {
    // Every notice of a run passes through this, so it is flat, and lacks those that keep nothing.
    return new Journals(
        Stream.of(journals)
            .flatMap(one -> one instanceof Journals some ? some.each().stream() : Stream.of(one))
            .filter(journal -> journal != NONE)
            .toList());
  }

  /** A node has reported something. */
  default void notice(Notice notice) {}

  /** A node has become a member, or has ceased to be one. */
  default void membership(MembershipRecord change) {}

  /** A lookup of the traffic has ended. */
  default void lookup(LookupRecord lookup) {}

  /** An operation has ended. */
  default void operation(OperationRecord operation) {}

  /** The observer has taken stock. */
  default void sample(Sample sample) {}
}
