package chordlab.chart;

import chordlab.input.BadInput;
import chordlab.input.CsvFile;
import chordlab.input.CsvRow;
import chordlab.input.TextFile;
import chordlab.results.Format;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A table of a result folder, whose rows are streamed and not kept. */
public enum Table {
  SUMMARY(Format.SUMMARY, Runs.FIRST_MEASURE),
  LOOKUPS(Format.LOOKUPS, "outcome", "duration", "stretch"),
  OPERATIONS(Format.OPERATIONS, "outcome", "duration"),
  NODES(Format.NODES, "keysOwned"),
  HOSTS(Format.NODES, "keysOwned"),
  TICKS(Format.TICKS, "liveNodes", "span"),
  MESSAGES(Format.MESSAGES, "delivered"),
  STORE(Format.STORE, "measure");

  private static final Set<String> IDENTIFIERS = Set.of("id", "successor", "predecessor");

  /** Ends the reading of a file at its first row. */
  private static final class Enough extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final String file;

  /** A column by which the header is found, and then those that are worked out from others. */
  private final String names;

  Table(String file, String... names) {
    this.file = file;
    this.names = String.join(" ", names);
  }

  private List<String> names() {
    return List.of(names.split(" "));
  }

  /** The columns of a file that has a certain one, and a row. */
  static Optional<List<String>> header(Path file, String column) {
    List<String> header = new ArrayList<>();
    try {
      CsvFile.read(
          file,
          TextFile.NO_LIMIT,
          List.of(column),
          row -> {
            header.addAll(row.columns());
            throw new Enough();
          });
      return Optional.empty();
    } catch (Enough | BadInput e) {
      return header.isEmpty() ? Optional.empty() : Optional.of(header);
    }
  }

  /** The columns of its rows; none if no run has a row. One run of each folder is asked. */
  List<String> columns(List<Run> runs) {
    Set<String> columns = new LinkedHashSet<>();
    Set<String> asked = new HashSet<>();
    for (Run run : this == SUMMARY ? List.<Run>of() : runs) {
      if (!asked.contains(run.text(Runs.SOURCE)) && exists(run)) {
        Optional<List<String>> header = header(run.folder().resolve(file), names().get(0));
        if (header.isPresent()) {
          asked.add(run.text(Runs.SOURCE));
          columns.addAll(header.get());
          columns.addAll(names());
        } else {
          // The file has no rows, or else this says what is wrong with it.
          read(run, row -> {});
        }
      }
    }
    columns.removeIf(column -> this == HOSTS && IDENTIFIERS.contains(column));
    return List.copyOf(columns);
  }

  private boolean exists(Run run) {
    boolean exists = Files.exists(run.folder().resolve(file));
    if (!exists && this != STORE) {
      throw new BadInput(
          "%s: has no %s; repeat the run or the sweep, and let it keep all its tables"
              .formatted(run.folder(), file));
    }
    return exists;
  }

  /** Hands each row of a run to a visitor. A row also shows the cells of the run's summary. */
  public void read(Run run, Consumer<Row> visitor) {
    if (this == SUMMARY) {
      try {
        visitor.accept(run);
      } catch (BadInput e) {
        throw e.at(run.folder().toString());
      }
    } else if (this == HOSTS) {
      readHosts(run, visitor);
    } else if (exists(run)) {
      var cursor = new Cursor(run);
      CsvFile.read(
          run.folder().resolve(file),
          TextFile.NO_LIMIT,
          names().subList(0, 1),
          row -> visitor.accept(cursor.moveTo(row)));
      switch (this) {
        case LOOKUPS -> requireAtLeast(run, "lookups", cursor.total);
        case OPERATIONS -> requireAtLeast(run, "operations", cursor.total);
        case NODES -> requireAtLeast(run, "liveNodes", cursor.total);
        case MESSAGES -> requireAtLeast(run, "messages", cursor.total);
        case TICKS -> requireAtLeast(run, "endTick", cursor.total);
        default -> {}
      }
    }
  }

