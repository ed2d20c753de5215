package chordlab.bridge;

import chordlab.api.protocol.Parameter;
import chordlab.input.BadInput;
import chordlab.input.Setting;
import chordlab.input.Spelling;
import chordlab.param.ParameterTable;
import chordlab.run.Kept;
import chordlab.sweep.Axis;
import chordlab.sweep.Survey;
import chordlab.sweep.Sweep;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;

/**
 * A sweep, checked and written anew for Repast, whose own reader knows one encoding, fetches DTDs
 * and answers a mistake with a stack trace. The nesting stays, so Repast decides the runs.
 */
public final class RepastSweep {
  private final ScenarioParameters scenario;
  private final List<String> declared;
  private final List<String> warnings = new ArrayList<>();
  private final StringBuilder xml = new StringBuilder();

  /** Checks every run. The user's own parameters have the scenario's types and defaults. */
  public RepastSweep(Sweep sweep, ScenarioParameters scenario) {
    this.scenario = scenario;
    declared = scenario.foreign().stream().map(Setting::name).toList();
    List<String> given = sweep.settings(1).stream().map(Setting::name).toList();
    xml.append("<sweep runs=\"" + sweep.repeats() + "\">\n");
    scenario.foreign().stream()
        .filter(own -> Spelling.match(own.name(), given).isEmpty())
        .forEach(own -> append(new Axis(own.name(), List.of(own.value()), List.of(), own.place())));
    sweep.axes().forEach(this::append);
    xml.append("</sweep>\n");
    List<String> foreign = given.stream().filter(name -> !RepastValues.isOurs(name)).toList();
    warnings.addAll(new Survey(sweep, Kept.ALL, true, foreign).warnings());
  }

  /** The text of the file. */
  public String xml() {
    return xml.toString();
  }

  /** What the user may not have meant. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  private void append(Axis axis) {
    try {
      if (RepastValues.isOurs(axis.name())) {
        Parameter<?> parameter = ParameterTable.named(axis.name());
        List<String> values = axis.values().stream().map(parameter::respell).toList();
        if (parameter.equals(ParameterTable.RANDOM_SEED)) {
          open(parameter.name(), "int", values.stream().map(RepastTypes::seed).toList());
        } else {
          open(parameter.name(), RepastTypes.TEXT, values);
        }
      } else {
        openForeign(axis);
      }
    } catch (BadInput e) {
      throw e.at(axis.place());
    }
    axis.nested().forEach(this::append);
    xml.append("</parameter>\n");
  }

  private void openForeign(Axis axis) {
    String name = Spelling.match(axis.name(), declared).orElse(axis.name());
    String type =
        scenario
            .typeOf(name)
            .map(RepastTypes::plain)
            .orElseGet(() -> RepastTypes.holding(axis.values()));
    if (!declared.contains(name) && !name.equals(RepastValues.NETWORKS)) {
      warnings.add(
          axis.place()
              + ": "
              + RepastValues.warningAbout(name)
                  .orElse(name + " is no parameter of chordlab; only your own agents can use it"));
    }
    open(name, type, axis.values().stream().map(v -> RepastTypes.respell(type, name, v)).toList());
  }

  private void open(String name, String type, List<String> values) {
    // Repast fails on a list of one value beside a longer one.
    boolean isConstant = values.size() == 1;
    boolean isQuoted = type.equals(RepastTypes.TEXT) && !isConstant;
    xml.append(
        "<parameter name=\"%s\" %s=\"%s\" %s=\"%s\">\n"
            .formatted(
                StringEscapeUtils.escapeXml10(name),
                isConstant ? "type=\"constant\" constant_type" : "type=\"list\" value_type",
                type,
                isConstant ? "value" : "values",
                StringEscapeUtils.escapeXml10(
                    values.stream()
                        .map(value -> isQuoted ? quoted(value) : value)
                        .collect(Collectors.joining(" ")))));
  }

  private static String quoted(String value) {
    if (value.contains("'")) {
      throw new BadInput("Repast's lists cannot hold the apostrophe in " + BadInput.quote(value));
    }
    return "'" + value + "'";
  }
}
