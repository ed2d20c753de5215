package chordlab.cli;

import chordlab.bridge.Launch;
import chordlab.input.Setting;
import chordlab.param.Parameters;
import chordlab.results.Folders;
import chordlab.results.SweepFolder;
import chordlab.run.Kept;
import chordlab.run.Recording;
import chordlab.run.Simulation;
import chordlab.sweep.LocalWorker;
import chordlab.sweep.QuickSweep;
import chordlab.sweep.Shard;
import chordlab.sweep.Survey;
import chordlab.sweep.SweepRunner;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** {@code chordlab bench --sweeps}. Its files go to a temporary folder. */
final class SweepBenchmark {
  private static final int PAIRS = 3;
  private static final int SMALL_RUNS = 10_000;

  private final PrintWriter out;
  private final Path scratch = Files.createTempDirectory("chordlab");

  SweepBenchmark(PrintWriter out) throws IOException {
    this.out = out;
  }

  void run() throws IOException, InterruptedException {
    try {
      jobs();
      memory();
      report();
    } finally {
      Folders.remove(scratch);
    }
  }

  private void jobs() throws IOException, InterruptedException {
    Survey survey = survey("nodes=1000 ticks=1000 crashRate=0.05 joinRate=0.05", 12);
    sweep(survey, 2, (ended, share) -> {});
    for (int pair = 0; pair < PAIRS; pair++) {
      double one = sweep(survey, 1, (ended, share) -> {});
      double two = sweep(survey, 2, (ended, share) -> {});
      say(
          "Jobs",
          "%d runs take %.1f s with one job and %.1f s with two: %.2f times as fast",
          survey.size(),
          one,
          two,
          one / two);
    }
  }

  private void memory() throws IOException, InterruptedException {
    int[] next = {SMALL_RUNS / 10};
    sweep(
        survey("nodes=8 ticks=50 keys=20", SMALL_RUNS),
        2,
        (ended, share) -> {
          if (ended >= next[0]) {
            say(
                "Memory",
                "%.1f MB live after %,d runs",
                (double) Benchmark.liveHeap() / 1e6,
                ended);
            next[0] += 3 * SMALL_RUNS / 10;
          }
        });
    String sweep = scratch.resolve("sweep").toString();
    say(
        "Chart",
        "%,d runs take %.1f s",
        SMALL_RUNS,
        seconds("chart", sweep, "--x", "nodes", "--y", "hopsMean", "--out", pdf()));
  }

  private void report() throws IOException, InterruptedException {
    Path folder = scratch.resolve("lookups");
    Simulation run =
        Recording.run(
            Parameters.of(
                "nodes=4",
                "keys=0",
                "lookup=direct",
                "confirmOwner=false",
                "lookupRate=1001",
                "ticks=10000"),
            folder,
            step -> {});
    long lookups = run.observer().counts().lookups();
    String results = folder.toString();
    say("Report", "%,d lookups take %.1f s in a heap of 2 GB", lookups, seconds("report", results));
    say(
        "Histogram",
        "%,d lookups take %.1f s in a heap of 2 GB",
        lookups,
        seconds("chart", results, "--table", "lookups", "--x", "duration", "--out", pdf()));
    say(
        "Histogram",
        "of their keys, which nearly all differ, takes %.1f s",
        seconds("chart", results, "--table", "lookups", "--x", "key", "--out", pdf()));
  }

  private String pdf() {
    return scratch.resolve("chart.pdf").toString();
  }

  /** The time of a command in a JVM of its own, with a heap of 2 GB. */
  private static double seconds(String... arguments) throws IOException, InterruptedException {
    var command =
        new Launch(
            List.of("-Xmx2g"),
            Stream.of(System.getProperty("java.class.path")).map(Path::of).toList(),
            Stream.concat(Stream.of(Main.class.getName()), Stream.of(arguments)).toList());
    long started = System.nanoTime();
    int status =
        command
            .process()
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start()
            .waitFor();
    if (status != Exit.DONE) {
      throw new IOException("'" + arguments[0] + "' failed in a heap of 2 GB");
    }
    return secondsSince(started);
  }

  private static Survey survey(String settings, int seeds) {
    return new Survey(
        QuickSweep.of(List.of())
            .with(Pattern.compile(" ").splitAsStream(settings).map(Setting::parse).toList())
            .withSeeds(seeds),
        Kept.TABLES,
        true);
  }

  private double sweep(Survey survey, int jobs, SweepRunner.Progress progress)
      throws IOException, InterruptedException {
    Path path = scratch.resolve("sweep");
    Folders.remove(path);
    long started = System.nanoTime();
    SweepFolder folder =
        SweepFolder.claim(path, new SweepFolder.Label("", survey.size(), survey.plan()));
    new SweepRunner(survey, folder, Shard.WHOLE).run(new LocalWorker(), jobs, progress);
    folder.summarize(survey.size());
    return secondsSince(started);
  }

  private static double secondsSince(long started) {
    return (double) (System.nanoTime() - started) / 1e9;
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of its own.
  private void say(String label, String format, Object... values) {
    out.println(RunSummary.line(label, String.format(Locale.ROOT, format, values)));
    out.flush();
  }
}
