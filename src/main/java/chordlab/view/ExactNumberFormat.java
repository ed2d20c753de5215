package chordlab.view;

import chordlab.input.BadInput;
import chordlab.input.Numbers;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes a field's number as the command line does, whatever the locale. Repast's own
 * format reads 1e-3 as 1, and rounds 0.000001 to 0.
 */
public final class ExactNumberFormat extends NumberFormat {
  private static final long serialVersionUID = 1L;

  @Override
  public StringBuffer format(double number, StringBuffer text, FieldPosition position) {
    return text.append(Double.isFinite(number) ? Numbers.format(number) : String.valueOf(number));
  }

  @Override
  public StringBuffer format(long number, StringBuffer text, FieldPosition position) {
    return text.append(number);
  }

  @Override
  public @Nullable Number parse(String text, ParsePosition position) {
    try {
      double number = Numbers.decimal(text.substring(position.getIndex())).doubleValue();
      position.setIndex(text.length());
      return number;
    } catch (BadInput e) {
      position.setErrorIndex(position.getIndex());
      return null;
    }
  }
}
