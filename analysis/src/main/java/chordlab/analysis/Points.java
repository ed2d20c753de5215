package chordlab.analysis;

import chordlab.input.BadInput;
import chordlab.input.CsvFile;
import chordlab.input.CsvRow;
import chordlab.input.Setting;
import chordlab.input.SettingsFile;
import chordlab.input.TextFile;
import chordlab.results.DeclaredMeasure;
import chordlab.results.Digest;
import chordlab.results.Format;
import chordlab.results.ResultFolder;
import chordlab.results.SweepFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The runs of some result folders, grouped by all their parameters but the seed. */
final class Points {
  /** Stands among the parameters for the folder that a run is in, where there are several. */
  static final String SOURCE = "results";

  private static final String SEED = "randomSeed";
  private static final String FIRST_MEASURE = "fingerprint";

  /** The runs of one setting. Two with one seed are one run, and count once. */
  static final class Point {
    final Map<String, String> parameters;
    private final Map<String, double[][]> bySeed = new LinkedHashMap<>();

    /** What is read of each run: chordlab's measures, and those that its protocols declare. */
    private final List<Measure> measures;

    Point(Map<String, String> parameters, List<Measure> declared) {
      this.parameters = parameters;
      this.measures = Stream.concat(Measure.ALL.stream(), declared.stream()).toList();
    }

    String get(String parameter) {
      return parameters.getOrDefault(parameter, "");
    }

    int seeds() {
      return bySeed.size();
    }

    Set<String> seedNames() {
      return bySeed.keySet();
    }

    Estimate estimate(Measure measure) {
      int index = measures.indexOf(measure);
      return Estimate.of(
          index < 0 ? Stream.empty() : bySeed.values().stream().map(readings -> readings[index]));
    }

    boolean has(Measure measure) {
      return estimate(measure).runs() > 0;
    }

    private void add(CsvRow row) {
      bySeed.putIfAbsent(
          row.text(SEED),
          measures.stream().map(measure -> measure.read(row)).toArray(double[][]::new));
    }
  }

  /** The name of each folder, and the command that filled it. */
  final Map<String, String> commands = new LinkedHashMap<>();

  final List<String> failures = new ArrayList<>();
  final List<String> violations = new ArrayList<>();
  int runs;
  private final Map<Map<String, String>, Point> points = new LinkedHashMap<>();
  private final Map<String, Measure> declared = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Digest digest = new Digest();
  private final String identity;

  Points(List<Path> folders) {
    List<String> names = names(folders);
    for (int i = 0; i < folders.size(); i++) {
      read(folders.get(i), names.get(i), folders.size() > 1);
    }
    identity = digest.finish();
  }

  /** As much of the end of each path as tells them apart. */
  private static List<String> names(List<Path> folders) {
    List<Path> paths = folders.stream().map(folder -> folder.toAbsolutePath().normalize()).toList();
    if (Set.copyOf(paths).size() < paths.size()) {
      throw new BadInput("a folder is named twice; name each once");
    }
    List<String> names = List.of();
    for (int parts = 1; Set.copyOf(names).size() < paths.size(); parts++) {
      int kept = parts;
      names =
          paths.stream()
              .map(
                  path ->
                      kept >= path.getNameCount()
                          ? path
                          : path.subpath(path.getNameCount() - kept, path.getNameCount()))
              .map(Path::toString)
              .toList();
    }
    return names;
  }

  private void read(Path folder, String name, boolean oneOfSeveral) {
    boolean isSweep = SweepFolder.isOne(folder);
    commands.put(
        name,
        isSweep ? SweepFolder.open(folder).label().command() : ResultFolder.open(folder).command());
    Path summary = folder.resolve(Format.SUMMARY);
    if (!Files.exists(summary)) {
      throw new BadInput(
          folder
              + ": this sweep is not finished; repeat its command, or join its shards with 'chordlab merge'");
    }
    int before = runs + failures.size();
    CsvFile.read(
        summary,
        TextFile.NO_LIMIT,
        List.of(SEED, FIRST_MEASURE),
        row -> add(row, oneOfSeveral ? name : "", folder));
    int rows = runs + failures.size() - before;
    if (rows == 0 || (isSweep && rows < SweepFolder.open(folder).label().runs())) {
      throw new BadInput(
          summary
              + ": has only "
              + rows
              + " rows; repeat the sweep's command, which writes it again");
    }
  }

