package chordlab.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import chordlab.api.protocol.IdSpace;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RandomDrawsTest {
  @Property(seed = "1")
  void mixingIsThatOfSplitMix(@ForAll long seed) {
    assertThat(IdSpace.mix(seed + 0x9e3779b97f4a7c15L))
        .isEqualTo(new SplittableRandom(seed).nextLong());
  }

  @Test
  void streamsDifferBySeedUseAndAgent() {
    assertThat(
            Stream.of(
                    RandomStream.of(1, "a", 1),
                    RandomStream.of(2, "a", 1),
                    RandomStream.of(1, "b", 1),
                    RandomStream.of(1, "a", 2))
                .flatMap(stream -> Stream.generate(stream::nextLong).limit(1000)))
        .doesNotHaveDuplicates();
  }

  @Test
  void uniformDelaysAreEquallyLikely() {
    RandomStream random = RandomStream.of(1, "delays");
    int[] counts = new int[5];
    IntStream.range(0, 30_000)
        .forEach(i -> counts[new Latency.Uniform(1, 3).delay(0, 1, random)]++);
    assertThat(counts[0] + counts[4]).isZero();
    assertThat(Arrays.stream(counts, 1, 4)).allMatch(count -> Math.abs(count - 10_000) < 330);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 2.5, 50})
  void exponentialDelaysHaveTheirMean(double mean) {
    RandomStream random = RandomStream.of(1, "delays");
    var delays =
        IntStream.range(0, 100_000)
            .map(i -> new Latency.Exponential(mean).delay(0, 1, random))
            .summaryStatistics();
    assertThat(delays.getMin()).isEqualTo(1);
    assertThat(delays.getAverage()).isCloseTo(mean, withinPercentage(1.3));
  }
}
