package chordlab.chart;

import chordlab.input.BadInput;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Chooses the ends of a chart's axes. */
final class Extent {
  private static final double MARGIN = 0.04;

  /** Values that differ by this factor get a logarithmic axis in a report. */
  private static final double LOGARITHMIC_FROM = 100;

  private Extent() {}

  /** Where the points of a chart lie across, with its marks. */
  static Range ofPoints(Chart chart) {
    DoubleSummaryStatistics xs =
        DoubleStream.concat(
                chart.panels().stream().flatMap(Chart.Panel::points).mapToDouble(Chart.Point::x),
                Guide.of(chart).stream().filter(Guide::isMark).mapToDouble(Guide::x))
            .filter(x -> x > 0 || !chart.isLogX())
            .summaryStatistics();
    if (xs.getCount() == 0) {
      throw new BadInput("no value is above 0, so none fits a logarithmic axis").at("--log");
    }
    return new Range(xs.getMin(), xs.getMax());
  }

  static Range across(Chart chart) {
    if (!chart.across().categories().isEmpty()) {
      return Axis.of(chart.across().categories()).range();
    }
    Range points = ofPoints(chart);
    Range own = chart.across().range();
    boolean log = chart.isLogX();
    Range range = padded(log ? points : own.or(points), log);
    if (chart.kind().isDistribution()) {
      for (Guide guide : Guide.of(chart)) {
        double at = guide.x();
        if (range.excludes(at) && (at > 0 || !log)) {
          range = padded(new Range(Math.min(at, range.from()), Math.max(at, range.to())), log);
        }
      }
    } else if (!log) {
      range = own.or(range);
    }
    return chosen(chart, Option.X_RANGE, range, log);
  }

  static Range up(Chart chart, Chart.Panel panel) {
    if (!panel.names().isEmpty()) {
      return Axis.of(panel.names()).range();
    }
    boolean main = panel.equals(chart.panels().get(0));
    boolean log = main && chart.isLogY();
    Range range = usual(List.of(chart), main ? 0 : 1, log);
    return main ? chosen(chart, Option.Y_RANGE, range, log) : range;
  }

  private static Range chosen(Chart chart, Option option, Range usual, boolean log) {
    Range range = chart.request().range(option).or(usual);
    if (log && range.from() <= 0) {
      throw new BadInput("a logarithmic axis must start above 0").at(option.flag());
    }
    if (range.from() >= range.to()) {
      throw new BadInput("leaves out all values; give both ends").at(option.flag());
    }
    return range;
  }

  private static Range usual(List<Chart> charts, int panel, boolean log) {
    DoubleSummaryStatistics heights =
        charts.stream()
            .flatMapToDouble(chart -> heights(chart, panel))
            .filter(height -> height > 0 || !log)
            .summaryStatistics();
    if (heights.getCount() == 0 && log) {
      throw new BadInput("no value is above 0, so none fits a logarithmic axis").at("--log");
    }
    Chart first = charts.get(0);
    var reach =
        heights.getCount() == 0 ? new Range(0, 0) : new Range(heights.getMin(), heights.getMax());
    return log
        ? padded(standsOnZero(first) ? new Range(reach.from() / 2, reach.to()) : reach, true)
        : linear(charts, panel, reach);
  }

  private static boolean standsOnZero(Chart chart) {
    return chart.kind() == Kind.BAR || chart.kind().isDistribution();
  }

  private static Range linear(List<Chart> charts, int panel, Range reach) {
    Chart first = charts.get(0);
    boolean bars = standsOnZero(first);
    boolean isShare =
        first.panels().get(panel).label().contains("%")
            && charts.stream()
                .flatMap(c -> c.panels().get(panel).points())
                .allMatch(p -> p.value() <= 100);
    if (isShare && panel > 0) {
      return padded(new Range(Math.min(0, reach.from()), Math.max(100, reach.to())), false);
    }
    // A share that is always near all would show as a flat line from zero.
    if (isShare && !bars && reach.from() > 60) {
      return padded(new Range(Math.min(99.9, reach.from()), Math.max(100, reach.to())), false);
    }
    if (first.kind() == Kind.SCATTER) {
      return padded(reach, false);
    }
    double top = Math.max(0, reach.to());
    Range range =
        padded(
            new Range(Math.min(0, reach.from()), top == 0 && reach.from() == 0 ? 1 : top), false);
    return bars && reach.from() >= 0 ? new Range(0, range.to()) : range;
  }

  private static DoubleStream heights(Chart chart, int panel) {
    Range across = across(chart);
    List<Chart.Point> shown =
        chart.panels().get(panel).points().filter(point -> !across.excludes(point.x())).toList();
    if (chart.request().has(Option.STACK)) {
      return shown.stream()
          .collect(
              Collectors.groupingBy(
                  point -> List.of(point.x(), Math.signum(point.value())),
                  Collectors.summingDouble(Chart.Point::value)))
          .values()
          .stream()
          .mapToDouble(sum -> sum);
    }
    var axis = new Axis(across, chart.isLogX(), List.of());
    Stream<Chart.Point> curves =
        panel > 0
            ? Stream.empty()
            : Guide.of(chart).stream()
                .flatMap(guide -> guide.points(axis, ofCurves(chart)).stream());
    return Stream.concat(shown.stream(), curves).flatMapToDouble(Chart.Point::heights);
  }

  /** Where the reference curves are drawn. */
  static Range ofCurves(Chart chart) {
    Range axis = across(chart);
    Range points = ofPoints(chart);
    return chart.across().categories().isEmpty() && points.from() < points.to()
        ? chart
            .request()
            .range(Option.X_RANGE)
            .or(new Range(points.from(), Math.min(axis.to(), points.to())))
        : axis;
  }

  private static Range padded(Range range, boolean log) {
    if (log) {
      double factor = Math.max(1.05, StrictMath.pow(range.to() / range.from(), MARGIN));
      return new Range(range.from() / factor, range.to() * factor);
    }
    double span = range.to() - range.from();
    double size = Math.abs(range.to());
    double margin = span > size * 1e-9 ? MARGIN * span : Math.max(1, size / 10);
    return new Range(range.from() - margin, range.to() + margin);
  }

  static List<Chart> shared(List<Chart> charts) {
    List<Chart> drawn = charts.stream().filter(chart -> !chart.isEmpty()).toList();
    DoubleSummaryStatistics values =
        drawn.stream()
            .flatMap(chart -> chart.panels().get(0).points())
            .mapToDouble(Chart.Point::value)
            .summaryStatistics();
    boolean log = values.getMin() > 0 && values.getMax() >= LOGARITHMIC_FROM * values.getMin();
    List<Chart> shared = new ArrayList<>();
    for (Chart chart : charts) {
      Chart own = log ? chart.with(Option.LOG, chart.isLogX() ? "xy" : "y") : chart;
      if (drawn.size() > 1) {
        Range range = usual(drawn, 0, log);
        double step = Axis.roundStep((range.to() - range.from()) / 200);
        double from = log ? range.from() : Math.floor(range.from() / step) * step;
        double to = Math.ceil(range.to() / step) * step;
        own = own.with(Option.Y_RANGE, Words.cell(from) + ".." + Words.cell(to));
      }
      shared.add(own);
    }
    return shared;
  }
}
