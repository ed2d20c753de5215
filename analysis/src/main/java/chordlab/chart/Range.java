package chordlab.chart;

import chordlab.input.BadInput;
import chordlab.input.Numbers;

/**
 * The ends of an axis. An end that is NaN is left to the data.
 *
 * @param from the lower end
 * @param to the upper end
 */
record Range(double from, double to) {
  static final Range OPEN = new Range(Double.NaN, Double.NaN);
  private static final double LARGEST = 1e30;

  static Range parse(String text) {
    String[] ends = text.split("\\.\\.", -1);
    if (ends.length != 2) {
      throw new BadInput("expected FROM..TO, such as 0..100, not " + BadInput.quote(text));
    }
    var range =
        new Range(
            ends[0].isBlank() ? Double.NaN : number(ends[0]),
            ends[1].isBlank() ? Double.NaN : number(ends[1]));
    if (range.from >= range.to) {
      throw new BadInput(BadInput.quote(text) + " is empty; put the lower end first");
    }
    return range;
  }

  static double number(String text) {
    double value = Numbers.decimal(text.strip()).doubleValue();
    if (Math.abs(value) > LARGEST) {
      throw new BadInput(BadInput.quote(text) + " is too large");
    }
    return value;
  }

  /** With the ends of another where this has none. */
  Range or(Range other) {
    return new Range(Double.isNaN(from) ? other.from : from, Double.isNaN(to) ? other.to : to);
  }

  boolean excludes(double value) {
    return value < from || value > to;
  }
}
