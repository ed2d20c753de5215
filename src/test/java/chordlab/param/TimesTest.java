package chordlab.param;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chordlab.api.Chordlab;
import chordlab.api.Run;
import chordlab.api.protocol.Parameter;
import chordlab.input.BadInput;
import chordlab.input.Setting;
import chordlab.lesson.Lesson;
import chordlab.lesson.Step;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ticks=30s                              | 3000
      ticks=10 MIN                           | 60000
      ticks=2h                               | 720000
      ticks=1,5s                             | 150
      ticks=1e3                              | 1000
      warmupTicks=500ms                      | 50
      timeout=1s                             | 100
      timeout=auto                           | auto
      serviceTicks=2.5ms                     | 0.25
      latency=uniform:20ms:8                 | uniform:2:8
      latency=sites:3:10ms:0.1s              | sites:3:1:10
      lifetime=weibull:0.5:1h                | weibull:0.5:360000
      actions=2s:delay:50ms;1s:put:5s:9s:1   | 100:put:5s:9s:1,200:delay:5
      actions=1s:change:stabilizePeriod:2s   | 100:change:stabilizePeriod:200
      """)
  void aTimeIsStoredAsTicks(String setting, String ticks) {
    assertThat(Parameters.of(setting, "tickMillis=10").text(Setting.parse(setting).name()))
        .isEqualTo(ticks);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      ticks=30s                              | ticks: '30s' is a time, but nothing says how long a tick is; set tickMillis
      ticks=25ms tickMillis=10               | no whole number of ticks of 10 ms; write 30ms
      ticks=10m tickMillis=10                | the units are ms, s, min and h
      ticks=1s tickMillis=0                  | tickMillis: '0' is out of range
      timeout=10ms tickMillis=10             | timeout: '10ms' in ticks: '1' is out of range
      nodes=30s tickMillis=10                | nodes: '30s' is not a number
      lifetime=weibull:1s:100 tickMillis=10  | '1s' is not a number
      """)
  void aTimeIsNeverGuessed(String settings, String message) {
    assertThatThrownBy(() -> Parameters.of(settings.split(" ")))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }

  @Test
  void everyParameterThatCountsTicksTakesTimes() {
    List<Parameter<?>> counts =
        ParameterTable.all().stream()
            .filter(
                each ->
                    each.help().matches("(Mean t|The most t|The t|T)icks? (?!that a message).*"))
            .toList();

    assertThat(counts)
        .hasSizeGreaterThan(20)
        .allSatisfy(each -> assertThat(each.respell("1s", () -> 10)).isEqualTo("100"));
  }

  @Test
  void aRampTakesTimes() {
    assertThat(RampTable.DOWNTIME_RAMP.respell("linear:1s:2s:15ms", () -> 10))
        .isEqualTo("linear:100:200:1.5");
  }

  @Test
  void aFileOfRealTimesGivesATickItsDefaultLength() {
    assertThat(Parameters.of("ticks=1s", "latency=matrix:samples/round-trips.csv").text("ticks"))
        .isEqualTo("20");
    assertThat(Parameters.of("ticks=1s", "churnTrace=samples/office.avt").text("ticks"))
        .isEqualTo("20");
  }

  @Test
  void anOverrideOfTheTickAppliesToTheTimesOfAConfig() {
    List<Setting> config = List.of(Setting.parse("ticks=1s"), Setting.parse("tickMillis=10"));

    assertThat(Parameters.of(config, List.of(Setting.parse("TICKMILLIS=0.1"))).properties())
        .contains("\nticks=10000\n");
  }

  @Test
  void aLessonTakesTimes() {
    List<String> lines =
        List.of("set tickMillis=10", "run 2s", "delay 50ms", "change stabilizePeriod=1s");

    assertThat(Lesson.parse(Path.of("a"), lines).lines())
        .extracting(Lesson.Line::step)
        .containsExactly(
            new Step.Run(200),
            new Step.Act(Action.Kind.DELAY, List.of(List.of("5")), false),
            new Step.Act(Action.Kind.CHANGE, List.of(List.of("stabilizePeriod", "100")), false));
    assertThatThrownBy(() -> Lesson.parse(Path.of("a"), List.of("run 2s")))
        .hasMessageContaining("a, line 1: '2s' is a time, but nothing says");
  }

  @Test
  void aProgramCanActWithTimes(@TempDir Path folder) throws IOException {
    try (Run run =
        Chordlab.start(
            Map.of("nodes", "5", "keys", "0", "ticks", "1s", "tickMillis", "10"), folder)) {
      run.act("delay:20ms");
      run.act("change:stabilizePeriod:0.5s");

      assertThat(run.finish().summary())
          .containsEntry("ticks", "100")
          .containsEntry("actions", "1:delay:2,2:change:stabilizePeriod:50");
    }
  }
}
