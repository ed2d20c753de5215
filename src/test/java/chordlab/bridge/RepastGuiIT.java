package chordlab.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import chordlab.Cli;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class RepastGuiIT extends OnRepast {
  private static final String[] TROUBLE = {"Exception", "ERROR", "FATAL"};

  @Test
  void aRunWhoseAgentThrowsKeepsItsResults() throws Exception {
    Files.writeString(
        agent("Thrower"),
        """
        package agents;
        import repast.simphony.context.Context;
        public class Thrower implements repast.simphony.dataLoader.ContextBuilder<Object> {
          public Context<Object> build(Context<Object> context) {
            context.add(this);
            return context;
          }
          @repast.simphony.engine.schedule.ScheduledMethod(start = 5)
          public void step() {
            throw new IllegalStateException("on purpose");
          }
        }
        """);

    operate(chordlab("repast gui"), "press | Initialize Run\nrun | Results in\npress | OK\n");

    Path run = children(project.resolve("results")).get(0);
    assertThat(column(run, "actions")).singleElement().asString().matches("[56]:stop");
  }

  @Test
  void whatWasDoneByHandReplaysToTheSameBytes() throws Exception {
    String said =
        operate(
            chordlab("repast gui nodes=30 crashRate=1e-7"),
            """
            press | Initialize Run
            press | Crash
            await | Log | crashes
            press | Add node
            await | Log | to join
            set | Key | colour
            set | Value | red
            press | Put
            run | put of colour is acknowledged
            set | crashRate | 0.05
            set | stabilizePeriod | 5
            run | stabilizePeriod is 5
            set | nodes | 20
            await | Status | takes effect after a reset
            set | loss | 7
            await | Status | out of range
            set | loss | 0
            press | Get
            run | returns red
            press | Stop Run
            await | Log | Results in
            press | Reset Run
            await | nodes | 20
            press | Initialize Run
            run | right
            press | Stop Run
            await | Log | Results in
            press | Keep
            press | Reset Run
            await | nodes | 30
            await | crashRate | 0.0000001
            """);

    assertThat(said).doesNotContain(TROUBLE);
    List<Path> runs = children(project.resolve("results"));
    assertThat(runs).hasSize(2);
    assertThat(column(runs.get(0), "actions").get(0))
        .containsSubsequence(
            "1:crash:",
            "2:join",
            "3:put:colour:red:",
            ":change:crashRate:0.05",
            ":change:stabilizePeriod:5",
            ":get:colour:",
            ":stop");
    assertThat(column(runs.get(0), "crashRate")).containsExactly("0.0000001");
    assertThat(column(runs.get(1), "crashRate")).containsExactly("0.05");
    assertThat(column(runs.get(1), "nodes")).containsExactly("20");
    for (Path run : runs) {
      assertSameFiles(run, repeat(run));
    }
  }

  @Test
  void aRefusedValueDoublesNoTabAndAForeignParameterStopsNothing() throws Exception {
    String said =
        operate(
            chordlab("repast gui ticks=20"),
            """
            set | massFailure | 1.5
            press | Initialize Run
            await | Status | massFailure: '1.5' is out of range
            press | OK
            press | Start
            await | Status | massFailure: '1.5' is out of range
            press | OK
            press | Step Run
            await | Status | massFailure: '1.5' is out of range
            press | OK
            await | massFailure | 1.5
            set | massFailure | 0
            press | Add Parameter
            fill | Name: | crashRat
            fill | Display Name: | Mine
            fill | Type: | int
            fill | Default Value: | 3
            press | OK
            await | Status | did you mean crashRate
            shown | crashRat
            press | Initialize Run
            run | Results in
            tabs
            """);

    assertThat(said.lines().filter(line -> line.startsWith("tab: ")))
        .contains("tab: Copies", "tab: Path lengths", "tab: chord: Ring, all fingers")
        .doesNotHaveDuplicates();
    assertThat(children(project.resolve("results")))
        .singleElement()
        .satisfies(run -> assertThat(column(run, "crashRat")).containsExactly("3"));
  }

  @Test
  void aPluginIsOfferedAndLeavesTheScenarioAsItWas() throws Exception {
    environment.putAll(Cli.PLUGIN);

    String said =
        operate(
            chordlab("repast gui keys=0 ticks=60").directory(scratch.toFile()),
            """
            hidden | greetingPeriod
            press | Protocols
            set | overlay | mesh
            press | greeting
            shown | greetingPeriod
            hidden | successors
            set | greetingPeriod | 20
            press | Initialize Run
            set | Speed | Full
            run | Results in
            """);

    assertThat(said).doesNotContain(TROUBLE);
    Path folder = children(scratch.resolve("results")).get(0);
    assertThat(column(folder, "overlay")).containsExactly("mesh");
    assertThat(column(folder, "greetingPeriod")).containsExactly("20");
    assertThat(Long.parseLong(column(folder, "greetingsHeard").get(0))).isPositive();

    environment.clear();
    run(chordlab("repast prepare"), 0);
    assertThat(project.resolve("chord.rs/parameters.xml"))
        .hasSameTextualContentAs(Path.of("chord.rs/parameters.xml"));
    assertThat(project.resolve("lib")).isDirectoryNotContaining("glob:**/plugin-*");
  }

  @Test
  void repastsAnalysisOfTheFingersGivesTheirTrueDistances() throws Exception {
    String said =
        operate(
            chordlab(
                "repast gui idBits=6 ids=1,8,14,21,32,38,42,48,51,56 actions=5:crash:21,9:join:25 ticks=600"),
            """
            press | Initialize Run
            set | Speed | Full
            run | Results in
            press | Run In-Place Network Analysis Using JUNG
            press | Execute Algorithm
            table | Average Unweighted Distance
            """);

    var ring = new TreeSet<>(List.of(1, 8, 14, 25, 32, 38, 42, 48, 51, 56));
    Map<Integer, Double> shown = new TreeMap<>();
    said.lines()
        .filter(line -> line.startsWith("row: node "))
        .map(line -> line.substring("row: node ".length()).split(" = "))
        .forEach(row -> shown.put(Integer.valueOf(row[0]), Double.valueOf(row[1])));
    assertThat(said.lines().filter(line -> line.startsWith("row: "))).hasSize(ring.size());
    assertThat(shown).containsOnlyKeys(ring);
    shown.forEach(
        (node, mean) -> assertThat(mean).isCloseTo(meanDistance(node, ring), within(1e-4)));
  }

  /** By a breadth-first search over the fingers as the Chord paper defines them. */
  private static double meanDistance(int from, TreeSet<Integer> ring) {
    Map<Integer, Integer> distances = new TreeMap<>(Map.of(from, 0));
    for (Deque<Integer> queue = new ArrayDeque<>(List.of(from)); !queue.isEmpty(); ) {
      int node = queue.poll();
      for (int reach = 1; reach < 64; reach *= 2) {
        int finger = Objects.requireNonNullElse(ring.ceiling((node + reach) % 64), ring.first());
        if (distances.putIfAbsent(finger, distances.get(node) + 1) == null) {
          queue.add(finger);
        }
      }
    }
    return distances.values().stream().mapToInt(hops -> hops).sum() / (ring.size() - 1.0);
  }
}
