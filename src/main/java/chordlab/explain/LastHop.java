package chordlab.explain;

import chordlab.api.protocol.Address;
import chordlab.api.protocol.Message;
import chordlab.node.ProtocolStack;
import chordlab.observe.MembershipRecord;
import chordlab.run.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Follows the successor list of the node that will answer a lookup, from the start of the run. */
final class LastHop {
  /**
   * What the node believed at one moment.
   *
   * @param stabilized the tick at which it last asked its successor for its neighbours; -1 if never
   * @param reply the reply to that; null if none had been sent, or it was lost
   * @param dropped the tick at which the subject last went from its successor list; -1 if never
   * @param precedesSubject whether the subject truly was the next member
   */
  record Belief(
      long tick,
      List<Address> successors,
      @Nullable Address predecessor,
      long stabilized,
      @Nullable Reply reply,
      long dropped,
      boolean precedesSubject) {}

  /** A successor's reply to a stabilization, and whether it told of the subject. */
  record Reply(Address from, long arrival, boolean namesSubject) {}

  private final Simulation run;
  private final long id;
  private final long subject;
  private final List<Belief> visits = new ArrayList<>();

  /** Each new successor list since the first visit. */
  private final List<Belief> changes = new ArrayList<>();

  private @Nullable ProtocolStack node;
  private @Nullable Belief before;
  private @Nullable Address subjectNow;
  private @Nullable Address asked;
  private @Nullable Reply reply;
  private long stabilized = -1;
  private long dropped = -1;

  /** Nodes are given by their identifiers, since each replay has addresses of its own. */
  LastHop(Simulation run, long id, long subject) {
    this.run = run;
    this.id = id;
    this.subject = subject;
  }

  void membership(MembershipRecord change) {
    long changed = change.node().self().id();
    if (changed == id && change.event().isArrival() && visits.isEmpty()) {
      node = change.node();
      before = null;
      asked = node.ring().successor();
      reply = null;
      // A node of Chord begins its first stabilization as it joins.
      stabilized = change.tick() == 0 ? -1 : change.tick();
      dropped = -1;
    } else if (changed == subject && change.event().isArrival()) {
      subjectNow = change.node().self();
      dropped = -1;
    }
  }

  void sent(Address from, Address to, Message message, int delay) {
    if (node != null
        && from == node.self()
        && to == node.ring().successor()
        && message.type().equals("AskNeighbours")) {
      stabilized = run.now();
      asked = to;
      reply = null;
    } else if (node != null
        && to == node.self()
        && from == asked
        && delay >= 0
        && message.type().equals("Neighbours")) {
      reply =
          new Reply(
              from, run.now() + delay, subjectNow != null && Contents.holds(message, subjectNow));
    }
  }

  void afterTick() {
    if (node != null) {
      Belief after = now(node);
      if (!visits.isEmpty() && before != null && !before.successors.equals(after.successors)) {
        changes.add(after);
      }
      before = after;
      dropped = after.dropped;
    }
  }

  private Belief now(ProtocolStack stack) {
    List<Address> successors = stack.ring().successors().peers();
    boolean hasDropped =
        before != null
            && before.successors.stream()
                .anyMatch(
                    peer ->
                        peer.id() == subject
                            && run.router().isUp(peer)
                            && !successors.contains(peer));
    long next = run.observer().ring().owner(run.plan().ids().wrap(id + 1)).self().id();
    return new Belief(
        run.now(),
        successors,
        stack.ring().predecessor(),
        stabilized,
        reply,
        hasDropped ? run.now() : dropped,
        next == subject);
  }

  /** The lookup is at a node. It may have met the tables from before this tick, or those after. */
  void visit(Address visited) {
    if (node != null && visited == node.self()) {
      Belief after = now(node);
      if (before != null) {
        visits.add(
            new Belief(
                run.now(),
                before.successors,
                before.predecessor,
                before.stabilized,
                before.reply,
                before.dropped,
                after.precedesSubject));
      }
      visits.add(after);
    }
  }

  /** When the lookup finds one of this node's successors silent, this node decides again. */
  void avoided(Address silent) {
    if (node != null
        && !visits.isEmpty()
        && visits.get(visits.size() - 1).successors.contains(silent)) {
      visit(node.self());
    }
  }

  /**
   * The same, or else the first time after a visit that it came to believe so. A node that waits
   * for a silent peer decides again after each timeout, and no notice tells of that.
   */
  Optional<Belief> lastVisitOrWait(Predicate<Belief> fits) {
    return lastVisit(fits).or(() -> changes.stream().filter(fits).findFirst());
  }

  /** The last time that the lookup was here while the node had a certain belief. */
  Optional<Belief> lastVisit(Predicate<Belief> fits) {
    return visits.stream().filter(fits).reduce((earlier, later) -> later);
  }
}
