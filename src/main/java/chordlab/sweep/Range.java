package chordlab.sweep;

import chordlab.input.BadInput;
import chordlab.input.Numbers;
import chordlab.input.Times;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The values of FIRST..LAST+STEP or FIRST..LASTxFACTOR, worked out in exact decimals. */
final class Range {
  private static final String NUMBER = "(?:\\d++(?:\\.\\d++)?+|\\.\\d++)(?:e[-+]?\\d++)?+";
  private static final String AMOUNT = "(-?" + NUMBER + "(?:ms|s|min|h)?)";
  private static final Pattern FORM =
      Pattern.compile(
          AMOUNT + "\\.\\." + AMOUNT + "(?:([+x])" + AMOUNT + ")?", Pattern.CASE_INSENSITIVE);
  private static final Pattern ATTEMPT = Pattern.compile("-?\\.?\\d[^:]*\\.\\..*");

  /** No parameter needs more, and a factor with decimals adds some to each value. */
  private static final int MOST_DIGITS = 20;

  private Range() {}

  /** Whether a text is meant as a range, be it a faulty one. */
  static boolean isMeant(String text) {
    return ATTEMPT.matcher(text).matches();
  }

  /** Those from the first up to the last, which is among them if a step meets it. */
  static List<String> values(String text) {
    Matcher range = FORM.matcher(text);
    if (!range.matches()) {
      throw new BadInput("this is no range; write one as in 0..0.1+0.02, 8..1024x2 or 1..10");
    }
    boolean isTime = Times.millis(range.group(1)).isPresent();
    BigDecimal first = amount(range.group(1), isTime);
    BigDecimal last = amount(range.group(2), isTime);
    if (first.compareTo(last) >= 0) {
      throw new BadInput("a range must rise; write the smaller value first");
    }
    UnaryOperator<BigDecimal> next =
        "x".equalsIgnoreCase(range.group(3))
            ? multiplying(first, range.group(4))
            : adding(
                range.group(3) == null ? one(first, last, isTime) : amount(range.group(4), isTime));
    List<String> values = new ArrayList<>();
    for (BigDecimal value = first; value.compareTo(last) <= 0; value = next.apply(value)) {
      value = value.stripTrailingZeros();
      if (values.size() == Sweep.MOST_RUNS) {
        throw Sweep.tooLong();
      }
      if (value.toPlainString().length() > MOST_DIGITS) {
        throw new BadInput(
            "its values get more than "
                + MOST_DIGITS
                + " digits; use a whole factor, or list the values");
      }
      values.add(value.toPlainString() + (isTime ? "ms" : ""));
    }
    if (values.size() == 1) {
      throw new BadInput("the first step already passes the end; take a smaller one");
    }
    return values;
  }

  private static BigDecimal amount(String text, boolean isTime) {
    if (Times.millis(text).isPresent() != isTime) {
      throw new BadInput("this mixes times and ticks; give a unit to all of them, or to none");
    }
    return Times.millis(text).orElseGet(() -> Numbers.decimal(text));
  }

  /** The step that goes without saying between whole numbers. */
  private static BigDecimal one(BigDecimal first, BigDecimal last, boolean isTime) {
    if (isTime || first.stripTrailingZeros().scale() > 0 || last.stripTrailingZeros().scale() > 0) {
      throw new BadInput("the step is missing; add it as in 0..0.1+0.02 or 1s..5s+1s");
    }
    return BigDecimal.ONE;
  }

  private static UnaryOperator<BigDecimal> adding(BigDecimal step) {
    if (step.signum() <= 0) {
      throw new BadInput("this never reaches its end; use a step above 0");
    }
    return step::add;
  }

  private static UnaryOperator<BigDecimal> multiplying(BigDecimal first, String text) {
    BigDecimal factor = Numbers.decimal(text);
    if (first.signum() <= 0 || factor.compareTo(BigDecimal.ONE) <= 0) {
      throw new BadInput(
          "this never reaches its end; start above 0 with a factor above 1, as in 0,1..64x2");
    }
    return factor::multiply;
  }
}
