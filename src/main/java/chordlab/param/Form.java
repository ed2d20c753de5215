package chordlab.param;

import chordlab.api.protocol.ValueType;
import chordlab.input.BadInput;
import chordlab.input.Spelling;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A value such as {@code uniform:1:3}: a name, and the arguments that go with it.
 *
 * @param name as the table spells it
 * @param arguments each in its one spelling
 */
public record Form(String name, List<String> arguments) {
  /** The last argument of a pattern, if it is the name of a file. That may hold colons. */
  static final String FILE = "FILE";

  /** The type of values that have one of some patterns, whose arguments have these types. */
  static ValueType<Form> type(List<String> patterns, Map<String, ValueType<?>> arguments) {
    return new ValueType<>(
        ValueType.Field.TEXT,
        String.join(", ", patterns),
        text -> parse(text, patterns, arguments),
        Form::toString,
        (text, tickMillis) -> inTicks(text, patterns, arguments, tickMillis));
  }

  /** A text that has none of the patterns stays as it is, for {@link #parse} to refuse. */
  private static String inTicks(
      String text,
      List<String> patterns,
      Map<String, ValueType<?>> types,
      DoubleSupplier tickMillis) {
    String[] parts = text.split(":", -1);
    for (String pattern : patterns) {
      String[] wanted = pattern.split(":", -1);
      if (wanted.length == parts.length
          && Spelling.match(parts[0], List.of(wanted[0])).isPresent()) {
        for (int i = 1; i < parts.length; i++) {
          parts[i] =
              Objects.requireNonNull(types.get(wanted[i])).times().apply(parts[i], tickMillis);
        }
      }
    }
    return String.join(":", parts);
  }

  private static Form parse(String text, List<String> patterns, Map<String, ValueType<?>> types) {
    List<String> names = patterns.stream().map(pattern -> pattern.replaceFirst(":.*", "")).toList();
    String typed = Spelling.trim(text.replaceFirst("(?s):.*", ""));
    String name =
        Spelling.match(typed, names)
            .orElseThrow(
                () ->
                    new BadInput(
                        "unknown value "
                            + BadInput.quote(typed)
                            + Spelling.hint(
                                typed, names, "choose from " + String.join(", ", patterns))));
    String pattern = patterns.get(names.indexOf(name));
    String[] wanted = pattern.split(":", -1);
    String[] parts = text.split(":", pattern.endsWith(FILE) ? wanted.length : -1);
    if (parts.length != wanted.length) {
      throw new BadInput(BadInput.quote(text) + " does not have the form " + pattern);
    }
    return new Form(
        name,
        IntStream.range(1, parts.length)
            .mapToObj(i -> Objects.requireNonNull(types.get(wanted[i])).respell(parts[i]))
            .toList());
  }

  int whole(int index) {
    return Integer.parseInt(arguments.get(index));
  }

  double decimal(int index) {
    return Double.parseDouble(arguments.get(index));
  }

  @Override
  public String toString() {
    return name + arguments.stream().map(argument -> ":" + argument).collect(Collectors.joining());
  }
}
