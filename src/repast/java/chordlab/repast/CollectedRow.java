package chordlab.repast;

import chordlab.results.CollectedRuns;
import chordlab.results.Format;
import chordlab.results.ResultFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** What the data set Runs records at the end of a run, for {@link CollectedRuns} to read. */
public final class CollectedRow {
  private String error = "the run did not end";
  private String fingerprint = "";
  private String properties = "";
  private String summary = "";

  void fill(Path folder) throws IOException {
    fingerprint =
        ResultFolder.openSummary(folder)
            .summary(List.of("fingerprint"), row -> row.text("fingerprint"));
    properties = CollectedRuns.pack(folder.resolve(Format.PROPERTIES));
    summary = CollectedRuns.pack(folder.resolve(Format.SUMMARY));
    error = "";
  }

  /** Repast's file sink escapes nothing. */
  void fail(String problem) {
    error = problem.replace('"', '\'').replaceAll("[^ -~]+", " ");
  }

  /** Why the run has no results; empty if it has. */
  public String getError() {
    return error;
  }

  /** The hash of all its deliveries. */
  public String getFingerprint() {
    return fingerprint;
  }

  /** Its {@code run.properties}, packed. */
  public String getProperties() {
    return properties;
  }

  /** Its {@code summary.csv}, packed. */
  public String getSummary() {
    return summary;
  }
}
