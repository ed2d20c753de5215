package chordlab.lesson;

import chordlab.api.protocol.Measure;
import chordlab.chord.audit.RingAudit;
import chordlab.chord.audit.RingProperty;
import chordlab.input.Spelling;
import chordlab.node.ProtocolStack;
import chordlab.param.Action;
import chordlab.run.Simulation;
import chordlab.view.Narration;
import chordlab.view.Story;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks what a lesson expects. */
final class Expectations {
  private static final int MOST_NAMED = 3;

  private final Player player;
  private final Simulation run;

  Expectations(Player player) {
    this.player = player;
    this.run = player.run();
  }

  /** What was found instead; empty if the expectation holds. */
  Optional<String> check(Step.Expect expect) {
    List<String> words = expect.words();
    String last = words.get(words.size() - 1);
    return switch (expect.subject()) {
      case "ring" -> differs(last, run.observer().isIdeal() ? "ideal" : "broken", "the ring is ");
      case "owner" -> askAll(Action.Kind.LOOKUP, words.get(0), last);
      case "value" -> askAll(Action.Kind.GET, words.get(0), last);
      case "absent" -> askAll(Action.Kind.GET, words.get(0), null);
      case "copies" ->
          differs(
              last,
              run.observer().ring().members().stream()
                  .filter(node -> node.keysHeld().contains(words.get(0)))
                  .count(),
              "the members that hold it are ");
      case "successor" ->
          differs(last, successorOf(Long.parseUnsignedLong(words.get(0))), "its successor is ");
      case "holds" -> breach(last);
      case "violated" -> breach(last).isPresent() ? Optional.empty() : Optional.of("it holds");
      case "answered" -> silence(last);
      case "agreed" -> disagreement(last);
      case "disagreed" ->
          disagreement(last).isPresent() ? Optional.empty() : Optional.of("all read the same");
      case "measure" -> differs(last, Math.round(measure(words.get(0))), "it is ");
      case "lost" -> differs(last, run.observer().census().lost(), "the lost keys are ");
      default ->
          differs(
              last,
              player.lastHops().isPresent()
                  ? player.lastHops().getAsInt()
                  : "unknown, since no lookup has ended",
              "the hops of the last lookup are ");
    };
  }

  private Optional<String> breach(String property) {
    if (!Guarantees.NAMES.contains(property)) {
      if (!run.protocols().isRing()) {
        return Optional.of("the overlay is no ring");
      }
      return RingAudit.violations(run.observer().ringTables(run.parameters())).stream()
          .map(RingProperty::toString)
          .filter(property::equals)
          .findAny()
          .map(found -> "it is violated");
    }
    // A get may have seen a write that has not ended.
    player.drain();
    return Guarantees.breach(property, player.callsSoFar());
  }

  /** A kind of event that has not happened yet has no entry. */
  private double measure(String name) {
    Map<String, Double> measures = run.observer().measures();
    return Spelling.match(name, measures.keySet()).map(measures::get).orElse(0.0);
  }

  private List<Story.Ending> getFromAll(String key) {
    return player
        .act(new Step.Act(Action.Kind.GET, List.of(List.of(key, Action.ALL)), true))
        .stream()
        .filter(ending -> run.router().isUp(ending.origin()))
        .toList();
  }

  private Optional<String> silence(String key) {
    return others(getFromAll(key).stream().filter(ending -> !ending.answered()).toList(), null);
  }

  private Optional<String> disagreement(String key) {
    List<Story.Ending> endings = getFromAll(key);
    return others(
            endings,
            endings.stream()
                .filter(Story.Ending::answered)
                .findFirst()
                .map(Story.Ending::answer)
                .orElse(null))
        .map(
            others ->
                endings.stream()
                        .filter(Story.Ending::answered)
                        .findFirst()
                        .map(first -> got(first) + ", but ")
                        .orElse("")
                    + others);
  }

  private static String got(Story.Ending ending) {
    return "node "
        + ending.origin()
        + " got "
        + (ending.answered()
            ? Narration.brief(Objects.requireNonNullElse(ending.answer(), "nothing"))
            : "no answer");
  }

  private String successorOf(long id) {
    ProtocolStack node = run.observer().ring().owner(id);
    return node.self().id() == id
        ? Objects.toString(node.ring().successor(), "unknown")
        : "unknown, since it is no member";
  }

  /** What is expected, as a clause. */
  String claim(Step.Expect expect) {
    String first = Narration.brief(expect.words().get(0));
    String last = Narration.brief(expect.words().get(expect.words().size() - 1));
    return switch (expect.subject()) {
      case "ring" -> "the ring is " + (last.equals("ideal") ? "ideal" : "not ideal");
      case "owner" -> "all name node " + last;
      case "value" -> "all read " + last;
      case "absent" -> "none finds a value";
      case "copies" -> first + " has " + counted(last, "copy", "copies");
      case "successor" -> "the successor of " + first + " is " + last;
      case "holds", "violated" -> ofProperty(last, expect.subject().equals("holds"));
      case "answered" -> "all have an answer";
      case "agreed" -> "all read the same";
      case "disagreed" -> "they do not all read the same";
      case "measure" -> ofMeasure(first, last);
      case "lost" -> counted(last, "key is lost", "keys are lost");
      default -> "it took " + counted(last, "hop", "hops");
    };
  }

  /** It may be misspelt, which the reader must be able to see. */
  private String ofMeasure(String name, String value) {
    List<String> known =
        Stream.concat(
                run.observer().measures().keySet().stream(),
                run.measures().stream().map(Measure::name))
            .toList();
    return Spelling.match(name, known).isPresent()
        ? name + " is " + value
        : name + " is 0, since nothing has been counted under that name";
  }

  private static String ofProperty(String name, boolean holds) {
    return Guarantees.NAMES.contains(name)
        ? "the history is " + (holds ? "" : "not ") + name
        : name + (holds ? " holds" : " is violated");
  }

  private static String counted(String count, String one, String many) {
    return count + " " + (count.equals("1") ? one : many);
  }

  private static Optional<String> differs(String wanted, Object found, String what) {
    return wanted.equals(found.toString()) ? Optional.empty() : Optional.of(what + found);
  }

  private Optional<String> askAll(Action.Kind kind, String key, @Nullable String wanted) {
    return others(player.act(new Step.Act(kind, List.of(List.of(key, Action.ALL)), true)), wanted);
  }

  private Optional<String> others(List<Story.Ending> endings, @Nullable String wanted) {
    List<String> others =
        endings.stream()
            .filter(
                ending ->
                    run.router().isUp(ending.origin())
                        && !(ending.answered() && Objects.equals(ending.answer(), wanted)))
            .map(Expectations::got)
            .toList();
    if (others.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        others.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
            + (others.size() > MOST_NAMED
                ? ", and " + (others.size() - MOST_NAMED) + " more differ"
                : ""));
  }
}
