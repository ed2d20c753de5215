package chordlab.results;

import chordlab.input.BadInput;
import chordlab.input.CsvFile;
import chordlab.input.CsvRow;
import chordlab.input.TextFile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.logging.log4j.LogManager;

/**
 * The runs of Repast's batch tool. That tool collects only the rows of file sinks, so each run
 * writes one row that holds its {@code run.properties} and its {@code summary.csv}, compressed and
 * in Base64. From those rows this makes the folder of a sweep.
 */
public final class CollectedRuns {
  private record Run(String error, String properties, String summary) {}

  /** Repast puts the time into the name, and writes a second file with the parameters beside it. */
  private static final String NAME = "runs\\.(?!.*batch_param_map)(.+)\\.csv";

  private static final int MOST_RUNS = 1_000_000;
  private static final int LARGEST_FILE = 16 << 20;

  private CollectedRuns() {}

  /** A file as the text of one cell. */
  public static String pack(Path file) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      Files.copy(file, out);
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }

  /**
   * For a collected file, the sweep's folder beside it. For the tool's output folder, that of the
   * latest batch inside it. Any other path is returned as it is.
   */
  public static Path resolve(Path named) throws IOException {
    if (isCollected(named)) {
      return unpack(named, read(named), named.resolveSibling(""));
    }
    List<Path> files =
        Stream.concat(
                Folders.files(named).stream(), Folders.files(named.resolve("output")).stream())
            .filter(CollectedRuns::isCollected)
            .sorted(Comparator.comparingLong(file -> -file.toFile().lastModified()))
            .toList();
    if (files.isEmpty()
        || Files.exists(named.resolve(Format.SUMMARY))
        || SweepFolder.isOne(named)) {
      return named;
    }
    for (Path file : files) {
      SortedMap<Integer, Run> runs = read(file);
      // A run in the GUI leaves a file without rows.
      if (!runs.isEmpty()) {
        warnOfFailedInstances(named.resolve("status_output.properties"));
        return unpack(file, runs, named);
      }
    }
    throw noRuns(named);
  }

  private static BadInput noRuns(Path place) {
    return new BadInput(
        place
            + ": holds no runs of Repast's batch tool; wait until it has finished,"
            + " or name a run's folder under results");
  }

  private static boolean isCollected(Path file) {
    return Files.isRegularFile(file) && String.valueOf(file.getFileName()).matches(NAME);
  }

  private static void warnOfFailedInstances(Path status) throws IOException {
    if (Files.exists(status) && Files.readString(status).contains("FAILURE")) {
      LogManager.getLogger(CollectedRuns.class)
          .warn("{} says that an instance has failed, so runs may be missing", status);
    }
  }

  private static SortedMap<Integer, Run> read(Path file) {
    SortedMap<Integer, Run> runs = new TreeMap<>();
    if (file.toFile().length() > 0) {
      CsvFile.read(
          file,
          TextFile.NO_LIMIT,
          List.of(Format.ERROR_COLUMN, "properties", "summary"),
          row -> {
            String error = row.text(Format.ERROR_COLUMN);
            runs.put(
                (int) row.count(Format.RUN_COLUMN, MOST_RUNS),
                error.isEmpty()
                    ? new Run(error, unpack(row, "properties"), unpack(row, "summary"))
                    : new Run(error, "", ""));
          });
    }
    return runs;
  }

  private static String unpack(CsvRow row, String column) {
    try (InputStream in =
        new GZIPInputStream(
            new ByteArrayInputStream(Base64.getDecoder().decode(row.text(column))))) {
      return new String(in.readNBytes(LARGEST_FILE), StandardCharsets.UTF_8);
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInput(
          column + " is not as the run wrote it; use the file that Repast collected");
    }
  }

  private static Path unpack(Path file, SortedMap<Integer, Run> runs, Path parent)
      throws IOException {
    if (runs.isEmpty()) {
      throw noRuns(file);
    }
    SweepFolder folder =
        SweepFolder.claim(
            parent.resolve(String.valueOf(file.getFileName()).replaceFirst(NAME, "sweep.$1")),
            new SweepFolder.Label("Repast's batch tool", runs.lastKey(), Digest.of(file)));
    var missing = new Run("Repast has collected nothing of this run", "", "");
    for (int number = 1; number <= runs.lastKey(); number++) {
      Run run = runs.getOrDefault(number, missing);
      if (!run.error.isEmpty()) {
        folder.fail(number, run.error);
      } else if (!folder.isDone(number)) {
        Path place = folder.workplace(number);
        Files.writeString(place.resolve(Format.PROPERTIES), run.properties);
        Files.writeString(place.resolve(Format.SUMMARY), run.summary);
        folder.accept(number);
      }
    }
    folder.summarize(runs.lastKey());
    folder.finish();
    return folder.path();
  }
}
