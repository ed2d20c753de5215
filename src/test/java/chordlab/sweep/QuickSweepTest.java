package chordlab.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chordlab.input.BadInput;
import chordlab.input.Setting;
import chordlab.run.Kept;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuickSweepTest {
  private static Sweep sweep(String flags) {
    return QuickSweep.of(List.of(flags.split(" ")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      nodes=8..64x2                          | 8 16 32 64
      nodes=8..100x2                         | 8 16 32 64
      loss=0..0.3+0.1                        | 0 0.1 0.2 0.3
      loss=0,1e-3..0.1x10                    | 0 0.001 0.01 0.1
      keys=1e5..3e5+1e5                      | 100000 200000 300000
      randomSeed=-1..2                       | -1 0 1 2
      ticks=30s..2minx2                      | 30000ms 60000ms 120000ms
      keyFile=1..3+1,../keys                 | 1..3+1 ../keys
      latency=matrix:../a/b.csv              | matrix:../a/b.csv
      joinRate+crashRate=1,2 nodes=8,9       | 1&8&1 1&9&1 2&8&2 2&9&2
      nodes=8,9 joinRate+crashRate=1..2      | 8&1&1 8&2&2 9&1&1 9&2&2
      putRate+getRate=1/9,2/8 keys+nodes=3,4 | 1&3&3&9 1&4&4&9 2&3&3&8 2&4&4&8
      """)
  void flagsGiveTheirRuns(String flags, String runs) {
    Sweep sweep = sweep(flags);

    assertThat(
            IntStream.rangeClosed(1, sweep.size())
                .mapToObj(
                    run ->
                        sweep.settings(run).stream()
                            .map(Setting::value)
                            .collect(Collectors.joining("&"))))
        .containsExactly(runs.split(" "));
    assertThat(sweep.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      nodes=64..8x2                          | write the smaller value first
      nodes=0..8x2                           | start above 0
      nodes=1..8x1                           | a factor above 1
      nodes=1..8+0                           | a step above 0
      nodes=1..8+9                           | already passes the end
      nodes=1..8*2                           | write one as in
      nodes=1..1e12                          | a million runs
      nodes=1..2000 keys+ticks=1..2000       | a million runs
      nodes=1..2x1.0001                      | more than 20 digits
      nodes=1..4,3                           | a value twice
      loss=0..0.1                            | the step is missing
      ticks=1s..100+1                        | mixes times and ticks
      joinRate+=1,2                          | lacks a name
      joinRate+joinRate=1,2                  | is given twice
      joinRate+crashRate=1/2/3               | one value for all, or one for each
      """)
  void aFaultyRangeOrTieIsRefused(String flags, String message) {
    assertThatThrownBy(() -> sweep(flags))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }

  @Test
  void aFolderKnowsItsSweepHoweverTheValuesAreWritten() {
    assertThat(plan("tickMillis=10 ticks+drainTicks=1s..2s+1s nodes=8..16x2"))
        .isEqualTo(plan("tickMillis=10 ticks+drainTicks=100/100,200 nodes=8,16"))
        .isNotEqualTo(plan("tickMillis=10 ticks=100,200 nodes=8,16"));
  }

  private static String plan(String flags) {
    return new Survey(sweep(flags), Kept.TABLES, true).plan();
  }
}
