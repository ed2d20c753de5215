package chordlab.api.protocol;

import chordlab.input.BadInput;
import chordlab.input.Times;
import java.util.function.DoubleSupplier;

/**
 * A setting that users can give on the command line, in a sweep, in a lesson, in the browser and in
 * Repast. Keep it in a static field, list it in {@link Protocol#parameters}, and read it with
 * {@link Settings#get}.
 *
 * @param name what users call it: a letter, and then letters and digits
 * @param label what a form calls it
 * @param type how its values are read and written
 * @param defaultText its default, as a user would write it
 * @param help what it means, in one line
 * @param <T> the type of its values
 */
public record Parameter<T>(
    String name, String label, ValueType<T> type, String defaultText, String help) {
  /** A parameter that a form calls by its name. */
  public static <T> Parameter<T> of(String name, ValueType<T> type, T defaultValue, String help) {
    return new Parameter<>(name, name, type, type.writer().apply(defaultValue), help);
  }

  /** A value in its one spelling. It refuses one that is not allowed, and any time. */
  public String respell(String text) {
    return respell(text, Times.TICKS_ONLY);
  }

  /** The same, but a time becomes ticks of so many milliseconds. */
  public String respell(String text, DoubleSupplier tickMillis) {
    try {
      String ticks = type.times().apply(text, tickMillis);
      return ticks.equals(text) ? type.respell(text) : respellTicks(ticks, text);
    } catch (BadInput e) {
      throw e.at(name);
    } catch (IllegalArgumentException e) {
      throw new BadInput(BadInput.quote(text) + " is not allowed; use " + type.range()).at(name);
    }
  }

  /** A refusal names the number of ticks, which the user has never seen. */
  private String respellTicks(String ticks, String typed) {
    try {
      return type.respell(ticks);
    } catch (BadInput e) {
      throw e.at(BadInput.quote(typed) + " in ticks");
    }
  }
}
