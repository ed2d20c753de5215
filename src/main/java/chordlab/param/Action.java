package chordlab.param;

import chordlab.api.protocol.IdSpace;
import chordlab.api.protocol.Parameter;
import chordlab.api.protocol.ValueType;
import chordlab.input.BadInput;
import chordlab.input.Numbers;
import chordlab.input.Spelling;
import chordlab.input.Times;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One event at the start of a tick: what a user does by hand, in a form that can be repeated.
 *
 * @param tick when
 * @param kind what
 * @param words the arguments that the kind's form names
 */
public record Action(long tick, Kind kind, List<String> words) {
  /** In place of the node that asks: every member. */
  public static final String ALL = "all";

  /** In its place: a random member. */
  public static final String ANY = "any";

  /** In place of the value that a compare-and-set expects: none. */
  public static final String NOTHING = "nothing";

  /** Between the nodes of one side of a partition. */
  public static final String AND = "+";

  /** What can be done. A key made of digits is an identifier; any other is hashed. */
  public enum Kind {
    LOOKUP(":KEY:ASKER", 2, 2),
    GET(":KEY:ASKER", 2, 2),
    PUT(":KEY:VALUE:NODE", 3, 3),
    DELETE(":KEY:NODE", 2, 2),
    CAS(":KEY:OLD:VALUE:NODE", 4, 4),
    /** One of the commands that a store has of its own. */
    TELL(":NODE:WORD[:WORD...]", 2, Integer.MAX_VALUE),
    /** Without an identifier, the newcomer hashes its own. */
    JOIN("[:NODE]", 0, 1),
    LEAVE(":NODE", 1, 1),
    CRASH(":NODE", 1, 1),
    /** A host that an action stopped comes back, with its identifiers and its disk. */
    RESTART(":NODE", 1, 1),
    /** It takes the place of any earlier one. */
    PARTITION(":SIDE[:SIDE...]", 1, Integer.MAX_VALUE),
    /** A partition that messages still cross from the first side to the second. */
    ONEWAY(":SIDE:SIDE", 2, 2),
    /** A partition that cuts each host off from the rest with a chance. */
    ISOLATE(":CHANCE", 1, 1),
    HEAL("", 0, 0),
    /** It takes the place of the parameter. */
    LOSS(":CHANCE", 1, 1),
    /** Each message takes up to so many ticks longer. */
    DELAY(":TICKS", 1, 1),
    /** A parameter takes another value. See {@link LiveSettings}. */
    CHANGE(":NAME:VALUE", 2, 2),
    /** Periodic tasks let their turns pass, until they are resumed. */
    PAUSE("", 0, 0),
    RESUME("", 0, 0),
    /** The next four have a node do one event of ring maintenance now. */
    STABILIZE(":NODE", 1, 1),
    RECONCILE(":NODE", 1, 1),
    UPDATE(":NODE", 1, 1),
    FLUSH(":NODE", 1, 1),
    /** Nothing more begins. */
    STOP("", 0, 0);

    private final String arguments;
    private final int fewest;
    private final int most;

    Kind(String arguments, int fewest, int most) {
      this.arguments = arguments;
      this.fewest = fewest;
      this.most = most;
    }

    /** What users call it. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** The words of a question, without who asks. */
    public int questionWords() {
      return fewest - 1;
    }

    /** Whether it takes no argument. */
    public boolean standsAlone() {
      return most == 0;
    }

    /** Whether it needs a store. */
    public boolean isOperation() {
      return this == GET || this == PUT || this == DELETE || this == CAS;
    }

    /** Whether a node asks, and an answer is to come. */
    public boolean isQuestion() {
      return this == LOOKUP || isOperation();
    }

    private String form() {
      return "TICK:" + word() + arguments;
    }

    private String argument(int index) {
      List<String> names =
          Pattern.compile("[A-Z]+").matcher(arguments).results().map(MatchResult::group).toList();
      return names.get(Math.min(index, names.size() - 1));
    }
  }

  private static final String NONE = "none";

  /** Actions in the order of their ticks, and within a tick as they were written. */
  static final ValueType<List<Action>> LIST =
      new ValueType<>(
          ValueType.Field.TEXT,
          Stream.of(Kind.values())
              .map(Kind::form)
              .collect(Collectors.joining(", ", NONE + ", ", "")),
          Action::parseAll,
          actions ->
              actions.isEmpty()
                  ? NONE
                  : actions.stream().map(Action::toString).collect(Collectors.joining(",")),
          (text, tickMillis) ->
              Pattern.compile("[^,;]+")
                  .matcher(text)
                  .replaceAll(
                      action -> Matcher.quoteReplacement(inTicks(action.group(), tickMillis))));

  /** Checks the words, and gives each identifier its one spelling. */
  public Action {
    if (words.size() < kind.fewest || words.size() > kind.most) {
      throw new BadInput(kind.word() + " does not have the form " + kind.form());
    }
    List<String> typed = words;
    words =
        IntStream.range(0, typed.size())
            .mapToObj(i -> respell(kind.argument(i), typed.get(i)))
            .toList();
    if (kind == Kind.CHANGE) {
      words = List.of(words.get(0), ParameterTable.named(words.get(0)).respell(words.get(1)));
    }
  }

