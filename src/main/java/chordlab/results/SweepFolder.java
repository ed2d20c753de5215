package chordlab.results;

import chordlab.input.BadInput;
import chordlab.input.CsvFile;
import chordlab.input.SettingsFile;
import chordlab.input.TextFile;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A folder of many runs: a result folder for each, numbered from 1, and a summary of all. A run
 * grows in a hidden place and moves to its number in one step, so a kill leaves it whole or absent.
 */
public final class SweepFolder {
  /**
   * What a folder is meant to hold.
   *
   * @param command the command that fills it
   * @param runs how many runs
   * @param plan a digest of what they are; empty if only Repast knows
   */
  public record Label(String command, int runs, String plan) {}

  private static final String WORK = ".work";
  private static final String FAILURE = "failure.csv";

  private final Path path;
  private final Label label;

  private SweepFolder(Path path, Label label) {
    this.path = path;
    this.label = label;
  }

  /** Whether a folder is one of many runs. */
  public static boolean isOne(Path folder) {
    return Files.exists(folder.resolve(Format.SWEEP));
  }

  /** Opens a folder, finished or not. */
  public static SweepFolder open(Path folder) {
    if (!isOne(folder)) {
      throw new BadInput(folder + ": holds no sweep; name a folder that 'chordlab sweep' wrote");
    }
    Path file = folder.resolve(Format.SWEEP);
    Map<String, String> values = new TreeMap<>();
    Format.withoutVersion(SettingsFile.read(file))
        .forEach(setting -> values.put(setting.name(), setting.value()));
    if (!values.getOrDefault("runs", "").matches("\\d{1,7}")) {
      throw new BadInput(file + ": does not say how many runs there are");
    }
    return new SweepFolder(
        folder,
        new Label(
            values.getOrDefault("command", ""),
            Integer.parseInt(values.get("runs")),
            values.getOrDefault("plan", "")));
  }

  /** Refuses a folder that holds results, or that cannot be written. */
  public static void requireUnused(Path folder) {
    ResultFolder.requireUnused(folder);
    if (Files.exists(folder.resolve(Format.RUNS), LinkOption.NOFOLLOW_LINKS)) {
      throw new BadInput(
          folder + " already holds '" + Format.RUNS + "'; choose another folder with --out");
    }
    Staging.requireWritable(folder);
  }

  /** Takes a folder that holds no results, or that has the same plan. */
  @SuppressWarnings("try") // The lock is only held.
  public static SweepFolder claim(Path folder, Label label) throws IOException {
    var claimed = new SweepFolder(folder, label);
    if (!claimed.isResumed()) {
      // Shards that share a folder start together.
      try (Closeable lock = claimed.lock("folder", true)) {
        if (!claimed.isResumed()) {
          claimed.writeLabel();
        }
      } catch (BadInput refused) {
        if (!isOne(folder)) {
          claimed.finish();
        }
        throw refused;
      }
    }
    return new SweepFolder(folder, open(folder).label);
  }

  private boolean isResumed() {
    try {
      requireUnused(path);
      return false;
    } catch (BadInput used) {
      if (!isOne(path) || Files.exists(path.resolve(Format.PROPERTIES))) {
        throw used;
      }
    }
    if (label.plan().isEmpty() || !open(path).label.plan().equals(label.plan())) {
      throw new BadInput(path + " already holds another sweep; choose another folder with --out");
    }
    Staging.requireWritable(path);
    return true;
  }

  private void writeLabel() throws IOException {
    String text =
        "%s=%s\ncommand=%s\nruns=%s\nplan=%s\n"
            .formatted(
                Format.VERSION_KEY,
                Format.VERSION,
                SettingsFile.escaped(label.command()),
                label.runs(),
                label.plan());
    // A single run marks its folder only at its end. Until then, it holds the staging area.
    try (Staging staging = Staging.in(path)) {
      requireUnused(path);
      Files.writeString(staging.pathOf(Format.SWEEP), text);
      staging.publish(List.of(Format.SWEEP));
    }
  }

  /** The latest folder under {@code results/} in which a plan was begun and not finished. */
  public static Optional<Path> unfinished(String plan) throws IOException {
    if (!Files.isDirectory(FreshFolder.PARENT)) {
      return Optional.empty();
    }
    try (Stream<Path> folders = Files.list(FreshFolder.PARENT)) {
      return folders
          .filter(folder -> Files.isDirectory(folder.resolve(WORK)) && hasPlan(folder, plan))
          .max(Comparator.naturalOrder());
    }
  }

  private static boolean hasPlan(Path folder, String plan) {
    try {
      return open(folder).label.plan().equals(plan);
    } catch (BadInput e) {
      return false;
    }
  }

  /** Keeps other processes from some part of the work, until the result is closed. */
  public Closeable lock(String part, boolean wait) throws IOException {
    return Locks.take(work().resolve(part + ".lock"), wait)
        .orElseThrow(
            () ->
                new BadInput(
                    "another chordlab is at this sweep in "
                        + path
                        + "; let it finish, or stop it"));
  }

  /**
   * Takes the runs of one shard, until the result is closed. Shards of the same count can work side
   * by side. Those of different counts would make the same runs.
   */
  @SuppressWarnings("try") // The lock is only held.
  public Closeable lockShard(int number, int count) throws IOException {
    try (Closeable starting = lock("start", true)) {
      for (Path file : Folders.files(work())) {
        String part = file.getFileName().toString().replaceFirst("\\.lock$", "");
        if (part.startsWith("shard-") && !part.endsWith("-" + count)) {
          lock(part, false).close();
        }
      }
      return lock("shard-" + number + "-" + count, false);
    }
  }

