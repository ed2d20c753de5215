package chordlab.chart;

import chordlab.input.BadInput;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Works out charts from some runs. Charts of one table share one pass over it. */
public final class Charts {
  /** Takes the rows of a table, and makes a chart of them. */
  interface Collector {
    void add(Run run, Row row);

    Chart chart();
  }

  private record Job(Selection selection, Collector collector) {}

  private final Runs runs;
  private final Map<Request, Chart> done = new HashMap<>();

  /** Of some runs. */
  public Charts(Runs runs) {
    this.runs = runs;
    // Java decides at its first colour whether it needs a display, and DISPLAY may name a dead one.
    if (System.getProperty("java.awt.headless") == null) {
      System.setProperty("java.awt.headless", "true");
    }
  }

  /** The chart that a request asks for, which may be empty. */
  public Chart get(Request request) {
    prepare(List.of(request));
    return Objects.requireNonNull(done.get(request));
  }

  /** Works out several charts at once, for {@link #get} to return. */
  public void prepare(List<Request> requests) {
    Map<Table, List<Job>> jobs = new EnumMap<>(Table.class);
    for (Request request :
        requests.stream().distinct().filter(r -> !done.containsKey(r)).toList()) {
      // A mistake in these shall not wait for a long table to be read.
      Style.of(request);
      request.range(Option.Y_RANGE);
      request.isLog('y', false);
      var selection = new Selection(runs, request);
      if (!selection.hasRows() || selection.runs().isEmpty()) {
        done.put(request, Chart.empty(request, selection.notes));
      } else if (request.choice(Option.KIND, Kind.values(), Kind.LINE) == Kind.CONFLICT) {
        done.put(request, Conflict.of(selection));
      } else {
        jobs.computeIfAbsent(selection.table, first -> new ArrayList<>())
            .add(new Job(selection, collector(selection)));
      }
    }
    jobs.forEach(this::read);
  }

  private static Collector collector(Selection selection) {
    Request request = selection.request;
    Variable x =
        request.has(Option.X)
            ? request.read(Option.X, text -> Variable.parse(text, Statistic.MEAN, selection))
            : null;
    boolean measured =
        x != null
            && selection.table == Table.SUMMARY
            && !selection.isPlain()
            && !x.formula().columns().stream().allMatch(selection.columns::isParameter);
    Kind kind = kindOf(request, measured);
    if (x == null || kind == Kind.LINE || kind == Kind.BAR) {
      return new Lines(selection, kind, x, measured && kind == Kind.LINE);
    }
    return kind == Kind.SCATTER ? new Scatter(selection, x) : new Distributions(selection, kind, x);
  }

  private static Kind kindOf(Request request, boolean measured) {
    Kind usual = !request.has(Option.Y) ? Kind.HISTOGRAM : measured ? Kind.SCATTER : Kind.LINE;
    Kind kind = request.choice(Option.KIND, Kind.values(), usual);
    if (!request.has(Option.X) && (kind.isDistribution() || kind == Kind.SCATTER)) {
      throw new BadInput("name the columns to chart, as in --x nodes --y hopsMean");
    }
    if (!request.has(Option.Y) && (kind == Kind.LINE || kind == Kind.SCATTER)) {
      throw new BadInput("name the column of the vertical axis with --y");
    }
    kind.requireFitting(request);
    return kind;
  }

  private void read(Table table, List<Job> jobs) {
    for (Run run : runs.all()) {
      List<Job> own = jobs.stream().filter(job -> job.selection.runs().contains(run)).toList();
      if (!own.isEmpty()) {
        table.read(
            run,
            row -> {
              for (Job job : own) {
                if (job.selection.passes(run, row)) {
                  job.collector.add(run, row);
                }
              }
            });
      }
    }
    jobs.forEach(job -> done.put(job.selection.request, job.collector.chart()));
  }
}