  /** The parameter that an action of the kind {@code CHANGE} sets. */
  public Parameter<?> changed() {
    return ParameterTable.named(words.get(0));
  }

  private static String liveName(String typed) {
    Parameter<?> parameter = ParameterTable.named(typed);
    if (!LiveSettings.canChange(parameter)) {
      throw new BadInput(parameter.name() + " cannot change during a run; set it for a new run");
    }
    return parameter.name();
  }

  private static String respell(String argument, String word) {
    if (word.isEmpty()) {
      throw new BadInput("the " + argument.toLowerCase(Locale.ROOT) + " is empty");
    }
    return switch (argument) {
      case "KEY", "VALUE", "OLD", "WORD" -> word;
      case "NAME" -> liveName(word);
      case "CHANCE" -> ValueType.chance().respell(word);
      case "TICKS" -> ValueType.count(0, Latencies.LONGEST_DELAY).respell(word);
      case "SIDE" ->
          side(word).stream().map(Long::toUnsignedString).collect(Collectors.joining(AND));
      default ->
          argument.equals("ASKER") && (word.equalsIgnoreCase(ALL) || word.equalsIgnoreCase(ANY))
              ? word.toLowerCase(Locale.ROOT)
              : Long.toUnsignedString(Numbers.identifier(word));
    };
  }

  /** The identifiers on one side of a partition. */
  public static List<Long> side(String word) {
    return Pattern.compile(AND, Pattern.LITERAL)
        .splitAsStream(word)
        .map(Numbers::identifier)
        .toList();
  }

  private static List<Action> parseAll(String text) {
    if (text.isEmpty() || text.equalsIgnoreCase(NONE)) {
      return List.of();
    }
    return Stream.of(text.split("[,;]"))
        .map(Action::parse)
        .sorted(Comparator.comparingLong(Action::tick))
        .toList();
  }

  /** Replaces the times in one action: its tick, a delay, or the new value of a parameter. */
  private static String inTicks(String action, DoubleSupplier tickMillis) {
    String[] parts = action.split(":", -1);
    parts[0] = Times.toWholeTicks(parts[0], tickMillis);
    if (parts.length == 3 && Spelling.trim(parts[1]).equalsIgnoreCase(Kind.DELAY.word())) {
      parts[2] = Times.toWholeTicks(parts[2], tickMillis);
    } else if (parts.length == 4 && Spelling.trim(parts[1]).equalsIgnoreCase(Kind.CHANGE.word())) {
      parts[3] = ParameterTable.named(parts[2]).type().times().apply(parts[3], tickMillis);
    }
    return String.join(":", parts);
  }

  /** One action as in the parameter {@code actions}, but without its tick, and without times. */
  public static Action at(long tick, String text) {
    return parse(withTick(tick, text));
  }

  /** The same with times, which become ticks of so many milliseconds. */
  public static Action at(long tick, String text, DoubleSupplier tickMillis) {
    return parse(inTicks(withTick(tick, text), tickMillis));
  }

  private static String withTick(long tick, String text) {
    if (text.contains(",") || text.contains(";")) {
      throw new BadInput(
          BadInput.quote(text)
              + " is not one action; pass each on its own, and write %2C for ',' and %3B for ';'");
    }
    return tick + ":" + text;
  }

  private static Action parse(String text) {
    List<String> parts = Stream.of(text.split(":", -1)).map(Spelling::trim).toList();
    if (parts.size() < 2) {
      throw new BadInput(BadInput.quote(text) + " is no action; write one as in 100:crash:17");
    }
    return new Action(
        ValueType.whole(1, Long.MAX_VALUE).reader().apply(parts.get(0)),
        ValueType.oneOf(Kind.class).reader().apply(parts.get(1)),
        parts.stream().skip(2).map(Action::decode).toList());
  }

  private static String decode(String word) {
    try {
      return URLDecoder.decode(word.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException e) {
      throw new BadInput("in " + BadInput.quote(word) + ", write %25 for %");
    }
  }

  private static String encode(String word) {
    return URLEncoder.encode(word, StandardCharsets.UTF_8).replace("+", "%20").replace("%2B", "+");
  }

  /** Refuses an action that lies after the end, or names an identifier that is not on the ring. */
  public void requireWithin(long lastTick, IdSpace space) {
    if (tick > lastTick) {
      throw new BadInput("the run ends at tick " + lastTick);
    }
    for (int i = 0; i < words.size(); i++) {
      String argument = kind.argument(i);
      // A stored key may be any word, also one of many digits.
      boolean isIdentifier =
          argument.equals("KEY") ? kind == Kind.LOOKUP : argument.matches("NODE|ASKER|SIDE");
      if (isIdentifier && words.get(i).matches(argument.equals("SIDE") ? "[\\d+]+" : "\\d+")) {
        side(words.get(i)).forEach(id -> requireOn(space, id));
      }
    }
  }

  private static void requireOn(IdSpace space, long id) {
    if (space.wrap(id) != id) {
      throw new BadInput(
          Long.toUnsignedString(id)
              + " is not on the ring, whose identifiers end at "
              + Long.toUnsignedString(space.wrap(-1)));
    }
  }

  @Override
  public String toString() {
    return tick
        + ":"
        + kind.word()
        + words.stream().map(word -> ":" + encode(word)).collect(Collectors.joining());
  }
}
