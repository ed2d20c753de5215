package chordlab.explain;

import chordlab.api.protocol.Address;
import chordlab.api.protocol.Copy;
import chordlab.api.protocol.Key;
import chordlab.api.protocol.Message;
import chordlab.api.protocol.Outcome;
import chordlab.api.protocol.Purpose;
import chordlab.api.protocol.Reply;
import chordlab.api.protocol.Request;
import chordlab.input.BadInput;
import chordlab.node.NodeNotice;
import chordlab.node.Operation;
import chordlab.node.ProtocolStack;
import chordlab.observe.MembershipRecord;
import chordlab.observe.OperationRecord;
import chordlab.run.Simulation;
import chordlab.sim.Layers;
import chordlab.sim.Notice;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Follows one operation through a replay: its way, the copies of its key, and why it ended so. */
public final class OperationExplanation implements Watcher {
  private static final int MOST_HOLDERS = 12;

  private record Holder(Address node, Copy copy) {}

  private record Asking(Address from, Address to, long arrival) {}

  private final Simulation run;
  private final RowSearch.Found<OperationRecord> found;
  private final Key key;
  private final Lives lives = new Lives();
  private final Timeline timeline;
  private final List<String> cause = new ArrayList<>();
  private final Set<Asking> requests = new LinkedHashSet<>();
  private @Nullable Operation operation;
  private @Nullable Address server;
  private long begun;
  private long rows;
  private int lost;
  private int retries;
  private boolean isOver;
  private boolean hasEndedItself;

  /** Of the key's writes that were acknowledged before the operation, the one that began last. */
  private @Nullable Copy due;

  private String dueInWords = "";
  private String serverHeld = "";
  private @Nullable Holder lastToStop;

  private OperationExplanation(Simulation run, RowSearch.Found<OperationRecord> found) {
    this.run = run;
    this.found = found;
    this.key = found.record().operation().key();
    this.timeline = new Timeline(run, lives);
    run.router().tap(this::sent);
  }

  /** Checks a run, and explains the operation in a row of its {@code operations.csv}. */
  public static List<String> of(FinishedRun finished, long row) {
    RowSearch.Found<OperationRecord> found = RowSearch.findOperation(finished, row);
    OperationRecord ended = found.record();
    if (found.place() < 0) {
      return List.of(
          "Operation %s: the set-up stored key %s with the value %s before the first tick, without any message."
              .formatted(
                  row, BadInput.quote(ended.operation().key().name()), Words.value(ended.value())));
    }
    OperationExplanation seen =
        finished.replay(run -> new OperationExplanation(run, found), ended.end());
    List<String> lines = new ArrayList<>(List.of(seen.outcome(), "", "Path"));
    lines.addAll(seen.timeline.lines());
    lines.addAll(seen.cause);
    return lines;
  }

  private String outcome() {
    OperationRecord ended = found.record();
    Operation asked = ended.operation();
    String ending =
        switch (ended.outcome()) {
          case OK ->
              asked.written() != null
                  ? "was acknowledged"
                  : "returned "
                      + Words.value(ended.value())
                      + (ended.stale() ? ", which is stale" : "");
          case MISMATCH -> "met another value than " + Words.value(asked.expected());
          case FAILED -> "failed";
          case UNKNOWN -> "ended without an answer, so it may or may not take effect";
        };
    boolean hasValue = asked.written() != null && ended.value() != null;
    return "Operation %s: node %s began a %s of key %s (identifier %s)%s at tick %s. At tick %s it %s."
        .formatted(
            found.row(),
            asked.client(),
            Words.of(asked.kind()),
            BadInput.quote(key.name()),
            Words.id(key.id()),
            hasValue ? " with the value " + Words.value(ended.value()) : "",
            asked.start(),
            ended.end(),
            ending);
  }

  private void sent(
      Purpose purpose, int layer, Address from, Address to, Message message, int delay) {
    if (run.now() < found.record().operation().start()
        || purpose != Purpose.OPERATION
        || layer != Layers.STORE) {
      return;
    }
    // A reply rarely names its key, so it is known by the request that it follows.
    boolean isReply = message instanceof Reply && requests.remove(new Asking(to, from, run.now()));
    if (isReply || Contents.holds(message, key)) {
      if (message instanceof Request<?> && delay >= 0) {
        requests.add(new Asking(from, to, run.now() + delay));
      }
      lost += delay < 0 ? 1 : 0;
      timeline.addMessage(
          from + " to " + to + NodeTrace.fate(run, to, delay) + ": " + Contents.of(message));
    }
  }

  @Override
  public void membership(MembershipRecord change) {
    lives.add(change);
    if (!change.event().isArrival()) {
      OperationCause.copyAt(change.node(), key)
          .filter(copy -> !run.observer().isOutdated(copy))
          .ifPresent(copy -> lastToStop = new Holder(change.node().self(), copy));
    }
  }

  private String lastDeparture() {
    return lastToStop == null || run.observer().isOutdated(lastToStop.copy)
        ? ""
        : " The last node that stopped with %s was %s, which %s."
            .formatted(
                Words.value(lastToStop.copy.value()),
                lastToStop.node,
                lives.departure(lastToStop.node));
  }

  @Override
  public void notice(Notice notice) {
    if (notice instanceof Operation.Began began && begun++ == found.place()) {
      operation = began.operation();
      timeline.add("The key's owner is node " + run.observer().owner(key.id()) + ". " + copies());
    } else if (operation != null && !isOver) {
      follow(notice, operation);
    }
  }

