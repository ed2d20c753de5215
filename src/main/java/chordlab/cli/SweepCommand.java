package chordlab.cli;

import chordlab.bridge.Project;
import chordlab.bridge.SparkLaunch;
import chordlab.input.BadInput;
import chordlab.results.CsvTable;
import chordlab.results.FreshFolder;
import chordlab.results.SweepFolder;
import chordlab.run.Kept;
import chordlab.sweep.LocalWorker;
import chordlab.sweep.Shard;
import chordlab.sweep.Survey;
import chordlab.sweep.Sweep;
import chordlab.sweep.SweepRequest;
import chordlab.sweep.SweepRunner;
import chordlab.sweep.Worker;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code chordlab sweep}. */
@Command(
    name = "sweep",
    description =
        "Makes many runs, and a report of how the measures depend on what varied. The same command resumes a sweep that was stopped.",
    footer = {
      "",
      "Example: chordlab sweep --vary nodes=128,256,512 --vary lookup=iterative,direct --seeds 10"
    })
final class SweepCommand implements Callable<Integer> {
  private static final Logger LOG = LogManager.getLogger(SweepCommand.class);
  private static final int JOBS_ON_SPARK = 256;
  private static final int MOST_WARNINGS = 10;

  @Spec private CommandSpec spec = CommandSpec.create();

  @CommandLine.Parameters(
      paramLabel = "FILE.xml|NAME=VALUE",
      description =
          "A sweep file in Repast's format, and parameters for all runs, which override it.")
  private List<String> arguments = new ArrayList<>();

  @Option(
      names = "--vary",
      paramLabel = "NAME=A,B,C",
      description =
          "Values to try, in place of a file. Several give every combination. A value may be a range, as in 8..1024x2 or 0..0.1+0.02. A+B=... ties two parameters.")
  private List<String> varied = new ArrayList<>();

  @Option(names = "--seeds", paramLabel = "N", description = "Repeat all with the seeds 1 to N.")
  private @Nullable Integer seeds;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The sweep's folder. Default: one under results/.")
  private @Nullable Path out;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Runs at a time. Default: the cores; on Spark, 256.")
  private @Nullable Integer jobs;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Make only every Nth run, from run I on.")
  private @Nullable String shard;

  @Option(
      names = "--spark",
      paramLabel = "MASTER",
      description = "Make the runs as Apache Spark tasks.")
  private @Nullable String master;

  @Option(names = "--dry-run", description = "Print the runs as CSV, and make none.")
  private boolean dryRun;

  @Option(
      names = "--summary-only",
      description = "Keep only the parameters and the summary of each run.")
  private boolean summaryOnly;

  @Option(names = "--no-report", description = "Write the tables alone.")
  private boolean noReport;

  @Override
  public Integer call() throws IOException, InterruptedException {
    SweepRequest request = request();
    Sweep sweep = request.sweep();
    Shard part = shard == null ? Shard.WHOLE : Shard.parse(shard);
    if (jobs != null) {
      SweepRunner.requireJobs(jobs);
    }
    if (dryRun) {
      return list(sweep, part);
    }
    if (master != null && !SparkLaunch.isDriver()) {
      SparkLaunch.requireFittingJdk(master, Runtime.version().feature());
      return Child.await(
          SparkLaunch.driver(
              Project.running(), spec.root().commandLine().getParseResult().originalArgs()));
    }
    if (shard != null && out == null) {
      throw new BadInput("--shard needs --out: a folder for each shard, or one that all share");
    }
    var survey = new Survey(sweep, request.kept(), master == null);
    survey.warnings().stream().limit(MOST_WARNINGS).forEach(LOG::warn);
    return SweepEnd.conclude(make(survey, part), part, !noReport, spec.commandLine().getOut());
  }

  private SweepRequest request() {
    Map<Boolean, List<String>> isFile =
        arguments.stream()
            .collect(
                Collectors.partitioningBy(
                    argument ->
                        !argument.matches("(?s)\\s*\\w+\\s*=.*") || new File(argument).isFile()));
    return new SweepRequest(
        isFile.getOrDefault(true, List.of()),
        isFile.getOrDefault(false, List.of()),
        varied,
        seeds,
        summaryOnly);
  }

  /** The runs of a file for another model can be listed too. */
  private int list(Sweep sweep, Shard part) throws IOException {
    List<String> warnings = sweep.warnings();
    try {
      warnings = new Survey(sweep, Kept.TABLES, master == null).warnings();
    } catch (BadInput e) {
      warnings.add("this sweep cannot run: " + e.getMessage());
    }
    warnings.stream().limit(MOST_WARNINGS).forEach(LOG::warn);
    IntFunction<Map<String, String>> row =
        run -> {
          Map<String, String> cells = new TreeMap<>();
          (seeds == null ? sweep.settings(run) : sweep.seeded(run))
              .forEach(setting -> cells.put(setting.name(), setting.value()));
          return cells;
        };
    try (var table = CsvTable.ofMaps(spec.commandLine().getOut(), row.apply(1).keySet())) {
      part.runs(sweep.size()).mapToObj(row).forEach(table::add);
    }
    return Exit.DONE;
  }

  @SuppressWarnings("try") // The lock is only held.
  private SweepFolder make(Survey survey, Shard part) throws IOException, InterruptedException {
    try (Worker worker =
        master == null ? new LocalWorker() : SparkLaunch.connect(master, survey.files())) {
      Path path = out != null ? out : SweepFolder.unfinished(survey.plan()).orElse(null);
      SweepFolder folder =
          SweepFolder.claim(
              path == null ? FreshFolder.create("sweep") : path,
              new SweepFolder.Label(request().command(), survey.size(), survey.plan()));
      try (Closeable lock = folder.lockShard(part.number(), part.count())) {
        var runner = new SweepRunner(survey, folder, part);
        long done = part.runs(survey.size()).count() - runner.pending();
        LOG.info(
            "{} runs to make in {}{}",
            runner.pending(),
            folder.path(),
            done > 0 ? ", where " + done + " are done" : "");
        try (var bar =
            new ProgressBar(spec.commandLine().getErr(), "run", done + runner.pending())) {
          int threads = master == null ? Runtime.getRuntime().availableProcessors() : JOBS_ON_SPARK;
          runner.run(
              worker,
              jobs == null ? threads : jobs,
              (ended, share) -> bar.show(done + ended, share));
        }
      } catch (IOException e) {
        throw new IOException(
            Failures.reason(e)
                + "; the finished runs are in "
                + folder.path()
                + ", and the same command goes on from there",
            e);
      }
      return folder;
    }
  }
}
