package chordlab.bridge;

import chordlab.api.protocol.Parameter;
import chordlab.input.BadInput;
import chordlab.input.Setting;
import chordlab.input.SettingsFile;
import chordlab.input.Spelling;
import chordlab.param.Inputs;
import chordlab.param.ParameterTable;
import chordlab.param.Parameters;
import chordlab.results.Format;
import chordlab.results.ResultFolder;
import chordlab.run.HeapBudget;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.logging.log4j.LogManager;
import org.jspecify.annotations.Nullable;

/**
 * What the command line has asked the GUI to start with. It reaches Repast through the environment.
 *
 * @param values by the names that Repast has, and as Repast reads them
 * @param config the file that some of them come from, beside which its input files may lie
 */
public record StartValues(Map<String, String> values, @Nullable Path config) {
  /** The scenario's own values. */
  public static final StartValues NONE = new StartValues(Map.of(), null);

  private static final String VALUES = "CHORDLAB_REPAST_VALUES";
  private static final String CONFIG = "CHORDLAB_REPAST_CONFIG";

  /** Refuses settings with which no run could start. */
  public static StartValues check(
      ScenarioParameters scenario, @Nullable Path config, List<Setting> overrides) {
    List<String> foreign = scenario.foreign().stream().map(Setting::name).toList();
    List<Setting> file = config == null ? List.of() : withAgents(config, foreign);
    Map<String, String> values = new LinkedHashMap<>();
    List<Setting> base = new ArrayList<>();
    List<Setting> ours = new ArrayList<>();
    for (List<Setting> settings : List.of(Format.withoutVersion(file), overrides)) {
      for (Setting setting : settings) {
        String own = Spelling.match(setting.name(), foreign).orElse(null);
        try {
          if (own != null) {
            values.put(
                own, RepastTypes.respell(scenario.typeOf(own).orElse(""), own, setting.value()));
          } else {
            requireNoTypo(setting.name(), foreign);
            (settings == overrides ? ours : base).add(setting);
            if (!setting.name().startsWith(Format.DIGEST_PREFIX)) {
              put(values, ParameterTable.named(setting.name()), setting.value());
            }
          }
        } catch (BadInput e) {
          throw e.at(setting.place());
        }
      }
    }
    scenario.defaults().stream()
        .filter(each -> RepastValues.isOurs(each.name()) && !values.containsKey(each.name()))
        .forEach(base::add);
    var start = new StartValues(values, config == null ? null : config.toAbsolutePath());
    // Without settings, the user must be able to open the GUI and correct a saved default there.
    if (!values.isEmpty()) {
      HeapBudget.require(Parameters.of(base, ours, start.inputs()));
    }
    return start;
  }

  private static void requireNoTypo(String name, List<String> foreign) {
    if (!RepastValues.isOurs(name) && Spelling.nearest(name, foreign).isPresent()) {
      throw new BadInput(
          "unknown parameter " + BadInput.quote(name) + Spelling.hint(name, foreign, ""));
    }
  }

  /**
   * The settings of a config. If it is that of a run with agents, they get the parameters that they
   * had and act anew, so the actions that they added are left out.
   */
  private static List<Setting> withAgents(Path config, List<String> foreign) {
    List<Setting> settings = new ArrayList<>(SettingsFile.read(config));
    for (String line : ResultFolder.commentsIn(config, Format.HOST_COMMENT)) {
      String text = line.substring(Format.HOST_COMMENT.length());
      String name = text.replaceFirst("=.*", "");
      if (foreign.contains(name) && valueOf(name, settings).isEmpty()) {
        settings.add(Setting.parse(text));
      } else if (name.equals(Format.PLANNED_ACTIONS_COLUMN)) {
        settings.removeIf(setting -> setting.name().equals(ParameterTable.ACTIONS.name()));
        settings.add(Setting.parse(text.replace(name + "=", ParameterTable.ACTIONS.name() + "=")));
        LogManager.getLogger(StartValues.class)
            .warn(
                "your agents will act again, so what they or you did during that run is left out;"
                    + " 'chordlab run --config' repeats all of it");
      }
    }
    return settings;
  }

  private static void put(Map<String, String> values, Parameter<?> parameter, String text) {
    String value = parameter.respell(text);
    values.put(
        parameter.name(),
        parameter.equals(ParameterTable.RANDOM_SEED) ? RepastTypes.seed(value) : value);
  }

  /** Those that this JVM was given. */
  public static StartValues ofEnvironment(Map<String, String> environment) {
    Map<String, String> values = new LinkedHashMap<>();
    environment
        .getOrDefault(VALUES, "")
        .lines()
        .map(Setting::parse)
        .forEach(setting -> values.put(setting.name(), setting.value()));
    String config = environment.getOrDefault(CONFIG, "");
    return new StartValues(values, config.isEmpty() ? null : Path.of(config));
  }

  Map<String, String> environment() {
    return Map.of(
        VALUES,
        values.entrySet().stream()
            .map(entry -> entry.getKey() + "=" + entry.getValue())
            .collect(Collectors.joining("\n")),
        CONFIG,
        config == null ? "" : config.toString());
  }

  /**
   * The run that Repast's values ask for. A file that is as the config named it may be its copy.
   */
  public Parameters parameters(RepastValues present) {
    List<Setting> settings = new ArrayList<>(present.ours());
    List<Setting> file = config == null ? List.of() : SettingsFile.read(config);
    for (Setting digest : file) {
      String name = digest.name().replace(Format.DIGEST_PREFIX, "");
      if (!name.equals(digest.name())
          && valueOf(name, file).equals(valueOf(name, present.ours()))) {
        settings.add(digest);
      }
    }
    return Parameters.of(List.of(), settings, inputs());
  }

  private static List<String> valueOf(String name, List<Setting> settings) {
    return settings.stream().filter(each -> each.name().equals(name)).map(Setting::value).toList();
  }

  private Inputs inputs() {
    return config == null
        ? new Inputs(Path.of(System.getProperty(Launch.BASE, "")), List.of())
        : Inputs.beside(config);
  }
}