  /** The folder of the run that a row of a summary stands for. */
  private static Path runOf(CsvRow row, Path folder) {
    return SweepFolder.isOne(folder) && row.has(Format.RUN_COLUMN)
        ? folder
            .resolve(Format.RUNS)
            .resolve(String.valueOf(row.count(Format.RUN_COLUMN, Integer.MAX_VALUE)))
        : folder;
  }

  /** Protocols that give a measure the same name share its chart, under the first one's label. */
  private List<Measure> declaredIn(Path run) {
    return DeclaredMeasure.of(run).stream()
        .map(measure -> declared.computeIfAbsent(measure.name(), first -> Measure.of(measure)))
        .toList();
  }

  /** One name may stand for other bytes in another folder, so a file's digest joins its name. */
  private static void addDigests(Map<String, String> parameters, Path run) {
    if (Files.exists(run.resolve(Format.PROPERTIES))) {
      for (Setting setting : SettingsFile.read(run.resolve(Format.PROPERTIES))) {
        if (setting.name().startsWith(Format.DIGEST_PREFIX)) {
          parameters.computeIfPresent(
              setting.name().substring(Format.DIGEST_PREFIX.length()),
              (name, value) -> "%s (%.8s)".formatted(value, setting.value()));
        }
      }
    }
  }

  private void add(CsvRow row, String source, Path folder) {
    String run =
        (source + " run " + (row.has(Format.RUN_COLUMN) ? row.text(Format.RUN_COLUMN) : ""))
            .strip();
    if (row.has(Format.ERROR_COLUMN) && !row.text(Format.ERROR_COLUMN).isEmpty()) {
      failures.add(run + ": " + row.text(Format.ERROR_COLUMN));
      return;
    }
    if (row.text("ringVerdict").equalsIgnoreCase("protocolWrong")) {
      violations.add(run + ": " + row.text("ringFinding"));
    }
    Map<String, String> parameters = new LinkedHashMap<>();
    if (!source.isEmpty()) {
      parameters.put(SOURCE, source);
    }
    row.columns().stream()
        .takeWhile(column -> !column.equalsIgnoreCase(FIRST_MEASURE))
        .filter(column -> !column.equalsIgnoreCase(SEED))
        .forEach(column -> parameters.put(column, row.value(column).intern()));
    // What agents have done differs from seed to seed, so it is an effect and no setting.
    String planned = parameters.remove(Format.PLANNED_ACTIONS_COLUMN);
    if (planned != null) {
      parameters.put("actions", planned);
    }
    if (!source.isEmpty() && Files.exists(folder.resolve(Format.INPUTS))) {
      addDigests(parameters, runOf(row, folder));
    }
    points
        .computeIfAbsent(parameters, first -> new Point(first, declaredIn(runOf(row, folder))))
        .add(row);
    digest.add(row.text(FIRST_MEASURE) + parameters);
    runs++;
  }

  List<Point> all() {
    return List.copyOf(points.values());
  }

  /** Those of chordlab's own measures that have a value at any point. */
  List<Measure> common() {
    return Measure.ALL.stream().filter(this::hasValue).toList();
  }

  /** The same of the measures that protocols declare, by name. */
  List<Measure> declared() {
    return declared.values().stream().filter(this::hasValue).toList();
  }

  private boolean hasValue(Measure measure) {
    return points.values().stream().anyMatch(point -> point.has(measure));
  }

  String identity() {
    return identity;
  }

  /** The values of a parameter, in the order in which they first appear. */
  List<String> values(String parameter) {
    return points.values().stream().map(point -> point.get(parameter)).distinct().toList();
  }

  /** The parameters that all points have, and that differ between them or do not. */
  List<String> parameters(boolean varied) {
    return points.keySet().stream()
        .limit(1)
        .flatMap(first -> first.keySet().stream())
        .filter(name -> !values(name).contains("") && (values(name).size() > 1) == varied)
        .toList();
  }

  Map<String, String> fixed() {
    Map<String, String> fixed = new LinkedHashMap<>();
    parameters(false).forEach(name -> fixed.put(name, values(name).get(0)));
    return fixed;
  }
}
