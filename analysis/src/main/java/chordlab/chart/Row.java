package chordlab.chart;

import chordlab.input.CsvRow;
import java.util.List;

/** The cells from which a chart takes one value. */
public interface Row {
  /** Empty if there is no such cell. */
  String text(String column);

  /** NaN if the cell is empty or missing. True is 1 and false is 0. */
  double number(String column);

  /** The number in a cell of a file, whose text is at hand. */
  static double numberIn(CsvRow row, String column, String text) {
    long whole = 0;
    int digits = 0;
    // Nearly all cells are small whole numbers, and a table may have many millions.
    for (; digits < Math.min(text.length(), 15); digits++) {
      char c = text.charAt(digits);
      if (c < '0' || c > '9') {
        break;
      }
      whole = 10 * whole + (c - '0');
    }
    if (digits == text.length()) {
      return digits == 0 ? Double.NaN : (double) whole;
    }
    if (Character.isLetter(text.charAt(0))) {
      int truth = List.of("false", "true").indexOf(row.value(column));
      if (truth >= 0) {
        return truth;
      }
    }
    return row.decimal(column);
  }
}
