package chordlab.bridge;

import chordlab.api.protocol.Parameter;
import chordlab.input.BadInput;
import chordlab.input.Setting;
import chordlab.input.XmlFile;
import chordlab.param.ParameterTable;
import chordlab.param.Parameters;
import chordlab.plugin.Protocols;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.apache.logging.log4j.LogManager;

/**
 * A scenario's {@code parameters.xml}. It holds the parameter table, and whatever a user has added
 * to it or saved in it from Repast's GUI.
 */
public final class ScenarioParameters {
  /** What the GUI starts with, where that is not the default: a ring that can be watched. */
  static final List<String> FOR_WATCHING =
      List.of("nodes=40", "idBits=12", "ticks=10000", "lookupRate=0.05", "keys=200");

  /** The order of a plug-in's parameter is at least this, which Repast keeps when it saves. */
  private static final int ORDER_OF_PLUGINS = 1_000_000;

  private static final String CONVERTERS = "repast.simphony.parameter.StringConverterFactory$";
  private static final String DEFAULT = "defaultValue";
  private static final String ORDER = "displayOrder";

  /** The default of a seed that Repast takes from the clock. */
  private static final String NO_VALUE = "__NULL__";

  private final Path file;

  /** The attributes of each, by its name. */
  private final Map<String, Map<String, String>> saved = new LinkedHashMap<>();

  private ScenarioParameters(Path file) {
    this.file = file;
    if (Files.exists(file)) {
      for (XmlFile.Element element : XmlFile.read(file).children()) {
        try {
          saved.put(element.required("name"), element.attributes());
        } catch (BadInput e) {
          throw e.at(element.place());
        }
      }
    }
  }

  /** Reads those of a project. */
  public static ScenarioParameters of(Project project) {
    return new ScenarioParameters(project.scenario().resolve("parameters.xml"));
  }

  /** The text of the file as it comes with chordlab, and with the plug-ins that are loaded. */
  public static String xml() {
    return xml(table());
  }

  /** The user's own parameters, each with its default. */
  public List<Setting> foreign() {
    return defaults(merged()).stream().filter(each -> !RepastValues.isOurs(each.name())).toList();
  }

  /** The values with which the GUI starts. */
  List<Setting> defaults() {
    return defaults(merged());
  }

  private List<Setting> defaults(Map<String, Map<String, String>> parameters) {
    List<Setting> defaults = new ArrayList<>();
    parameters.forEach(
        (name, attributes) -> {
          String value = attributes.getOrDefault(DEFAULT, NO_VALUE);
          if (!value.equals(NO_VALUE)) {
            defaults.add(new Setting(name, value, file.toString()));
          }
        });
    return defaults;
  }

  /** The type that the file gives a parameter, in Repast's words. */
  Optional<String> typeOf(String name) {
    return Optional.ofNullable(merged().getOrDefault(name, Map.of()).get("type"));
  }

  /** Writes the file anew if it does not offer the parameters and the choices of this JVM. */
  void bringUpToDate() throws IOException {
    Map<String, Map<String, String>> merged = merged();
    if (!choices(merged).equals(choices(saved))) {
      Path partial = Files.writeString(file.resolveSibling(".parameters.new"), xml(merged));
      Files.move(partial, file, StandardCopyOption.REPLACE_EXISTING);
      LogManager.getLogger(ScenarioParameters.class)
          .info("{} now lists the parameters of the protocols that are loaded", file);
    }
  }

  private static Map<String, String> choices(Map<String, Map<String, String>> parameters) {
    Map<String, String> choices = new LinkedHashMap<>();
    parameters.forEach(
        (name, each) -> choices.put(name, each.getOrDefault("values", "").replaceAll("[' ]", "")));
    return choices;
  }

  private Map<String, Map<String, String>> merged() {
    Map<String, Map<String, String>> merged = table();
    saved.forEach(
        (name, attributes) -> {
          Map<String, String> ours = merged.get(name);
          String value = attributes.getOrDefault(DEFAULT, NO_VALUE);
          if (ours == null && !attributes.getOrDefault(ORDER, "").matches("1\\d{6}(\\.0)?")) {
            merged.put(name, attributes);
          } else if (ours != null && isAllowed(ParameterTable.named(name), value)) {
            ours.put(DEFAULT, value);
          }
        });
    return merged;
  }

  /** A saved default may name a plug-in that is no longer loaded. */
  private static boolean isAllowed(Parameter<?> parameter, String value) {
    try {
      parameter.respell(value);
      return true;
    } catch (BadInput e) {
      return value.equals(NO_VALUE) && parameter.equals(ParameterTable.RANDOM_SEED);
    }
  }

  private static Map<String, Map<String, String>> table() {
    Parameters start = Parameters.of(FOR_WATCHING.toArray(new String[0]));
    List<Parameter<?>> ofPlugins =
        Protocols.ofUser().stream()
            .<Parameter<?>>flatMap(protocol -> protocol.parameters().stream())
            .toList();
    Map<String, Map<String, String>> table = new LinkedHashMap<>();
    for (Parameter<?> parameter :
        Stream.concat(ParameterTable.basic().stream(), ParameterTable.all().stream())
            .distinct()
            .toList()) {
      String type = typeOf(parameter);
      int order = table.size() + 1 + (ofPlugins.contains(parameter) ? ORDER_OF_PLUGINS : 0);
      Map<String, String> attributes = new LinkedHashMap<>();
      attributes.put("name", parameter.name());
      attributes.put("displayName", parameter.label() + " (" + parameter.name() + ")");
      attributes.put(ORDER, String.valueOf(order));
      attributes.put("type", type);
      attributes.put(DEFAULT, start.text(parameter));
      if (!parameter.type().choices().isEmpty()) {
        attributes.put("values", String.join(" ", parameter.type().choices()));
      }
      attributes.put("isReadOnly", "false");
      String converter =
          type.equals("String")
              ? "StringString"
              : Character.toUpperCase(type.charAt(0)) + type.substring(1);
      attributes.put("converter", CONVERTERS + converter + "Converter");
      table.put(parameter.name(), attributes);
    }
    return table;
  }

  private static String typeOf(Parameter<?> parameter) {
    return switch (parameter.type().field()) {
      case INT -> "int";
      // Repast's seed is an int.
      case LONG -> parameter.equals(ParameterTable.RANDOM_SEED) ? "int" : "long";
      case DECIMAL -> "double";
      case FLAG -> "boolean";
      case CHOICE, TEXT -> "String";
    };
  }

  private static String xml(Map<String, Map<String, String>> parameters) {
    var xml =
        new StringBuilder(
            """
            <?xml version="1.0" encoding="UTF-8"?>
            <!-- The output of `chordlab repast parameters`. -->
            <parameters>
            """);
    for (Map<String, String> attributes : parameters.values()) {
      xml.append("  <parameter");
      attributes.forEach(
          (name, value) ->
              xml.append(name.equals("type") || name.equals("converter") ? "\n      " : " ")
                  .append("%s=\"%s\"".formatted(name, StringEscapeUtils.escapeXml10(value))));
      xml.append("/>\n");
    }
    return xml.append("</parameters>\n").toString();
  }
}
