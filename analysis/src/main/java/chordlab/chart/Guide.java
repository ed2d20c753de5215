package chordlab.chart;

import chordlab.input.BadInput;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * A reference curve, or a vertical mark.
 *
 * @param label for the legend
 * @param x where a mark stands; NaN for a curve
 * @param curve the height of a curve at some x
 */
record Guide(String label, double x, DoubleUnaryOperator curve) {
  private static final int STEPS = 200;

  static List<Guide> of(Chart chart) {
    List<Guide> guides = new ArrayList<>();
    Request request = chart.request();
    for (Option option : List.of(Option.CURVE, Option.MARK)) {
      for (String text : request.all(option)) {
        int equals = text.lastIndexOf('=');
        String label = text.substring(0, Math.max(0, equals)).strip();
        String value = text.substring(equals + 1).strip();
        if (!chart.across().categories().isEmpty() && option == Option.MARK) {
          throw new BadInput("needs an axis of numbers, and this one has names").at(option.flag());
        }
        guides.addAll(
            Request.at(
                option,
                () ->
                    option == Option.CURVE
                        ? curve(chart, label, value)
                        : marks(chart, label, value)));
      }
    }
    return guides;
  }

  private static List<Guide> curve(Chart chart, String label, String text) {
    Expression formula =
        Expression.parse(
            text,
            name -> {
              if (!name.equals("x") && !name.equalsIgnoreCase(chart.request().get(Option.X))) {
                throw new BadInput(
                    "a curve is a formula in x, and cannot use " + BadInput.quote(name));
              }
              return "x";
            });
    if (!chart.across().categories().isEmpty() && !formula.columns().isEmpty()) {
      throw new BadInput("over an axis of names, a curve can only be a constant");
    }
    return List.of(new Guide(label.isEmpty() ? text : label, Double.NaN, x -> formula.of(at(x))));
  }

  private static Row at(double x) {
    return new Row() {
      @Override
      public String text(String column) {
        return Words.cell(x);
      }

      @Override
      public double number(String column) {
        return x;
      }
    };
  }

  private static List<Guide> marks(Chart chart, String label, String text) {
    if (!chart.kind().isDistribution() || !List.of("mean", "median").contains(text)) {
      return List.of(
          new Guide(label.isEmpty() ? text : label, Range.number(text), x -> Double.NaN));
    }
    List<Guide> marks = new ArrayList<>();
    for (Chart.Series series : chart.series()) {
      double at = new Statistic(text).of(series.sample(), 0);
      String name = label.isEmpty() ? "M" + text.substring(1) : label;
      String whose = series.name().isEmpty() ? "" : " of " + series.name();
      marks.add(new Guide(name + whose + ", " + Words.decimal(at), at, x -> Double.NaN));
    }
    return marks;
  }

  boolean isMark() {
    return !Double.isNaN(x);
  }

  /** The points of a curve between two values of an axis. */
  List<Chart.Point> points(Axis axis, Range between) {
    double from = axis.share(between.from());
    double step = (axis.share(between.to()) - from) / STEPS;
    return IntStream.rangeClosed(0, STEPS)
        .mapToDouble(i -> axis.value(from + i * step))
        .mapToObj(at -> new Chart.Point(at, curve.applyAsDouble(at)))
        .filter(point -> !Double.isNaN(point.value()))
        .toList();
  }
}
