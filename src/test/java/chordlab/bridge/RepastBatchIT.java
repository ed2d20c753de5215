package chordlab.bridge;

import static org.assertj.core.api.Assertions.as;
import static org.assertj.core.api.Assertions.assertThat;

import chordlab.Cli;
import chordlab.param.Parameters;
import chordlab.sweep.SweepFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;

class RepastBatchIT extends OnRepast {
  private ProcessBuilder batchCommand(String sweep) throws IOException {
    Files.writeString(project.resolve("sweep.txt"), sweep, StandardCharsets.UTF_16);
    return chordlab("repast batch sweep.txt --out out");
  }

  @Test
  void everyRunOfABatchGivesTheBytesOfTheCommandLine() throws Exception {
    Path file =
        Files.writeString(
            scratch.resolve("sweep.xml"),
            """
        <sweep runs="1">
          <parameter name="nodes" type="constant" constant_type="int" value="60"/>
          <parameter name="ticks" type="constant" constant_type="long" value="300"/>
          <parameter name="putRate" type="constant" constant_type="float" value="0.3"/>
          <parameter name="crashRate" type="constant" constant_type="double" value="0.05"/>
          <parameter name="lookup" type="list" value_type="String" values="direct iterative">
            <parameter name="randomSeed" type="list" value_type="int" values="7 -3"/>
          </parameter>
        </sweep>
        """);
    Path out = scratch.resolve("out");
    run(
        Launch.batch(new Project(project), repast(), file, out)
            .process()
            .directory(scratch.toFile()),
        0);

    assertThat(column(out, "randomSeed")).containsExactly("7", "-3", "7", "-3");
    assertThat(column(out, "fingerprint")).doesNotHaveDuplicates();
    for (int run = 1; run <= 4; run++) {
      assertSameFiles(
          out.resolve("runs/" + run),
          repeat(Parameters.of(List.of(), SweepFile.read(file).settings(run))));
    }
    assertThat(scratch.resolve("output")).isDirectoryContaining("glob:**/totals.*.csv");
  }

  @Test
  void aRunThatFailsCostsNoOther() throws Exception {
    String said =
        run(
            batchCommand(
                """
        <sweep runs="1">
          <parameter name="IDS" type="constant" constant_type="string" value="1, 5, 9"/>
          <parameter name="actions" type="list" value_type="String" values="'9:crash:5' '9:crash:6' none"/>
        </sweep>
        """),
            3);
    assertThat(said)
        .contains("no member has the identifier 6", "2 done, 1 failed", "from the clock")
        .doesNotContain("Exception");
    assertThat(column(project.resolve("out"), "run")).containsExactly("1", "2", "3");
    assertThat(column(project.resolve("out"), "error").get(1)).contains("the identifier 6");
    assertThat(column(project.resolve("out"), "liveNodes")).containsExactly("2", "", "3");
  }

  @Test
  void aBatchSweepsTheParameterOfAPlugin() throws Exception {
    ProcessBuilder batch =
        batchCommand(
            """
            <sweep runs="1">
              <parameter name="nodes" type="constant" constant_type="int" value="6"/>
              <parameter name="ticks" type="constant" constant_type="int" value="100"/>
              <parameter name="keys" type="constant" constant_type="int" value="0"/>
              <parameter name="overlay" type="constant" constant_type="string" value="mesh"/>
              <parameter name="extensions" type="constant" constant_type="string" value="greeting"/>
              <parameter name="greetingPeriod" type="list" value_type="int" values="20 40"/>
            </sweep>
            """);
    batch.environment().putAll(Cli.PLUGIN);

    run(batch, 0);

    Path out = project.resolve("out");
    assertThat(column(out, "greetingPeriod")).containsExactly("20", "40");
    assertThat(column(out, "greetingsHeard")).doesNotHaveDuplicates();
    assertThat(out.resolve("charts/measure-greetingsHeard.png")).exists();
  }

