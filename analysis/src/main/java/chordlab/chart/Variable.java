package chordlab.chart;

import chordlab.input.BadInput;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What an axis shows, written as {@code LABEL=STATISTIC(FORMULA)}, of which only the formula is
 * needed.
 *
 * @param label the user's name for it; may be empty
 * @param statistic how several values become one
 * @param formula the value of a row
 * @param unit "ticks", "ms" or "s" for a time, and otherwise empty
 */
record Variable(String label, Statistic statistic, Expression formula, String unit) {
  private static final Pattern CALL = Pattern.compile("([a-z][a-z\\d.]*)\\((.*)\\)");

  static Variable parse(String text, Statistic usual, Selection selection) {
    int equals = selection.columns.find(text).isPresent() ? -1 : text.lastIndexOf('=');
    String formula = text.substring(equals + 1).strip();
    Matcher call = CALL.matcher(formula);
    boolean own = call.matches() && Statistic.isOne(call.group(1));
    Statistic statistic = own ? new Statistic(call.group(1)) : usual;
    Expression parsed = Expression.parse(own ? call.group(2).strip() : formula, selection.columns);
    boolean isTime = parsed.isTime() && !statistic.is("count") && !statistic.is("rate");
    return new Variable(
        text.substring(0, Math.max(0, equals)).strip(),
        statistic,
        parsed,
        isTime ? selection.timeUnit : "");
  }

  /** What a tick of a run is in the unit of the axis; 1 for what is no time. */
  double factor(Run run) {
    return switch (unit) {
      case "ms" -> run.number("tickMillis");
      case "s" -> run.number("tickMillis") / 1000;
      default -> 1;
    };
  }

  double of(Run run, Row row) {
    return formula.of(row) * factor(run);
  }

  /** The same, where a count takes any cell that is not empty, and so also words. */
  double counted(Run run, Row row) {
    if (statistic.is("count") && formula.isColumn()) {
      return row.text(formula.toString()).isEmpty() ? Double.NaN : 1;
    }
    return of(run, row);
  }

  /** For a legend or the head of a column. */
  String name() {
    if (!label.isEmpty()) {
      return label;
    }
    return statistic.equals(Statistic.MEAN)
        ? formula.toString()
        : statistic.name() + " of " + formula;
  }

  /** For a CSV file, whose times are ticks unless it says otherwise. */
  String header() {
    return unit.isEmpty() || unit.equals("ticks")
        ? formula.toString()
        : formula + " (" + unit + ")";
  }

  /** Refuses a statistic where each row is shown by itself. */
  void requirePlain() {
    if (!statistic.equals(Statistic.MEAN)) {
      throw new BadInput(statistic.name() + "() goes with --y of --kind line or bar");
    }
  }

  /** For an axis that several share. */
  static String title(List<Variable> variables, String given) {
    return given.isEmpty()
        ? variables.stream().map(each -> each.title("")).collect(Collectors.joining(", "))
        : variables.get(0).title(given);
  }

  /** For an axis. A label of the user's that ends in "(ticks)" follows the unit. */
  String title(String given) {
    String text = given.isEmpty() ? name() : given;
    if (!given.isEmpty() || (text.endsWith(")") && !label.isEmpty())) {
      return unit.isEmpty() ? text : text.replaceFirst("\\(ticks\\)$", "(" + unit + ")");
    }
    boolean perTick =
        statistic.is("rate") || (formula.isColumn() && formula.toString().endsWith("Rate"));
    return unit.isEmpty() ? text + (perTick ? " (per tick)" : "") : text + " (" + unit + ")";
  }
}
