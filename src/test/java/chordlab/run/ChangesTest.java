package chordlab.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import chordlab.Lab;
import chordlab.api.protocol.Outcome;
import chordlab.api.protocol.Purpose;
import chordlab.input.BadInput;
import chordlab.input.RefusedAction;
import chordlab.observe.Count;
import chordlab.observe.Journal;
import chordlab.param.Action;
import chordlab.param.Parameters;
import chordlab.sim.MessageCount;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Parameters that change during a run. */
class ChangesTest {
  private static long sent(Lab lab, String type) {
    return lab.total(count -> count.type().equals(type), MessageCount::sent);
  }

  private static void change(Simulation run, String change) {
    run.stepWith(List.of(Action.at(run.now() + 1, "change:" + change)), action -> {});
  }

  @Test
  void aRateHoldsFromItsTickUntilTheNextChange() {
    var lab =
        new Lab("nodes=10 ticks=400 actions=100:change:lookupRate:50,300:change:lookupRate:0");
    lab.run.finish();

    var starts = lab.lookups.stream().mapToLong(each -> each.asked().start()).summaryStatistics();
    assertThat(starts.getMin()).isEqualTo(100);
    assertThat(starts.getMax()).isEqualTo(299);
    // Four standard deviations of a Poisson count with the mean 10,000.
    assertThat(starts.getCount()).isBetween(9_600L, 10_400L);
  }

  @ParameterizedTest
  @CsvSource({"0, 10", "100000, 10", "5, 50", "5, 0"})
  void aPeriodTakesEffectAtOnce(int first, int then) {
    var lab =
        new Lab("nodes=100 fixFingersPeriod=0 stabilizePeriod=0 checkPredecessorPeriod=" + first);
    change(lab.pass(20).run, "checkPredecessorPeriod:" + then);
    long before = sent(lab, "Ping");

    assertThat(sent(lab.pass(then), "Ping") - before).isGreaterThanOrEqualTo(then == 0 ? 0 : 100);
    assertThat((double) sent(lab.pass(1000 - then), "Ping") - before)
        .isCloseTo(then == 0 ? 0 : 100 * 1000.0 / then, withinPercentage(4));
  }

  @ParameterizedTest
  @CsvSource({
    "store=halo, haloPeriod, 500",
    "store=rollerchain, rollerPeriod, 500",
    "store=edisense edisenseRebalancePeriod=10 edisenseForced=true, edisenseRebalancePeriod, 5000",
    "store=adaptive adaptivePeriod=10, adaptivePeriod, 0",
    "maintenance=original, stabilizePeriod, 500"
  })
  void aLongerPeriodSavesMessages(String settings, String period, int longer) {
    String run = "nodes=20 keys=20 lookupRate=0 ticks=600 " + settings;

    assertThat(
            Lab.finished(run + " actions=10:change:" + period + ":" + longer).router().delivered())
        .isLessThan(Lab.finished(run).router().delivered() * 19 / 20);
  }

  @Test
  void theLeasesOfTheStoreFollowALongerPeriod() {
    var lab = new Lab("nodes=20 keys=200 actions=5:change:stabilizePeriod:400").pass(600);
    long before = lab.total(count -> count.purpose() == Purpose.REPAIR, MessageCount::sent);
    var steady = new Lab("nodes=20 keys=200 stabilizePeriod=400").pass(600);
    long usual = steady.total(count -> count.purpose() == Purpose.REPAIR, MessageCount::sent);

    assertThat(
            lab.pass(8000).total(count -> count.purpose() == Purpose.REPAIR, MessageCount::sent)
                - before)
        .isCloseTo(
            steady.pass(8000).total(count -> count.purpose() == Purpose.REPAIR, MessageCount::sent)
                - usual,
            withinPercentage(10));
  }

  @Test
  void aCompareAndSetThatStartsLateExpectsTheValueThatIsThere() {
    var lab =
        new Lab(
            "nodes=10 keys=50 putRate=0.1 ticks=900 actions=300:change:putRate:0,400:change:casRate:0.02");
    lab.run.finish();

    assertThat(lab.operations.stream().filter(each -> each.operation().start() >= 400))
        .isNotEmpty()
        .allMatch(each -> each.outcome() == Outcome.OK);
  }

  @Test
  void changesByHandReplayOnAnyNumberOfThreads() {
    var run =
        new Simulation(
            Parameters.of(
                "nodes=700 keys=50 ticks=120 joinRate=0.5 fixFingersPeriod=0 maintenance=original"
                    .split(" ")),
            Journal.NONE);
    run.router().useThreads(3, 1);
    for (String change :
        List.of(
            "crashRate:0.5",
            "stabilizePeriod:0",
            "fixFingersPeriod:4",
            "loss:0.02",
            "stabilizePeriod:7",
            "putRate:1")) {
      run.runTo(run.now() + 15);
      change(run, change);
    }
    run.finish();

    Simulation again = new Simulation(run.parameters(), Journal.NONE).finish();
    assertThat(run.router().sharedTicks()).isPositive();
    assertThat(run.observer().counts().get(Count.CRASHES)).isPositive();
    assertThat(run.router().getMessagesLost()).isPositive();
    assertThat(again.router().fingerprint()).isEqualTo(run.router().fingerprint());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "keys=0 | putRate:1 | this run has no store",
        "lifetime=exponential:100 | crashRate:1 | lifetime decides who is up",
        "ticks=0 calmTicks=50 | lookupRate:1 | no effect after the traffic",
        "keys=5 | rollerPeriod:5 | no effect without store=rollerchain"
      })
  void anImpossibleChangeIsRefusedAndNotRecorded(String settings, String change, String cause) {
    Simulation run = new Lab("nodes=5 " + settings).run;

    assertThatThrownBy(() -> change(run, change))
        .isInstanceOf(RefusedAction.class)
        .hasMessageContaining(cause);
    assertThat(run.parameters().text("actions")).isEqualTo("none");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "5:change:nodes:7 | nodes cannot change during a run",
        "5:change:crashRat:1 | did you mean 'crashRate'",
        "5:change:loss:2 | out of range",
        "5:change:haloPeriod:2 | no effect without overlay=halo"
      })
  void aPlannedChangeIsCheckedBeforeTheRun(String action, String cause) {
    assertThatThrownBy(() -> Parameters.of("actions=" + action))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({"change:putRate:0", "tell:1:stabilize"})
  void whatARunWithoutAStoreAcceptsGivesItsReplayNoStore(String action) {
    Simulation run = new Lab("ids=1,2,3").run;
    run.stepWith(List.of(Action.at(1, action)), done -> {});

    assertThat(new Simulation(run.parameters(), Journal.NONE).plan().hasData()).isFalse();
  }
}
