package chordlab.cli;

import chordlab.analysis.Report;
import chordlab.results.CollectedRuns;
import chordlab.results.FreshFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code chordlab report}. */
@Command(
    name = "report",
    description = "Rebuilds the report of a run or a sweep, or compares several.")
final class ReportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @CommandLine.Parameters(
      paramLabel = "DIR",
      arity = "1..*",
      description = "Result folders, or the output folder of Repast's batch tool.")
  private List<Path> folders = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "Where the report goes. Default: the result folder; for several, a new one under results/.")
  private @Nullable Path out;

  @Override
  public Integer call() throws IOException {
    for (int i = 0; i < folders.size(); i++) {
      folders.set(i, CollectedRuns.resolve(folders.get(i)));
    }
    Report report = Report.of(folders);
    try {
      Path usual =
          out != null || folders.size() == 1 ? folders.get(0) : FreshFolder.create("comparison");
      spec.commandLine().getOut().println(report.writeTo(out == null ? usual : out));
    } catch (IOException e) {
      throw new IOException("no report: " + Failures.reason(e), e);
    }
    return Exit.DONE;
  }

  /** The report of results that have just been written. */
  static Path afterRuns(Path folder) throws IOException {
    try {
      return Report.write(folder, folder);
    } catch (IOException e) {
      throw new IOException(
          "no report: "
              + Failures.reason(e)
              + "; the tables are whole, and 'chordlab report' makes it from them",
          e);
    }
  }
}
