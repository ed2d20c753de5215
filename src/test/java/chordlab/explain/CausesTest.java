package chordlab.explain;

import static org.assertj.core.api.Assertions.assertThat;

import chordlab.input.CsvRow;
import chordlab.results.Format;
import chordlab.results.LookupCause;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each script brings about one cause, so the cause is known beforehand. */
class CausesTest {
  @TempDir Path scratch;
  private Scripted lab;

  @BeforeEach
  void open() {
    lab = new Scripted(scratch);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      actions=1:pause,2:join:30,30:stabilize:18,60:join:25,100:lookup:20:5 | 25 | staleSuccessor | Node 25 joined at tick 78; its predecessor 18 had not stabilized since tick 30.
      actions=1:pause,2:join:30,21:stabilize:18,60:lookup:25:5 | 30 | staleSuccessor | had last stabilized at tick 21, when the reply of its successor 44 did not name the newcomer
      actions=1:pause,2:join:30,60:lookup:25:5,61:stabilize:18 | 30 | staleSuccessor | had begun to stabilize at tick 61, but had no reply yet
      actions=1:pause,2:join:30,55:stabilize:18,60:lookup:25:5 | 30 | staleSuccessor | had heard of it at tick 61
      actions=1:pause,2:partition:44,3:stabilize:18,40:heal,60:lookup:25:5 | 44 | staleSuccessor | dropped it from its successor list at tick 10, although it was alive
      actions=1:pause,2:join:30,15:lookup:25:5 | 30 | joinedMeanwhile | Node 30 joined at tick 20, after the lookup had begun at tick 15
      ids=5 actions=1:pause,2:join:30,60:lookup:25:5 | 30 | stalePredecessor | node 5 had no successor, and took the key for its own
      confirmOwner=false actions=1:pause,2:crash:44,10:lookup:25:5 | 56 | deadNode | Node 44 crashed at tick 2; node 18 had not yet stabilized, and still had it
      actions=1:pause,10:lookup:25:5,20:leave:44 | 56 | deadNode | Node 44 left at tick 20, after node 18 had handled the lookup at tick 13
      confirmOwner=false actions=1:pause,2:crash:44,3:stabilize:18,40:restart:44,90:crash:18,91:lookup:25:5 | 44 | restarted | The owner is its next life, which rejoined
      actions=1:pause,2:partition:44,10:lookup:25:5 | 44 | partition | A partition separated node 18 from node 44
      actions=1:pause,2:partition:44,10:lookup:25:5,22:heal | 44 | falseSuspicion | took node 44 for dead at tick 20, although it was alive
      successors=1 actions=1:pause,2:crash:18,10:lookup:10:5 | 44 | deadEnd | 18 (crashed at tick 2)
      successors=1 lookup=iterative actions=1:pause,2:crash:18,10:lookup:10:5 | 44 | deadEnd | 18 (crashed at tick 2)
      successors=1 hopLimit=1 actions=10:lookup:60:5 | 5 | hopLimit | had taken 1 hop when it reached node 44
      ticks=1600 actions=1:pause,10:lookup:25:5,17:partition:5,99:heal,241:partition:5,300:heal,689:partition:5 | 44 | noAnswer | Node 5 made 3 attempts
      actions=10:lookup:25:5,12:crash:5 | 44 | originGone | node 5, crashed at tick 12
      drainTicks=2 actions=120:lookup:25:5 | 44 | cutOff | no answer by tick 122
      """)
  void aLookupGetsTheCauseThatItsScriptBroughtAbout(
      String settings, String owner, String cause, String sentence) {
    lab.ring(settings);

    CsvRow row = lab.rows(Format.LOOKUPS).get(0);
    assertThat(List.of(row.text("owner"), row.text("cause"))).containsExactly(owner, cause);
    assertThat(lab.says("explain ~/run --lookup 1")).contains("Cause: " + cause, sentence);
    assertThat(lab.says("explain ~/run"))
        .contains("1 of 1 lookup went wrong")
        .containsPattern("(?m)^  1 .* " + cause + "$");
    assertThat(lab.says("explain ~/run --cause " + cause)).contains("Add --lookup 1 ");
    assertThat(lab.says("explain ~/run --cause clientGone")).doesNotContain("Add --lookup");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      30:crash:44,90:get:river:5 | writeLost | The last node that stopped with 'Nile' was 44, which crashed at tick 30
      30:get:river:5,32:crash:5 | clientGone | node 5, crashed at tick 32
      30:partition:44,100:get:river:5 | outdatedCopy | The write of 'Nile' (row 1) had been acknowledged at tick 19
      30:pause,31:partition:5,32:get:river:5 | storeGaveUp | The network was partitioned when it ended
      """)
  void anOperationGetsTheCauseThatItsScriptBroughtAbout(
      String actions, String cause, String sentence) {
    lab.ring("idleStore=true actions=1:put:river:Nile:5," + actions);

    assertThat(lab.says("explain ~/run --operation 1"))
        .contains("was acknowledged", "'Nile' on 44")
        .doesNotContain("Cause");
    assertThat(lab.says("explain ~/run --operation 2")).contains("Cause: " + cause, sentence);
    assertThat(lab.says("explain ~/run")).containsPattern("(?m)^  2 .* " + cause + "$");
  }

