package chordlab.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chordlab.Lab;
import chordlab.api.protocol.RingNode;
import chordlab.input.BadInput;
import chordlab.input.RefusedAction;
import chordlab.observe.Journal;
import chordlab.param.Action;
import chordlab.param.ParameterTable;
import chordlab.param.Parameters;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ActionsTest {
  private static final String RING = "idBits=6 ids=10,20,30,40 ticks=200 ";

  @Test
  void eachActionHappensAtItsTick() {
    var lab = new Lab(RING + "actions=50:leave:30,5:crash:20,5:join:25,90:lookup:22:10");
    assertThat(lab.pass(4).members()).hasSize(4);
    assertThat(lab.pass(1).members())
        .extracting(each -> each.self().toString())
        .containsExactly("10", "30", "40");
    lab.run.finish();
    assertThat(lab.members())
        .extracting(each -> each.self().toString())
        .containsExactly("10", "25", "40");
    assertThat(lab.lookups)
        .singleElement()
        .satisfies(
            lookup -> {
              assertThat(lookup.asked().start()).isEqualTo(90);
              assertThat(lookup.answer().owner().id()).isEqualTo(25);
            });
  }

  @Test
  void aStopEndsTrafficAndCalmButAwaitsWhatIsInFlight() {
    var lab = new Lab(RING + "lookupRate=2 calmTicks=500 actions=30:stop,40:crash:20");
    lab.run.finish();
    assertThat(lab.run.now()).isBetween(31L, 60L);
    assertThat(lab.members()).hasSize(4);
    assertThat(lab.lookups).isNotEmpty().allMatch(lookup -> lookup.asked().start() < 30);
    assertThat(lab.lookups).anyMatch(lookup -> lookup.end() > 30);
  }

  @Test
  void aRefusedActionLeavesNoTrace() {
    Simulation run = new Simulation(Parameters.of(RING.split(" ")), Journal.NONE);
    assertThatThrownBy(
            () ->
                run.stepWith(
                    List.of(new Action(1, Action.Kind.CRASH, List.of("21"))), action -> {}))
        .isInstanceOf(RefusedAction.class)
        .hasMessageContaining("the next is 30");
    assertThat(run.now()).isEqualTo(1);
    assertThat(run.parameters().text(ParameterTable.ACTIONS)).isEqualTo("none");
    assertThat(run.finish().router().fingerprint())
        .isEqualTo(Lab.finished(RING).router().fingerprint());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      5:crsh:10               | did you mean 'crash'?
      crash                   | is no action
      5:lookup:3              | does not have the form TICK:lookup:KEY:ASKER
      0:stop                  | out of range
      201:stop                | the run ends at tick 200
      5:join:64               | 64 is not on the ring, whose identifiers end at 63
      5:join:20               | 5:join:20: the identifier 20 is taken
      5:crash:11              | no member has the identifier 11; the next is 20
      5:crash:10,5:leave:10   | node 10 is already on its way out
      1:crash:10,2:crash:20,3:crash:30,4:crash:40 | runs on the last host
      """)
  void whatCannotBeDoneIsRefusedWithItsCause(String actions, String cause) {
    assertThatThrownBy(() -> Lab.finished(RING + "actions=" + actions))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aNodeShowsItsTablesAndKeys() {
    var lab = new Lab(RING + "successors=2 replicas=4 keys=2");
    var node = (RingNode) lab.node(10).overlay();
    assertThat(List.of(node.getPredecessor(), node.getSuccessors(), node.getFingers()))
        .containsExactly("40", "20 30", "20 30");
    assertThat(node.getKeys().split(" ")).containsExactlyInAnyOrder("key0", "key1");
  }
}
