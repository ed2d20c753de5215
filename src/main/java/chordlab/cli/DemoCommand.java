package chordlab.cli;

import chordlab.explain.FinishedRun;
import chordlab.explain.RunFilm;
import chordlab.input.BadInput;
import chordlab.lesson.Lessons;
import chordlab.results.Format;
import chordlab.web.Classroom;
import chordlab.web.MemcachedServer;
import chordlab.web.Page;
import chordlab.web.WebServer;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.apache.logging.log4j.LogManager;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code chordlab demo}. */
@Command(
    name = "demo",
    description = "Shows a live ring or a finished run in the browser, until Ctrl-C.")
final class DemoCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @CommandLine.Parameters(
      paramLabel = "LESSON|DIR",
      arity = "0..1",
      description = "A file, or the name of a lesson in lessons/, or the result folder of a run.")
  private @Nullable Path file;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The page's port on 127.0.0.1. Default: any free one.")
  private int port;

  @Option(
      names = "--memcached",
      paramLabel = "PORT",
      description = "Also serve memcached's set, get and delete from the ring, on 127.0.0.1.")
  private @Nullable Integer memcachedPort;

  @Option(
      names = "--lookup",
      paramLabel = "ROW",
      description = "Open a finished run at the lookup in this row of lookups.csv.")
  private @Nullable Long lookup;

  @Option(names = "--tick", paramLabel = "TICK", description = "Open a finished run at this tick.")
  private @Nullable Long tick;

  @Option(names = "--no-browser", description = "Only print the address.")
  private boolean noBrowser;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (file != null && (lookup != null || tick != null || isFolder(file))) {
      return showFinished(file);
    }
    if (lookup != null || tick != null) {
      throw new BadInput("--lookup and --tick need the result folder of a run; name one");
    }
    var classroom =
        new Classroom(
            file == null ? Classroom.freePlay() : Lessons.find(file), memcachedPort != null);
    PrintWriter out = spec.commandLine().getOut();
    try (var web = new WebServer(classroom, port);
        MemcachedServer memcached =
            memcachedPort == null ? null : new MemcachedServer(classroom, memcachedPort)) {
      out.println(RunSummary.line("Page", web.address()));
      if (memcached != null) {
        out.println(RunSummary.line("memcached", "127.0.0.1:" + memcached.port()));
      }
      serve(web);
    }
    return Exit.DONE;
  }

  /** A folder that only happens to have a lesson's name does not hide the lesson. */
  private static boolean isFolder(Path path) {
    return Files.isDirectory(path)
        && (Files.exists(path.resolve(Format.PROPERTIES))
            || !Lessons.names().contains(path.toString()));
  }

  private int showFinished(Path folder) throws IOException, InterruptedException {
    if (lookup != null && tick != null) {
      throw new BadInput("give only one of --lookup and --tick");
    }
    if (memcachedPort != null) {
      throw new BadInput("a finished run takes no more requests; leave out --memcached");
    }
    FinishedRun run = FinishedRun.open(folder);
    RunFilm film =
        lookup == null
            ? RunFilm.atTick(run, Objects.requireNonNullElse(tick, 0L))
            : RunFilm.atLookup(run, lookup);
    try (var web =
        new WebServer(
            Page.replay(folder.toString(), film.run(), film.film(), film.opening()), port)) {
      PrintWriter out = spec.commandLine().getOut();
      out.println(run.assurance());
      out.println(
          RunSummary.line(
              "Ticks", film.firstTick() + " to " + film.run().now() + " of " + run.endTick()));
      out.println(RunSummary.line("Page", web.address()));
      serve(web);
    }
    return Exit.DONE;
  }

  private void serve(WebServer web) throws InterruptedException {
    spec.commandLine().getOut().println("Ctrl-C stops it.");
    spec.commandLine().getOut().flush();
    if (!noBrowser) {
      browse(web.address());
    }
    Thread.currentThread().join();
  }

  /** Java's own way to do this needs a desktop toolkit, which a slim Linux lacks. */
  private static void browse(String address) {
    String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    String opener = system.contains("mac") ? "open" : "xdg-open";
    try {
      new ProcessBuilder(
              system.contains("windows")
                  ? List.of("rundll32", "url.dll,FileProtocolHandler", address)
                  : List.of(opener, address))
          .redirectErrorStream(true)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .start();
    } catch (IOException e) {
      LogManager.getLogger(DemoCommand.class)
          .warn("found no browser to start; open the address in one");
    }
  }
}
