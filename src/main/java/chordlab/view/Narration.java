package chordlab.view;

import chordlab.api.protocol.Answer;
import chordlab.api.protocol.Copy;
import chordlab.node.NodeNotice;
import chordlab.node.Operation;
import chordlab.node.ProtocolStack;
import chordlab.observe.LookupRecord;
import chordlab.observe.OperationRecord;
import chordlab.param.Action;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Events, in a sentence each. */
public final class Narration {
  private static final int LONGEST_WORD = 40;

  private Narration() {}

  /** What an action sets going. */
  public static String of(Action action) {
    List<String> words = action.words();
    List<String> sides = words.stream().map(side -> side.replace(Action.AND, ", ")).toList();
    return switch (action.kind()) {
      case LOOKUP, GET, PUT, DELETE, CAS -> ofQuestion(action);
      case TELL ->
          "Node "
              + words.get(0)
              + " is told to "
              + brief(String.join(" ", words.subList(1, words.size())))
              + ".";
      case LOSS -> "A message now vanishes with a chance of " + words.get(0) + ".";
      case DELAY -> "A message now takes up to " + words.get(0) + " ticks longer.";
      case JOIN -> (words.isEmpty() ? "A new node" : "Node " + words.get(0)) + " starts to join.";
      case LEAVE -> "Node " + words.get(0) + " starts to leave.";
      case CRASH -> "Node " + words.get(0) + " crashes.";
      case RESTART -> "Node " + words.get(0) + " restarts, with what it had on disk.";
      case PARTITION ->
          "The network splits: "
              + String.join(" / ", sides)
              + (sides.size() == 1 ? " / the rest." : ".");
      case ONEWAY ->
          "Messages from " + sides.get(1) + " to " + sides.get(0) + " are lost from now on.";
      case HEAL -> "The network is whole again.";
      default -> ofControl(action);
    };
  }

  private static String ofControl(Action action) {
    List<String> words = action.words();
    return switch (action.kind()) {
      case ISOLATE ->
          "The network splits: each host is cut off with a chance of " + words.get(0) + ".";
      case CHANGE -> "From now on, " + words.get(0) + " is " + brief(words.get(1)) + ".";
      case PAUSE -> "Periodic tasks are paused.";
      case RESUME -> "Periodic tasks go on.";
      case STABILIZE -> "Node " + words.get(0) + " stabilizes.";
      case RECONCILE -> "Node " + words.get(0) + " asks for its successor's list.";
      case UPDATE -> "Node " + words.get(0) + " checks its successor.";
      case FLUSH -> "Node " + words.get(0) + " checks its predecessor.";
      default -> "The run is stopped.";
    };
  }

  private static String ofQuestion(Action action) {
    String asker = action.words().get(action.words().size() - 1);
    String does =
        switch (action.kind()) {
          case LOOKUP -> "looks up";
          case CAS -> "compares and sets";
          default -> action.kind().word() + "s";
        };
    String who =
        switch (asker) {
          case Action.ALL -> "Every member";
          case Action.ANY -> "A random member";
          default -> "Node " + asker;
        };
    return who + " " + does + " key " + brief(action.words().get(0)) + ".";
  }

  /** A user's text, no longer than a line can bear. */
  public static String brief(String text) {
    String printable = text.replaceAll("\\p{Cc}", "?");
    return printable.length() > LONGEST_WORD
        ? printable.substring(0, LONGEST_WORD) + "..."
        : printable;
  }

  static String of(LookupRecord lookup) {
    String what =
        "Key "
            + Long.toUnsignedString(lookup.asked().key())
            + " from "
            + lookup.asked().origin()
            + ": ";
    Answer answer = lookup.answer();
    if (answer == null || answer.owner() == null) {
      return what + (answer == null ? "abandoned." : "failed.");
    }
    boolean right = lookup.outcome() == LookupRecord.Outcome.CORRECT;
    return what + "node " + answer.owner() + (right ? ", right, " : ", WRONG, ") + hops(answer);
  }

  private static String hops(Answer answer) {
    return answer.hops() + (answer.hops() == 1 ? " hop." : " hops.");
  }

  static String inFull(LookupRecord lookup, @Nullable ProtocolStack origin) {
    Answer answer = lookup.answer();
    String key = Long.toUnsignedString(lookup.asked().key());
    if (answer == null) {
      return "The lookup of "
          + key
          + " is abandoned: node "
          + lookup.asked().origin()
          + " has gone.";
    }
    if (answer.owner() == null) {
      return "The lookup of " + key + " fails at " + answer.lastHop() + ", which has no way on.";
    }
    return "%s: %s after %s"
        .formatted(
            Objects.requireNonNull(origin).overlay().explainAnswer(answer),
            lookup.outcome() == LookupRecord.Outcome.CORRECT ? "correct," : "WRONG,",
            hops(answer));
  }

  /** Why a node chose a hop, by its tables at the end of that tick. */
  static String why(NodeNotice.Hop hop, @Nullable ProtocolStack chooser) {
    return chooser == null
        ? "Node " + hop.from() + " picks " + hop.to() + "."
        : chooser.overlay().explainHop(hop.lookup().key(), hop.to());
  }

  static String of(Operation operation) {
    Copy written = operation.written();
    String key = brief(operation.key().name());
    String id = Long.toUnsignedString(operation.key().id());
    String does =
        written == null
            ? "gets " + key
            : written.value() == null
                ? "deletes " + key
                : "puts " + key + " = " + brief(written.value());
    return does
        + (operation.kind() == Operation.Kind.CAS
            ? " if it is " + brief(Objects.toString(operation.expected(), Action.NOTHING))
            : "")
        + (key.equals(id) ? "" : "; the key hashes to " + id);
  }

  static String of(OperationRecord ended) {
    String what =
        "The "
            + ended.operation().kind().name().toLowerCase(Locale.ROOT)
            + " of "
            + brief(ended.operation().key().name());
    return switch (ended.outcome()) {
      case MISMATCH -> what + " meets another value.";
      case FAILED -> what + " has failed.";
      case UNKNOWN -> what + " got no answer, and may yet take effect.";
      case OK ->
          ended.operation().written() != null
              ? what + " is acknowledged."
              : what
                  + (ended.value() == null ? " finds nothing" : " returns " + brief(ended.value()))
                  + (ended.stale() ? ", which is STALE." : ".");
    };
  }
}
