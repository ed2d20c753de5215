package chordlab.results;

import chordlab.input.BadInput;
import chordlab.input.Numbers;
import chordlab.input.Setting;
import chordlab.input.Spelling;
import java.math.BigInteger;
import java.util.List;

/** The names and the version of the result folder's format. */
public final class Format {
  /** Raised when a file or column changes its meaning or goes away; not when one is added. */
  public static final int VERSION = 1;

  public static final String VERSION_KEY = "formatVersion";

  /** Before the name of a parameter, in the key that holds the digest of its file. */
  public static final String DIGEST_PREFIX = "sha256.";

  public static final String PROPERTIES = "run.properties";
  public static final String SWEEP = "sweep.properties";
  public static final String INPUTS = "inputs";
  public static final String RUNS = "runs";
  public static final String SUMMARY = "summary.csv";
  public static final String LOOKUPS = "lookups.csv";
  public static final String OPERATIONS = "operations.csv";
  public static final String NODES = "nodes.csv";
  public static final String TICKS = "ticks.csv";
  public static final String MESSAGES = "messages.csv";

  /** Not among {@link #DATA}, since the folders of release 0.1.0 lack it. */
  public static final String MEMBERSHIP = "membership.csv";

  /** Only of a run in which a protocol has measured something. */
  public static final String STORE = "store.csv";

  public static final String REPORT = "report.html";
  public static final String REPLAY = "replay.html";
  public static final String CHARTS = "charts";

  /** In a sweep's summary: the number of the run, and why it failed if it did. */
  public static final String RUN_COLUMN = "run";

  public static final String ERROR_COLUMN = "error";

  /** The files of a run, in the order in which they appear. The last marks the folder complete. */
  public static final List<String> DATA =
      List.of(PROPERTIES, LOOKUPS, OPERATIONS, NODES, TICKS, MESSAGES, SUMMARY);

  /** Begins the comment in {@link #PROPERTIES} that holds the command of the run. */
  public static final String COMMAND_COMMENT = "# chordlab run";

  /** Begins each comment in {@link #PROPERTIES} that says how an input file was understood. */
  public static final String INPUT_COMMENT = "# Input. ";

  /** Begins each comment in {@link #PROPERTIES} that describes a {@link DeclaredMeasure}. */
  public static final String MEASURE_COMMENT = "# Measure. ";

  /** Begins each comment in {@link #PROPERTIES} that holds a parameter of a user's Repast model. */
  public static final String HOST_COMMENT = "# Repast. ";

  /** In the summary of a run to whose actions agents may have added: those that it began with. */
  public static final String PLANNED_ACTIONS_COLUMN = "plannedActions";

  private Format() {}

  /** Whether a name is that of a file in which a run keeps its parameters or its results. */
  public static boolean isOfARun(String name) {
    return DATA.contains(name) || name.equals(MEMBERSHIP) || name.equals(STORE);
  }

  /** The settings without the format version, once that is known to be one that can be read. */
  public static List<Setting> withoutVersion(List<Setting> settings) {
    settings.stream().filter(Format::isVersion).forEach(Format::requireKnown);
    return settings.stream().filter(setting -> !isVersion(setting)).toList();
  }

  static boolean isVersion(Setting setting) {
    return Spelling.trim(setting.name()).equalsIgnoreCase(VERSION_KEY);
  }

  private static void requireKnown(Setting version) {
    try {
      BigInteger number = Numbers.whole(version.value());
      if (number.signum() < 1) {
        throw new BadInput("there is no format " + number);
      }
      if (number.compareTo(BigInteger.valueOf(VERSION)) > 0) {
        throw new BadInput(
            "format "
                + number
                + " is newer than this chordlab, which reads up to "
                + VERSION
                + "; upgrade it");
      }
    } catch (BadInput e) {
      throw e.at(VERSION_KEY).at(version.place());
    }
  }
}
