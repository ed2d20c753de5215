package chordlab.run;

import chordlab.history.Checker;
import chordlab.history.Judgement;
import chordlab.observe.Journal;
import chordlab.observe.OperationRecord;
import chordlab.observe.ProtocolMeasures;
import chordlab.observe.Sample;
import chordlab.param.InputFile;
import chordlab.param.ParameterTable;
import chordlab.param.Parameters;
import chordlab.param.Plan;
import chordlab.results.CsvTable;
import chordlab.results.DeclaredMeasure;
import chordlab.results.Format;
import chordlab.results.ResultFolder;
import chordlab.results.Staging;
import chordlab.sim.Router;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a run's result folder while the run goes on. Unless it is completed, nothing stays. */
public final class Recording implements Closeable {

  private final Staging staging;
  private final Kept kept;
  private final Set<String> files = new LinkedHashSet<>();
  private final Histograms spreads = new Histograms();
  private final @Nullable LookupTables lookups;
  private final CsvTable<OperationRecord> operations;
  private final CsvTable<Sample> ticks;
  private @Nullable CsvTable<ProtocolMeasures.Row> measures;

  /** Whether the operations are written, be it only for the checker. */
  private boolean keepsOperations = true;

  private Recording(Staging staging, Kept kept) throws IOException {
    this.staging = staging;
    this.kept = kept;
    lookups = kept == Kept.SUMMARY ? null : new LookupTables(staging);
    operations = new CsvTable<>(staging.create(Format.OPERATIONS), Tables.OPERATIONS);
    ticks = new CsvTable<>(table(Format.TICKS), Tables.TICKS);
  }

  private OutputStream table(String name) throws IOException {
    return kept == Kept.SUMMARY ? OutputStream.nullOutputStream() : staging.create(name);
  }

  /** Starts to record into a folder that holds no results. */
  public static Recording into(Path folder, Kept kept) throws IOException {
    ResultFolder.requireUnused(folder);
    Staging staging = Staging.in(folder);
    try {
      // Another run may have finished since the first look.
      ResultFolder.requireUnused(folder);
      return new Recording(staging, kept);
    } catch (IOException | RuntimeException e) {
      staging.close();
      throw e;
    }
  }

  /**
   * Sets up a run that this records, and that a listener follows too. If that fails, this is
   * closed.
   */
  public Simulation start(Parameters parameters, Journal listener) {
    try {
      HeapBudget.require(parameters);
      SummaryNames.requireDistinct(parameters);
      // An extension may be a client of the store, and so may whoever follows the run.
      keepsOperations =
          kept != Kept.SUMMARY
              || Plan.hasOperations(parameters)
              || !parameters.isDefault(ParameterTable.EXTENSIONS)
              || listener != Journal.NONE;
      var simulation = new Simulation(parameters, Journal.all(journal(), listener));
      simulation.router().useThreads(Router.fittingThreads());
      return simulation;
    } catch (RuntimeException | Error e) {
      close();
      throw e;
    }
  }

  /** Runs a simulation to its end and records it, calling back after each step. */
  public static Simulation run(Parameters parameters, Path folder, Consumer<Simulation> afterStep)
      throws IOException {
    return run(parameters, folder, Kept.ALL, Router.fittingThreads(), afterStep);
  }

  /** The same, with a choice of files and of the most threads. */
  public static Simulation run(
      Parameters parameters, Path folder, Kept kept, int threads, Consumer<Simulation> afterStep)
      throws IOException {
    try (Recording recording = into(folder, kept)) {
      Simulation simulation = recording.start(parameters, Journal.NONE);
      simulation.router().useThreads(threads);
      while (!simulation.isFinished()) {
        simulation.step();
        afterStep.accept(simulation);
      }
      recording.complete(simulation);
      return simulation;
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** Takes the records of the run. */
  public Journal journal() {
    Journal tables =
        new Journal() {
          @Override
          public void operation(OperationRecord operation) {
            if (keepsOperations) {
              operations.add(operation);
            }
          }

          @Override
          public void sample(Sample sample) {
            ticks.add(sample);
            sample.measures().forEach(row -> measureTable().add(row));
          }
        };
    return Journal.all(tables, spreads, lookups == null ? Journal.NONE : lookups);
  }

  private CsvTable<ProtocolMeasures.Row> measureTable() {
    try {
      if (measures == null) {
        measures = new CsvTable<>(staging.create(Format.STORE), Tables.STORE);
      }
      return measures;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Adds a file, which appears with the others. */
  public void add(String name, byte[] bytes) throws IOException {
    try (OutputStream out = staging.create(name)) {
      out.write(bytes);
    }
    files.add(name);
  }

  /** Writes the files about the end of a finished run, and makes the whole folder appear. */
  public void complete(Simulation run) throws IOException {
    complete(run, Map.of());
  }

  /** The same, with the values of some parameters that the run's host has of its own. */
  public void complete(Simulation run, Map<String, String> ofHost) throws IOException {
    if (lookups != null) {
      files.addAll(lookups.complete());
    }
    operations.close();
    ticks.close();
    if (measures != null) {
      measures.close();
      files.add(Format.STORE);
    }
    Judgement judgement =
        run.observer().counts().operations() == 0
            ? Judgement.EMPTY
            : Checker.judge(staging.pathOf(Format.OPERATIONS));
    if (kept != Kept.SUMMARY) {
      write(Format.NODES, Tables.NODES, run.observer().nodes());
      write(Format.MESSAGES, Tables.MESSAGES, run.router().counts().stream());
    }
    write(
        Format.SUMMARY,
        Summary.columnsOf(run, ofHost),
        Stream.of(new Summary(run, spreads, Loads.of(run), judgement)));
    String properties = run.parameters().properties() + measureComments(run) + hostComments(ofHost);
    add(Format.PROPERTIES, properties.getBytes(StandardCharsets.UTF_8));
    for (InputFile input : kept == Kept.ALL ? run.parameters().files() : List.<InputFile>of()) {
      add(Format.INPUTS + "/" + input.sha256(), Files.readAllBytes(input.path()));
    }
    files.addAll(kept == Kept.SUMMARY ? List.of(Format.PROPERTIES, Format.SUMMARY) : Format.DATA);
    staging.publish(List.copyOf(files));
  }

  /** Describes each column that the run's protocols add to the summary. */
  private static String measureComments(Simulation run) {
    return run.measures().stream()
        .map(
            measure ->
                new DeclaredMeasure(
                        measure.name(), Tables.word(measure.aggregate()), measure.label())
                    .comment())
        .collect(Collectors.joining());
  }

  private static String hostComments(Map<String, String> values) {
    return values.entrySet().stream()
        .map(value -> Format.HOST_COMMENT + value.toString().replaceAll("\\p{Cc}|\\R", " ") + "\n")
        .collect(Collectors.joining());
  }

  private <T> void write(String name, List<CsvTable.Column<T>> columns, Stream<T> rows)
      throws IOException {
    try (var table = new CsvTable<>(staging.create(name), columns)) {
      rows.forEachOrdered(table::add);
    }
  }

  @Override
  public void close() {
    staging.close();
  }
}
