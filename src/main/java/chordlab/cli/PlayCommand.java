package chordlab.cli;

import chordlab.lesson.Lesson;
import chordlab.lesson.Lessons;
import chordlab.lesson.Player;
import chordlab.observe.Journal;
import chordlab.observe.RingVerdict;
import chordlab.results.Format;
import chordlab.results.ResultFolder;
import chordlab.run.HeapBudget;
import chordlab.run.Kept;
import chordlab.run.Recording;
import chordlab.run.SummaryNames;
import chordlab.web.Page;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.apache.logging.log4j.LogManager;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code chordlab play}. */
@Command(
    name = "play",
    description = "Plays a lesson without a display, and prints its transcript.")
final class PlayCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @CommandLine.Parameters(
      paramLabel = "LESSON",
      description = "A file, or the name of a lesson in lessons/.")
  private Path file = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write a result folder, with replay.html.")
  private @Nullable Path out;

  @Override
  public Integer call() throws IOException {
    List<Lesson> versions = Lessons.find(file).versions();
    for (Lesson lesson : versions) {
      HeapBudget.require(lesson.parameters());
      SummaryNames.requireDistinct(lesson.parameters());
      if (out != null) {
        ResultFolder.requireUnused(out.resolve(lesson.version()));
      }
    }
    int status = Exit.DONE;
    for (Lesson lesson : versions) {
      status = Math.max(status, play(lesson, out == null ? null : out.resolve(lesson.version())));
      if (lesson.next() != null) {
        spec.commandLine().getOut().println();
      }
    }
    return status;
  }

  private int play(Lesson lesson, @Nullable Path folder) throws IOException {
    lesson.parameters().warnings().forEach(LogManager.getLogger(PlayCommand.class)::warn);
    PrintWriter stdout = spec.commandLine().getOut();
    try (Recording recording = folder == null ? null : Recording.into(folder, Kept.ALL)) {
      var player =
          new Player(
              lesson,
              recording == null ? Journal.NONE : recording.journal(),
              recording != null,
              new Transcript(stdout));
      stdout.println(lesson.title());
      lesson.lines().forEach(player::play);
      player.drain();
      List<String> failures = new ArrayList<>(player.failures());
      if (player.run().observer().verdict().kind() == RingVerdict.Kind.PROTOCOL_WRONG) {
        failures.add("THE PROTOCOL IS WRONG: " + player.run().observer().verdict().finding());
      }
      stdout.println();
      stdout.println(
          failures.isEmpty()
              ? "All went as expected."
              : failures.stream()
                  .map(failure -> "FAILED " + failure)
                  .collect(Collectors.joining(System.lineSeparator())));
      if (recording != null && folder != null) {
        save(player, lesson, recording);
        stdout.println(RunSummary.line("Replay", folder.resolve(Format.REPLAY).toString()));
      }
      return failures.isEmpty() ? Exit.DONE : Exit.CHECK_FAILED;
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } finally {
      stdout.flush();
    }
  }

  private static void save(Player player, Lesson lesson, Recording recording) throws IOException {
    if (player.film().isFull()) {
      LogManager.getLogger(PlayCommand.class)
          .warn("the replay shows only the start of so long a lesson");
    }
    recording.add(Format.REPLAY, Page.replay(lesson.title(), player));
    player.run().stop();
    recording.complete(player.run());
  }
}