  /** A spreadsheet cuts a long file short without a word, and the charts would then mislead. */
  private void requireAtLeast(Run run, String measure, double found) {
    // A warm-up is in the tables but not in the summary, and so are the values stored at tick 0.
    boolean mayBeMore = run.warmup() > 0 || this == OPERATIONS;
    if (found < run.number(measure) || (found > run.number(measure) && !mayBeMore)) {
      throw new BadInput(
          "%s: accounts for %s=%s, but %s says %s; the file was cut or edited, so repeat the run"
              .formatted(
                  run.folder().resolve(file),
                  measure,
                  Words.cell(found),
                  Format.SUMMARY,
                  run.text(measure)));
    }
  }

  private void readHosts(Run run, Consumer<Row> visitor) {
    List<String> columns = columns(List.of(run));
    Map<String, double[]> hosts = new LinkedHashMap<>();
    NODES.read(
        run,
        node -> {
          double[] sums = hosts.computeIfAbsent(node.text("host"), h -> new double[columns.size()]);
          for (int i = 0; i < sums.length; i++) {
            sums[i] = (columns.get(i).equals("host") ? 0 : sums[i]) + node.number(columns.get(i));
          }
        });
    hosts.values().forEach(sums -> visitor.accept(new Host(run, columns, sums)));
  }

  private static final class Host implements Row {
    private final Run run;
    private final List<String> columns;
    private final double[] sums;

    Host(Run run, List<String> columns, double[] sums) {
      this.run = run;
      this.columns = columns;
      this.sums = sums;
    }

    @Override
    public String text(String column) {
      return columns.contains(column) ? Words.cell(number(column)) : run.text(column);
    }

    @Override
    public double number(String column) {
      return columns.contains(column) ? sums[columns.indexOf(column)] : run.number(column);
    }
  }

  /** The row that is being read. */
  private final class Cursor implements Row {
    private final Run run;
    private final List<String> derived = names().subList(1, names().size());
    private final Map<String, Slot> slots = new HashMap<>();
    private @Nullable CsvRow row;
    private double span;

    /** What the rows so far account for: their number, their messages, or the last tick. */
    double total;

    Cursor(Run run) {
      this.run = run;
    }

    Row moveTo(CsvRow next) {
      row = next;
      double before = total;
      total =
          switch (Table.this) {
            case TICKS -> Math.max(total, number("tick"));
            case MESSAGES -> total + number("delivered");
            default -> total + 1;
          };
      span = total - before;
      return this;
    }

    @Override
    public String text(String column) {
      Slot slot = slot(column);
      if (slot.inFile && row != null) {
        slot.text = row.equals(slot.rowOfText) ? slot.text : row.text(column);
        slot.rowOfText = row;
        return slot.text;
      }
      return derived.contains(column) ? Words.cell(number(column)) : run.text(column);
    }

    @Override
    public double number(String column) {
      Slot slot = slot(column);
      if (row != null && !row.equals(slot.rowOfNumber)) {
        slot.number = slot.inFile ? Row.numberIn(row, column, text(column)) : workedOut(column);
        slot.rowOfNumber = row;
      }
      return slot.number;
    }

    private Slot slot(String column) {
      Slot slot = slots.get(column);
      if (slot == null) {
        slot = new Slot(row != null && row.has(column));
        slots.put(column, slot);
      }
      return slot;
    }

    private double workedOut(String column) {
      if (!derived.contains(column)) {
        return run.number(column);
      }
      return switch (column) {
        case "duration" -> number("end") - number("start");
        case "stretch" -> number("duration") / number("directTicks");
        default -> span;
      };
    }
  }

  /** The latest cell of a column, since the charts of a report all ask for the same few. */
  private static final class Slot {
    final boolean inFile;
    @Nullable CsvRow rowOfText;
    @Nullable CsvRow rowOfNumber;
    String text = "";
    double number;

    Slot(boolean inFile) {
      this.inFile = inFile;
    }
  }
}
