package chordlab.chart;

import java.util.Locale;
import java.util.Set;

/**
 * An option of {@code chordlab chart}. The command line and the reports both take them from here.
 */
public enum Option {
  TABLE("NAME", "summary (default), lookups, operations, nodes, hosts, ticks, messages or store."),
  KIND("KIND", "line, scatter, bar, histogram, cdf or conflict."),
  X("COLUMN", "The horizontal axis: a column, or arithmetic on columns."),
  Y("COLUMN[,COLUMN]", "The vertical axis. Each may have a name for the legend, as LABEL=COLUMN."),
  SERIES("COLUMN[,COLUMN]", "A line for each value. Default: the other parameters that vary."),
  WHERE("NAME=VALUE", "Only these rows. Also !=, <, <=, > and >=, and A|B for either value."),
  POOL("NAME[,NAME]", "Parameters whose runs may be averaged together."),
  STAT("NAME", "mean (default), median, p99, min, max, sum, count, cumulative or rate."),
  BAND("BAND", "ci (default), none, sd, minmax, p1-p99, or two columns as LOW,HIGH."),
  ERRORS("LOW,HIGH", "Two columns that hold a 95%% confidence interval."),
  EXPECTED("COLUMN", "Values to compare with, drawn as crosses."),
  BOUND("COLUMN", "Bounds to compare with, drawn as dashes."),
  BINS("WIDTH", "The width of a histogram's bins, or of the intervals that a line sums up."),
  STACK("", "Puts the bars of the series on top of each other."),
  BELOW("COLUMN", "A second, smaller plot over the same horizontal axis."),
  TIME("UNIT", "ticks, ms or s. Default: ms if the latency comes from a file, else ticks."),
  CURVE("LABEL=FORMULA", "A reference curve in x, such as '0.5*log2(x)'."),
  MARK("LABEL=X", "A vertical line. In a histogram or a CDF, also mean or median."),
  TITLE("TEXT", "The title."),
  X_LABEL("TEXT", "The label of the horizontal axis."),
  Y_LABEL("TEXT", "The label of the vertical axis."),
  LOG("AXES", "The logarithmic axes: x, y, xy or none."),
  X_RANGE("FROM..TO", "The ends of the horizontal axis. One may be left out."),
  Y_RANGE("FROM..TO", "The ends of the vertical axis."),
  SIZE("SIZE", "screen (default), column, page, or a size such as 85x60mm or 3.3x2.2in."),
  GREY("", "No colours."),
  NO_NOTES("", "Leaves the notes and filters out of the picture, for a caption of your own.");

  private final String valueName;
  private final String help;

  Option(String valueName, String help) {
    this.valueName = valueName;
    this.help = help;
  }

  /** As it is typed, such as {@code --x-label}. */
  public String flag() {
    return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** What the help calls its value; empty if it takes none. */
  public String valueName() {
    return valueName;
  }

  /** Its help, as a format string. */
  public String help() {
    return help;
  }

  /** Whether it may be given more than once. */
  public boolean repeats() {
    return Set.of(Y, SERIES, WHERE, POOL, CURVE, MARK).contains(this);
  }
}
