package chordlab.analysis;

import chordlab.chart.Sample;
import chordlab.chart.Words;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One measure at one point, over its seeds.
 *
 * @param runs those that have a value
 * @param mean of their values
 * @param margin half the 95% confidence interval of the mean, by Student's t; NaN for one run
 * @param bandLow the mean of their lower percentiles
 * @param bandHigh the mean of their upper percentiles
 */
record Estimate(long runs, double mean, double margin, double bandLow, double bandHigh) {
  /** From each run's value and the two ends of its band. */
  static Estimate of(Stream<double[]> readings) {
    List<Sample> parts = Stream.generate(() -> new Sample(false)).limit(3).toList();
    readings
        .filter(reading -> Double.isFinite(reading[0]))
        .forEach(reading -> IntStream.range(0, 3).forEach(i -> parts.get(i).add(reading[i])));
    Sample values = parts.get(0);
    return new Estimate(
        values.size(), values.mean(), values.margin(), parts.get(1).mean(), parts.get(2).mean());
  }

  /** "4.87 ± 0.02". */
  @Override
  public String toString() {
    return runs == 0 ? "" : Words.estimate(mean, margin);
  }
}
