package chordlab.sweep;

import chordlab.input.BadInput;
import chordlab.input.Setting;
import chordlab.input.Spelling;
import chordlab.param.ParameterTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A sweep from flags: every combination of some values, the first flag outermost. */
public final class QuickSweep {
  private QuickSweep() {}

  /**
   * Each of the flags is NAME=A,B,C, or NAME=A;B;C where values hold commas. A value may be a
   * {@link Range}. NAME+OTHER ties parameters, which take the same value, or each its own as in
   * A/B.
   */
  public static Sweep of(List<String> varied) {
    List<Axis> axes = List.of();
    for (int i = varied.size() - 1; i >= 0; i--) {
      axes = around(axes, varied.get(i));
    }
    return new Sweep(1, axes, "");
  }

  /** Tied parameters stand side by side. The first holds the inner axes, and the others wait. */
  private static List<Axis> around(List<Axis> inner, String flag) {
    if (!flag.contains("=")) {
      throw refusal(flag, "has no values; write it as in --vary nodes=128,256");
    }
    Setting setting = Setting.parse(flag);
    List<String> names = split(setting.name(), "\\+");
    if (names.size() > 1 && names.contains("")) {
      throw refusal(flag, "lacks a name; tie parameters as in --vary joinRate+crashRate=0.05,0.1");
    }
    List<String> values = values(flag, names.get(0), setting.value());
    long runsInside = Axis.runs(inner);
    if (values.size() * runsInside > Sweep.MOST_RUNS) {
      throw Sweep.tooLong();
    }
    List<Axis> axes = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      List<String> own = new ArrayList<>();
      for (String value : values) {
        own.addAll(
            Collections.nCopies(
                i == 0 ? 1 : (int) runsInside, parts(flag, value, names.size()).get(i)));
      }
      axes.add(new Axis(names.get(i), own, i == 0 ? inner : List.of(), ""));
    }
    return axes;
  }

  private static List<String> values(String flag, String name, String text) {
    List<String> values = new ArrayList<>();
    for (String value : split(text, flag.contains(";") ? ";" : ",")) {
      try {
        values.addAll(
            Range.isMeant(value) && !isValueOf(name, value) ? Range.values(value) : List.of(value));
      } catch (BadInput e) {
        throw e.at("--vary " + BadInput.quote(name + "=" + value));
      }
      if (values.size() > Sweep.MOST_RUNS) {
        throw Sweep.tooLong();
      }
    }
    if (values.contains("")) {
      throw refusal(flag, "has an empty value; write it without spaces");
    }
    if (Set.copyOf(values).size() < values.size()) {
      throw refusal(
          flag, "has a value twice; commas part the values, so write decimals with a point");
    }
    return values;
  }

  /** A file may be named like a range. */
  private static boolean isValueOf(String name, String value) {
    try {
      return !ParameterTable.named(name).respell(value).isEmpty();
    } catch (BadInput e) {
      return false;
    }
  }

  /** What a value gives to each of some parameters. */
  private static List<String> parts(String flag, String value, int parameters) {
    if (parameters == 1 || !value.contains("/")) {
      return Collections.nCopies(parameters, value);
    }
    List<String> parts = split(value, "/");
    if (parts.size() != parameters) {
      throw refusal(
          flag,
          "ties %s parameters, and %s has %s parts; give one value for all, or one for each"
              .formatted(parameters, BadInput.quote(value), parts.size()));
    }
    return parts;
  }

  private static List<String> split(String text, String separator) {
    return Stream.of(text.split(separator, -1)).map(Spelling::trim).toList();
  }

  private static BadInput refusal(String flag, String fault) {
    return new BadInput("--vary " + BadInput.quote(flag) + " " + fault);
  }
}
