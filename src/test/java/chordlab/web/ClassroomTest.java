package chordlab.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chordlab.input.BadInput;
import chordlab.lesson.Lesson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ClassroomTest {
  private final Classroom classroom = new Classroom(Classroom.freePlay(), false);

  private static JsonObject reel(Classroom of) {
    return JsonParser.parseString(of.reel(0, 0, 0)).getAsJsonObject();
  }

  private void pass(long tick) {
    classroom.reel(reel(classroom).getAsJsonObject("about").get("epoch").getAsLong(), 0, tick);
  }

  @Test
  void aSavedLessonShowsWhatWasDone() {
    for (String line :
        List.of(
            "put \"a # \\\"b\" \"x y\"",
            "crash 57",
            "join",
            "lookup 9",
            "partition 28,73",
            "get key1",
            "cas key2 v0 x",
            "loss 5%",
            "delay 2",
            "change \"lookupRate=0.5\" stabilizeperiod = 5",
            "pause",
            "stabilize 28",
            "resume",
            "heal",
            "restart 57")) {
      pass(classroom.act(line, Long.MAX_VALUE) + 30);
    }
    var again =
        new Classroom(Lesson.parse(Path.of("saved"), classroom.script().lines().toList()), false);
    assertThat(reel(again).get("frames")).isEqualTo(reel(classroom).get("frames"));
    assertThat(reel(again).toString())
        .contains("Node 57 has crashed", "The network is whole again", "stabilizePeriod is 5");
  }

  @Test
  void anActionInThePastUndoesWhatCameAfter() {
    pass(50);
    classroom.act("crash 57", 50);
    assertThat(classroom.act("crash 73", 20)).isEqualTo(21);
    assertThat(classroom.script()).contains("run 20\ncrash 73").doesNotContain("57");
  }

  @Test
  void aMistakeLosesNothing() {
    pass(classroom.act("crash 57", 0) + 30);
    String before = classroom.script();
    assertThatThrownBy(() -> classroom.act("crash 1", 0)).isInstanceOf(BadInput.class);
    assertThatThrownBy(() -> classroom.change(Map.of("nodes", "many")))
        .isInstanceOf(BadInput.class);
    assertThatThrownBy(() -> classroom.change(Map.of("nodes", "6000", "idBits", "32")))
        .hasMessageContaining("at most 5000");
    assertThatThrownBy(() -> classroom.pick("../pom.xml")).isInstanceOf(BadInput.class);
    assertThat(classroom.script()).isEqualTo(before);
  }

  @Test
  void aLessonThatIsLeftKeepsItsChecksAndAnnouncesNothingMore() {
    Lesson own =
        Lesson.parse(
            Path.of("own"),
            List.of(
                "set idBits=4 ids=1,5,9",
                "lookup 7",
                "expect hops 0",
                "run 50",
                "say Node 5 crashes.",
                "crash 5",
                "settle"));
    var room = new Classroom(own, false);
    assertThat(room.script()).contains("expect hops 0", "settle");
    long crash =
        Long.parseLong(
            room.reel(0, 0, 0).replaceFirst("(?s).*has crashed.*?\"tick\":\\[(\\d+).*", "$1"));
    room.act("lookup 4", crash - 1);
    assertThat(room.script())
        .contains("expect hops 0\nrun 50\nstart lookup 4")
        .doesNotContain("crash");
    assertThat(room.reel(0, 0, 0)).contains("Yours: own");
    room.pick("*");
    assertThat(room.script()).contains("crash 5");
  }

  @Test
  void aVersionOfALessonIsPickedByItsValue() {
    classroom.pick("zave-loop/corrected");

    assertThat(classroom.script())
        .contains("set maintenance=corrected", "expect holds OrderedRing");
    assertThat(classroom.reel(0, 0, 0)).contains("zave-loop/original");
    assertThatThrownBy(() -> classroom.pick("zave-loop/other")).isInstanceOf(BadInput.class);
  }
}
