package chordlab.chart;

import chordlab.input.BadInput;
import chordlab.input.Spelling;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Arithmetic on columns, such as {@code 100*lookupsFailed/lookups}. It keeps track of whether its
 * value is a time, so that an axis can show it in milliseconds.
 */
public final class Expression {
  private static final int LONGEST = 500;
  private static final Pattern TOKEN =
      Pattern.compile("\\s*((?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?|\\p{L}[\\p{L}\\d_]*|\\S)");
  private static final Map<String, DoubleUnaryOperator> FUNCTIONS =
      new TreeMap<>(
          Map.of(
              "log2", value -> StrictMath.log(value) / StrictMath.log(2),
              "log10", StrictMath::log10,
              "ln", StrictMath::log,
              "exp", StrictMath::exp,
              "sqrt", Math::sqrt,
              "abs", Math::abs,
              "floor", Math::floor,
              "ceil", Math::ceil));

  /** A part of the expression, with the power of ticks in its unit. */
  private record Term(ToDoubleFunction<Row> value, double ticks) {
    Term with(Term other, DoubleBinaryOperator operator, double power) {
      return new Term(
          row -> operator.applyAsDouble(value.applyAsDouble(row), other.value.applyAsDouble(row)),
          power);
    }
  }

  private final String text;
  private final UnaryOperator<String> naming;
  private final Set<String> columns = new LinkedHashSet<>();
  private final Term whole;
  private int at;

  private Expression(String text, UnaryOperator<String> naming, boolean isColumn) {
    this.text = text;
    this.naming = naming;
    if (text.length() > LONGEST) {
      throw new BadInput("a formula may have at most " + LONGEST + " characters");
    }
    whole = isColumn ? column(text) : sum();
    if (!isColumn && !peek().isEmpty()) {
      throw unexpected("an operator");
    }
  }

  /** Parses a formula, whose names a function checks and respells. */
  public static Expression parse(String text, UnaryOperator<String> naming) {
    return new Expression(text.strip(), naming, false);
  }

  /** The same, where a column of a user's file may have spaces or signs in its name. */
  static Expression parse(String text, Columns columns) {
    return columns
        .find(text)
        .map(column -> new Expression(column, columns::named, true))
        .orElseGet(() -> parse(text, columns::named));
  }

  /** NaN if a cell is empty, or the result is no finite number. */
  public double of(Row row) {
    double value = whole.value.applyAsDouble(row);
    // Adding 0 turns -0 into 0, which a hash map would tell apart.
    return Double.isFinite(value) ? value + 0.0 : Double.NaN;
  }

  Set<String> columns() {
    return columns;
  }

  boolean isColumn() {
    return columns.contains(text);
  }

  boolean isTime() {
    return whole.ticks == 1;
  }

  @Override
  public String toString() {
    return text;
  }

  private Term sum() {
    Term left = product();
    while (peek().equals("+") || peek().equals("-")) {
      double sign = next().equals("+") ? 1 : -1;
      Term right = product();
      left = left.with(right, (a, b) -> a + sign * b, Math.max(left.ticks, right.ticks));
    }
    return left;
  }

  private Term product() {
    Term left = power();
    while (peek().equals("*") || peek().equals("/")) {
      boolean times = next().equals("*");
      Term right = power();
      left =
          times
              ? left.with(right, (a, b) -> a * b, left.ticks + right.ticks)
              : left.with(right, (a, b) -> a / b, left.ticks - right.ticks);
    }
    return left;
  }

  private Term power() {
    if (skip("-")) {
      Term term = power();
      return new Term(row -> -term.value.applyAsDouble(row), term.ticks);
    }
    Term base = operand();
    return skip("^") ? base.with(power(), StrictMath::pow, base.ticks == 0 ? 0 : Double.NaN) : base;
  }

  private Term operand() {
    if (skip("(")) {
      return closed(sum());
    }
    if (peek().matches("\\.?\\d.*")) {
      double number = Range.number(next());
      return new Term(row -> number, 0);
    }
    if (!peek().matches("\\p{L}.*")) {
      throw unexpected("a column or a number");
    }
    String name = next();
    if (!skip("(")) {
      return column(name);
    }
    if (name.equals("is")) {
      return test();
    }
    DoubleUnaryOperator function =
        Objects.requireNonNull(
            FUNCTIONS.get(Spelling.choose("function", name, FUNCTIONS.keySet())));
    Term argument = closed(sum());
    return new Term(
        row -> function.applyAsDouble(argument.value.applyAsDouble(row)),
        argument.ticks == 0 ? 0 : Double.NaN);
  }

  /** {@code is(outcome,wrong)} is 1 where a cell holds that word, and otherwise 0. */
  private Term test() {
    String column = naming.apply(next());
    columns.add(column);
    int end = text.indexOf(')', at);
    if (!skip(",") || end < 0) {
      throw unexpected("is(COLUMN,VALUE)");
    }
    String value = text.substring(at, end).strip();
    at = end + 1;
    return new Term(row -> Filter.same(row.text(column), value) ? 1 : 0, 0);
  }

  private Term column(String typed) {
    String column = naming.apply(typed);
    columns.add(column);
    // A rate is a count for each tick, so its product with a time is a plain number.
    double ticks = Columns.isTime(column) ? 1 : column.endsWith("Rate") ? -1 : 0;
    return new Term(row -> row.number(column), column.equals("tickMillis") ? Double.NaN : ticks);
  }

  private Term closed(Term term) {
    if (!skip(")")) {
      throw unexpected("')'");
    }
    return term;
  }

  private String peek() {
    Matcher token = TOKEN.matcher(text).region(at, text.length());
    return token.lookingAt() ? token.group(1) : "";
  }

  private String next() {
    String token = peek();
    at = text.indexOf(token, at) + token.length();
    return token;
  }

  private boolean skip(String token) {
    return peek().equals(token) && !next().isEmpty();
  }

  private BadInput unexpected(String wanted) {
    return new BadInput(
        "in %s, expected %s %s"
            .formatted(
                BadInput.quote(text),
                wanted,
                peek().isEmpty() ? "at the end" : "before " + BadInput.quote(peek())));
  }
}
