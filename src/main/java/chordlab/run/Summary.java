package chordlab.run;

import chordlab.api.protocol.Purpose;
import chordlab.history.Judgement;
import chordlab.input.Spelling;
import chordlab.observe.Count;
import chordlab.observe.KeyState;
import chordlab.observe.Majorities;
import chordlab.param.ParameterTable;
import chordlab.param.TickLength;
import chordlab.results.CsvTable;
import chordlab.results.CsvTable.Column;
import chordlab.results.Distribution;
import chordlab.results.Format;
import chordlab.sim.MessageCount;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A finished run, as the row of {@code summary.csv} sees it.
 *
 * @param run the run
 * @param spreads of its lookups
 * @param loads of its members at the end
 * @param judgement of its history
 */
record Summary(Simulation run, Histograms spreads, Loads loads, Judgement judgement) {
  private static final List<Column<Summary>> PERCENTILES =
      List.of(
          percentile("hopsP1", row -> row.spreads.hops, 1, 0),
          percentile("hopsP99", row -> row.spreads.hops, 99, 0),
          percentile("hopsMax", row -> row.spreads.hops, 100, 0),
          mean("lookupTicksMean", row -> row.spreads.lookupTicks),
          percentile("lookupTicksP1", row -> row.spreads.lookupTicks, 1, 0),
          percentile("lookupTicksP99", row -> row.spreads.lookupTicks, 99, 0),
          percentile("stretchMedian", row -> row.spreads.stretch, 50, Histograms.STRETCH_DECIMALS),
          percentile("stretchP10", row -> row.spreads.stretch, 10, Histograms.STRETCH_DECIMALS),
          percentile("stretchP90", row -> row.spreads.stretch, 90, Histograms.STRETCH_DECIMALS),
          mean("hostKeysMean", row -> row.loads.keys()),
          percentile("hostKeysP1", row -> row.loads.keys(), 1, 0),
          percentile("hostKeysP99", row -> row.loads.keys(), 99, 0),
          percentile("hostKeysMax", row -> row.loads.keys(), 100, 0),
          new Column<>(
              "messageRate", row -> decimal(row.run.measurement().rates().of(Purpose.values()))));

  /** A new column goes at the end of these, so that the others keep their order. */
  private static final List<Column<Summary>> LAST =
      List.of(
          new Column<>("cutOff", row -> row.run.observer().counts().get(Count.CUT_OFF)),
          percentile("hopsMedian", row -> row.spreads.hops, 50, 0),
          percentile("lookupTicksMedian", row -> row.spreads.lookupTicks, 50, 0),
          percentile("operationTicksMedian", row -> row.spreads.operationTicks, 50, 0),
          percentile("hostKeysMedian", row -> row.loads.keys(), 50, 0),
          mean("hostRequestsMean", row -> row.loads.requests()),
          percentile("hostRequestsP99", row -> row.loads.requests(), 99, 0),
          percentile("hostRequestsMax", row -> row.loads.requests(), 100, 0),
          mean("inLinksMean", row -> row.loads.inLinks()),
          percentile("inLinksMin", row -> row.loads.inLinks(), 0, 0),
          percentile("inLinksMax", row -> row.loads.inLinks(), 100, 0),
          new Column<>("tickMs", row -> TickLength.ofResults(row.run.parameters()).orElse(null)));

  static List<Column<Summary>> columns() {
    Stream<Column<Summary>> totals =
        Tables.totals()
            .map(column -> new Column<>(column.name(), row -> column.cell().of(row.run)));
    return Stream.of(totals, PERCENTILES.stream(), costs(), clients(), deep(), LAST.stream())
        .flatMap(columns -> columns)
        .toList();
  }

  /** All columns of one run. The host's parameters follow chordlab's, before the first measure. */
  static List<Column<Summary>> columnsOf(Simulation run, Map<String, String> ofHost) {
    List<Column<Summary>> columns = new ArrayList<>(columns());
    columns.addAll(declared(run));
    List<String> taken = new ArrayList<>(List.of(Format.RUN_COLUMN, Format.ERROR_COLUMN));
    columns.forEach(column -> taken.add(column.name()));
    int place = ParameterTable.all().size();
    for (Map.Entry<String, String> own : ofHost.entrySet()) {
      String name = CsvTable.inert(own.getKey());
      while (Spelling.match(name, taken).isPresent()) {
        name += "Parameter";
      }
      taken.add(name);
      String value =
          own.getValue().matches("-[\\d.E-]+") ? own.getValue() : CsvTable.inert(own.getValue());
      columns.add(place++, new Column<>(name, row -> value));
    }
    return columns;
  }

