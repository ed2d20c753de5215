package chordlab.run;

import chordlab.api.protocol.Parameter;
import chordlab.api.protocol.ValueType;
import chordlab.input.BadInput;
import chordlab.input.Numbers;
import chordlab.param.Choices;
import chordlab.param.ParameterTable;
import chordlab.param.Parameters;
import chordlab.param.Timetables;
import chordlab.sim.RandomStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Draws a valid combination from the whole parameter table. Each value comes from the range that
 * its parameter states, so a new parameter takes part by itself.
 */
final class RandomSettings {
  private static final Pattern INTERVAL = Pattern.compile("(\\S+) to (\\S+)");
  private static final Pattern PLACEHOLDER = Pattern.compile("[A-Z]+");

  /** The chance that a parameter is given. One of the chosen store's own has the higher chance. */
  private static final double CHANCE = 0.12;

  private static final double CHANCE_OF_OWN = 0.4;

  /** These decide what a run costs. They are always given, and stay below these values. */
  private static final Map<String, Double> SIZES =
      Map.of("nodes", 40.0, "ticks", 400.0, "keys", 200.0, "lookupRate", 1.0);

  /** No other number is larger, unless its default is: then four times that is the limit. */
  private static final double LARGEST = 100;

  private static final double LARGEST_RATE = 0.5;
  private static final int MOST_RING_POSITIONS = 120;

  private final RandomStream random;
  private final Predicate<String> isAllowed;

  /** Only parameters with allowed names are given. */
  RandomSettings(long seed, Predicate<String> isAllowed) {
    this.random = RandomStream.of(seed, "settings");
    this.isAllowed = isAllowed;
  }

  Parameters next() {
    while (true) {
      try {
        Parameters parameters = Parameters.of(draw());
        if (isSmall(parameters)) {
          return parameters;
        }
      } catch (BadInput refused) {
        // The values do not fit together, so others are drawn.
      }
    }
  }

  /** Multi-publication costs the square of the replicas for each key, in each round. */
  private static boolean isSmall(Parameters p) {
    return Timetables.hosts(p) * p.get(ParameterTable.VIRTUAL_NODES) <= MOST_RING_POSITIONS
        && !(p.text(ParameterTable.named("rollerScheme")).equals("multipublication")
            && p.get(ParameterTable.REPLICAS) > 10);
  }

  private String[] draw() {
    String store = pick(Choices.stores());
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put("store", store);
    settings.put("randomSeed", String.valueOf(random.nextInt(1_000_000)));
    for (ParameterTable.Group group : ParameterTable.groups()) {
      for (Parameter<?> parameter : group.parameters()) {
        if (isAllowed.test(parameter.name())
            && random.nextDouble() < chance(parameter, group, store)) {
          value(parameter).ifPresent(value -> settings.putIfAbsent(parameter.name(), value));
        }
      }
    }
    return settings.entrySet().stream().map(Object::toString).toArray(String[]::new);
  }

  private static double chance(Parameter<?> parameter, ParameterTable.Group group, String store) {
    if (SIZES.containsKey(parameter.name())) {
      return 1;
    }
    if (List.of("putRate", "getRate").contains(parameter.name())) {
      return 0.9;
    }
    if (group.title().startsWith("With store=")) {
      return group.title().contains(store) ? CHANCE_OF_OWN : 0;
    }
    return List.of("replicas", "latency", "loss").contains(parameter.name())
        ? CHANCE_OF_OWN
        : CHANCE;
  }

  /** Empty for a file, since the readers have tests of their own. */
  private Optional<String> value(Parameter<?> parameter) {
    if (parameter.equals(ParameterTable.ACTIONS)) {
      return Optional.of(networkFault());
    }
    String choice = pick(List.of(parameter.type().range().split(", ")));
    Matcher interval = INTERVAL.matcher(choice);
    if (interval.matches()) {
      return Optional.of(
          number(
              parameter,
              Double.parseDouble(interval.group(1)),
              Double.parseDouble(interval.group(2))));
    }
    if (choice.contains("FILE")) {
      return Optional.empty();
    }
    if (choice.endsWith("...")) {
      return Optional.of(
          Stream.generate(() -> String.valueOf(random.nextInt(256)))
              .limit(1 + random.nextInt(8))
              .distinct()
              .collect(Collectors.joining(",")));
    }
    double largest = parameter.equals(ParameterTable.LATENCY) ? 12 : 1000;
    return Optional.of(
        PLACEHOLDER
            .matcher(choice)
            .replaceAll(
                name ->
                    String.valueOf(
                        Math.round(spread(1, name.group().equals("MEAN") ? largest : 12)))));
  }

  private String number(Parameter<?> parameter, double least, double most) {
    double usual =
        parameter.defaultText().matches("[\\d.]+")
            ? Double.parseDouble(parameter.defaultText())
            : 0;
    double limit =
        Math.min(
            most,
            SIZES.getOrDefault(
                parameter.name(),
                parameter.name().endsWith("Rate") ? LARGEST_RATE : Math.max(LARGEST, 4 * usual)));
    if (random.nextInt(10) == 0) {
      return Numbers.format(least);
    }
    if (parameter.type().field() == ValueType.Field.DECIMAL) {
      double value = spread(Math.max(least, limit / 100), limit);
      return Numbers.format(Math.ceil(value * 1000) / 1000);
    }
    double from = parameter.equals(ParameterTable.TICKS) ? 50 : Math.max(1, least);
    return String.valueOf(Math.round(spread(from, limit)));
  }

  /** Log-uniform, so that small values are common. */
  private double spread(double from, double to) {
    return from * StrictMath.pow(to / from, random.nextDouble());
  }

  /** Actions that name no node, since the identifiers are not known yet. */
  private String networkFault() {
    List<String> actions = new ArrayList<>();
    int tick = 0;
    for (int i = random.nextInt(3); i >= 0; i--) {
      tick += 1 + random.nextInt(40);
      actions.add(
          tick
              + ":"
              + pick(
                  List.of(
                      "loss:0.3",
                      "loss:0",
                      "delay:10",
                      "delay:0",
                      "join",
                      "change:stabilizePeriod:5",
                      "change:fixFingersPeriod:0")));
    }
    return String.join(",", actions);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
