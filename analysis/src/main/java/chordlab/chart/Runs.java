package chordlab.chart;

import chordlab.input.BadInput;
import chordlab.input.CsvFile;
import chordlab.input.CsvRow;
import chordlab.input.Setting;
import chordlab.input.SettingsFile;
import chordlab.input.TextFile;
import chordlab.results.Format;
import chordlab.results.ResultFolder;
import chordlab.results.SweepFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The summaries of some result folders, or the rows of some CSV files. */
public final class Runs {
  /** Stands among the parameters for the folder that a run is in, where there are several. */
  public static final String SOURCE = "results";

  public static final String SEED = "randomSeed";
  public static final String FIRST_MEASURE = "fingerprint";

  private final List<Run> all = new ArrayList<>();
  private final List<String> failures = new ArrayList<>();
  private final Map<String, Path> sources = new LinkedHashMap<>();
  private final Set<String> columns = new LinkedHashSet<>();
  private final Set<String> parameters = new LinkedHashSet<>();
  private final Map<Table, List<String>> headers = new EnumMap<>(Table.class);
  private final List<String> varied;
  private int files;

  /**
   * Reads folders of runs or sweeps, or CSV files.
   *
   * @param column one that a CSV file should have, by which its header is found; may be empty
   */
  public Runs(List<Path> paths, String column) {
    List<String> names = names(paths);
    for (int i = 0; i < paths.size(); i++) {
      Path path = paths.get(i);
      sources.put(names.get(i), path);
      String source = paths.size() > 1 ? names.get(i) : "";
      if (Files.isRegularFile(path)) {
        readFile(path, source, column);
      } else {
        readFolder(path, source);
      }
    }
    if (files > 0 && files < paths.size()) {
      throw new BadInput("name either result folders or CSV files, and not both");
    }
    if (paths.size() > 1) {
      columns.add(SOURCE);
      parameters.add(SOURCE);
    }
    varied = parameters.stream().filter(this::varies).toList();
  }

  /** As much of the end of each path as tells them apart, and is more than a number. */
  private static List<String> names(List<Path> folders) {
    List<Path> paths = folders.stream().map(folder -> folder.toAbsolutePath().normalize()).toList();
    if (Set.copyOf(paths).size() < paths.size()) {
      throw new BadInput("a folder is named twice; name each once");
    }
    List<String> names = tails(paths, 1);
    int deepest = paths.stream().mapToInt(Path::getNameCount).max().orElse(0);
    for (int parts = 2;
        Set.copyOf(names).size() < paths.size()
            || (parts <= deepest && names.stream().anyMatch(name -> name.matches("\\d+")));
        parts++) {
      names = tails(paths, parts);
    }
    return names;
  }

  private static List<String> tails(List<Path> paths, int parts) {
    return paths.stream()
        .map(
            path ->
                parts >= path.getNameCount()
                    ? path
                    : path.subpath(path.getNameCount() - parts, path.getNameCount()))
        .map(Path::toString)
        .toList();
  }

  private void readFile(Path file, String source, String column) {
    files++;
    if (file.toFile().length() == 0) {
      throw new BadInput(file + ": is empty");
    }
    boolean named = column.matches("\\w+") && Table.header(file, column).isPresent();
    int before = all.size();
    CsvFile.read(
        file,
        TextFile.INPUT_LIMIT,
        named ? List.of(column) : List.of(),
        row -> {
          if (all.size() == before) {
            columns.addAll(row.columns());
          }
          all.add(new Run(row, file, source.isEmpty() ? Map.of() : Map.of(SOURCE, source)));
        });
    if (all.size() == before) {
      throw new BadInput(file + ": has no rows below its header");
    }
  }