  private void follow(Notice notice, Operation own) {
    if (notice instanceof NodeNotice.Hop hop && serves(hop.lookup(), own)) {
      timeline.add(hop);
    } else if (notice instanceof NodeNotice.Avoided avoided && serves(avoided.lookup(), own)) {
      timeline.add(avoided);
    } else if (notice instanceof Operation.Sent sent && sent.operation() == own) {
      turnTo(sent.to(), own);
    } else if (notice instanceof Operation.Retried retried && retried.operation() == own) {
      retries++;
      timeline.add("That attempt has come to nothing, so the client starts over.");
    } else if (notice instanceof Operation.Ended ended && ended.operation() == own) {
      hasEndedItself = true;
    }
  }

  /** An operation's lookups are known only by their origin, their key and their time. */
  private static boolean serves(NodeNotice.Asked lookup, Operation own) {
    return lookup.origin() == own.client()
        && lookup.key() == own.key().id()
        && lookup.start() >= own.start();
  }

  private void turnTo(Address to, Operation own) {
    server = to;
    ProtocolStack node = run.observer().ring().member(to);
    String state = run.router().isUp(to) ? "is no member" : lives.departure(to);
    serverHeld = "";
    if (node != null) {
      String held =
          OperationCause.copyAt(node, key).map(copy -> Words.value(copy.value())).orElse("no copy");
      state = "holds " + held;
      serverHeld =
          " At tick %s the client turned to node %s, which %s and held %s."
              .formatted(run.now(), to, lives.arrival(to), held);
    }
    Address owner = run.observer().owner(key.id());
    timeline.add(
        "Node %s turns to node %s, which %s.%s"
            .formatted(
                own.client(), to, state, owner == to ? "" : " The owner is node " + owner + "."));
  }

  private String copies() {
    Map<Address, Copy> holders = OperationCause.holders(run, key);
    return holders.isEmpty()
        ? "No member has a copy."
        : holders.entrySet().stream()
            .limit(MOST_HOLDERS)
            .map(
                held ->
                    Words.value(held.getValue().value())
                        + " on "
                        + held.getKey()
                        + (run.observer().isOutdated(held.getValue()) ? " (outdated)" : ""))
            .collect(
                Collectors.joining(
                    ", ", "Copies: ", holders.size() > MOST_HOLDERS ? " and others." : "."));
  }

  @Override
  public void afterTick() {
    if (!isOver) {
      timeline.flush();
    }
  }

  @Override
  public void operation(OperationRecord ended) {
    rows++;
    Copy written = ended.operation().written();
    if (ended.operation() == operation) {
      end(ended);
    } else if (written != null
        && written.key().equals(key)
        && ended.outcome() == Outcome.OK
        && (ended.end() < found.record().operation().start() || ended.end() == 0)
        && written.supersedes(due)) {
      due = written;
      dueInWords =
          "The write of %s (row %s) had been acknowledged at tick %s"
              .formatted(Words.value(written.value()), rows, ended.end());
    }
  }

  private void end(OperationRecord ended) {
    timeline.flush();
    timeline.add("The operation ends. " + copies());
    isOver = true;
    if (OperationCause.isNeeded(ended)) {
      OperationCause why = OperationCause.of(run, ended, server, !hasEndedItself);
      cause.addAll(List.of("", "Cause: " + Words.of(why), "  " + inWords(why, ended)));
    }
  }

  private String inWords(OperationCause why, OperationRecord ended) {
    Address client = ended.operation().client();
    String circumstances =
        (retries == 0 ? "" : " It had started over " + Words.count(retries, "time") + ".")
            + (lost == 0
                ? ""
                : " The network lost " + Words.count(lost, "message") + " about the key.")
            + (run.router().cut() == null ? "" : " The network was partitioned when it ended.");
    String target =
        server == null
            ? ""
            : " It had last turned to node "
                + server
                + (run.router().isUp(server) ? ", which was alive." : ".");
    return switch (why) {
      case CLIENT_GONE ->
          "Its client, node %s, %s, before it had an answer."
              .formatted(client, lives.departure(client));
      case CUT_OFF ->
          "It had no answer by tick %s, when drainTicks ran out and the run ended.%s"
              .formatted(ended.end(), circumstances);
      case SERVER_GONE ->
          "The client had last turned to node %s, which %s.%s"
              .formatted(server, lives.departure(Objects.requireNonNull(server)), circumstances);
      case TIMED_OUT ->
          "The client had no answer within %s, which is as long as its store waits.%s%s"
              .formatted(
                  Words.count(ended.end() - ended.operation().start(), "tick"),
                  target,
                  circumstances);
      case STORE_GAVE_UP ->
          "The client ended the operation by a rule of store=%s, and chordlab cannot tell which; 'chordlab trace --node %s' shows the replies that it had.%s%s"
              .formatted(run.protocols().store().name(), client, target, circumstances);
      case WRITE_LOST ->
          dueInWords
              + ", but at tick "
              + ended.end()
              + " no member held the latest write."
              + lastDeparture();
      case OUTDATED_COPY ->
          dueInWords
              + ", and the read returned "
              + Words.value(ended.value())
              + " although a member held a later write."
              + serverHeld;
    };
  }
}