  @Test
  void theFolderOfALessonIsExplainedHopByHop() throws IOException {
    Files.writeString(
        scratch.resolve("late.lesson"),
        """
        set idBits=6 ids=5,18,44,56 successors=2 latency=fixed:3
        lookup 25 from 5
        change stabilizePeriod=100000
        pause
        join 30
        run 40
        lookup 25 from 5
        """);
    lab.says("play ~/late.lesson --out ~/run");

    assertThat(lab.rows(Format.LOOKUPS))
        .map(row -> row.text("cause"))
        .containsExactly("", "staleSuccessor");
    assertThat(lab.says("explain ~/run --lookup 1"))
        .contains("correct answer, node 44")
        .doesNotContain("Cause");
    assertThat(lab.says("explain ~/run --lookup 2"))
        .containsSubsequence(
            "Node 5 picks 18",
            "successor: 18, 44",
            "Node 18 has the lookup",
            "successor: 44, 56",
            "Node 30 joined at tick",
            "its predecessor 18");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"loss=0.1", "lookup=iterative loss=0.1", "routing=bichord confirmOwner=false"})
  void underChurnTheReplayBearsOutEveryCause(String settings) {
    lab.says(
        "run --no-report --out ~/run nodes=16 idBits=10 successors=3 keys=0 ticks=150 lookupRate=1 joinRate=0.08 crashRate=0.05 "
            + settings);
    List<CsvRow> rows = lab.rows(Format.LOOKUPS);
    FinishedRun run = FinishedRun.open(scratch.resolve("run"));

    assertThat(rows).anyMatch(row -> row.text("outcome").equals("wrong"));
    for (int i = 0; i < rows.size(); i++) {
      CsvRow row = rows.get(i);
      assertThat(row.text("cause").isEmpty()).isEqualTo(row.text("outcome").equals("correct"));
      if (row.text("outcome").equals("wrong")) {
        assertThat(String.join("\n", LookupExplanation.of(run, i + 1)))
            .contains("Cause: " + row.text("cause"))
            .doesNotContain("cannot tell", "null");
      }
    }
  }

  @Test
  void theManualDescribesEveryCause() {
    for (LookupCause cause : LookupCause.values()) {
      assertThat(LookupCause.named(Words.of(cause))).contains(cause);
      assertThat(Path.of("docs/explain.md"))
          .content()
          .contains("`" + Words.of(cause) + "` | " + cause.description());
    }
    for (OperationCause cause : OperationCause.values()) {
      assertThat(Path.of("docs/explain.md"))
          .content()
          .contains("`" + Words.of(cause) + "` | " + cause.description());
    }
  }

  @Test
  void everyChangeOfTheMembersIsListed() throws IOException {
    lab.ring("ticks=200 actions=2:join:30,40:crash:44,50:leave:56,120:restart:44");

    assertThat(Files.readAllLines(scratch.resolve("run/membership.csv")))
        .startsWith(
            "tick,node,host,event",
            "0,5,0,start",
            "0,18,1,start",
            "0,44,2,start",
            "0,56,3,start",
            "20,30,4,join",
            "40,44,2,crash",
            "50,56,3,leave")
        .hasSize(9)
        .last()
        .asString()
        .endsWith(",44,2,restart");
  }
}
