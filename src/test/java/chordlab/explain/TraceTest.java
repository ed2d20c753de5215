package chordlab.explain;

import static org.assertj.core.api.Assertions.assertThat;

import chordlab.input.CsvRow;
import chordlab.results.Format;
import chordlab.web.Page;
import chordlab.web.WebServer;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceTest {
  @TempDir Path scratch;
  private Scripted lab;

  @BeforeEach
  void open() {
    lab = new Scripted(scratch);
  }

  @Test
  void aNodesMessagesAndTablesAreListedInOrder() {
    lab.ring("actions=1:pause,2:join:30,40:stabilize:18,70:crash:30");

    assertThat(lab.says("trace ~/run --node 30").replaceAll(" +", " "))
        .containsSubsequence(
            "tick 2 starts to join",
            "FindSuccessor(query=(key=30",
            "tick 20 from 18 membership Neighbours(predecessor=5, successors=[44, 56])",
            "tick 20 is a member",
            "table successor: 44, 56",
            "tick 70 crashes");
    assertThat(lab.says("trace ~/run --node 18 --from 35 --to 60").replaceAll(" +", " "))
        .containsSubsequence(
            "tick 35 table successor: 44, 56",
            "tick 40 to 44 ring AskNeighbours",
            "tick 52 table successor +30 -56, now: 30, 44")
        .doesNotContain("membership");
    assertThat(lab.says("trace ~/run --node 30 --from 80")).contains("not alive");
  }

  @Test
  void theTraceHasEveryMessageThatANodeReceived() {
    lab.ring("lookupRate=0.5 loss=0.1 keys=5 putRate=0.1");
    CsvRow node = lab.rows(Format.NODES).get(1);

    assertThat(
            lab.says("trace ~/run --node " + node.text("id"))
                .lines()
                .filter(line -> line.matches(" +tick \\d+ +from .*"))
                .count())
        .isPositive()
        .isEqualTo(node.count("messagesReceived", Long.MAX_VALUE));
    assertThat(lab.says("trace ~/run --node 18 --purpose lookup"))
        .contains(" lookup ")
        .doesNotContain(" ring ");
  }

  @Test
  void theTablesAreExportedAsTheyWereAtATick() throws Exception {
    lab.ring("actions=1:pause,50:crash:44");
    for (String file : List.of("t.csv", "t.dot", "t.gexf", "t.graphml")) {
      lab.says("trace ~/run --tables 61 --out ~/" + file);
    }
    lab.says("trace ~/run --tables 49 --out ~/before.csv");
    List<String> rows = Files.readAllLines(scratch.resolve("t.csv"));

    assertThat(scratch.resolve("before.csv")).content().contains("18,1,successor,1,44,member");
    assertThat(rows).contains("18,1,successor,1,44,dead").noneMatch(row -> row.startsWith("44,"));
    assertThat(Files.readAllLines(scratch.resolve("t.dot")))
        .filteredOn(line -> line.contains("->"))
        .hasSize(rows.size() - 1);
    for (String file : List.of("t.gexf", "t.graphml")) {
      var graph =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(scratch.resolve(file).toFile());
      assertThat(graph.getElementsByTagName("node").getLength()).isEqualTo(4);
      assertThat(graph.getElementsByTagName("edge").getLength()).isEqualTo(rows.size() - 1);
    }
  }

  @Test
  void theFilmOpensAtTheEndOfTheChosenLookup() {
    lab.ring("actions=1:pause,2:join:30,50:lookup:50:5,70:lookup:25:5");
    RunFilm film = RunFilm.atLookup(FinishedRun.open(scratch.resolve("run")), 2);

    assertThat(film.opening())
        .containsEntry("shown", 82L)
        .containsEntry("trip", 2)
        .containsEntry("first", 0L);
    assertThat(film.opening().get("caption")).asString().contains("Node 30 joined at tick 20");
    assertThat(String.join("", film.film().frames())).contains("Node 5 looks up 25.", "WRONG");
  }

  @Test
  void thePageOfAFinishedRunIsServedAndTakesNoAction() throws Exception {
    lab.ring("");
    RunFilm film = RunFilm.atTick(FinishedRun.open(scratch.resolve("run")), 7);
    HttpClient client = HttpClient.newHttpClient();

    try (var web = new WebServer(Page.replay("run", film.run(), film.film(), film.opening()), 0)) {
      HttpRequest page = HttpRequest.newBuilder(URI.create(web.address())).build();
      HttpRequest act =
          HttpRequest.newBuilder(URI.create(web.address() + "act"))
              .POST(HttpRequest.BodyPublishers.ofString("{}"))
              .build();
      assertThat(client.send(page, HttpResponse.BodyHandlers.ofString()).body())
          .contains("\"shown\":7");
      assertThat(client.send(act, HttpResponse.BodyHandlers.discarding()).statusCode())
          .isEqualTo(404);
    }
  }

  @Test
  void ofALongRunOnlyTheTicksAroundTheChosenOneAreFilmed() {
    lab.ring(
        "ticks=1000000 sampleTicks=100000 stabilizePeriod=9000 fixFingersPeriod=9000 checkPredecessorPeriod=9000");
    RunFilm film = RunFilm.atTick(FinishedRun.open(scratch.resolve("run")), 500_001);

    assertThat(film.firstTick()).isBetween(400_000L, 500_000L);
    assertThat(film.run().now()).isBetween(500_002L, 600_000L);
    assertThat(film.film().frames().get(0)).contains("layout", "cards");
  }
}
