package chordlab.chart;

import chordlab.input.BadInput;
import chordlab.input.Times;
import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One condition of {@code --where}.
 *
 * @param text as it was typed
 * @param columns those that it reads
 * @param test whether a row passes
 */
record Filter(String text, Set<String> columns, Predicate<Row> test) {
  private static final Pattern CONDITION = Pattern.compile("(?s)([^<>=!]+)(<=|>=|!=|==|=|<|>)(.*)");
  private static final Pattern NUMBER =
      Pattern.compile("-?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");

  private static final Pattern TIME = Pattern.compile("([\\d.]+) ?(ms|s|min|h)");

  static Filter parse(String text, Columns known) {
    Matcher parts = CONDITION.matcher(text);
    if (!parts.matches()) {
      throw new BadInput(
          "expected a condition such as nodes=128 or 'hops>3', not " + BadInput.quote(text));
    }
    String operator = parts.group(2);
    String right = parts.group(3).strip();
    Expression left = Expression.parse(parts.group(1).strip(), known);
    Matcher time = TIME.matcher(right);
    if (left.isTime() && time.matches()) {
      double millis =
          Range.number(time.group(1))
              * Times.millis("1" + time.group(2)).orElseThrow().doubleValue();
      known.named("tickMillis");
      // Rounding keeps 3 ticks of 0.1 ms equal to 0.3 ms.
      return new Filter(
          text,
          left.columns(),
          row ->
              holds(Math.rint(1e6 * (left.of(row) * row.number("tickMillis") - millis)), operator));
    }
    if (left.isColumn() && !operator.startsWith("<") && !operator.startsWith(">")) {
      String column = left.toString();
      List<String> values = Stream.of(right.split("\\|", -1)).map(String::strip).toList();
      boolean wanted = !operator.equals("!=");
      return new Filter(
          text, left.columns(), row -> isAmong(row.text(column), right, values) == wanted);
    }
    Expression limit = Expression.parse(right, known);
    Set<String> columns = new LinkedHashSet<>(left.columns());
    columns.addAll(limit.columns());
    return new Filter(text, columns, row -> holds(left.of(row) - limit.of(row), operator));
  }

  private static boolean isAmong(String cell, String whole, List<String> values) {
    for (String value : values) {
      if (same(cell, value)) {
        return true;
      }
    }
    return cell.equals(whole);
  }

  private static boolean holds(double difference, String operator) {
    return switch (operator) {
      case "<" -> difference < 0;
      case "<=" -> difference <= 0;
      case ">" -> difference > 0;
      case ">=" -> difference >= 0;
      case "!=" -> difference < 0 || difference > 0;
      default -> difference == 0;
    };
  }

  /** Words are compared in any letter case, and numbers by their value. */
  static boolean same(String cell, String value) {
    return cell.equalsIgnoreCase(value)
        || (isNumber(value)
            && isNumber(cell)
            && new BigDecimal(cell).compareTo(new BigDecimal(value)) == 0);
  }

  static boolean isNumber(String text) {
    return !text.isEmpty() && !Character.isLetter(text.charAt(0)) && NUMBER.matcher(text).matches();
  }
}