  private Path work() throws IOException {
    return Files.createDirectories(path.resolve(WORK));
  }

  /** Where the folder is. */
  public Path path() {
    return path;
  }

  /** What it is meant to hold. */
  public Label label() {
    return label;
  }

  /** The result folder of one run. */
  public Path run(int number) {
    return path.resolve(Format.RUNS).resolve(String.valueOf(number));
  }

  /** Whether a run has its results. A power cut can leave files that have a name and no bytes. */
  public boolean isDone(int run) {
    return run(run).resolve(Format.SUMMARY).toFile().length() > 0;
  }

  /** The releases that made its finished runs, each once. */
  public List<String> releases() {
    return IntStream.rangeClosed(1, label.runs())
        .filter(this::isDone)
        .mapToObj(this::run)
        .filter(run -> Files.exists(run.resolve(Format.PROPERTIES)))
        .map(Release::of)
        .distinct()
        .sorted()
        .toList();
  }

  /** Whether a run was tried, and failed. */
  public boolean hasFailed(int run) {
    return Files.exists(run(run).resolve(FAILURE));
  }

  /** Why a run has failed. */
  public String failure(int run) {
    return row(run).getOrDefault(Format.ERROR_COLUMN, "");
  }

  /** An empty folder in which a run can grow. */
  public Path workplace(int run) throws IOException {
    Path place = work().resolve(String.valueOf(run));
    Folders.remove(place);
    return Files.createDirectory(place);
  }

  /** Makes what is in a run's workplace its result. */
  public void accept(int run) throws IOException {
    Folders.remove(run(run));
    Files.createDirectories(path.resolve(Format.RUNS));
    Files.move(work().resolve(String.valueOf(run)), run(run), StandardCopyOption.ATOMIC_MOVE);
  }

  /** Records that a run has failed whose parameters are not known. */
  public void fail(int run, String cause) throws IOException {
    fail(run, new TreeMap<>(Map.of("nodes", "", "randomSeed", "")), cause);
  }

  /** Records that a run has failed. */
  public void fail(int run, Map<String, String> parameters, String cause) throws IOException {
    Map<String, String> row = new LinkedHashMap<>(parameters);
    row.put(Format.ERROR_COLUMN, CsvTable.inert(cause.replaceAll("\\p{Cc}+", " ")));
    try (var table =
        CsvTable.ofMaps(Files.newOutputStream(workplace(run).resolve(FAILURE)), row.keySet())) {
      table.add(row);
    }
    accept(run);
  }

  /** Keeps a copy of an input file under its digest. */
  public void shelve(Path file, String sha256) throws IOException {
    Path copy = Files.createDirectories(path.resolve(Format.INPUTS)).resolve(sha256);
    if (!Files.exists(copy)) {
      Path partial = work().resolve(sha256 + "." + ProcessHandle.current().pid());
      Files.move(
          Files.write(partial, Files.readAllBytes(file)), copy, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  /** Writes the summary, with a row for each of the first runs that is done or has failed. */
  public void summarize(int runs) throws IOException {
    int[] ended =
        IntStream.rangeClosed(1, runs).filter(run -> isDone(run) || hasFailed(run)).toArray();
    if (ended.length == 0) {
      return;
    }
    Set<String> columns = columnsOf(ended);
    try (Staging staging = Staging.in(path)) {
      try (var table = CsvTable.ofMaps(staging.create(Format.SUMMARY), columns)) {
        for (int run : ended) {
          Map<String, String> row = row(run);
          row.put(Format.RUN_COLUMN, String.valueOf(run));
          table.add(row);
        }
      }
      staging.publish(List.of(Format.SUMMARY));
    }
  }

  /**
   * Runs differ in their columns if they have other protocols, plug-ins or releases. The columns
   * that all of them have come first, so that a report groups the runs by those parameters alone.
   */
  private Set<String> columnsOf(int[] ended) {
    Set<String> all = new LinkedHashSet<>();
    Set<String> partial = new LinkedHashSet<>();
    for (int run : IntStream.of(ended).filter(this::isDone).toArray()) {
      Set<String> own = row(run).keySet();
      boolean isFirst = all.isEmpty();
      all.stream().filter(column -> !own.contains(column)).forEach(partial::add);
      for (String column : own) {
        if (all.add(column) && !isFirst) {
          partial.add(column);
        }
      }
    }
    all.removeAll(partial);
    all.addAll(partial);
    all.addAll(row(ended[0]).keySet());
    all.remove(Format.ERROR_COLUMN);
    all.addAll(List.of(Format.RUN_COLUMN, Format.ERROR_COLUMN));
    return all;
  }

  private Map<String, String> row(int run) {
    Map<String, String> cells = new LinkedHashMap<>();
    CsvFile.read(
        run(run).resolve(isDone(run) ? Format.SUMMARY : FAILURE),
        TextFile.NO_LIMIT,
        List.of("nodes", "randomSeed"),
        row -> row.columns().forEach(column -> cells.put(column, row.text(column))));
    return cells;
  }

  /** Removes what marks the folder as unfinished. */
  public void finish() throws IOException {
    Folders.remove(path.resolve(WORK));
  }
}
