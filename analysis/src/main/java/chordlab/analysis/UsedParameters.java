package chordlab.analysis;

import chordlab.chart.Runs;
import chordlab.param.ParameterTable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Leaves the parameters of protocols that no run has used out of a report. */
final class UsedParameters {
  private UsedParameters() {}

  static Map<String, String> of(Map<String, String> parameters, Runs runs) {
    Set<String> known = Set.copyOf(ParameterTable.names());
    Map<String, Boolean> chosen = new HashMap<>();
    Map<String, String> used = new LinkedHashMap<>(parameters);
    used.keySet()
        .removeIf(
            name -> {
              List<String> owners =
                  known.contains(name)
                      ? ParameterTable.owners(ParameterTable.named(name))
                      : List.of();
              return !owners.isEmpty()
                  && owners.stream()
                      .noneMatch(o -> chosen.computeIfAbsent(o, s -> isChosen(s, runs)));
            });
    return used;
  }

  /** A setting such as store=scatter. Release 0.1.0 does not name its one overlay. */
  private static boolean isChosen(String setting, Runs runs) {
    String name = setting.substring(0, setting.indexOf('='));
    String value = setting.substring(name.length() + 1);
    return runs.all().stream()
        .map(run -> run.text(name))
        .anyMatch(
            text ->
                text.isEmpty() ? value.equals("chord") : List.of(text.split(",")).contains(value));
  }
}