  /** The columns of the measures that a run's protocols declare. */
  private static List<Column<Summary>> declared(Simulation run) {
    return run.measures().stream()
        .map(
            measure ->
                new Column<Summary>(
                    measure.name(),
                    row -> Tables.exact(run.measurement().valueOf(measure, run.observer()))))
        .toList();
  }

  private static Stream<Column<Summary>> costs() {
    return Stream.of(
        new Column<>(
            "maintenanceRate",
            row -> decimal(row.run.measurement().rates().of(Purpose.RING, Purpose.ROUTING))),
        new Column<>(
            "tableSizeMean",
            row ->
                decimal(
                    row.run.observer().ring().members().stream()
                        .mapToInt(node -> node.tableSize())
                        .average()
                        .orElseThrow())),
        ratio("shortcutShare", Count.SHORTCUTS_CHOSEN, Count.HOPS_CHOSEN),
        ratio("joinTicksMean", Count.JOIN_TICKS, Count.JOINS),
        mean("putTicksMean", row -> row.spreads.putTicks),
        mean("getTicksMean", row -> row.spreads.getTicks));
  }

  private static Stream<Column<Summary>> clients() {
    return Stream.of(
        new Column<>("linearizable", row -> row.judgement.verdict().word()),
        new Column<>("readsBackInTime", row -> row.judgement.anomalies().backInTime()),
        new Column<>("readsInvented", row -> row.judgement.anomalies().invented()),
        new Column<>("writesLost", row -> row.judgement.anomalies().lostWrites()),
        new Column<>(
            "availability",
            row -> row.forEachOperation((double) Tables.counts(row.run).get(Count.OPERATIONS_OK))),
        mean("operationTicksMean", row -> row.spreads.operationTicks),
        percentile("operationTicksP99", row -> row.spreads.operationTicks, 99, 0),
        new Column<>(
            "messagesPerOperation",
            row ->
                row.forEachOperation(
                    (double)
                        row.run
                            .measurement()
                            .messages(MessageCount::delivered, Purpose.OPERATION))),
        new Column<>(
            "repairMessages",
            row -> row.run.measurement().messages(MessageCount::delivered, Purpose.REPAIR)),
        new Column<>(
            "copiesMoved",
            row ->
                row.run
                    .measurement()
                    .messages(MessageCount::copies, Purpose.REPAIR, Purpose.MEMBERSHIP)));
  }

  private @Nullable String forEachOperation(double total) {
    return decimal(total / (double) Tables.counts(run).operations());
  }

  private static Column<Summary> ratio(String name, Count part, Count whole) {
    return new Column<>(
        name,
        row ->
            decimal(
                (double) Tables.counts(row.run).get(part)
                    / (double) Tables.counts(row.run).get(whole)));
  }

  private static Stream<Column<Summary>> deep() {
    List<Column<Summary>> columns = new ArrayList<>();
    columns.add(new Column<>("fingersWrong", row -> decimal(row.spreads.meanFingersWrong())));
    for (KeyState state : KeyState.values()) {
      columns.add(
          new Column<>(Tables.word(state), row -> Tables.small(row.spreads.meanShare(state))));
    }
    columns.add(new Column<>("disjointMajorities", row -> row.chance(Majorities::corrected)));
    columns.add(
        new Column<>("disjointMajoritiesAsPrinted", row -> row.chance(Majorities::asPrinted)));
    return columns.stream();
  }

  private @Nullable String chance(BiFunction<Integer, Double, Double> formula) {
    double doubled = spreads.meanShare(KeyState.RESPONSIBILITY_OVERLAP);
    return Double.isNaN(doubled)
        ? null
        : Tables.small(formula.apply(run.parameters().get(ParameterTable.REPLICAS), doubled));
  }

  private static Column<Summary> percentile(
      String name, Function<Summary, Distribution> of, int percent, int decimals) {
    return new Column<>(
        name,
        row ->
            of.apply(row).isEmpty()
                ? null
                : BigDecimal.valueOf(of.apply(row).percentile(percent), decimals));
  }

  private static Column<Summary> mean(String name, Function<Summary, Distribution> of) {
    return new Column<>(name, row -> decimal(of.apply(row).mean()));
  }

  private static @Nullable String decimal(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value).setScale(Tables.DECIMALS, RoundingMode.HALF_EVEN).toPlainString()
        : null;
  }
}
