package chordlab.run;

import static org.assertj.core.api.Assertions.assertThat;

import chordlab.api.Chordlab;
import chordlab.input.CsvFile;
import chordlab.param.Choices;
import chordlab.param.ParameterTable;
import chordlab.results.CsvTable;
import chordlab.results.Digest;
import chordlab.results.Format;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Results that must not change by accident: the fingerprint, the summary's measures, and a hash of
 * each other table. After a change that is meant, rewrite them with {@code mvn test
 * -Dtest=PinnedResultsTest#rewrite -Dchordlab.pin=true}, and say why in the commit.
 */
class PinnedResultsTest {
  private static final Path PINNED = Path.of("src/test/resources/pinned-results.csv");
  private static final String SETTINGS = "settings";
  private static final int HASH_DIGITS = 12;

  /**
   * How many of a table's first columns are hashed, so that one added at the end changes no pin.
   */
  private static final Map<String, Integer> PINNED_COLUMNS =
      Map.of(Format.LOOKUPS, 9, Format.NODES, 13, Format.TICKS, 30);

  private static final String TRAFFIC =
      "nodes=30 ticks=500 calmTicks=100 keys=60 lookupRate=0.5 putRate=0.1 getRate=0.2 deleteRate=0.01 casRate=0.02";
  private static final String CHURN = " joinRate=0.03 leaveRate=0.01 crashRate=0.02 loss=0.02";
  private static final String RESTARTS =
      " lifetime=exponential:700 downtime=exponential:60 returning=disk serviceTicks=0.3";

  @TempDir Path scratch;

  static List<String> settings() {
    List<String> all = new ArrayList<>();
    for (String store :
        List.of(
            "successor",
            "quorum",
            "adaptive",
            "halo",
            "rollerchain",
            "rollerchain rollerScheme=neighbours",
            "rollerchain rollerScheme=multipublication",
            "zombiekv",
            "edisense",
            "scatter",
            "viewstamped",
            "pbft",
            "pbft pbftFaulty=1 pbftFault=mixed",
            "chain",
            "chain repaired=true",
            "recoverkv",
            "recoverkv repaired=true")) {
      all.add("store=" + store + CHURN + " virtualNodes=2 falseSuspicion=0.005");
      all.add("store=" + store + RESTARTS + " actions=200:isolate:0.3,300:heal");
    }
    for (String routing : List.of("chord", "bichord", "chordx", "compact", "proximity")) {
      for (String style : List.of("recursive", "direct", "iterative")) {
        all.add(
            "routing=" + routing + " lookup=" + style + " successors=3 latency=space:2:4" + CHURN);
      }
      all.add("routing=" + routing + " maintenance=original successors=3" + RESTARTS);
    }
    for (String ring :
        List.of(
            "maintenance=original lookup=iterative falseSuspicion=0.02 learnFingers=true repairAtOnce=true",
            "learnFingers=true repairAtOnce=true skipFingers=true announceJoins=true",
            "learnFingers=true repairAtOnce=true skipFingers=true routing=compact lookup=iterative",
            "placement=latency latency=space:2:4",
            "placement=zone latency=sites:3:1:5",
            "start=joins confirmOwner=false forgetDead=false latency=exponential:2",
            "successors=1 massFailure=0.6 massFailureAt=100 deepSamples=true",
            "successors=2 rejoinRounds=0 hopLimit=3 idBits=8",
            "suspectHosts=3 idBits=64")) {
      all.add(ring + CHURN);
    }
    all.add("nodes=600 ticks=100" + CHURN);
    return all;
  }

  @ParameterizedTest
  @MethodSource("settings")
  void aRunGivesItsPinnedResults(String settings) throws IOException {
    Map<String, String> pinned = pinned().get(settings);

    assertThat(pinned).as("a row for these settings").isNotNull();
    assertThat(results(settings)).containsAllEntriesOf(pinned);
  }

  @Test
  void everyStoreAndRoutingIsPinned() {
    Stream.concat(
            Choices.stores().stream().map(name -> "store=" + name + " "),
            Choices.routings().stream().map(name -> "routing=" + name + " "))
        .forEach(choice -> assertThat(settings()).anyMatch(each -> each.startsWith(choice)));
  }

  @Test
  @EnabledIfSystemProperty(named = "chordlab.pin", matches = "true")
  void rewrite() throws IOException {
    List<Map<String, String>> rows = new ArrayList<>();
    for (String settings : settings()) {
      rows.add(results(settings));
    }
    List<CsvTable.Column<Map<String, String>>> columns =
        rows.get(0).keySet().stream()
            .map(name -> new CsvTable.Column<Map<String, String>>(name, row -> row.get(name)))
            .toList();
    try (var table = new CsvTable<>(Files.newOutputStream(PINNED), columns)) {
      rows.forEach(table::add);
    }
    assertThat(pinned()).containsOnlyKeys(settings());
  }

  private static Map<String, Map<String, String>> pinned() {
    Map<String, Map<String, String>> rows = new LinkedHashMap<>();
    CsvFile.read(
        PINNED,
        Long.MAX_VALUE,
        List.of(SETTINGS),
        row -> {
          Map<String, String> cells = new LinkedHashMap<>();
          row.columns().forEach(column -> cells.put(column, row.text(column)));
          rows.put(row.text(SETTINGS), cells);
        });
    return rows;
  }

  static Map<String, String> parametersOf(String settings) {
    Map<String, String> parameters = new LinkedHashMap<>();
    for (String setting : (TRAFFIC + " " + settings).split(" ")) {
      parameters.put(setting.replaceFirst("=.*", ""), setting.replaceFirst(".*?=", ""));
    }
    return parameters;
  }

  private Map<String, String> results(String settings) throws IOException {
    Path folder = Files.createTempDirectory(scratch, "run");
    Map<String, String> results = new LinkedHashMap<>(Map.of(SETTINGS, settings));
    results.putAll(Chordlab.run(parametersOf(settings), folder).summary());
    results.keySet().removeAll(ParameterTable.names());
    for (String table :
        List.of(
            Format.LOOKUPS,
            Format.OPERATIONS,
            Format.TICKS,
            Format.NODES,
            Format.MESSAGES,
            Format.STORE)) {
      Path file = folder.resolve(table);
      results.put(table, Files.exists(file) ? hash(file).substring(0, HASH_DIGITS) : "");
    }
    return results;
  }

  private static String hash(Path table) throws IOException {
    Integer columns = PINNED_COLUMNS.get(table.getFileName().toString());
    if (columns == null) {
      return Digest.of(table);
    }
    var digest = new Digest();
    for (String line : Files.readAllLines(table)) {
      digest.add(String.join(",", List.of(line.split(",", -1)).subList(0, columns)));
    }
    return digest.finish();
  }
}