  @Test
  void theAgentOfTheDocsIsSweptAndItsRunsRepeatWithoutIt() throws Exception {
    addTheAgentOfTheDocs();
    // The data source that the wizard adds, here in place of one that the scenario has.
    Path totals = project.resolve("chord.rs/repast.simphony.action.data_set_1.xml");
    Files.writeString(
        totals,
        Files.readString(totals)
            .replaceFirst(
                "chordlab.view.Gauges(</className>\\s*<methodName>)getLiveNodes",
                "agents.Attacker$1getAttacks"));

    run(
        batchCommand(
            """
            <sweep runs="1">
              <parameter name="nodes" type="constant" constant_type="int" value="20"/>
              <parameter name="ticks" type="constant" constant_type="int" value="400"/>
              <parameter name="keys" type="constant" constant_type="int" value="10"/>
              <parameter name="attackChance" type="list" value_type="double" values="0 1">
                <parameter name="randomSeed" type="list" value_type="int" values="1 2"/>
              </parameter>
            </sweep>
            """),
        0);

    Path out = project.resolve("out");
    assertThat(column(out, "crashes")).containsExactly("0", "0", "4", "4");
    assertThat(column(out, "attackChance")).containsExactly("0.0", "0.0", "1.0", "1.0");
    assertThat(column(out, "actions").get(2)).matches("51:crash:\\d+,151:.*");
    assertThat(column(repeat(out.resolve("runs/3")), "fingerprint"))
        .containsExactly(column(out, "fingerprint").get(2));
    assertThat(out.resolve("report.html")).content().contains("What varied: attackChance. ");
    assertThat(children(out.resolve("output")))
        .filteredOn(file -> file.toString().matches(".*totals(?!.*param_map).*"))
        .singleElement(as(InstanceOfAssertFactories.PATH))
        .content()
        .containsPattern("(?m)^1,400.0,0.0,")
        .containsPattern("(?m)^3,400.0,4.0,");
  }

  @Test
  void anAgentThatThrowsCostsOnlyItsOwnRun() throws Exception {
    addTheAgentOfTheDocs();
    Files.writeString(
        agent("Attacker"),
        Files.readString(agent("Attacker")).replace("attacks++", "attacks += 1 / attacks"));

    run(
        batchCommand(
            """
            <sweep runs="1">
              <parameter name="nodes" type="constant" constant_type="int" value="20"/>
              <parameter name="ticks" type="constant" constant_type="int" value="100"/>
              <parameter name="randomSeed" type="constant" constant_type="int" value="1"/>
              <parameter name="attackChance" type="list" value_type="double" values="0 1 0.00001"/>
            </sweep>
            """),
        3);

    Path out = project.resolve("out");
    assertThat(column(out, "error"))
        .containsExactly(
            "",
            "An agent failed in tick 50, which ends the run; Attacker.java, line 30:"
                + " java.lang.ArithmeticException: / by zero",
            "");
    assertThat(out.resolve("report.html")).content().contains("Attacker.java, line 30");
  }

  @Test
  void aMistakeInAnAgentIsToldWithItsLine() throws Exception {
    addTheAgentOfTheDocs();
    startSweepFrom("nodes=5 ticks=10");
    String batch = "repast batch batch/batch_params.xml --out ";

    assertThat(run(chordlab(batch + "a"), 3))
        .contains("AttackerBuilder.java, line 10: Parameter 'attackChance' not found")
        .doesNotContain("\tat ");

    Files.writeString(
        agent("Attacker"), Files.readString(agent("Attacker")).replace("attacks++", "atacks++"));
    assertThat(run(chordlab(batch + "b"), 2)).contains("Attacker.java, line 30: ", "atacks");

    addTheAgentOfTheDocs();
    Files.writeString(
        agent("Attacker"), Files.readString(agent("Attacker")).replace("Received", "Recieved"));
    assertThat(run(chordlab(batch + "c"), 2)).contains("line 26: ", "getMessagesRecieved");
  }

  @Test
  void aBatchKeepsTheNetworksOnlyOnRequest() throws Exception {
    Files.writeString(
        agent("Counter"),
        """
        package agents;
        import repast.simphony.context.Context;
        import repast.simphony.engine.schedule.ScheduledMethod;
        import repast.simphony.space.graph.Network;
        public class Counter implements repast.simphony.dataLoader.ContextBuilder<Object> {
          Context<Object> context;
          public Context<Object> build(Context<Object> context) {
            this.context = context;
            context.add(this);
            return context;
          }
          @ScheduledMethod(start = 300)
          public void count() {
            Network<?> net = (Network<?>) context.getProjection("successors");
            System.out.println(net == null ? "no network" : net.size() + " with " + net.numEdges());
          }
        }
        """);

    String said =
        run(
            batchCommand(
                """
                <sweep runs="1">
                  <parameter name="ids" type="constant" constant_type="string" value="1,2,3,4,5,6"/>
                  <parameter name="successors" type="constant" constant_type="int" value="2"/>
                  <parameter name="ticks" type="constant" constant_type="int" value="300"/>
                  <parameter name="actions" type="constant" constant_type="string" value="5:crash:3"/>
                  <parameter name="repastNetworks" type="list" value_type="boolean" values="false true"/>
                </sweep>
                """),
            0);

    assertThat(said).containsSubsequence("no network", "5 with 10");
  }
}
