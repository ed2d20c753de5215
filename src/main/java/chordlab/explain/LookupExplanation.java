package chordlab.explain;

import chordlab.api.protocol.Address;
import chordlab.api.protocol.Answer;
import chordlab.api.protocol.Message;
import chordlab.node.NodeNotice;
import chordlab.observe.LookupRecord;
import chordlab.observe.MembershipRecord;
import chordlab.run.Simulation;
import chordlab.sim.Notice;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Follows one lookup through a replay: its path, what each hop knew, and why it ended as it did.
 */
public final class LookupExplanation implements Watcher {
  private record Loss(Address from, Address to, Message message) {}

  private final Simulation run;
  private final RowSearch.Found<LookupRecord> found;
  private final Lives lives = new Lives();
  private final Timeline timeline;
  private final LastHop lastHop;
  private final Map<Address, Long> suspected = new LinkedHashMap<>();
  private final Set<Address> reached = new LinkedHashSet<>();

  /** The nodes that have got the lookup in this tick, and have not chosen a next hop. */
  private final Set<Address> holders = new LinkedHashSet<>();

  /** The messages that were lost in this tick. */
  private final List<Loss> losses = new ArrayList<>();

  private NodeNotice.@Nullable Asked asked;
  private long begun;
  private int lost;
  private String cause = "";

  LookupExplanation(Simulation run, RowSearch.Found<LookupRecord> found) {
    this.run = run;
    this.found = found;
    this.timeline = new Timeline(run, lives);
    LookupRecord lookup = found.record();
    Address last = lookup.answer() == null ? lookup.asked().origin() : lookup.answer().lastHop();
    Address subject = lookup.diagnosis() == null ? lookup.owner() : lookup.diagnosis().node();
    this.lastHop = new LastHop(run, last.id(), subject.id());
    run.router().tap((purpose, layer, from, to, message, delay) -> sent(from, to, message, delay));
  }

  /** Checks a run, and explains the lookup in a row of its {@code lookups.csv}. */
  public static List<String> of(FinishedRun run, long row) {
    return follow(run, RowSearch.findLookup(run, row)).lines();
  }

  static LookupExplanation follow(FinishedRun finished, RowSearch.Found<LookupRecord> found) {
    return finished.replay(run -> new LookupExplanation(run, found), found.record().end());
  }

  /** What was asked, and how it ended. */
  String outcome() {
    LookupRecord lookup = found.record();
    Answer answer = lookup.answer();
    String ending =
        switch (lookup.outcome()) {
          case CORRECT -> "it had the correct answer, node " + lookup.owner();
          case WRONG ->
              "it had the wrong answer %s; the owner was node %s"
                  .formatted(Objects.requireNonNull(answer).owner(), lookup.owner());
          case FAILED -> "the lookup failed; the owner was node " + lookup.owner();
          case ABANDONED -> "the lookup was abandoned";
        };
    return "Lookup %s: node %s looked up key %s at tick %s. At tick %s %s."
        .formatted(
            found.row(),
            lookup.asked().origin(),
            Words.id(lookup.asked().key()),
            lookup.asked().start(),
            lookup.end(),
            ending);
  }

  /** Why, with nodes and ticks; empty for a correct lookup. */
  String cause() {
    return cause;
  }

  private List<String> lines() {
    List<String> lines = new ArrayList<>(List.of(outcome(), "", "Path"));
    lines.addAll(timeline.lines());
    if (!run.protocols().overlay().name().equals("chord") && reached.isEmpty()) {
      lines.add("  An overlay's hops appear here only if it calls traceHop and traceVisit.");
    }
    LookupRecord.Diagnosis diagnosis = found.record().diagnosis();
    if (diagnosis != null) {
      lines.addAll(List.of("", "Cause: " + Words.of(diagnosis.cause()), "  " + cause));
    }
    return lines;
  }

  private void sent(Address from, Address to, Message message, int delay) {
    lastHop.sent(from, to, message, delay);
    // The observer hears of a lookup only at the end of its first tick.
    if (delay < 0 && run.now() >= found.record().asked().start()) {
      losses.add(new Loss(from, to, message));
    }
  }

  @Override
  public void membership(MembershipRecord change) {
    lives.add(change);
    lastHop.membership(change);
  }

  @Override
  public void notice(Notice notice) {
    if (notice instanceof NodeNotice.Asked begins && begun++ == found.place()) {
      asked = begins;
      holders.add(begins.origin());
      lastHop.visit(begins.origin());
    } else if (notice instanceof NodeNotice.Served served && served.lookup() == asked) {
      holders.add(served.node());
      lastHop.visit(served.node());
    } else if (notice instanceof NodeNotice.Hop hop && hop.lookup() == asked) {
      holders.remove(hop.from());
      reached.add(hop.from());
      timeline.add(hop);
    } else if (notice instanceof NodeNotice.Avoided avoided && avoided.lookup() == asked) {
      suspected.putIfAbsent(avoided.node(), run.now());
      lastHop.avoided(avoided.node());
      timeline.add(avoided);
    }
  }

  @Override
  public void afterTick() {
    tellTick();
    lastHop.afterTick();
  }

  private void tellTick() {
    Answer answer = found.record().answer();
    for (Address node : holders) {
      // A node that the answer passes on its way back is not worth a line.
      if (reached.add(node) && answer != null && answer.lastHop().id() == node.id()) {
        timeline.add("Node " + node + " has the lookup, and is its last hop.");
        timeline.addTables(run.observer().ring().member(node));
      }
    }
    holders.clear();
    for (Loss loss : losses) {
      if (asked != null && Contents.holds(loss.message, asked)) {
        lost++;
        timeline.add(
            "The network loses "
                + loss.message.type()
                + " from "
                + loss.from
                + " to "
                + loss.to
                + ".");
      }
    }
    losses.clear();
  }

  @Override
  public void lookup(LookupRecord lookup) {
    if (lookup.asked() != asked) {
      return;
    }
    tellTick();
    asked = null;
    Answer answer = lookup.answer();
    Address origin = lookup.asked().origin();
    if (answer == null || answer.owner() == null) {
      timeline.add(
          answer == null ? "The lookup is abandoned." : "Node " + origin + " gives the lookup up.");
    } else {
      timeline.add(
          "Node %s has the answer that node %s gave: node %s, after %s and %s."
              .formatted(
                  origin,
                  answer.lastHop(),
                  answer.owner(),
                  Words.count(answer.hops(), "hop"),
                  Words.count(answer.timeouts(), "timeout")));
    }
    if (lookup.diagnosis() != null) {
      cause =
          new LookupReason(run, lookup, lives, lastHop, suspected, reached, lost)
              .of(lookup.diagnosis());
    }
  }
}
