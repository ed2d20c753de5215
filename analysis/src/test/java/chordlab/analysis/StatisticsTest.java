package chordlab.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import chordlab.chart.Sample;
import chordlab.chart.Words;
import chordlab.results.Distribution;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class StatisticsTest {
  @Test
  void percentilesGoByNearestRank() {
    var sample = new Distribution();
    IntStream.rangeClosed(1, 200).forEach(sample::add);
    assertThat(IntStream.of(1, 50, 99, 100).mapToLong(sample::percentile))
        .containsExactly(2L, 100L, 198L, 200L);
    assertThat(sample.mean()).isEqualTo(100.5);
  }

  @Property(seed = "1", tries = 50)
  void aChartAndASummaryHaveTheSamePercentiles(
      @ForAll @IntRange(min = 1, max = 500) int size,
      @ForAll @IntRange(min = 1, max = 100) int percent) {
    var ofSummary = new Distribution();
    var ofChart = new Sample(true);
    IntStream.range(0, size).map(i -> i * i % 101).forEach(ofSummary::add);
    IntStream.range(0, size).map(i -> i * i % 101).forEach(ofChart::add);

    assertThat(ofChart.percentile(percent)).isEqualTo((double) ofSummary.percentile(percent));
    assertThat(ofChart.mean()).isCloseTo(ofSummary.mean(), within(1e-9));
  }

  @Test
  void aPartIsNeverRoundedToAllOrNothing() {
    assertThat(Words.percent(999_999, 1_000_000)).isEqualTo("99.99%");
    assertThat(Words.percent(1, 1_000_000)).isEqualTo("under 0.01%");
    assertThat(Words.percent(7, 7)).isEqualTo("100%");
  }
}
