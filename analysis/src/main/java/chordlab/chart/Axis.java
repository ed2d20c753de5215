package chordlab.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A range of values, and the labels along it.
 *
 * @param range its ends
 * @param logarithmic whether equal ratios are equally far apart
 * @param ticks where it has labels
 */
record Axis(Range range, boolean logarithmic, List<Axis.Tick> ticks) {
  record Tick(double value, String label) {}

  /** The least of 1, 2, 5, 10, 20 and so on, or of their tenths, that is not below a value. */
  static double roundStep(double least) {
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(least)));
    return DoubleStream.of(1, 2, 5)
        .map(digit -> digit * power)
        .filter(step -> step >= least * (1 - 1e-9))
        .findFirst()
        .orElse(10 * power);
  }

  /** One with labels at round numbers, of which about so many fit. */
  static Axis round(Range range, boolean logarithmic, double fitting, boolean whole) {
    List<Double> values = new ArrayList<>();
    if (logarithmic) {
      int first = (int) Math.floor(StrictMath.log10(range.from()));
      double decades = StrictMath.log10(range.to() / range.from());
      for (int power = first; power <= first + decades + 1; power++) {
        for (int digit : 3 * decades <= fitting + 1 ? List.of(1, 2, 5) : List.of(1)) {
          values.add(digit * StrictMath.pow(10, power));
        }
      }
      values.removeIf(range::excludes);
    }
    if (values.size() < 2) {
      values.clear();
      double step = roundStep(Math.max(whole ? 1 : 0, (range.to() - range.from()) / fitting));
      double first = Math.ceil(range.from() / step - 1e-9);
      for (int i = 0; i <= fitting + 1 && (first + i) * step <= range.to() + step * 1e-9; i++) {
        values.add((first + i) * step + 0.0);
      }
    }
    return at(range, logarithmic, values);
  }

  /** One with labels at certain numbers. */
  static Axis at(Range range, boolean logarithmic, List<Double> values) {
    return new Axis(
        range, logarithmic, values.stream().map(v -> new Tick(v, Words.axis(v))).toList());
  }

  /** One with names at 0, 1, 2 and so on. */
  static Axis of(List<String> names) {
    return new Axis(
        new Range(-0.5, names.size() - 0.5),
        false,
        IntStream.range(0, names.size()).mapToObj(i -> new Tick(i, names.get(i))).toList());
  }

  /** Where a value lies, from 0 to 1 within the range, and never so far off that it overflows. */
  double share(double value) {
    double share =
        logarithmic
            ? StrictMath.log(Math.max(0, value) / range.from())
                / StrictMath.log(range.to() / range.from())
            : (value - range.from()) / (range.to() - range.from());
    return Math.max(-50, Math.min(50, share));
  }

  /** The opposite of {@link #share}. */
  double value(double share) {
    return logarithmic
        ? range.from() * StrictMath.pow(range.to() / range.from(), share)
        : range.from() + share * (range.to() - range.from());
  }

  double widestLabel(double font) {
    return ticks.stream().mapToDouble(tick -> Typeface.width(tick.label, font)).max().orElse(0);
  }

  /** Without the labels that would touch others on an axis of some length. */
  Axis thinned(double length, ToDoubleFunction<String> extent) {
    List<Tick> shown =
        ticks.stream().filter(tick -> Math.abs(share(tick.value) - 0.5) < 0.5001).toList();
    ToLongFunction<List<Tick>> labels =
        all -> all.stream().filter(tick -> !tick.label.isEmpty()).count();
    List<Tick> most = labelled(shown, 1, length, extent);
    // Even gaps read better, and are worth two labels of many.
    long enough =
        labels.applyAsLong(most)
            - (shown.size() > 8 && labels.applyAsLong(most) < shown.size() ? 2 : 0);
    List<Tick> even = labelled(shown, 2, length, extent);
    return new Axis(range, logarithmic, labels.applyAsLong(even) >= enough ? even : most);
  }

  private List<Tick> labelled(
      List<Tick> all, int stride, double length, ToDoubleFunction<String> extent) {
    List<Tick> kept = new ArrayList<>();
    double free = Double.NEGATIVE_INFINITY;
    for (Tick tick : all) {
      double at = length * share(tick.value);
      double half = extent.applyAsDouble(tick.label) / 2;
      boolean fits = kept.size() % stride == 0 && at - half >= free;
      kept.add(new Tick(tick.value, fits ? tick.label : ""));
      free = fits ? at + half : free;
    }
    return kept;
  }
}
