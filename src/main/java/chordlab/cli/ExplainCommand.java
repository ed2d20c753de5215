package chordlab.cli;

import chordlab.explain.FinishedRun;
import chordlab.explain.LookupExplanation;
import chordlab.explain.OperationExplanation;
import chordlab.explain.Overview;
import chordlab.input.BadInput;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code chordlab explain}. */
@Command(
    name = "explain",
    description = "Replays a run, and says why a lookup or an operation went wrong.",
    footer = {
      "",
      "Without a row, it lists those that went wrong.",
      "Example: chordlab explain results/run-1 --lookup 412"
    })
final class ExplainCommand implements Callable<Integer> {
  private static final int USUAL_LIMIT = 20;

  @Spec private CommandSpec spec = CommandSpec.create();

  @CommandLine.Parameters(paramLabel = "DIR", description = "The result folder of one run.")
  private Path folder = Path.of("");

  @Option(
      names = "--lookup",
      paramLabel = "ROW",
      description = "A row of lookups.csv, counted from 1 without the header.")
  private @Nullable Long lookup;

  @Option(
      names = "--operation",
      paramLabel = "ROW",
      description = "A row of operations.csv, counted in the same way.")
  private @Nullable Long operation;

  @Option(
      names = "--limit",
      paramLabel = "N",
      description =
          "The most rows that the list shows of each table. Default: " + USUAL_LIMIT + ".")
  private @Nullable Integer limit;

  @Option(
      names = "--cause",
      paramLabel = "WORD",
      description = "Lists only the rows with this cause.")
  private @Nullable String cause;

  @Override
  public Integer call() {
    if (cause != null && (lookup != null || operation != null)) {
      throw new BadInput(
          "--cause chooses rows for the list, so leave out --lookup and --operation");
    }
    if (Stream.of(lookup, operation, limit).filter(Objects::nonNull).count() > 1) {
      throw new BadInput("give only one of --lookup, --operation and --limit");
    }
    if (limit != null && limit < 1) {
      throw new BadInput("--limit " + limit + " is out of range; use 1 or more");
    }
    FinishedRun run = FinishedRun.open(folder);
    List<String> lines;
    if (lookup != null) {
      lines = LookupExplanation.of(run, lookup);
    } else if (operation != null) {
      lines = OperationExplanation.of(run, operation);
    } else {
      lines = Overview.of(run, Objects.requireNonNullElse(limit, USUAL_LIMIT), cause);
    }
    PrintWriter out = spec.commandLine().getOut();
    out.println(run.assurance());
    out.println();
    lines.forEach(out::println);
    out.flush();
    return Exit.DONE;
  }
}
