package chordlab.chart;

import chordlab.input.BadInput;
import chordlab.input.CsvRow;
import chordlab.results.Format;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A row of a summary: the parameters and measures of one run. */
public final class Run implements Row {
  private final CsvRow row;
  private final Path folder;

  /** Cells that the summary lacks, or that it spells in a way that would mislead. */
  private final Map<String, String> own;

  private final Map<String, String> texts = new HashMap<>();
  private final Map<String, Double> numbers = new HashMap<>();

  private double warmup = Double.NaN;

  Run(CsvRow row, Path folder, Map<String, String> own) {
    this.row = row;
    this.folder = folder;
    this.own = own;
  }

  /** The run's own folder, or the CSV file of which it is a row. */
  public Path folder() {
    return folder;
  }

  /** The names of its parameters, without the seed. */
  public List<String> parameters() {
    return row.columns().stream()
        .takeWhile(column -> !column.equalsIgnoreCase(Runs.FIRST_MEASURE))
        .filter(column -> !column.equalsIgnoreCase(Runs.SEED))
        .filter(column -> !column.equals(Format.PLANNED_ACTIONS_COLUMN))
        .filter(column -> !column.equals(Format.RUN_COLUMN))
        .toList();
  }

  @Override
  public String text(String column) {
    return texts.computeIfAbsent(column, this::value);
  }

  /** The same, for a caller that asks once. */
  public String value(String column) {
    return own.getOrDefault(column, row.has(column) ? row.value(column) : "");
  }

  /** As the file spells it, which is much quicker to get. */
  String spelling(String column) {
    return own.getOrDefault(column, row.has(column) ? row.text(column) : "");
  }

  @Override
  public double number(String column) {
    if (column.equals(Runs.SOURCE) && own.containsKey(column)) {
      throw new BadInput("column " + column + " holds the names of folders, and no numbers");
    }
    return numbers.computeIfAbsent(
        column, name -> Row.numberIn(row, name, row.has(name) ? row.text(name) : ""));
  }

  List<String> texts(List<String> columns) {
    return columns.stream().map(this::text).toList();
  }

  /** Whether its latencies come from measurements, so that ticks stand for real time. */
  public boolean hasMeasuredLatency() {
    return text("latency").startsWith("matrix:") || text("latency").startsWith("positions:");
  }

  /** The ticks that the summary leaves out. */
  public double warmup() {
    if (Double.isNaN(warmup)) {
      warmup = number("warmupTicks") > 0 ? number("warmupTicks") : 0;
    }
    return warmup;
  }
}
