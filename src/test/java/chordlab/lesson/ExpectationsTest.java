package chordlab.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import chordlab.observe.Journal;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExpectationsTest {
  private static String claim(String line) {
    Lesson lesson = Lesson.parse(Path.of("test"), List.of("set store=scatter nodes=8", line));
    var player = new Player(lesson, Journal.NONE, false, new Player.Audience() {});
    return new Expectations(player).claim((Step.Expect) Grammar.parse(line));
  }

  @Test
  void aDeclaredMeasureThatIsZeroIsToldFromAMisspeltOne() {
    assertThat(claim("expect measure exclusions 0")).isEqualTo("exclusions is 0");
    assertThat(claim("expect measure exclusoins 0")).contains("nothing has been counted");
  }
}
