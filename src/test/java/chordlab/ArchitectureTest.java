package chordlab;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import chordlab.api.protocol.Message;
import chordlab.api.protocol.Node;
import chordlab.api.protocol.Receiver;
import chordlab.api.protocol.StoreClient;
import chordlab.chord.ChordNode;
import chordlab.node.ProtocolStack;
import chordlab.param.Choices;
import chordlab.plugin.Protocols;
import chordlab.sim.Router;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("chordlab");
  private static final String[] SIMULATED = {
    "chordlab.api.protocol..",
    "chordlab.sim..",
    "chordlab.node..",
    "chordlab.chord..",
    "chordlab.store..",
    "chordlab.traffic..",
    "chordlab.observe.."
  };

  @Test
  void packagesDependOnlyDownwards() {
    Map<String, String> uses = new LinkedHashMap<>();
    String model = "api.protocol sim node traffic observe param run input ";
    uses.put("input", "");
    uses.put("api.routing", "");
    uses.put("api.store", "");
    uses.put("api.repast", "");
    uses.put("api.protocol", "input");
    uses.put("sim", "api.protocol");
    uses.put("chord", "api.protocol api.routing");
    uses.put("store", "api.protocol");
    uses.put("node", "api.protocol sim");
    uses.put("traffic", "api.protocol sim node");
    uses.put("observe", "api.protocol sim node input results");
    uses.put("results", "input");
    uses.put("history", "input");
    uses.put("chart", "input results history");
    uses.put("analysis", "input results chart param");
    uses.put("plugin", "api.protocol api.routing api.store sim chord store input");
    uses.put("param", "api.protocol sim node traffic plugin input results");
    uses.put("run", model + "plugin results history");
    uses.put("view", model);
    uses.put("lesson", model + "chord view history");
    uses.put("explore", model + "lesson history");
    uses.put("explain", model + "view results");
    uses.put("web", model + "view lesson results");
    uses.put("sweep", "api.protocol param run input results");
    uses.put("bridge", "api.protocol api.repast plugin param run sweep input results");
    uses.put("reproduce", "api.protocol store sweep param run observe analysis input results");
    uses.put("api", model + "sweep analysis results");
    uses.put(
        "cli",
        model
            + "plugin view lesson web sweep reproduce explore explain history bridge analysis chart results");
    var layers =
        layeredArchitecture()
            .consideringOnlyDependenciesInLayers()
            .ensureAllClassesAreContainedInArchitecture();
    for (String layer : uses.keySet()) {
      layers =
          layers.layer(layer).definedBy("chordlab." + layer + (layer.equals("api") ? "" : ".."));
    }
    for (var entry : uses.entrySet()) {
      var rule = layers.whereLayer(entry.getKey());
      layers =
          entry.getValue().isEmpty()
              ? rule.mayNotAccessAnyLayer()
              : rule.mayOnlyAccessLayers(entry.getValue().split(" "));
    }
    layers.check(CODE);
  }

  @Test
  void theBuiltInProtocolsGetOnlyWhatUsersGet() {
    for (String own : List.of("chordlab.chord..", "chordlab.store..")) {
      classes()
          .that()
          .resideInAPackage(own)
          .should()
          .onlyDependOnClassesThat(
              resideInAnyPackage(own, "chordlab.api.protocol", "chordlab.api.routing")
                  .or(resideOutsideOfPackage("chordlab..")))
          .check(CODE);
    }
  }

  @Test
  void theRoutingStrategiesNeedOnlyTheirOwnInterface() {
    classes()
        .that()
        .resideInAPackage("chordlab.chord.variant.routing")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "chordlab.chord.variant.routing", "chordlab.api.routing", "java..", "org.jspecify..")
        .check(CODE);
  }

  @Test
  void nothingOutsideChordNeedsChordNode() {
    noClasses()
        .that()
        .resideOutsideOfPackage("chordlab.chord..")
        .should()
        .dependOnClassesThat()
        .areAssignableTo(ChordNode.class)
        .check(CODE);
  }

  @Test
  void thePapersProtocolKnowsNothingThatAttachesToIt() {
    noClasses()
        .that()
        .resideInAPackage("chordlab.chord")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("chordlab.chord.*..")
        .check(CODE);
  }

  @Test
  void onlyTheListOfProtocolsAndTheExperimentsNameAStore() {
    for (String store : Choices.stores()) {
      noClasses()
          .that()
          .resideOutsideOfPackages("chordlab.store." + store, "chordlab.reproduce..")
          .and()
          .doNotBelongToAnyOf(Protocols.class)
          .should()
          .dependOnClassesThat()
          .resideInAPackage("chordlab.store." + store)
          .check(CODE);
    }
  }

  @Test
  void theMessageTypesOfARunHaveDistinctNames() {
    for (String store : Choices.stores()) {
      assertThat(
              CODE.stream()
                  .filter(type -> type.isAssignableTo(Message.class) && !type.isInterface())
                  .filter(
                      type ->
                          type.getPackageName()
                              .matches("chordlab\\.(chord.*|store\\.group|store\\." + store + ")"))
                  .map(JavaClass::getSimpleName))
          .isNotEmpty()
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void theObserverCommandsNoNode() {
    Set<String> commands =
        Set.of(
            "crash",
            "leave",
            "meet",
            "lookup",
            "join",
            "requestContact",
            "runCommand",
            "tell",
            "ask",
            "receive",
            "put",
            "get",
            "delete",
            "advanceTo",
            "deliver",
            "connect",
            "stopLoss",
            "takeNotices");
    DescribedPredicate<JavaMethodCall> command =
        DescribedPredicate.describe(
            "a command to the model",
            call ->
                commands.contains(call.getName())
                    && Stream.of(
                            ProtocolStack.class,
                            Receiver.class,
                            StoreClient.class,
                            Node.class,
                            Router.class)
                        .anyMatch(call.getTargetOwner()::isAssignableTo));
    noClasses()
        .that()
        .resideInAPackage("chordlab.observe..")
        .should()
        .callMethodWhere(command)
        .check(CODE);
  }

  /** That class fails to load beside Repast's older Commons Lang. */
  @Test
  void nothingThatRunsInRepastEscapesWithCommonsText() {
    noClasses()
        .that()
        .resideOutsideOfPackages("chordlab.analysis", "chordlab.chart")
        .and()
        .haveNameNotMatching(".*\\.bridge\\.(ScenarioParameters|RepastSweep)")
        .should()
        .dependOnClassesThat()
        .haveSimpleName("StringEscapeUtils")
        .check(CODE);
  }

  @Test
  void thereIsNoStaticState() {
    fields()
        .that()
        .areStatic()
        .and()
        .doNotHaveModifier(JavaModifier.SYNTHETIC)
        .should()
        .beFinal()
        .check(CODE);
  }

  @Test
  void theSimulationUsesNothingThatDiffersBetweenMachines() {
    Set<String> inexact =
        Set.of("random", "log", "log1p", "log10", "exp", "expm1", "pow", "sin", "cos");
    DescribedPredicate<JavaMethodCall> machineDependent =
        DescribedPredicate.describe(
            "the wall clock, or arithmetic that may round differently",
            call ->
                call.getTargetOwner().isEquivalentTo(Math.class)
                    ? inexact.contains(call.getName())
                    : call.getTargetOwner().isEquivalentTo(System.class)
                        && !call.getName().equals("arraycopy"));
    noClasses()
        .that()
        .resideInAnyPackage(SIMULATED)
        .should()
        .callMethodWhere(machineDependent)
        .orShould()
        .dependOnClassesThat()
        .haveNameMatching("java\\.util\\.(HashMap|HashSet|.*Random.*)|java\\.time\\..*")
        .check(CODE);
  }
}
