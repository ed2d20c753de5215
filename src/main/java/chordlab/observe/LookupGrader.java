package chordlab.observe;

import chordlab.api.protocol.Address;
import chordlab.api.protocol.Answer;
import chordlab.node.NodeNotice;
import chordlab.observe.LookupRecord.Diagnosis;
import chordlab.results.LookupCause;
import chordlab.sim.Router;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** Gives each lookup of the traffic exactly one outcome. */
final class LookupGrader {
  private final Router router;
  private final LongFunction<Address> owners;
  private final LookupCauses causes;
  private final Counts counts;
  private final Journal journal;
  private final Set<NodeNotice.Asked> open = new LinkedHashSet<>();

  /** Those that were graded early. They may still end, if a host runs the simulation on. */
  private final Set<NodeNotice.Asked> cutOff = new LinkedHashSet<>();

  LookupGrader(
      Router router,
      LongFunction<Address> owners,
      LookupCauses causes,
      Counts counts,
      Journal journal) {
    this.router = router;
    this.owners = owners;
    this.causes = causes;
    this.counts = counts;
    this.journal = journal;
  }

  boolean isIdle() {
    return open.isEmpty();
  }

  void asked(NodeNotice.Asked asked) {
    open.add(asked);
  }

  void joined(Address node) {
    causes.joined(node, open.isEmpty() ? router.now() : open.iterator().next().start());
  }

  void avoided(NodeNotice.Avoided avoided) {
    if (open.contains(avoided.lookup())) {
      causes.avoided(avoided.lookup(), avoided.node());
    }
  }

  void answered(NodeNotice.Asked asked, Answer answer) {
    if (!open.remove(asked)) {
      if (cutOff.remove(asked)) {
        return;
      }
      throw new IllegalStateException("a lookup from " + asked.origin() + " ended twice");
    }
    Address named = answer.owner();
    Address owner = owners.apply(asked.key());
    if (named == null) {
      end(asked, answer, LookupRecord.Outcome.FAILED, owner, causes.ofFailure(asked, answer));
      return;
    }
    counts.add(Count.HOPS, answer.hops());
    counts.add(Count.TIMEOUTS, answer.timeouts());
    if (named == owner) {
      end(asked, answer, LookupRecord.Outcome.CORRECT, owner, null);
    } else {
      Diagnosis diagnosis = causes.ofWrong(asked, answer.lastHop(), named, owner);
      end(asked, answer, LookupRecord.Outcome.WRONG, owner, diagnosis);
    }
  }

  void abandonThoseOfTheDead() {
    for (NodeNotice.Asked asked : List.copyOf(open)) {
      if (!router.isUp(asked.origin())) {
        open.remove(asked);
        abandon(asked, LookupCause.ORIGIN_GONE);
      }
    }
  }

  /** Abandons all that are open, and returns their number. */
  int cutOff() {
    List<NodeNotice.Asked> late = List.copyOf(open);
    open.clear();
    cutOff.addAll(late);
    late.forEach(asked -> abandon(asked, LookupCause.CUT_OFF));
    return late.size();
  }

  private void abandon(NodeNotice.Asked asked, LookupCause cause) {
    end(
        asked,
        null,
        LookupRecord.Outcome.ABANDONED,
        owners.apply(asked.key()),
        new Diagnosis(cause, asked.origin()));
  }

  private void end(
      NodeNotice.Asked asked,
      @Nullable Answer answer,
      LookupRecord.Outcome outcome,
      Address owner,
      @Nullable Diagnosis diagnosis) {
    causes.forget(asked);
    int direct = router.network().latency().roundTrip(asked.origin().host(), owner.host());
    var ended = new LookupRecord(asked, router.now(), answer, outcome, direct, owner, diagnosis);
    counts.add(ended.count(), 1);
    journal.lookup(ended);
  }
}
