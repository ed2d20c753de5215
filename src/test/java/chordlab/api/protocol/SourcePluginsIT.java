package chordlab.api.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import chordlab.Cli;
import chordlab.api.Chordlab;
import chordlab.api.RunResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Protocols in one source file, as a user runs them. */
class SourcePluginsIT {
  private static final Path PLUGINS = Path.of("src/test/resources/plugins");
  private static final String MEDDLING =
      "extensions=meddling nodes=20 ticks=100 keys=0 fixFingersPeriod=0";

  @TempDir Path scratch;

  private void save(String source) throws IOException {
    Files.writeString(scratch.resolve("Mine.java"), source);
  }

  private static String source(String name) throws IOException {
    return Files.readString(PLUGINS.resolve(name + ".java"));
  }

  private String chordlab(String arguments, int status) throws Exception {
    return Cli.finish(
        scratch, Cli.start(scratch, arguments, Map.of("CHORDLAB_PLUGINS", "Mine.java")), status);
  }

  /** The runs of a sweep without a report, in order. */
  private List<RunResult> sweep(String arguments, int runs) throws Exception {
    chordlab("sweep " + arguments + " --no-report --out sweep", 0);
    return IntStream.rangeClosed(1, runs)
        .mapToObj(run -> Chordlab.read(scratch.resolve("sweep/runs/" + run)))
        .toList();
  }

  private static int lineOf(String text, String source) {
    return (int) source.substring(0, source.indexOf(text) + 1).lines().count();
  }

  @Test
  void theTutorialsBroadcastIsSweptAndCharted() throws Exception {
    String tutorial = Files.readString(Path.of("docs/protocol-tutorial.md"));
    String source = tutorial.replaceFirst("(?s).*?```java\n(.*?)```.*", "$1");
    assertThat(source.lines()).hasSizeLessThan(80);
    save(source);

    for (String line : tutorial.lines().filter(each -> each.startsWith("./chordlab ")).toList()) {
      chordlab(line.substring("./chordlab ".length()), 0);
    }

    assertThat(Chordlab.read(scratch.resolve("one")).number("broadcastReached")).isEqualTo(1);
    assertThat(scratch.resolve("periods/report.html"))
        .content()
        .contains("Share of members reached");
    assertThat(
            IntStream.rangeClosed(1, 24)
                .mapToObj(run -> Chordlab.read(scratch.resolve("periods/runs/" + run))))
        .allMatch(run -> (run.number("broadcastReached") == 1) == (run.number("crashes") == 0));
  }

  private static String tutorialsOverlay() throws IOException {
    return Files.readString(Path.of("docs/protocol-tutorial.md"))
        .replaceFirst("(?s).*```java\n(.*?class FullTable.*?)```.*", "$1");
  }

  @Test
  void theTutorialsOverlayCarriesTheDefaultStore() throws Exception {
    save(tutorialsOverlay());

    chordlab(
        "run overlay=fulltable nodes=50 joinRate=0.01 putRate=0.1 getRate=0.1 --no-report --out run",
        0);

    RunResult run = Chordlab.read(scratch.resolve("run"));
    assertThat(run.number("joins")).isPositive();
    assertThat(run.number("copiesMoved")).isPositive();
    assertThat(run.summary())
        .containsEntry("availability", "1.000000")
        .containsEntry("keysLost", "0")
        .containsEntry("ringVerdict", "unchecked");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "members.lastEntry()|members.firstEntry()|as its predecessor, in place of",
        "List.copyOf(members.tailMap(0L, false).values())|members.values().stream().skip(1).limit(1).toList()|as closed, although",
        "context.joined();|;|are still joining",
        "then.accept(new|Objects.hash(new|lookup never calls its action"
      })
  void theSummaryPointsToAMistakeInAnOverlay(String right, String wrong, String hint)
      throws Exception {
    save(tutorialsOverlay().replace(right, wrong));

    assertThat(
            chordlab(
                "run overlay=fulltable nodes=9 joinRate=0.02 ticks=200 keys=0 --no-report --out run",
                0))
        .contains(hint)
        .doesNotContain("Zave");
  }

  @ParameterizedTest
  @ValueSource(strings = {"recursive", "iterative"})
  void anExtensionCanChangeALookupAndDeferAReply(String style) throws Exception {
    save(source("Meddling"));

    List<RunResult> runs =
        sweep(
            "--vary meddlingMode=carry,answer,redirect,drop,defer lookup=" + style + " " + MEDDLING,
            5);

    RunResult carry = runs.get(0);
    assertThat(carry.number("seen")).isPositive();
    assertThat(carry.number("miscounted")).isZero();
    assertThat(carry.number("lookupsCorrect")).isEqualTo(carry.number("lookups"));
    assertThat(runs.get(1).number("hopsMax")).isZero();
    assertThat(runs.get(1).number("lookupsWrong")).isGreaterThan(carry.number("lookups") / 2);
    assertThat(runs.get(2).number("hopsMax")).isEqualTo(19);
    assertThat(runs.get(3).number("lookupsCorrect")).isLessThan(carry.number("lookups") / 2);
    assertThat(runs.get(3).number("cutOff")).isZero();
    assertThat(runs.get(4).number("seen")).isEqualTo(20);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "share|new Gossip(|Gossip.peers is of the class ArrayList, which can change; send a copy",
        "throw|get(-1)|IndexOutOfBoundsException",
        "forge|new Key(|is no key of this run",
        "nan|0.0 / 0|the measure seen was given NaN"
      })
  void aFaultIsToldWithItsLine(String mode, String statement, String cause) throws Exception {
    String source = source("Meddling");
    save(source);

    assertThat(
            chordlab("run " + MEDDLING + " idleStore=true meddlingMode=" + mode + " --out run", 2))
        .contains(
            "extensions=meddling: start failed at Mine.java, line "
                + lineOf(statement, source)
                + ":",
            cause)
        .doesNotContain("\tat ");
    assertThat(scratch.resolve("run")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "record Count|recrod Count|Mine.java, line 13: ",
        "meddlingMode|Nodes|has a parameter Nodes, whose name is taken",
        "\"seen\"|\"hopsMean\"|has a column hopsMean already",
        "\"seen\"|\"error\"|has a column error already",
        "public class Meddling|class Meddling|must be a public class"
      })
  void aMistakeInTheDeclarationIsRefused(String right, String wrong, String message)
      throws Exception {
    save(source("Meddling").replace(right, wrong));

    assertThat(chordlab("run " + MEDDLING + " --out run", 2)).contains(message);
  }

  @Test
  void aLessonCanCommandAnExtension() throws Exception {
    save(source("Meddling"));
    Files.writeString(
        scratch.resolve("a.lesson"),
        "set extensions=meddling idBits=6 ids=10,20\ntell 10 greet 20\nrun 1\n");

    assertThat(chordlab("play a.lesson", 0)).contains("Node 10 greets node 20.");
  }

  @Test
  void anOverlayIsGradedByItsOwnRuleAndCarriesOnlyStoresThatFit() throws Exception {
    save(source("Nearest"));
    String ring = "run overlay=nearest nodes=10 ticks=100 keys=5 getRate=0.2 ";

    chordlab(ring + "store=chain --out chain", 0);

    RunResult run = Chordlab.read(scratch.resolve("chain"));
    assertThat(run.number("lookupsCorrect")).isPositive().isEqualTo(run.number("lookups"));
    assertThat(run.summary())
        .containsEntry("availability", "1.000000")
        .containsEntry("ringIdeal", "true");
    assertThat(chordlab(ring + "--out successor", 2)).contains("store=successor needs a ring");
  }
}
