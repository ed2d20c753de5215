package chordlab.chart;

import chordlab.input.BadInput;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows that a chart shows, and the series to which each belongs. */
final class Selection {
  /** More could not be told apart, so a user has to ask for them. */
  private static final int MOST_UNASKED = 16;

  private static final int MOST_SERIES = 500;
  private static final int MOST_LISTED = 8;

  final Request request;
  final Table table;
  final Columns columns;
  final String timeUnit;
  final List<String> notes = new ArrayList<>();

  /** The columns that tell the series apart. */
  final List<String> series = new ArrayList<>();

  private final Runs all;
  private final Set<Run> runs = new LinkedHashSet<>();
  private final List<Filter> rowFilters = new ArrayList<>();
  private final List<String> conditions = new ArrayList<>();
  private final List<String> inStep = new ArrayList<>();
  private final Map<List<String>, Integer> keys = new LinkedHashMap<>();
  private final Map<List<String>, Integer> repeats = new HashMap<>();
  private boolean skipsWarmup;
  private @Nullable Run latest;
  private int latestSeries;

  Selection(Runs all, Request request) {
    this.all = all;
    this.request = request;
    table = request.table();
    columns = all.columns(table);
    Set<List<String>> seen = new HashSet<>();
    for (Run run : all.all()) {
      // Two runs with one setting and one seed are one run.
      List<String> identity = new ArrayList<>(setting(run));
      identity.add(run.text(Runs.SEED));
      if (all.isPlain() || seen.add(identity)) {
        runs.add(run);
      }
    }
    skipsWarmup = table == Table.LOOKUPS || table == Table.OPERATIONS;
    if (hasRows()) {
      request.all(Option.WHERE).forEach(text -> Request.at(Option.WHERE, () -> filter(text)));
    }
    runs.forEach(run -> repeats.merge(setting(run), 1, Integer::sum));
    boolean measured = runs.stream().allMatch(Run::hasMeasuredLatency);
    timeUnit = request.word(Option.TIME, List.of("ticks", "ms", "s"), measured ? "ms" : "ticks");
    if (!timeUnit.equals("ticks") && columns.find("tickMillis").isEmpty()) {
      throw new BadInput("the file has no column tickMillis to convert by").at("--time");
    }
    if (!all.failures().isEmpty()) {
      notes.add("Left out: " + Words.count(all.failures().size(), "run") + " that failed.");
    }
  }

  /** Whether the table has any row, without which its columns are not known. */
  boolean hasRows() {
    return table == Table.SUMMARY ? !runs.isEmpty() : columns.hasRows();
  }

  private Filter filter(String text) {
    Filter filter = Filter.parse(text, columns);
    skipsWarmup &= !filter.columns().contains("start");
    if (filter.columns().stream().anyMatch(columns::isOfRows)) {
      rowFilters.add(filter);
    } else {
      List<Run> before = List.copyOf(runs);
      runs.removeIf(filter.test().negate());
      if (runs.isEmpty() && !before.isEmpty()) {
        notes.add("No run has " + text + found(filter, before) + ".");
      }
    }
    if (filter.columns().stream().allMatch(columns::isParameter)) {
      conditions.add(text);
    }
    return filter;
  }

  private static String found(Filter filter, List<Run> runs) {
    return filter.columns().stream()
        .limit(1)
        .map(
            column ->
                runs.stream()
                    .map(run -> run.text(column))
                    .distinct()
                    .limit(MOST_LISTED)
                    .collect(Collectors.joining(", ", "; " + column + " has values such as ", "")))
        .collect(Collectors.joining());
  }

  /**
   * Decides on the series. Runs with different parameters are never averaged unless the user says
   * so.
   *
   * @param across the columns of the horizontal axis
   * @param averages whether the runs at one place of a series become one value
   */
  void group(Collection<String> across, boolean averages) {
    named(Option.SERIES).forEach(series::add);
    List<String> placed = new ArrayList<>(series);
    placed.addAll(across);
    placed.removeIf(column -> !columns.isParameter(column));
    List<String> pooled = named(Option.POOL);
    placed.addAll(pooled);
    List<String> free = new ArrayList<>();
    for (String parameter : all.varied()) {
      int before = combinations(placed);
      if (!placed.contains(parameter) && combinations(List.of(parameter)) > 1) {
        placed.add(parameter);
        (combinations(placed) > before ? free : inStep).add(parameter);
      }
    }
    inStep.remove(Runs.SOURCE);
    if (series.isEmpty() && combinations(free) <= MOST_UNASKED) {
      series.addAll(free);
    } else if (averages && !free.isEmpty()) {
      String name = free.get(0);
      throw new BadInput(
          "%s varies too, and its runs would be mixed; add --where %s=%s, or --series %s, or average over it with --pool %s"
              .formatted(name, name, runs.iterator().next().text(name), name, name));
    }
    if (series.stream().noneMatch(columns::isOfRows)) {
      // A series keeps its colour in charts where another has no value.
      runs.forEach(run -> seriesOf(run, run));
    }
    skipsWarmup &= !across.contains("start") && !across.contains("end");
    addNotes(pooled);
  }

  private void addNotes(List<String> pooled) {
    if (!pooled.isEmpty()) {
      notes.add("Pooled over " + String.join(", ", pooled) + ".");
    }
    if (!inStep.isEmpty() && !namesFoldersInFull()) {
      notes.add("Also changes in step: " + String.join(", ", inStep) + ".");
    }
    if (skipsWarmup && runs.stream().anyMatch(run -> run.warmup() > 0)) {
      notes.add("What started during the warm-up is left out.");
    }
  }

