package chordlab.run;

import static org.assertj.core.api.Assertions.assertThat;

import chordlab.chord.LookupStyle;
import chordlab.param.Choices;
import chordlab.param.Parameters;
import chordlab.results.Format;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Any number of threads gives the files of one, for everything that plugs in by name. */
class ThreadsTest {
  /** Three blocks of slots, with every kind of fault. */
  private static final String RUN =
      "nodes=700 keys=500 ticks=120 lookupRate=3 putRate=2 getRate=2 deleteRate=0.2 loss=0.01"
          + " joinRate=0.3 leaveRate=0.1 crashRate=0.1 latency=space:2:3";

  @TempDir Path scratch;

  static Stream<String> choices() {
    return Stream.of(
            Choices.stores().stream().map(name -> "store=" + name),
            Stream.of(LookupStyle.values()).map(style -> "lookup=" + style),
            Choices.routings().stream().skip(1).map(name -> "routing=" + name),
            Stream.of(
                "virtualNodes=2 placement=latency",
                "serviceTicks=0.5",
                "maintenance=original falseSuspicion=0.02",
                "learnFingers=true repairAtOnce=true skipFingers=true"))
        .flatMap(each -> each);
  }

  @ParameterizedTest
  @MethodSource("choices")
  void threadsChangeNoByte(String choice) throws IOException {
    Parameters parameters = Parameters.of((RUN + " " + choice).split(" "));
    Path alone = record(parameters, 1);
    for (int threads : new int[] {2, 5}) {
      Path shared = record(parameters, threads);
      for (String file : files(alone)) {
        assertThat(shared.resolve(file))
            .as("%s threads", threads)
            .hasSameBinaryContentAs(alone.resolve(file));
      }
    }
  }

  /** With the protocols' own measures, where there are any. */
  private static List<String> files(Path folder) {
    return Stream.concat(
            Format.DATA.stream(),
            Stream.of(Format.STORE).filter(file -> Files.exists(folder.resolve(file))))
        .toList();
  }

  private Path record(Parameters parameters, int threads) throws IOException {
    Path folder = scratch.resolve("threads" + threads);
    try (Recording recording = Recording.into(folder, Kept.ALL)) {
      var run = new Simulation(parameters, recording.journal());
      run.router().useThreads(threads, 1);
      recording.complete(run.finish());
      assertThat(run.router().sharedTicks() > 100).as("ticks were shared").isEqualTo(threads > 1);
    }
    return folder;
  }
}
