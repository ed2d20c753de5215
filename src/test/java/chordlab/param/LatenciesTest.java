package chordlab.param;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import chordlab.api.Chordlab;
import chordlab.run.Recording;
import chordlab.run.Simulation;
import chordlab.sim.Latency;
import chordlab.sim.RandomStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LatenciesTest {
  private static Latency latency(String... settings) {
    return Latencies.of(Parameters.of(settings));
  }

  @Test
  void aMessageTakesHalfTheRoundTripAndHostsShareThePlaces() {
    Latency latency = latency("latency=matrix:samples/round-trips.csv", "tickMillis=4");
    RandomStream random = RandomStream.of(1, "unused");
    assertThat(
            List.of(
                latency.delay(0, 1, random),
                latency.delay(2, 8, random),
                latency.delay(0, 5, random)))
        .containsExactly(3, 20, 1);
    assertThat(latency.roundTrip(2, 3)).isEqualTo(40);
    assertThat(latency.fittingTimeout()).isEqualTo(2 * 36 + 1);
  }

  @Test
  void positionsAndSitesGiveTheirDistances() {
    assertThat(latency("latency=positions:samples/positions.csv", "tickMillis=0.5").roundTrip(0, 1))
        .isEqualTo(50);
    Latency sites = latency("latency=sites:2:1:30");
    assertThat(List.of(sites.roundTrip(0, 2), sites.roundTrip(0, 3), sites.roundTrip(3, 3)))
        .containsExactly(2, 60, 0);
  }

  @Test
  void randomPointsOfACubeLieRobbinsConstantApart() {
    Latency cube = latency("latency=space:3:1000");
    IntSummaryStatistics trips =
        IntStream.range(0, 20_000)
            .map(host -> cube.roundTrip(host, host + 20_000))
            .summaryStatistics();
    assertThat(trips.getAverage() / 2).isCloseTo(661.7, within(6.0));
    assertThat(trips.getMax()).isLessThan(cube.fittingTimeout());
  }

  @Test
  void stretchIsTheLookupsTimeOverTheRoundTripToTheOwner(@TempDir Path folder) throws IOException {
    // From 10 to 20 and back takes 14 ticks; so would asking the owner, 30, directly.
    Recording.run(
        Parameters.of(
            "ids=10,20,30",
            "idBits=6",
            "latency=sites:3:1:7",
            "lookupRate=0",
            "ticks=5",
            "actions=1:lookup:25:10"),
        folder,
        run -> {});
    assertThat(Files.readAllLines(folder.resolve("lookups.csv")).get(1))
        .isEqualTo("1,29,10,25,30,1,0,correct,14,30,");
    assertThat(Chordlab.read(folder).summary())
        .containsEntry("stretchMedian", "2.00")
        .containsEntry("lookupTicksMean", "28.000000");
    assertThat(Chordlab.report(folder))
        .content()
        .contains("took 2.00 times the round trip", "1,400 ms");
  }

  @Test
  void aUsersKeysAreHashedAsTheyAreAndStayText(@TempDir Path folder) throws IOException {
    Path keys = Files.writeString(folder.resolve("keys.txt"), "abc\n=1+1\n");
    Simulation run =
        Recording.run(
            Parameters.of("keyFile=" + keys, "nodes=4", "ticks=1"),
            folder.resolve("out"),
            step -> {});
    assertThat(run.keyNames().key(0).id())
        .as("the end of SHA-1's first test vector")
        .isEqualTo(0x9cd0d89dL);
    assertThat(folder.resolve("out/operations.csv")).content().contains(",put,'=1+1,");
  }
}