  /** The parameter with the most values, which a line through measured points follows. */
  List<String> followed() {
    return all.varied().stream()
        .filter(name -> !named(Option.SERIES).contains(name))
        .max(Comparator.comparingInt(name -> combinations(List.of(name))))
        .stream()
        .toList();
  }

  private List<String> named(Option option) {
    return Request.at(
        option, () -> request.list(option).stream().map(columns::named).distinct().toList());
  }

  private int combinations(List<String> parameters) {
    return (int) runs.stream().map(run -> run.texts(parameters)).distinct().count();
  }

  /** A folder's name says little, so the legend adds a few parameters that tell folders apart. */
  private boolean namesFoldersInFull() {
    return series.equals(List.of(Runs.SOURCE))
        && inStep.size() <= 2
        && combinations(Stream.concat(series.stream(), inStep.stream()).toList())
            == combinations(series);
  }

  Set<Run> runs() {
    return runs;
  }

  /** Those whose rows can belong to a series. */
  List<Run> runsOf(int series) {
    Map<String, String> cells = cells(series);
    cells.keySet().removeIf(columns::isOfRows);
    return runs.stream()
        .filter(
            run ->
                cells.entrySet().stream().allMatch(c -> run.text(c.getKey()).equals(c.getValue())))
        .toList();
  }

  List<String> setting(Run run) {
    return run.texts(all.varied());
  }

  /** How many runs have a setting. */
  int repeats(List<String> setting) {
    return repeats.getOrDefault(setting, 0);
  }

  /** Whether the rows come from CSV files, and are no runs. */
  boolean isPlain() {
    return all.isPlain();
  }

  String rowNoun() {
    return all.isPlain() ? "row" : "run";
  }

  /** The filters on parameters, which a chart must state to stand alone. */
  String conditions() {
    return String.join(", ", conditions);
  }

  boolean passes(Run run, Row row) {
    for (Filter filter : rowFilters) {
      if (!filter.test().test(row)) {
        return false;
      }
    }
    return !skipsWarmup || run.warmup() == 0 || row.number("start") >= run.warmup();
  }

  /** The number of a row's series, in the order in which they first appear. */
  int seriesOf(Run run, Row row) {
    if (!run.equals(latest)) {
      latest = series.stream().anyMatch(columns::isOfRows) ? null : run;
      latestSeries =
          keys.computeIfAbsent(series.stream().map(row::text).toList(), key -> keys.size());
      if (keys.size() > MOST_SERIES) {
        throw new BadInput(
            "--series has more than " + MOST_SERIES + " values; choose a column with fewer");
      }
    }
    return latestSeries;
  }

  /** The numbers of the series, in the order of the legend. */
  List<Integer> order() {
    Stream<Map.Entry<List<String>, Integer>> entries = keys.entrySet().stream();
    if (series.stream().anyMatch(columns::isOfRows)) {
      entries = entries.sorted(Comparator.comparing(e -> e.getKey().get(0), Scale.NATURAL));
    }
    return entries.map(Map.Entry::getValue).toList();
  }

  /** The cells that begin each row of a series' numbers. */
  Map<String, String> firstCells(int number) {
    Map<String, String> cells = cells(number);
    cells.replaceAll((column, value) -> Words.inert(value));
    return cells;
  }

  /** For the legend, where a series has a line for each of some variables. */
  String name(int number, List<Variable> variables, int variable) {
    return Stream.of(variables.size() > 1 ? variables.get(variable).name() : "", name(number))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", "));
  }

  private Map<String, String> cells(int number) {
    List<String> key = List.copyOf(keys.keySet()).get(number);
    Map<String, String> cells = new LinkedHashMap<>();
    for (int i = 0; i < key.size(); i++) {
      cells.put(series.get(i), key.get(i));
    }
    return cells;
  }

  /** "lookup=direct, nodes=128"; empty if there is only one series. */
  String name(int number) {
    Map<String, String> cells = cells(number);
    String name =
        cells.entrySet().stream()
            .map(cell -> needsName(cell) ? cell.getKey() + "=" + inTimeUnit(cell) : cell.getValue())
            .collect(Collectors.joining(", "));
    if (inStep.isEmpty() || !namesFoldersInFull()) {
      return name;
    }
    Run run = runs.stream().filter(r -> r.text(Runs.SOURCE).equals(name)).findFirst().orElseThrow();
    return inStep.stream()
        .map(parameter -> parameter + "=" + run.text(parameter))
        .collect(Collectors.joining(", ", name + " (", ")"));
  }

  /** A period in the legend is in the unit of the axes, if all runs have one length of a tick. */
  private String inTimeUnit(Map.Entry<String, String> cell) {
    if (timeUnit.equals("ticks")
        || !Columns.isTime(cell.getKey())
        || !Filter.isNumber(cell.getValue())
        || combinations(List.of("tickMillis")) > 1) {
      return cell.getValue();
    }
    double millis = Range.number(cell.getValue()) * runs.iterator().next().number("tickMillis");
    return Words.axis(timeUnit.equals("s") ? millis / 1000 : millis) + " " + timeUnit;
  }

  private boolean needsName(Map.Entry<String, String> cell) {
    return !cell.getKey().equals(Runs.SOURCE)
        && (columns.isParameter(cell.getKey()) || cell.getValue().matches("true|false|[-\\d.]+"));
  }
}