  private void readFolder(Path folder, String source) {
    boolean isSweep = SweepFolder.isOne(folder);
    Path summary = folder.resolve(Format.SUMMARY);
    if (!isSweep && !Files.exists(summary)) {
      // This says what the folder lacks.
      ResultFolder.open(folder);
    }
    if (!Files.exists(summary)) {
      throw new BadInput(
          folder
              + ": this sweep is not finished; repeat its command, or join its shards with 'chordlab merge'");
    }
    int expected = isSweep ? SweepFolder.open(folder).label().runs() : 1;
    if (!isSweep) {
      // This refuses a format that is too new.
      ResultFolder.openSummary(folder);
    }
    boolean digests = !source.isEmpty() && Files.exists(folder.resolve(Format.INPUTS));
    List<CsvRow> rows = new ArrayList<>();
    CsvFile.read(summary, TextFile.NO_LIMIT, List.of(SEED, FIRST_MEASURE), rows::add);
    if (rows.size() < expected) {
      throw new BadInput(
          "%s: has only %s rows; repeat the command, which writes it again"
              .formatted(summary, rows.size()));
    }
    columns.addAll(rows.get(0).columns());
    parameters.addAll(new Run(rows.get(0), folder, Map.of()).parameters());
    for (CsvRow row : rows) {
      String number = isSweep && row.has(Format.RUN_COLUMN) ? row.text(Format.RUN_COLUMN) : "";
      if (row.has(Format.ERROR_COLUMN) && !row.text(Format.ERROR_COLUMN).isEmpty()) {
        failures.add((source + " run " + number).strip() + ": " + row.text(Format.ERROR_COLUMN));
      } else {
        Path run = number.isEmpty() ? folder : runOf(row, folder);
        all.add(new Run(row, run, ownCells(row, run, source, digests)));
      }
    }
  }

  private static Path runOf(CsvRow row, Path sweep) {
    try {
      return sweep
          .resolve(Format.RUNS)
          .resolve(String.valueOf(row.count(Format.RUN_COLUMN, Integer.MAX_VALUE)));
    } catch (BadInput e) {
      throw e.at(sweep.resolve(Format.SUMMARY).toString());
    }
  }

  private static Map<String, String> ownCells(
      CsvRow row, Path run, String source, boolean digests) {
    Map<String, String> own = new HashMap<>();
    if (!source.isEmpty()) {
      own.put(SOURCE, source);
    }
    // What agents have done differs from seed to seed, so it is an effect and no setting.
    if (row.has(Format.PLANNED_ACTIONS_COLUMN)) {
      own.put("actions", row.value(Format.PLANNED_ACTIONS_COLUMN));
    }
    // One name may stand for other bytes in another folder, so a file's digest joins its name.
    if (digests && Files.exists(run.resolve(Format.PROPERTIES))) {
      for (Setting setting : SettingsFile.read(run.resolve(Format.PROPERTIES))) {
        String name = setting.name().replaceFirst(Pattern.quote(Format.DIGEST_PREFIX), "");
        if (!name.equals(setting.name()) && row.has(name)) {
          own.put(name, "%s (%.8s)".formatted(row.value(name), setting.value()));
        }
      }
    }
    return own;
  }

  /** A parameter that an earlier release did not have is not counted as one that varies. */
  private boolean varies(String parameter) {
    Map<String, String> values = new HashMap<>();
    all.forEach(run -> values.computeIfAbsent(run.spelling(parameter), s -> run.value(parameter)));
    return !values.containsKey("") && Set.copyOf(values.values()).size() > 1;
  }

  /** The runs that did not fail. */
  public List<Run> all() {
    return Collections.unmodifiableList(all);
  }

  /** A line for each run that failed. */
  public List<String> failures() {
    return Collections.unmodifiableList(failures);
  }

  /** The folders or files, by their short names. */
  public Map<String, Path> sources() {
    return Collections.unmodifiableMap(sources);
  }

  /** The parameters that differ between runs. The seed is none of them. */
  public List<String> varied() {
    return varied;
  }

  /** The columns that a chart of a table may name. */
  public Columns columns(Table table) {
    if (table != Table.SUMMARY && isPlain()) {
      throw new BadInput("a CSV file is a table already; leave out --table, or name its folder");
    }
    return new Columns(
        headers.computeIfAbsent(table, first -> first.columns(all)),
        List.copyOf(columns),
        parameters);
  }

  /** Whether these are the rows of CSV files, and no runs. */
  boolean isPlain() {
    return files > 0;
  }
}
