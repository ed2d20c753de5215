package chordlab.lesson;

import chordlab.chord.audit.RingProperty;
import chordlab.input.BadInput;
import chordlab.input.Numbers;
import chordlab.input.Spelling;
import chordlab.input.Times;
import chordlab.param.Action;
import chordlab.param.ParameterTable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The commands of a lesson, from text and back to text. */
public final class Grammar {
  private static final List<String> COMMANDS =
      List.of(
          "set",
          "say",
          "show",
          "lookup",
          "put",
          "get",
          "delete",
          "cas",
          "tell",
          "start",
          "wait",
          "change",
          "loss",
          "delay",
          "join",
          "leave",
          "crash",
          "restart",
          "partition",
          "isolate",
          "heal",
          "pause",
          "resume",
          "stabilize",
          "reconcile",
          "update",
          "flush",
          "run",
          "settle",
          "expect");
  private static final List<String> PURPOSES =
      List.of(
          "all",
          "none",
          "lookup",
          "operation",
          "membership",
          "ring",
          "routing",
          "repair",
          "extension");
  private static final long LONGEST_RUN = 100_000_000;

  /** What follows each subject of expect. */
  private static final Map<String, String> EXPECTATIONS =
      Stream.of(
              "ring ideal|broken",
              "owner KEY NODE",
              "value KEY VALUE",
              "absent KEY",
              "answered KEY",
              "agreed KEY",
              "disagreed KEY",
              "copies KEY COUNT",
              "lost COUNT",
              "successor NODE NODE",
              "holds PROPERTY",
              "violated PROPERTY",
              "measure NAME COUNT",
              "hops COUNT")
          .map(form -> form.split(" ", 2))
          .collect(
              Collectors.toMap(
                  form -> form[0], form -> form[1], (first, second) -> first, TreeMap::new));

  private Grammar() {}

  /** The command with which a line starts, in lower case. */
  static String command(String line) {
    String first = line.replaceFirst("(?s)[\\s\\h].*", "");
    if (first.matches("\\w+:")) {
      throw new BadInput(
          BadInput.quote(first) + " names a version, and no line says 'compare NAME=A,B'");
    }
    if (first.contains("=")) {
      throw new BadInput("put 'set' before " + BadInput.quote(first));
    }
    return Spelling.choose("command", first, COMMANDS);
  }

  /** Any line but a blank one, a comment or "set", without times. */
  public static Step parse(String line) {
    return parse(line, Times.TICKS_ONLY);
  }

  /** The same, with times that become ticks of so many milliseconds. */
  public static Step parse(String line, DoubleSupplier tickMillis) {
    String command = command(Spelling.trim(line));
    String rest = Spelling.trim(Spelling.trim(line).substring(command.length()));
    if (command.equals("say")) {
      return new Step.Say(rest.replaceFirst("\\s#(\\s.*|$)", "").strip());
    }
    List<String> words = Words.of(rest);
    return switch (command) {
      case "set" ->
          throw new BadInput("set comes before the first action; later, write change NAME=VALUE");
      case "change" -> change(rest, tickMillis);
      case "delay" -> act(Action.Kind.DELAY, inTicks(words, tickMillis));
      case "show" -> show(words);
      case "start" -> started(rest, tickMillis);
      case "run" -> new Step.Run(count(only(inTicks(words, tickMillis), "run TICKS"), LONGEST_RUN));
      case "settle", "wait" -> {
        require(words.isEmpty(), command);
        yield command.equals("wait") ? new Step.Wait() : new Step.Settle();
      }
      case "expect" -> expect(words);
      case "partition" -> partition(String.join(" ", words));
      default -> act(Action.Kind.valueOf(command.toUpperCase(Locale.ROOT)), words);
    };
  }

  private static List<String> inTicks(List<String> words, DoubleSupplier tickMillis) {
    return words.stream().map(word -> Times.toWholeTicks(word, tickMillis)).toList();
  }

  private static void require(boolean holds, String form) {
    if (!holds) {
      throw new BadInput("write this as: " + form);
    }
  }

  private static String only(List<String> words, String form) {
    require(words.size() == 1, form);
    return words.get(0);
  }

  private static long count(String word, long most) {
    BigInteger count = Numbers.whole(word);
    if (count.signum() < 0 || count.compareTo(BigInteger.valueOf(most)) > 0) {
      throw new BadInput(BadInput.quote(word) + " is out of range; use 0 to " + most);
    }
    return count.longValue();
  }

  private static List<String> nodes(String text) {
    return Pattern.compile("[,;\\s]+")
        .splitAsStream(text.strip())
        .filter(word -> !word.isEmpty())
        .map(word -> Long.toUnsignedString(Numbers.identifier(word)))
        .toList();
  }

  private static Step show(List<String> words) {
    String form = "show node NODE, show group NODE, show messages PURPOSE ..., or show charts";
    require(!words.isEmpty(), form);
    String what =
        Spelling.choose(
            "view", words.get(0), List.of("node", "group", "messages", "charts", "events"));
    String rest = String.join(" ", words.subList(1, words.size()));
    require(rest.isEmpty() == (what.equals("charts") || what.equals("events")), form);
    if (what.equals("node") || what.equals("group")) {
      return new Step.Show(what, only(nodes(rest), form));
    }
    return new Step.Show(
        what,
        Pattern.compile("[,\\s]+")
            .splitAsStream(rest)
            .filter(word -> !word.isEmpty())
            .map(word -> Spelling.choose("purpose", word, PURPOSES))
            .collect(Collectors.joining(" ")));
  }

