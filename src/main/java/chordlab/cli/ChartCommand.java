package chordlab.cli;

import chordlab.chart.Chart;
import chordlab.chart.Charts;
import chordlab.chart.Option;
import chordlab.chart.Output;
import chordlab.chart.Request;
import chordlab.chart.Runs;
import chordlab.input.BadInput;
import chordlab.results.CollectedRuns;
import chordlab.results.Format;
import chordlab.results.Staging;
import chordlab.results.SweepFolder;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** {@code chordlab chart}. */
@Command(
    name = "chart",
    description = "Plots any column of some results against any other.",
    modelTransformer = ChartCommand.Options.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "",
      "Example: chordlab chart paths --x nodes --y hopsMean --curve '0.5*log2(x)' --out paths.pdf"
    })
final class ChartCommand implements Callable<Integer> {
  /** Adds the options of a chart, which the reports use too. */
  static final class Options implements CommandLine.IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec spec) {
      for (Option option : Option.values()) {
        OptionSpec.Builder builder = OptionSpec.builder(option.flag()).description(option.help());
        if (option.valueName().isEmpty()) {
          builder.type(boolean.class);
        } else {
          builder
              .paramLabel(option.valueName())
              .type(option.repeats() ? String[].class : String.class);
        }
        spec.addOption(builder.build());
      }
      return spec;
    }
  }

  @Spec private CommandSpec spec = CommandSpec.create();

  @CommandLine.Parameters(
      paramLabel = "DIR",
      arity = "1..*",
      description = "Folders of runs or sweeps, or CSV files.")
  private List<Path> sources = new ArrayList<>();

  @CommandLine.Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "A .pdf, .svg, .png, .csv or .tex file; may be repeated. Default: print the numbers.")
  private List<Path> outs = new ArrayList<>();

  @CommandLine.Option(
      names = "--list",
      description = "Prints the columns of the table, and draws nothing.")
  private boolean list;

  @Override
  public Integer call() throws IOException {
    Request request = request();
    for (Path out : outs) {
      requireWritable(out);
    }
    for (int i = 0; i < sources.size(); i++) {
      sources.set(i, CollectedRuns.resolve(sources.get(i)));
    }
    var runs = new Runs(sources, request.get(Option.X));
    PrintWriter terminal = spec.commandLine().getOut();
    if (list) {
      runs.columns(request.table()).all().forEach(terminal::println);
    } else {
      draw(new Charts(runs).get(request), terminal);
    }
    terminal.flush();
    return Exit.DONE;
  }

  private Request request() {
    Request request = Request.EMPTY;
    for (Option option : Option.values()) {
      OptionSpec given = spec.commandLine().getParseResult().matchedOption(option.flag());
      if (given != null && option.valueName().isEmpty()) {
        request = request.with(option, "");
      } else if (given != null) {
        for (String value : given.originalStringValues()) {
          request = request.with(option, value);
        }
      }
    }
    return request;
  }

  /** A chart replaces an earlier one, but never the data that it is made from. */
  private void requireWritable(Path out) throws IOException {
    Output.of(out);
    Path folder = out.toAbsolutePath().resolveSibling("");
    Staging.requireWritable(folder);
    boolean isData =
        Files.exists(out)
            && Output.of(out) == Output.CSV
            && (Files.exists(folder.resolve(Format.PROPERTIES)) || SweepFolder.isOne(folder))
            && Format.isOfARun(String.valueOf(out.getFileName()).toLowerCase(Locale.ROOT));
    for (Path source : sources) {
      isData |= Files.exists(out) && Files.exists(source) && Files.isSameFile(source, out);
    }
    if (isData || Files.isDirectory(out)) {
      throw new BadInput(
          out + (isData ? " holds results" : " is a folder") + "; choose another name with --out");
    }
  }

  private void draw(Chart chart, PrintWriter terminal) throws IOException {
    if (chart.isEmpty()) {
      throw new BadInput(
          "there is nothing to chart"
              + (chart.notes().isEmpty()
                  ? ": no row has values in these columns and passes --where"
                  : ". " + String.join(" ", chart.notes())));
    }
    List<String> notes = new ArrayList<>(chart.notes());
    Map<Path, byte[]> files = new LinkedHashMap<>();
    for (Path out : outs) {
      files.put(out, Output.of(out).write(chart));
      Output.of(out).warning(chart).ifPresent(notes::add);
    }
    for (Map.Entry<Path, byte[]> file : files.entrySet()) {
      save(file.getKey(), file.getValue());
      terminal.println(file.getKey());
    }
    if (outs.isEmpty()) {
      terminal.print(new String(Output.CSV.write(chart), StandardCharsets.UTF_8));
    } else {
      notes.forEach(note -> spec.commandLine().getErr().println("Note: " + note));
      spec.commandLine().getErr().flush();
    }
  }

  private static void save(Path file, byte[] bytes) throws IOException {
    Path folder = Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
    Path part = folder.resolve("." + ProcessHandle.current().pid() + ".part");
    try {
      Files.move(Files.write(part, bytes), file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(part);
    }
  }
}
