package chordlab.bridge;

import chordlab.input.Numbers;
import chordlab.input.Setting;
import chordlab.input.Spelling;
import chordlab.param.ParameterTable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Repast's values for one run. A batch has only those of its sweep file.
 *
 * @param ours those that are parameters of chordlab
 * @param foreign those that a user has added, as for an agent
 */
public record RepastValues(List<Setting> ours, Map<String, String> foreign) {
  /** Asks a batch for the networks of the members, or turns them off in the GUI. */
  public static final String NETWORKS = "repastNetworks";

  /** Begins the name of each parameter that Repast adds for itself. */
  private static final String OF_REPAST = "repast.simphony.";

  /** Sorts Repast's values. */
  public static RepastValues of(Map<String, Object> values) {
    var sorted = new RepastValues(new ArrayList<>(), new LinkedHashMap<>());
    values.forEach(
        (name, value) -> {
          if (isOurs(name)) {
            sorted.ours.add(new Setting(name, text(value), ""));
          } else if (!name.startsWith(OF_REPAST)) {
            sorted.foreign.put(name, text(value));
          }
        });
    return sorted;
  }

  /** Whether a name is that of a parameter of chordlab or of a plug-in. */
  public static boolean isOurs(String name) {
    return Spelling.match(name, ParameterTable.names()).isPresent();
  }

  /** One of Repast's values as a user would write it. */
  public static String text(Object value) {
    return value instanceof Float single && Float.isFinite(single)
        ? Numbers.formatFloat(single)
        : value.toString();
  }

  /** A warning for a foreign name that may be a misspelling. */
  public static Optional<String> warningAbout(String name) {
    return Spelling.nearest(name.equalsIgnoreCase("seed") ? "randomSeed" : name, knownNames())
        .filter(near -> !name.equals(NETWORKS))
        .map(near -> "%s is no parameter of chordlab; did you mean %s?".formatted(name, near));
  }

  private static List<String> knownNames() {
    List<String> names = new ArrayList<>(ParameterTable.names());
    names.add(NETWORKS);
    return names;
  }

  /** Those for all foreign names. */
  public List<String> warnings() {
    return foreign.keySet().stream().flatMap(name -> warningAbout(name).stream()).toList();
  }

  /** Whether the networks of the members are to be kept, or else what is usual. */
  public boolean wantsNetworks(boolean usually) {
    return Boolean.parseBoolean(foreign.getOrDefault(NETWORKS, String.valueOf(usually)));
  }
}