  private static Step change(String text, DoubleSupplier tickMillis) {
    List<List<String>> changes =
        Words.settings(text).stream()
            .map(
                each ->
                    List.of(
                        each.name(),
                        ParameterTable.named(each.name())
                            .type()
                            .times()
                            .apply(each.value(), tickMillis)))
            .map(words -> new Action(1, Action.Kind.CHANGE, words))
            .map(Action::words)
            .toList();
    require(!changes.isEmpty(), "change NAME=VALUE");
    return new Step.Act(Action.Kind.CHANGE, changes, false);
  }

  private static Step started(String rest, DoubleSupplier tickMillis) {
    if (!rest.isEmpty()
        && !command(rest).equals("start")
        && parse(rest, tickMillis) instanceof Step.Act act) {
      return new Step.Act(act.kind(), act.each(), false);
    }
    throw new BadInput("start goes before lookup, put, get, delete or cas");
  }

  private static Step act(Action.Kind kind, List<String> words) {
    if (kind.isQuestion()) {
      return question(kind, words);
    }
    if (hasWords(kind)) {
      require(
          kind == Action.Kind.TELL ? words.size() > 1 : words.size() == 1,
          kind == Action.Kind.TELL ? "tell NODE COMMAND ..." : kind.word() + " NUMBER");
      return new Step.Act(kind, List.of(new Action(1, kind, words).words()), false);
    }
    if (kind.standsAlone() || (kind == Action.Kind.JOIN && words.isEmpty())) {
      require(words.isEmpty(), kind.word());
      return new Step.Act(kind, List.of(List.of()), false);
    }
    List<String> nodes = nodes(String.join(" ", words));
    require(!nodes.isEmpty(), kind.word() + " NODE");
    return new Step.Act(kind, nodes.stream().map(List::of).toList(), false);
  }

  private static boolean hasWords(Action.Kind kind) {
    return List.of(Action.Kind.TELL, Action.Kind.LOSS, Action.Kind.DELAY, Action.Kind.ISOLATE)
        .contains(kind);
  }

  private static Step question(Action.Kind kind, List<String> words) {
    int least = kind.questionWords();
    boolean hasAsker = words.size() >= 3 && words.get(words.size() - 2).equalsIgnoreCase("from");
    List<String> own = new ArrayList<>(words.subList(0, words.size() - (hasAsker ? 2 : 0)));
    require(
        own.size() == least,
        kind.word()
            + (least > 1
                ? (least > 2 ? " KEY OLD NEW" : " KEY VALUE")
                    + " from NODE, with quotation marks round a value of several words"
                : " KEY from NODE"));
    own.add(hasAsker ? words.get(words.size() - 1) : "0");
    List<String> checked = new Action(1, kind, own).words();
    return new Step.Act(kind, List.of(checked.subList(0, least + (hasAsker ? 1 : 0))), true);
  }

  private static Step partition(String text) {
    boolean oneWay = text.contains(">");
    List<String> sides =
        Stream.of(text.split(oneWay ? "-?>" : "[/|]", -1))
            .map(side -> String.join(Action.AND, nodes(side)))
            .toList();
    require(
        !sides.contains("") && (!oneWay || sides.size() == 2),
        "partition 0,5 / 3,6, or one-way as partition 0,5 > 3,6");
    return new Step.Act(oneWay ? Action.Kind.ONEWAY : Action.Kind.PARTITION, List.of(sides), false);
  }

  private static Step expect(List<String> words) {
    require(!words.isEmpty(), "expect " + String.join("|", EXPECTATIONS.keySet()) + " ...");
    String subject = Spelling.choose("expectation", words.get(0), EXPECTATIONS.keySet());
    String form = Objects.requireNonNull(EXPECTATIONS.get(subject));
    List<String> wanted = List.of(form.split(" "));
    require(
        words.size() == 1 + wanted.size() && !words.contains(""), "expect " + subject + " " + form);
    List<String> checked = new ArrayList<>();
    for (int i = 0; i < wanted.size(); i++) {
      String word = words.get(1 + i);
      checked.add(
          switch (wanted.get(i)) {
            case "KEY", "VALUE", "NAME" -> word;
            case "NODE" -> Long.toUnsignedString(Numbers.identifier(word));
            case "PROPERTY" ->
                Spelling.choose(
                    "property",
                    word,
                    Stream.concat(
                            RingProperty.OF_THE_RING.stream().map(RingProperty::toString),
                            Guarantees.NAMES.stream())
                        .toList());
            case "COUNT" -> String.valueOf(count(word, Integer.MAX_VALUE));
            default -> Spelling.choose("state", word, List.of(wanted.get(i).split("\\|")));
          });
    }
    return new Step.Expect(subject, checked);
  }

  /** The line that begins some actions of one tick and kind, and awaits no answer. */
  static String write(List<Action> actions) {
    Action.Kind kind = actions.get(0).kind();
    List<String> words = actions.stream().flatMap(action -> action.words().stream()).toList();
    if (kind.isQuestion()) {
      return "start "
          + kind.word()
          + " "
          + words.subList(0, words.size() - 1).stream()
              .map(Words::quoted)
              .collect(Collectors.joining(" "))
          + " from "
          + words.get(words.size() - 1);
    }
    if (kind == Action.Kind.CHANGE) {
      return actions.stream()
          .map(action -> Words.quoted(String.join("=", action.words())))
          .collect(Collectors.joining(" ", "change ", ""));
    }
    if (hasWords(kind)) {
      return kind.word() + " " + words.stream().map(Words::quoted).collect(Collectors.joining(" "));
    }
    if (kind == Action.Kind.PARTITION || kind == Action.Kind.ONEWAY) {
      return "partition "
          + String.join(kind == Action.Kind.ONEWAY ? " > " : " / ", words).replace(Action.AND, ",");
    }
    return (kind.word() + " " + String.join(",", words)).strip();
  }
}
