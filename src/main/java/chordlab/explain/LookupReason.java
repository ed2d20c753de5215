package chordlab.explain;

import chordlab.api.protocol.Address;
import chordlab.api.protocol.Answer;
import chordlab.explain.LastHop.Belief;
import chordlab.observe.LookupRecord;
import chordlab.results.LookupCause;
import chordlab.run.Simulation;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Puts the cause of a lookup's outcome into words, with nodes and ticks. Every statement is one
 * that the replay has shown; where the replay does not bear the observer's cause out, it says so.
 *
 * @param suspected the tick at which the lookup took each node for dead
 * @param reached the nodes that have handled the lookup
 * @param lost how many of the messages that carried it were lost
 */
record LookupReason(
    Simulation run,
    LookupRecord lookup,
    Lives lives,
    LastHop lastHop,
    Map<Address, Long> suspected,
    Set<Address> reached,
    int lost) {
  private static final String UNCONFIRMED =
      "The replay does not show this in the tables of node %s, so chordlab cannot tell more.";

  String of(LookupRecord.Diagnosis diagnosis) {
    Address node = diagnosis.node();
    return switch (diagnosis.cause()) {
      case JOINED_MEANWHILE ->
          "Node %s %s, after the lookup had begun at tick %s. Without the nodes that joined in that time, node %s would own the key."
              .formatted(node, lives.arrival(node), lookup.asked().start(), answer().owner());
      case STALE_SUCCESSOR -> skipped(node);
      case STALE_PREDECESSOR -> claimed(node);
      case FALSE_SUSPICION ->
          "The lookup took node %s for dead at tick %s, although it was alive, and went round it.%s"
              .formatted(node, suspected.get(node), losses());
      case PARTITION ->
          "A partition separated node %s from node %s when the answer arrived. %s"
              .formatted(answer().lastHop(), node, unreachable(node));
      case DEAD_NODE -> dead(node);
      case RESTARTED ->
          dead(node)
              + " The owner is its next life, which "
              + lives.arrival(lookup.owner())
              + " with a new address.";
      case NOT_YET_MEMBER ->
          "Node %s named node %s, which had not finished joining at tick %s."
              .formatted(answer().lastHop(), node, lookup.end());
      default -> withoutAnswer(diagnosis.cause(), node);
    };
  }

  private String withoutAnswer(LookupCause cause, Address node) {
    return switch (cause) {
      case DEAD_END -> deadEnd(node);
      case HOP_LIMIT ->
          "The lookup had taken %s when it reached node %s, and hopLimit allows no more."
              .formatted(Words.count(answer().hops(), "hop"), node);
      case NO_ANSWER ->
          "Node %s made %s, and had no answer to any of them by tick %s.%s%s"
              .formatted(
                  node,
                  Words.count(answer().timeouts(), "attempt"),
                  lookup.end(),
                  losses(),
                  deaths());
      case ORIGIN_GONE ->
          "Its origin, node %s, %s, before an answer had reached it."
              .formatted(node, lives.departure(node));
      case CUT_OFF ->
          "It had no answer by tick %s, when drainTicks ran out and the run ended.%s%s"
              .formatted(lookup.end(), losses(), deaths());
      default -> unknown();
    };
  }

  private Answer answer() {
    return Objects.requireNonNull(lookup.answer());
  }

  private String unknown() {
    String rules =
        run.protocols().extensions().isEmpty()
            ? "overlay=" + run.protocols().overlay().name()
            : "this overlay with its extensions";
    String facts =
        answer().owner() == null
            ? "Node %s gave the lookup up.%s%s".formatted(answer().lastHop(), losses(), deaths())
            : "Node %s named node %s, a live member. The owner, node %s, %s."
                .formatted(
                    answer().lastHop(),
                    answer().owner(),
                    lookup.owner(),
                    lives.arrival(lookup.owner()));
    return facts
        + " chordlab cannot tell why, since it does not know the rules of "
        + rules
        + "; 'chordlab trace --node "
        + answer().lastHop()
        + "' shows that node's messages.";
  }

  private Optional<Belief> skipping(Address skipped) {
    return lastHop.lastVisitOrWait(belief -> !belief.successors().contains(skipped));
  }

  private String skipped(Address node) {
    return skipping(node)
        .map(
            belief ->
                "Node %s %s; %s".formatted(node, lives.arrival(node), ignorance(node, belief)))
        .orElse(UNCONFIRMED.formatted(answer().lastHop()));
  }

  private String ignorance(Address node, Belief belief) {
    String who = (belief.precedesSubject() ? "its predecessor " : "node ") + answer().lastHop();
    if (belief.dropped() == belief.tick()) {
      return "%s dropped it from its successor list at tick %s, although it was alive, while the lookup was under way."
          .formatted(who, belief.dropped());
    }
    if (belief.dropped() >= 0) {
      return "%s had dropped it from its successor list at tick %s, although it was alive, and still lacked it when it had the lookup at tick %s."
          .formatted(who, belief.dropped(), belief.tick());
    }
    return "%s %s. So it skipped node %s when it had the lookup at tick %s."
        .formatted(who, whyNotKnown(node, belief), node, belief.tick());
  }

  private String whyNotKnown(Address node, Belief belief) {
    long joined = lives.joinedAt(answer().lastHop());
    if (joined > lives.joinedAt(node)) {
      return "joined at tick " + joined + ", and had not had it in its successor list since";
    }
    if (lives.joinedAt(node) == 0) {
      return "had never had it in its successor list";
    }
    if (belief.stabilized() < lives.joinedAt(node)) {
      return sinceStabilization(belief);
    }
    LastHop.Reply reply = belief.reply();
    if (reply == null || reply.arrival() > belief.tick()) {
      return "had begun to stabilize at tick " + belief.stabilized() + ", but had no reply yet";
    }
    return reply.namesSubject()
        ? "had heard of it at tick "
            + reply.arrival()
            + ", but had not yet taken it into its successor list"
        : "had last stabilized at tick %s, when the reply of its successor %s did not name the newcomer"
            .formatted(belief.stabilized(), reply.from());
  }

  private static String sinceStabilization(Belief belief) {
    return belief.stabilized() < 0
        ? "had not yet stabilized"
        : "had not stabilized since tick " + belief.stabilized();
  }

  private String unreachable(Address node) {
    Long tick = suspected.get(node);
    return tick == null
        ? skipped(node)
        : "The lookup took node " + node + " for dead at tick " + tick + ".";
  }

  private String claimed(Address node) {
    Address self = answer().lastHop();
    return lastHop
        .lastVisitOrWait(
            belief -> belief.predecessor() != node || !belief.successors().contains(node))
        .map(
            belief ->
                "Node %s %s, but at tick %s node %s %s, and took the key for its own."
                    .formatted(node, lives.arrival(node), belief.tick(), self, view(belief, node)))
        .orElse(UNCONFIRMED.formatted(self));
  }

  private static String view(Belief belief, Address missed) {
    if (belief.successors().isEmpty()) {
      return "had no successor";
    }
    if (belief.predecessor() == missed) {
      return "lacked it in its successor list";
    }
    return belief.predecessor() == null
        ? "had no predecessor"
        : "had node " + belief.predecessor() + " as its predecessor";
  }

  private String dead(Address node) {
    Address namer = answer().lastHop();
    String death = "Node " + node + " " + lives.departure(node);
    Belief belief =
        lastHop.lastVisit(each -> node == namer || each.successors().contains(node)).orElse(null);
    if (belief == null) {
      return "%s, before the answer of node %s arrived at tick %s."
          .formatted(death, namer, lookup.end());
    }
    long departed = lives.departedAt(node);
    if (departed > belief.tick()) {
      return "%s, after node %s had handled the lookup at tick %s, and before the answer arrived at tick %s."
          .formatted(death, namer, belief.tick(), lookup.end());
    }
    boolean isChord = run.protocols().overlay().name().equals("chord");
    return "%s; node %s %sstill had it in its successor list when it had the lookup at tick %s."
        .formatted(
            death,
            namer,
            isChord && belief.stabilized() < departed ? sinceStabilization(belief) + ", and " : "",
            belief.tick());
  }

  private String deadEnd(Address node) {
    List<String> silent =
        suspected.keySet().stream()
            .map(
                peer ->
                    peer
                        + (run.router().isUp(peer)
                            ? " (alive)"
                            : " (" + lives.departure(peer) + ")"))
            .toList();
    Predicate<Belief> isEmpty = belief -> belief.successors().isEmpty();
    boolean hadNone =
        (silent.isEmpty() ? lastHop.lastVisitOrWait(isEmpty) : lastHop.lastVisit(isEmpty))
            .isPresent();
    return "Node "
        + node
        + (hadNone ? " had lost all its successors, and" : "")
        + " knew no further node before the key."
        + (silent.isEmpty()
            ? ""
            : " The lookup had taken these for dead: " + String.join(", ", silent) + ".")
        + losses();
  }

  private String losses() {
    return lost == 0
        ? ""
        : " The network lost " + Words.count(lost, "message") + " that carried the lookup.";
  }

  private String deaths() {
    return reached.stream()
        .filter(node -> !run.router().isUp(node))
        .map(
            node ->
                " Node " + node + ", which the lookup had reached, " + lives.departure(node) + ".")
        .collect(Collectors.joining());
  }
}
