package chordlab.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chordlab.Widgets;
import chordlab.chord.LookupStyle;
import chordlab.observe.Journal;
import chordlab.param.Action;
import chordlab.param.Parameters;
import chordlab.run.Simulation;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JTextArea;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LiveRunTest {
  /** The ring of the Chord paper's figures 4 and 5. */
  private static final String PAPER =
      "idBits=6 ids=1,8,14,21,32,38,42,48,51,56 successors=1 latency=fixed:1 lookupRate=0 keys=0";

  private Simulation run;
  private LiveRun live;

  private void start(String settings) {
    var trace = new Trace();
    run = new Simulation(Parameters.of(settings.split(" ")), trace);
    live = new LiveRun(run, trace);
  }

  private void act(Action.Kind kind, String node, String key) {
    live.order(kind, node, key, "");
    tick();
  }

  private void tick() {
    live.tick(List.of());
  }

  private void drain() {
    while (!run.observer().isIdle()) {
      tick();
    }
  }

  private List<String> arrows(Scene.Layer layer) {
    return live.scene().arrows().stream()
        .filter(arrow -> arrow.layer() == layer)
        .map(arrow -> arrow.from() + ">" + arrow.to() + " " + arrow.ink())
        .toList();
  }

  private List<String> busy() {
    return live.scene().spots().stream()
        .filter(spot -> spot.ink() != Ink.IDLE)
        .map(spot -> spot.label() + " " + spot.ink())
        .toList();
  }

  @ParameterizedTest
  @EnumSource
  void aLookupIsDrawnAsInThePaper(LookupStyle style) {
    start(PAPER + " lookup=" + style);
    act(Action.Kind.LOOKUP, "8", "54");
    assertThat(busy()).containsExactly("8 ASKING");
    assertThat(arrows(Scene.Layer.LOOKUPS)).containsExactly("8>42 UNDER_WAY");
    tick();
    assertThat(busy()).containsExactly("8 ASKING", "42 ANSWERING");
    drain();
    assertThat(busy()).containsExactly("8 ANSWERED");
    assertThat(arrows(Scene.Layer.LOOKUPS))
        .containsExactly("8>42 CORRECT", "42>51 CORRECT", "51>56 CORRECT");
    assertThat(live.log().get(0)).endsWith("Key 54 from 8: node 56, right, 2 hops.");
    IntStream.rangeClosed(0, Trace.LINGER).forEach(i -> tick());
    assertThat(busy()).isEmpty();
    assertThat(arrows(Scene.Layer.LOOKUPS)).isEmpty();
  }

  @Test
  void theNodeInFocusShowsItsFingersAndSuccessors() {
    start(PAPER.replace("successors=1", "successors=4"));
    live.focus(" 8 ");
    assertThat(arrows(Scene.Layer.TABLES))
        .containsExactlyInAnyOrder(
            "8>14 FINGER", "8>21 FINGER", "8>32 FINGER", "8>38 SUCCESSOR", "8>42 FINGER");
    assertThat(live.scene().spots().stream().filter(spot -> spot.outline() == Ink.SUCCESSOR))
        .extracting(Scene.Spot::label)
        .containsExactly("14", "21", "32", "38");
  }

  @Test
  void aWrongAnswerAndADeadNodeAreToldApart() {
    start(PAPER + " confirmOwner=false stabilizePeriod=0");
    act(Action.Kind.CRASH, "56", "");
    assertThat(busy()).containsExactly("56 GONE");
    assertThat(arrows(Scene.Layer.RING)).contains("51>56 STALE", "48>51 RING");
    act(Action.Kind.LOOKUP, "8", "54");
    drain();
    assertThat(arrows(Scene.Layer.LOOKUPS))
        .containsExactly("8>42 WRONG", "42>51 WRONG", "51>56 WRONG");
  }

  @Test
  void aHopToADeadNodeIsDrawnAsUnanswered() {
    start(PAPER.replace("successors=1", "successors=3") + " fixFingersPeriod=0");
    act(Action.Kind.CRASH, "42", "");
    act(Action.Kind.LOOKUP, "8", "54");
    drain();
    assertThat(arrows(Scene.Layer.LOOKUPS)).contains("8>42 UNANSWERED", "8>32 CORRECT");
  }

  @Test
  void anImpossibleOrderIsLoggedAndTheRunGoesOn() {
    start(PAPER);
    act(Action.Kind.LEAVE, "9", "");
    assertThat(live.log())
        .containsExactly("1: Not done: no member has the identifier 9; the next is 14.");
    assertThatThrownBy(() -> live.order(Action.Kind.CRASH, "eight", "", ""))
        .hasMessageContaining("not a number");
    live.stop();
    assertThatThrownBy(() -> live.order(Action.Kind.CRASH, "8", "", ""))
        .hasMessageContaining("is over");
  }

  @Property(seed = "4", tries = 30)
  void whateverIsDoneByHandTheParametersRepeatTheRun(@ForAll long seed) {
    var random = new Random(seed);
    start(
        "nodes=6 idBits=5 keys=10 ticks=150 calmTicks=50 lookupRate=0.5 crashRate=0.01 joinRate=0.02 putRate=0.1 loss=0.01 virtualNodes="
            + (1 + random.nextInt(2))
            + " randomSeed="
            + seed);
    for (int ticks = random.nextInt(260); ticks > 0 && !run.isFinished(); ticks--) {
      if (random.nextInt(8) == 0) {
        live.order(
            List.of(
                    Action.Kind.PUT,
                    Action.Kind.GET,
                    Action.Kind.LOOKUP,
                    Action.Kind.JOIN,
                    Action.Kind.LEAVE,
                    Action.Kind.CRASH)
                .get(random.nextInt(6)),
            random.nextBoolean() ? "" : "" + random.nextInt(40),
            random.nextBoolean() ? "" : "key3",
            "");
      }
      tick();
      live.showHolders(random.nextBoolean() ? "" : "other" + ticks);
      Scene scene = live.scene();
      assertThat(scene.spots())
          .extracting(Scene.Spot::peer)
          .containsAll(scene.arrows().stream().map(Scene.Arrow::to).toList());
    }
    live.stop();
    Simulation again = new Simulation(run.parameters(), Journal.NONE).finish();
    assertThat(again.router().fingerprint())
        .as(run.parameters().command())
        .isEqualTo(run.router().fingerprint());
    assertThat(again.now()).isEqualTo(run.now());
  }

  @Test
  void theHoldersOfAKeyAreMarkedAfterItsPut() {
    start(PAPER + " idleStore=true");
    live.order(Action.Kind.PUT, "8", "30", "red");
    IntStream.range(0, 60).forEach(i -> tick());

    assertThat(live.scene().spots().stream().filter(spot -> spot.outline() == Ink.HOLDER))
        .extracting(Scene.Spot::label)
        .containsExactly("32", "38", "42");
    live.showHolders("30");
    assertThat(live.log())
        .anyMatch(line -> line.endsWith("The put of 30 is acknowledged."))
        .startsWith("60: Key 30 is on 32 (red), 38 (red), 42 (red).");
  }

  @Test
  void eachGroupOfScatterHasItsColourAndOneLeader() {
    start(PAPER + " store=scatter scatterMinSize=4 idleStore=true");
    List<Scene.Spot> spots = live.scene().spots();

    assertThat(spots).extracting(Scene.Spot::group).containsExactly(0, 0, 0, 0, 0, 1, 1, 1, 1, 1);
    assertThat(spots.stream().map(Scene.Spot::rgb).distinct()).hasSize(2);
    assertThat(spots.stream().filter(Scene.Spot::leads))
        .extracting(Scene.Spot::group)
        .containsExactly(0, 1);
    assertThat(arrows(Scene.Layer.GROUPS)).hasSize(8);
  }

  @Test
  void aProbeShowsTheFingerTableOfThePaperAndWhatIsStale() {
    start(PAPER + " fixFingersPeriod=0");
    act(Action.Kind.CRASH, "32", "");

    assertThat(live.table(run.observer().ring().owner(8).overlay()))
        .map(row -> String.join(" ", row).strip())
        .containsExactly(
            "Finger Start Node Should be",
            "1 9 14",
            "2 10 14",
            "3 12 14",
            "4 16 21",
            "5 24 32 38",
            "6 40 42");
  }

  @Test
  void theRouterAndTheTrafficShowWhatTheyDo() {
    start(PAPER + " stabilizePeriod=0 fixFingersPeriod=0 checkPredecessorPeriod=0");
    act(Action.Kind.LOOKUP, "8", "54");

    assertThat(live.table(run.router()).get(1))
        .containsExactly("FindSuccessor", "lookup", "1", "1");
    drain();
    assertThat(run.router().getMessagesInFlight()).isLessThanOrEqualTo(1);
    assertThat(live.pathLengths()).isEqualTo(Map.of(2, 1L));
    live.tick(List.of(Action.at(run.now() + 1, "change:lookupRate:1000")));
    assertThat(live.table(run.traffic()))
        .anyMatch(row -> String.join(" ", row).matches("lookupRate 1000 \\d{3,4}"));
  }

  @Test
  void thePanelsButtonsGiveOrders() {
    start(PAPER);
    var panel = new ControlPanel(live, new Pace(), this::tick, () -> {});
    panel.select("21");
    Widgets.find(panel, JButton.class, "Crash").orElseThrow().doClick(0);
    assertThat(new Gauges(run).getLiveNodes()).isEqualTo(9);
    assertThat(Widgets.find(panel, JTextArea.class, "Log").orElseThrow().getText())
        .isEqualTo("1: Node 21 crashes.");
  }
}
