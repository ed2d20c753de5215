package chordlab.chart;

import chordlab.input.BadInput;
import chordlab.input.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * What a chart shall show, as the options of {@code chordlab chart}. Reports draw from requests
 * too, so the command that they print gives the same chart.
 *
 * @param options the values of each option that is given
 */
public record Request(Map<Option, List<String>> options) {
  /** Without any option. */
  public static final Request EMPTY = new Request(Map.of());

  /** With one more value of an option that repeats, or a new value of one that does not. */
  public Request with(Option option, String value) {
    Map<Option, List<String>> more = new EnumMap<>(Option.class);
    more.putAll(options);
    more.put(
        option,
        Stream.concat(option.repeats() ? all(option).stream() : Stream.empty(), Stream.of(value))
            .toList());
    return new Request(Collections.unmodifiableMap(more));
  }

  /** The options, as they would be typed. */
  public List<String> arguments() {
    List<String> arguments = new ArrayList<>();
    options.forEach(
        (option, values) ->
            values.forEach(
                value -> {
                  arguments.add(option.flag());
                  if (!option.valueName().isEmpty()) {
                    arguments.add(value);
                  }
                }));
    return arguments;
  }

  /** The value of an option, or the empty text. */
  public String get(Option option) {
    return has(option) ? all(option).get(0) : "";
  }

  /** The table whose rows are charted. */
  public Table table() {
    return choice(Option.TABLE, Table.values(), Table.SUMMARY);
  }

  boolean has(Option option) {
    return options.containsKey(option);
  }

  List<String> all(Option option) {
    return options.getOrDefault(option, List.of());
  }

  /** The values, parted at each comma that is not in parentheses. */
  List<String> list(Option option) {
    List<String> parts = new ArrayList<>();
    for (String value : all(option)) {
      int depth = 0;
      int start = 0;
      for (int i = 0; i < value.length(); i++) {
        char c = value.charAt(i);
        depth += c == '(' ? 1 : c == ')' ? -1 : 0;
        if (c == ',' && depth == 0) {
          parts.add(value.substring(start, i).strip());
          start = i + 1;
        }
      }
      parts.add(value.substring(start).strip());
    }
    return parts;
  }

  /** What a reader makes of an option's value. A refusal names the option. */
  <T> T read(Option option, Function<String, T> reader) {
    return at(option, () -> reader.apply(get(option)));
  }

  static <T> T at(Option option, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (BadInput e) {
      throw e.at(option.flag());
    }
  }

  String word(Option option, List<String> words, String otherwise) {
    return has(option) ? read(option, text -> Spelling.choose("value", text, words)) : otherwise;
  }

  <E extends Enum<E>> E choice(Option option, E[] choices, E otherwise) {
    List<String> words = Stream.of(choices).map(Request::wordOf).toList();
    return choices[words.indexOf(word(option, words, wordOf(otherwise)))];
  }

  static String wordOf(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }

  boolean isLog(char axis, boolean otherwise) {
    return has(Option.LOG)
        ? word(Option.LOG, List.of("x", "y", "xy", "none"), "").indexOf(axis) >= 0
        : otherwise;
  }

  /** NaN if the option is not given. */
  double positive(Option option) {
    if (!has(option)) {
      return Double.NaN;
    }
    double value = read(option, Range::number);
    if (value <= 0) {
      throw new BadInput("must be more than 0").at(option.flag());
    }
    return value;
  }

  Range range(Option option) {
    return has(option) ? read(option, Range::parse) : Range.OPEN;
  }
}
