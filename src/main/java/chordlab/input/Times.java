package chordlab.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads times such as 30s, and turns them into ticks. */
public final class Times {
  private static final Pattern WITH_UNIT =
      Pattern.compile("([-+]?[.,]?\\d[\\d.,_'\\h]*+(?:[eE][-+]?\\d++)?+)\\h*+(\\p{L}++)");

  /** In place of a tick's length, where a value is read apart from its run. It refuses times. */
  public static final DoubleSupplier TICKS_ONLY =
      () -> {
        throw new BadInput("only a number of ticks can be given here");
      };

  private Times() {}

  /** The milliseconds of a time; empty if the text is no number with a unit. */
  public static Optional<BigDecimal> millis(String text) {
    Matcher time = WITH_UNIT.matcher(Spelling.trim(text));
    if (!time.matches()) {
      return Optional.empty();
    }
    int unit =
        switch (time.group(2).toLowerCase(Locale.ROOT)) {
          case "ms" -> 1;
          case "s" -> 1000;
          case "min" -> 60_000;
          case "h" -> 3_600_000;
          default ->
              throw new BadInput(
                  BadInput.quote(text)
                      + " is not a number of ticks or a time; the units are ms, s, min and h");
        };
    return Optional.of(Numbers.decimal(time.group(1)).multiply(BigDecimal.valueOf(unit)));
  }

  /**
   * The ticks of a time, with their fraction. Any other text stays as it is.
   *
   * @param tickMillis asked only for a time, so it may refuse where a tick has no known length
   */
  public static String toTicks(String text, DoubleSupplier tickMillis) {
    return millis(text)
        .map(millis -> plain(millis.divide(tick(text, tickMillis), MathContext.DECIMAL128)))
        .orElse(text);
  }

  /** The same where ticks must be whole. Rounding would run another time than the user gave. */
  public static String toWholeTicks(String text, DoubleSupplier tickMillis) {
    Optional<BigDecimal> millis = millis(text);
    if (millis.isEmpty()) {
      return text;
    }
    BigDecimal tick = tick(text, tickMillis);
    BigDecimal ticks = millis.get().divide(tick, 0, RoundingMode.UP);
    if (ticks.multiply(tick).compareTo(millis.get()) != 0) {
      throw new BadInput(
          "%s is no whole number of ticks of %s ms; write %sms, or choose a tickMillis that divides it"
              .formatted(BadInput.quote(text), plain(tick), plain(ticks.multiply(tick))));
    }
    return plain(ticks);
  }

  private static BigDecimal tick(String time, DoubleSupplier tickMillis) {
    try {
      return new BigDecimal(Numbers.format(tickMillis.getAsDouble()));
    } catch (BadInput e) {
      throw new BadInput(BadInput.quote(time) + " is a time, but " + e.getMessage());
    }
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
