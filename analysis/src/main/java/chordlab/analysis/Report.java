package chordlab.analysis;

import chordlab.results.Format;
import chordlab.results.ResultFolder;
import chordlab.results.Staging;
import chordlab.results.SweepFolder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The report of a run, of a sweep, or of several side by side: a page, and each of its charts. */
public final class Report {
  /** What a report says. */
  interface Content {
    String title();

    /** Tells these results from others. */
    String identity();

    void compose(Publication publication) throws IOException;
  }

  private final List<Path> folders;
  private final Content content;

  private Report(List<Path> folders, Content content) {
    this.folders = folders;
    this.content = content;
  }

  /** Reads some result folders. */
  public static Report of(List<Path> folders) {
    if (folders.stream().anyMatch(SweepFolder::isOne)) {
      return new Report(folders, new SweepReport(new Points(folders)));
    }
    return new Report(
        folders,
        folders.size() == 1
            ? new RunReport(new RunData(folders.get(0)))
            : new Comparison(new Points(folders)));
  }

  /** Reads one folder, and writes its report. */
  public static Path write(Path results, Path out) throws IOException {
    return of(List.of(results)).writeTo(out);
  }

  /**
   * Writes the report, in place of an earlier one of the same results.
   *
   * @param out the one result folder itself, or one that holds no other results
   * @return the page
   */
  public Path writeTo(Path out) throws IOException {
    Path page = out.resolve(Format.REPORT);
    boolean atHome =
        folders.size() == 1 && Files.exists(out) && Files.isSameFile(folders.get(0), out);
    if (!atHome && !isEarlier(page)) {
      ResultFolder.requireUnused(out);
    }
    try (Staging staging = Staging.in(out)) {
      var publication =
          new Publication(new Page(content.title(), content.identity()), staging, seenFrom(out));
      content.compose(publication);
      publication.finish();
    }
    return page;
  }

  /** The page stays true when it is moved together with the results. */
  private List<String> seenFrom(Path out) throws IOException {
    List<String> names = new ArrayList<>();
    for (Path folder : folders) {
      Path real = folder.toRealPath();
      Path here = out.toRealPath();
      String name =
          (Objects.equals(here.getRoot(), real.getRoot()) ? here.relativize(real) : real)
              .toString();
      names.add(name.isEmpty() ? "." : name.startsWith("-") ? "./" + name : name);
    }
    return names;
  }

  private boolean isEarlier(Path page) throws IOException {
    if (!Files.isRegularFile(page)) {
      return false;
    }
    try (Stream<String> lines = Files.lines(page, StandardCharsets.ISO_8859_1)) {
      return lines.anyMatch(Page.identityTag(content.identity())::equals);
    }
  }
}
