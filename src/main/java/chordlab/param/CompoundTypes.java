package chordlab.param;

import chordlab.api.protocol.ValueType;
import chordlab.input.BadInput;
import chordlab.input.Numbers;
import chordlab.plugin.Protocols;
import chordlab.sim.Layers;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The types of the parameters whose values have several parts. */
final class CompoundTypes {
  private static final ValueType<Integer> DELAY =
      ValueType.count(1, Latencies.LONGEST_DELAY).orTime();
  private static final int LONGEST_PATH = 4096;
  private static final String NONE = "none";
  private static final Pattern SEPARATOR = Pattern.compile("[,;\\s\\h]+");

  private static final ValueType<String> FILE =
      new ValueType<>(ValueType.Field.TEXT, Form.FILE, CompoundTypes::fileName, name -> name);

  static final ValueType<Optional<String>> FILE_OR_NONE = FILE.or(NONE);

  static final ValueType<Form> LATENCY =
      Form.type(
              List.of(
                  "uniform:MIN:MAX",
                  "fixed:T",
                  "exponential:MEAN",
                  "matrix:FILE",
                  "positions:FILE",
                  "space:DIMENSIONS:EDGE",
                  "sites:COUNT:INSIDE:BETWEEN"),
              Map.of(
                  "MIN",
                  DELAY,
                  "MAX",
                  DELAY,
                  "T",
                  DELAY,
                  "EDGE",
                  DELAY,
                  "INSIDE",
                  DELAY,
                  "BETWEEN",
                  DELAY,
                  "MEAN",
                  ValueType.decimal(1, Latencies.LONGEST_DELAY).orTime(),
                  "DIMENSIONS",
                  ValueType.count(1, 10),
                  "COUNT",
                  ValueType.count(1, 1_000_000),
                  Form.FILE,
                  FILE))
          .then(CompoundTypes::checkUniform, form -> form);

  static final ValueType<Form> SPAN =
      Form.type(
          List.of(NONE, "exponential:MEAN", "weibull:SHAPE:MEAN", "pareto:ALPHA:MEAN"),
          Map.of(
              "MEAN",
              ValueType.decimal(1, 1e12).orTime(),
              "SHAPE",
              ValueType.decimal(0.1, 100),
              "ALPHA",
              ValueType.decimal(1.01, 100)));

  /** The exponent of a Zipf distribution; 0 is uniform. */
  static final ValueType<Double> POPULARITY =
      Form.type(List.of("uniform", "zipf:EXPONENT"), Map.of("EXPONENT", ValueType.decimal(0, 10)))
          .then(
              form -> form.arguments().isEmpty() ? 0 : form.decimal(0),
              exponent ->
                  exponent == 0
                      ? new Form("uniform", List.of())
                      : new Form("zipf", List.of(Numbers.format(exponent))));

  static final ValueType<List<Long>> IDS =
      new ValueType<>(
          ValueType.Field.TEXT,
          NONE + ", ID,ID,...",
          CompoundTypes::ids,
          ids ->
              ids.isEmpty()
                  ? NONE
                  : ids.stream().map(Long::toUnsignedString).collect(Collectors.joining(",")));

  private CompoundTypes() {}

  /** Some of the extensions, each at most once. */
  static ValueType<List<String>> extensions() {
    List<String> known = Protocols.namesOf(Protocols.extensions());
    ValueType<String> one = Protocols.choice(known);
    return new ValueType<>(
        ValueType.Field.TEXT,
        Stream.concat(Stream.of(NONE), known.stream()).collect(Collectors.joining(", ")),
        text -> {
          if (text.isEmpty() || text.equalsIgnoreCase(NONE)) {
            return List.of();
          }
          List<String> names = SEPARATOR.splitAsStream(text).map(one::respell).distinct().toList();
          int most = Layers.MOST - Layers.FIRST_EXTENSION;
          if (names.size() > most) {
            throw new BadInput("a run can have " + most + " extensions; leave some out");
          }
          return names;
        },
        names -> names.isEmpty() ? NONE : String.join(",", names));
  }

  private static Form checkUniform(Form form) {
    if (!form.name().equals("uniform") || form.whole(0) < form.whole(1)) {
      return form;
    }
    if (form.whole(0) > form.whole(1)) {
      throw new BadInput(
          "the shorter delay comes first; write uniform:" + form.whole(1) + ":" + form.whole(0));
    }
    return new Form("fixed", form.arguments().subList(0, 1));
  }

  private static String fileName(String text) {
    if (text.isEmpty()) {
      throw new BadInput("the file's name is missing");
    }
    if (text.length() > LONGEST_PATH) {
      throw new BadInput(BadInput.quote(text) + " is too long for the name of a file");
    }
    try {
      if (Path.of(text).toString().chars().anyMatch(Character::isISOControl)) {
        throw new BadInput(
            BadInput.quote(text)
                + " holds a control character; in a config file, write / or \\\\ for \\");
      }
    } catch (InvalidPathException e) {
      throw new BadInput(BadInput.quote(text) + " cannot be the name of a file here");
    }
    // A spreadsheet would take the name in summary.csv for a formula.
    return text.matches("[=+@'\"-].*") ? "./" + text : text;
  }

  private static List<Long> ids(String text) {
    if (text.isEmpty() || text.equalsIgnoreCase(NONE)) {
      return List.of();
    }
    Set<Long> ids = new LinkedHashSet<>();
    for (String part : SEPARATOR.splitAsStream(text).toList()) {
      if (!ids.add(Numbers.identifier(part))) {
        throw new BadInput(part + " appears twice; each node needs its own identifier");
      }
    }
    return List.copyOf(ids);
  }
}
