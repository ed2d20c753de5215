package chordlab.chart;

import chordlab.results.CsvTable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as charts and reports write them, the same in every locale. */
public final class Words {
  private Words() {}

  /** "1,500". */
  public static String number(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  /** With two decimals. */
  public static String decimal(double value) {
    return String.format(Locale.ROOT, "%,.2f", value);
  }

  /** "1 key", "2 keys". */
  public static String count(long value, String noun) {
    return number(value) + " " + noun + (value == 1 ? "" : "s");
  }

  /** Never rounds a part to all or nothing. */
  public static String percent(long part, long whole) {
    if (part == whole || part == 0) {
      return part == 0 ? "0%" : "100%";
    }
    double percent = 100.0 * (double) part / (double) whole;
    return percent < 0.01
        ? "under 0.01%"
        : String.format(Locale.ROOT, "%.2f%%", Math.min(99.99, percent));
  }

  /** A tick label: 2.5, 1,500, 3M or 1e-7. */
  public static String axis(double value) {
    if (!Double.isFinite(value)) {
      return "";
    }
    BigDecimal exact = new BigDecimal(value).round(new MathContext(10)).stripTrailingZeros();
    double size = Math.abs(value);
    if (size >= 1e12 || (size > 0 && size < 0.99e-4)) {
      return String.format(Locale.ROOT, "%." + Math.min(3, exact.precision() - 1) + "e", exact)
          .replaceFirst("e\\+?(-?)0*", "e$1");
    }
    boolean millions = size >= 1e6 && exact.precision() <= 3;
    BigDecimal shown = millions ? exact.movePointLeft(6).stripTrailingZeros() : exact;
    return String.format(Locale.ROOT, "%,." + Math.max(0, shown.scale()) + "f", shown)
        + (millions ? "M" : "");
  }

  /** Four significant digits, or all before the point. */
  public static String figure(double value) {
    return figure(value, value);
  }

  /** With as many decimals as another value gets. */
  private static String figure(double value, double like) {
    int decimals =
        like == 0 ? 0 : Math.min(8, Math.max(0, 3 - (int) Math.floor(Math.log10(Math.abs(like)))));
    return String.format(Locale.ROOT, "%,." + decimals + "f", value);
  }

  /** A whole number as it is, and any other as a {@link #figure}. */
  public static String brief(double value) {
    return value % 1 == 0 ? figure(value, 0) : figure(value);
  }

  /** "4.870 ± 0.021", or only the value if the margin is NaN. */
  public static String estimate(double value, double margin) {
    if (Double.isNaN(margin)) {
      return brief(value);
    }
    double like = Math.max(Math.abs(value), margin);
    return figure(value, like) + " \u00b1 " + figure(margin, like);
  }

  /** For a CSV file; empty for NaN. */
  public static String cell(double value) {
    if (!Double.isFinite(value)) {
      return "";
    }
    return value % 1 == 0 && Math.abs(value) < 1e15
        ? String.valueOf((long) value)
        : new BigDecimal(value).round(new MathContext(8)).stripTrailingZeros().toPlainString();
  }

  /** A user's text for a CSV file, in which a negative number stays a number. */
  static String inert(String text) {
    return Filter.isNumber(text) ? text : CsvTable.inert(text);
  }
}
