package chordlab.cli;

import chordlab.api.protocol.Purpose;
import chordlab.explain.FinishedRun;
import chordlab.explain.NodeTrace;
import chordlab.explain.TableExport;
import chordlab.input.BadInput;
import chordlab.input.Numbers;
import chordlab.input.Spelling;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code chordlab trace}. */
@Command(
    name = "trace",
    description = "Replays a run, and lists a node's messages or exports the tables of all nodes.",
    footer = {
      "",
      "Examples: chordlab trace results/run-1 --node 71 --from 400 --to 450",
      "          chordlab trace results/run-1 --tables 420 --out ring.dot"
    })
final class TraceCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @CommandLine.Parameters(paramLabel = "DIR", description = "The result folder of one run.")
  private Path folder = Path.of("");

  @Option(
      names = "--node",
      paramLabel = "ID",
      description = "List this node's messages, and the changes to its tables.")
  private @Nullable String node;

  @Option(names = "--from", paramLabel = "TICK", description = "The first tick. Default: 0.")
  private @Nullable Long from;

  @Option(names = "--to", paramLabel = "TICK", description = "The last tick. Default: the run's.")
  private @Nullable Long to;

  @Option(
      names = "--purpose",
      paramLabel = "WORD",
      split = ",",
      description = "Only the messages with these purposes, as in messages.csv.")
  private List<String> purposes = new ArrayList<>();

  @Option(
      names = "--tables",
      paramLabel = "TICK",
      description = "Export the tables of all members at the end of this tick.")
  private @Nullable Long tables;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "For --tables: a file that ends in .csv, .dot, .gexf or .graphml.")
  private @Nullable Path file;

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    if (node != null && tables == null && file == null) {
      var selection =
          new NodeTrace.Selection(
              identifier(node), Objects.requireNonNullElse(from, 0L), to, chosenPurposes());
      NodeTrace.print(FinishedRun.open(folder), selection, out::println);
    } else if (tables != null
        && file != null
        && node == null
        && from == null
        && to == null
        && purposes.isEmpty()) {
      FinishedRun run = FinishedRun.open(folder);
      String written = TableExport.write(run, tables, file);
      out.println(run.assurance());
      out.println(written);
    } else {
      throw new BadInput(
          "give either --node ID [--from TICK] [--to TICK] [--purpose WORD], or --tables TICK --out FILE");
    }
    out.flush();
    return Exit.DONE;
  }

  private static long identifier(String text) {
    try {
      return Numbers.identifier(text);
    } catch (BadInput e) {
      throw e.at("--node");
    }
  }

  private Set<Purpose> chosenPurposes() {
    List<String> words =
        Stream.of(Purpose.values())
            .map(purpose -> purpose.name().toLowerCase(Locale.ROOT))
            .toList();
    return (purposes.isEmpty() ? words : purposes)
        .stream()
            .map(
                word ->
                    Purpose.valueOf(
                        Spelling.choose("purpose", word, words).toUpperCase(Locale.ROOT)))
            .collect(Collectors.toSet());
  }
}
