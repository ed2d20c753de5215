package chordlab.results;

import chordlab.input.BadInput;
import chordlab.input.CsvFile;
import chordlab.input.CsvRow;
import chordlab.input.Setting;
import chordlab.input.SettingsFile;
import chordlab.input.Spelling;
import chordlab.input.TextFile;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** A complete result folder, opened for reading. */
public final class ResultFolder {
  private final Path path;
  private final Map<String, String> parameters = new LinkedHashMap<>();

  private ResultFolder(Path path) {
    this.path = path;
  }

  /** Opens a folder, if it is complete and its format is known. */
  public static ResultFolder open(Path path) {
    if (!Files.isDirectory(path)) {
      String cause = Files.exists(path) ? "this is a file" : "no such folder";
      throw new BadInput(path + ": " + cause + "; name the folder that 'chordlab run' wrote");
    }
    if (SweepFolder.isOne(path)) {
      throw new BadInput(
          path + ": holds many runs; name one, such as " + path.resolve(Format.RUNS).resolve("1"));
    }
    List<String> missing =
        Format.DATA.stream().filter(name -> !Files.exists(path.resolve(name))).toList();
    if (missing.equals(Format.DATA)) {
      throw new BadInput(path + ": holds no results; name the folder that 'chordlab run' wrote");
    }
    if (!missing.isEmpty()) {
      throw new BadInput(
          path + ": incomplete, without " + String.join(", ", missing) + "; repeat the run");
    }
    return openSummary(path);
  }

  /** Opens a run of a sweep, which may have kept only its parameters and its summary. */
  public static ResultFolder openSummary(Path path) {
    Path properties = path.resolve(Format.PROPERTIES);
    List<Setting> settings = SettingsFile.read(properties);
    if (settings.stream().noneMatch(Format::isVersion)) {
      throw new BadInput(properties + ": names no " + Format.VERSION_KEY + ", so no run wrote it");
    }
    var folder = new ResultFolder(path);
    Format.withoutVersion(settings)
        .forEach(setting -> folder.parameters.put(setting.name(), setting.value()));
    return folder;
  }

  /** Refuses a folder that holds any file of a run or a report. */
  public static void requireUnused(Path folder) {
    Stream.concat(
            Format.DATA.stream(),
            Stream.of(Format.MEMBERSHIP, Format.REPORT, Format.CHARTS, Format.SWEEP, Format.REPLAY))
        .filter(name -> Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS))
        .findFirst()
        .ifPresent(
            name -> {
              throw new BadInput(
                  folder
                      + " already holds results ("
                      + name
                      + "); choose another folder with --out");
            });
  }

  /** Where the folder is. */
  public Path path() {
    return path;
  }

  /** The release that wrote it. */
  public String release() {
    return Release.of(path);
  }

  /** Every parameter of the run. */
  public Map<String, String> parameters() {
    return Collections.unmodifiableMap(parameters);
  }

  /** The command that repeats the run. */
  public String command() {
    return comment(path, Format.COMMAND_COMMENT)
        .map(line -> line.substring("# ".length()))
        .orElse("chordlab run --config " + Format.PROPERTIES);
  }

  /** For each input file, a line that says how the run understood it. */
  public List<String> inputNotes() {
    return comments(path, Format.INPUT_COMMENT).stream()
        .map(line -> line.substring(Format.INPUT_COMMENT.length()))
        .toList();
  }

  /** The first line of a run's properties that begins in some way. */
  static Optional<String> comment(Path run, String start) {
    return comments(run, start).stream().findFirst();
  }

  static List<String> comments(Path run, String start) {
    return commentsIn(run.resolve(Format.PROPERTIES), start);
  }

  /** The lines of a properties file that begin in some way. */
  public static List<String> commentsIn(Path file, String start) {
    try (BufferedReader reader = TextFile.open(file, TextFile.INPUT_LIMIT)) {
      return reader.lines().map(Spelling::trim).filter(line -> line.startsWith(start)).toList();
    } catch (IOException e) {
      throw TextFile.unreadable(file, e);
    }
  }

  /** Streams the rows of one of the folder's tables. */
  public void read(String name, List<String> columns, Consumer<CsvRow> visitor) {
    CsvFile.read(path.resolve(name), TextFile.NO_LIMIT, columns, visitor);
  }

  /** Makes something of the one row of the summary. */
  public <T> T summary(List<String> columns, Function<CsvRow, T> reader) {
    List<T> rows = new ArrayList<>();
    read(Format.SUMMARY, columns, row -> rows.add(reader.apply(row)));
    if (rows.size() != 1) {
      throw new BadInput(
          path.resolve(Format.SUMMARY) + ": has " + rows.size() + " rows, and a run has one");
    }
    return rows.get(0);
  }
}
