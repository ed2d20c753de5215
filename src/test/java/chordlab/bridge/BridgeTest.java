package chordlab.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chordlab.input.BadInput;
import chordlab.input.Setting;
import chordlab.input.XmlFile;
import chordlab.param.Action;
import chordlab.param.ParameterTable;
import chordlab.param.Parameters;
import chordlab.run.Recording;
import chordlab.sweep.Axis;
import chordlab.sweep.Sweep;
import chordlab.sweep.SweepFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BridgeTest {
  @TempDir Path scratch;

  private ScenarioParameters scenario() {
    return ScenarioParameters.of(new Project(scratch));
  }

  private Path saveScenario(String from, String to) throws IOException {
    Path file = Files.createDirectories(scratch.resolve("chord.rs")).resolve("parameters.xml");
    return Files.writeString(file, ScenarioParameters.xml().replace(from, to));
  }

  private Path saveScenarioWithOwnParameter() throws IOException {
    return saveScenario(
        "</parameters>",
        """
        <parameter name="myThreshold" displayName="Mine" type="double" defaultValue="0.5"/>
        <parameter name="ofGonePlugin" displayName="Gone" type="int" defaultValue="1" displayOrder="1000140.0"/>
        </parameters>""");
  }

  @Test
  void foreignNamesAreKeptApartAndNearOnesDrawAWarning() {
    RepastValues values =
        RepastValues.of(
            Map.of(
                "NODES",
                5,
                "crashRat",
                1,
                "myThreshold",
                0.1f,
                RepastValues.NETWORKS,
                true,
                "repast.simphony.batch.BatchConstantsbatch.name",
                7));

    assertThat(values.ours()).map(Setting::name).containsExactly("NODES");
    assertThat(values.foreign())
        .containsOnlyKeys("crashRat", "myThreshold", RepastValues.NETWORKS)
        .containsEntry("myThreshold", "0.1");
    assertThat(values.warnings()).singleElement().asString().contains("crashRat", "crashRate?");
  }

  @Test
  void theScenarioKeepsWhatAUserHasSavedAndLosesOnlyWhatIsGone() throws IOException {
    Path file = saveScenarioWithOwnParameter();
    Files.writeString(
        file,
        Files.readString(file)
            .replace("defaultValue=\"40\"", "defaultValue=\"77\"")
            .replace("defaultValue=\"successor\"", "defaultValue=\"gonestore\""));

    scenario().bringUpToDate();

    assertThat(file)
        .content()
        .contains("myThreshold", "\"77\"")
        .doesNotContain("ofGonePlugin", "gonestore");
    assertThat(scenario().foreign()).map(Setting::value).containsExactly("0.5");
  }

  @Test
  void aSweepGivesOwnParametersTheirTypesAndDefaults() throws IOException {
    saveScenarioWithOwnParameter();
    var own = new Axis("mythreshold", List.of("1", "2"), List.of(), "here");
    var unknown = new Axis("crashRat", List.of("1"), List.of(), "there");

    assertThat(new RepastSweep(new Sweep(1, List.of(own), ""), scenario()).xml())
        .contains("name=\"myThreshold\" type=\"list\" value_type=\"double\" values=\"1 2\"");
    var other = new RepastSweep(new Sweep(1, List.of(unknown), ""), scenario());
    assertThat(other.xml())
        .contains("constant_type=\"double\" value=\"0.5\"", "\"int\" value=\"1\"");
    assertThat(other.warnings()).singleElement().asString().startsWith("there: crashRat");
  }

  private StartValues start(Path config, String... settings) {
    return StartValues.check(scenario(), config, Stream.of(settings).map(Setting::parse).toList());
  }

  @Test
  void theGuiIsNotStartedWithValuesThatCannotRun() throws IOException {
    saveScenarioWithOwnParameter();

    assertThat(start(null, "Nodes=1e2", "mythreshold=2").values())
        .isEqualTo(Map.of("nodes", "100", "myThreshold", "2"));
    assertThatThrownBy(() -> start(null, "nodes=5000")).hasMessageContaining("4096 identifiers");
    assertThatThrownBy(() -> start(null, "nods=5")).hasMessageContaining("did you mean 'nodes'");
    assertThatThrownBy(() -> start(null, "myTreshold=5")).hasMessageContaining("'myThreshold'");
    assertThatThrownBy(() -> start(null, "myThreshold=high"))
        .hasMessageStartingWith("myThreshold: ");
    assertThatThrownBy(() -> start(null, "randomSeed=5000000000")).hasMessageContaining("32 bits");
  }

  @Test
  void theAgentsOfARecordedRunActAgainWithTheirParameters() throws IOException {
    saveScenarioWithOwnParameter();
    Path config =
        Files.writeString(
            scratch.resolve("run.properties"),
            "actions=5:join,51:crash\n# Repast. myThreshold=0.25\n# Repast. plannedActions=5:join\n");

    assertThat(start(config).values())
        .isEqualTo(Map.of("actions", "5:join", "myThreshold", "0.25"));
  }

  @Test
  void theGuiFindsTheInputsOfAConfigInItsFolder() throws IOException {
    Path keys = Files.writeString(scratch.resolve("keys.txt"), "a\nb\n");
    Parameters first = Parameters.of("nodes=5", "ticks=5", "keyFile=" + keys);
    Recording.run(first, scratch.resolve("run"), run -> {});
    Files.delete(keys);

    StartValues start =
        StartValues.ofEnvironment(start(scratch.resolve("run/run.properties")).environment());

    assertThat(start.parameters(RepastValues.of(Map.copyOf(start.values()))).properties())
        .isEqualTo(first.properties());
  }

  @Test
  void aLaterEditOfAParameterReplacesOneThatStillWaits() {
    var queue = new ActionQueue();
    queue.change(ParameterTable.LOSS, "0.1");
    queue.add("join");
    queue.change(ParameterTable.LOSS, "0.2");

    assertThat(queue.take(7)).map(Action::toString).containsExactly("7:join", "7:change:loss:0.2");
    assertThat(queue.take(8)).isEmpty();
    assertThatThrownBy(() -> queue.add("crash")).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void theScenariosParametersAreThoseOfTheTable() {
    assertThat(Path.of("chord.rs/parameters.xml"))
        .as("run ./chordlab repast parameters > chord.rs/parameters.xml")
        .hasContent(ScenarioParameters.xml());
  }

  @Test
  void theDataSetsNameMethodsThatExist() throws Exception {
    Pattern source =
        Pattern.compile("<className>(.*)</className>\\s*<methodName>(.*)</methodName>");
    List<MatchResult> sources = new ArrayList<>();
    for (XmlFile.Element action : XmlFile.read(Path.of("chord.rs/scenario.xml")).children()) {
      if (action.attributes().containsKey("file")) {
        source
            .matcher(Files.readString(Path.of("chord.rs", action.required("file"))))
            .results()
            .forEach(sources::add);
      }
    }
    // The host is compiled only against a user's Repast.
    sources.removeIf(found -> found.group(1).startsWith("chordlab.repast."));
    assertThat(sources).isNotEmpty();
    for (MatchResult found : sources) {
      assertThat(Class.forName(found.group(1)).getMethod(found.group(2)).getReturnType())
          .isPrimitive();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"GUI", "batch"})
  void eclipseOpensAsMuchOfJavaAsTheCommandLine(String name) {
    assertThat(XmlFile.read(Path.of("launchers/chordlab " + name + ".launch")).children())
        .filteredOn(setting -> setting.required("key").endsWith("VM_ARGUMENTS"))
        .singleElement()
        .satisfies(
            setting ->
                assertThat(setting.required("value").split("\\s+")).containsAll(Launch.ACCESS));
  }

  @Test
  void repastsValuesFallBackOnOurDefaults() {
    assertThat(
            StartValues.NONE
                .parameters(
                    RepastValues.of(
                        Map.of(
                            "loss",
                            0.1f,
                            "crashRate",
                            1e-5,
                            "ticks",
                            50L,
                            "forgetDead",
                            false,
                            "randomSeed",
                            -4,
                            "myThreshold",
                            3)))
                .command())
        .isEqualTo(
            "chordlab run ticks=50 randomSeed=-4 forgetDead=false loss=0.1 crashRate=0.00001");
  }

  @Test
  void theSweepThatRepastGetsMakesTheSameRuns() throws IOException {
    Sweep sweep = SweepFile.read(Path.of("batch/batch_params.xml"));
    Sweep copy =
        SweepFile.read(
            Files.writeString(
                scratch.resolve("copy.xml"), new RepastSweep(sweep, scenario()).xml()));
    assertThat(copy.size()).isEqualTo(20);
    for (int run = 1; run <= copy.size(); run++) {
      assertThat(Parameters.of(List.of(), copy.settings(run)).command())
          .isEqualTo(Parameters.of(List.of(), sweep.settings(run)).command());
    }
  }

  @Test
  void aSeedThatRepastCannotHoldIsRefused() {
    var sweep =
        new Sweep(
            1, List.of(new Axis("randomSeed", List.of("1", "2147483648"), List.of(), "here")), "");
    assertThatThrownBy(() -> new RepastSweep(sweep, scenario()).xml())
        .hasMessageStartingWith("here: randomSeed: 2147483648 does not fit");
  }

  @Test
  void withoutRepastTheMessageSaysWhereToGetItAndWhatToSet() throws IOException {
    assertThatThrownBy(() -> Installation.at(null))
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll("is not set", "repast.github.io", "REPAST_HOME");
    assertThatThrownBy(() -> Installation.at(scratch.toString()))
        .hasMessageContaining("where there is no Repast");
    Files.createDirectories(scratch.resolve("eclipse/plugins/repast.simphony.core_2.11.0"));
    assertThatThrownBy(() -> Installation.at(scratch.toString()))
        .hasMessageContaining("lacks repast.simphony.runtime_2.11.0");
  }
}
