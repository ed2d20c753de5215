package chordlab.run;

import chordlab.api.protocol.Outcome;
import chordlab.node.Operation;
import chordlab.observe.Count;
import chordlab.observe.Counts;
import chordlab.observe.KeyState;
import chordlab.observe.NodeRecord;
import chordlab.observe.OperationRecord;
import chordlab.observe.ProtocolMeasures;
import chordlab.observe.Sample;
import chordlab.param.ParameterTable;
import chordlab.results.CsvTable;
import chordlab.results.CsvTable.Column;
import chordlab.sim.MessageCount;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of the result files. */
final class Tables {
  static final int DECIMALS = 6;

  static final List<Column<OperationRecord>> OPERATIONS =
      List.of(
          new Column<>("start", row -> row.operation().start()),
          new Column<>("end", OperationRecord::end),
          new Column<>("client", row -> row.operation().client()),
          new Column<>("op", row -> word(row.operation().kind())),
          new Column<>("key", row -> CsvTable.inert(row.operation().key().name())),
          new Column<>("value", row -> row.value() == null ? null : CsvTable.inert(row.value())),
          new Column<>(
              "expected",
              row ->
                  row.operation().expected() == null
                      ? null
                      : CsvTable.inert(row.operation().expected())),
          new Column<>("outcome", row -> word(row.outcome())),
          new Column<>("grade", Tables::grade));

  static final List<Column<NodeRecord>> NODES =
      List.of(
          new Column<>("id", row -> row.node().self()),
          new Column<>("host", row -> row.node().self().host()),
          new Column<>("successor", row -> row.node().ring().successor()),
          new Column<>("predecessor", row -> row.node().ring().predecessor()),
          new Column<>("distinctFingers", row -> row.node().ring().fingers().size()),
          new Column<>("inLinks", NodeRecord::inLinks),
          new Column<>("keysOwned", NodeRecord::keysOwned),
          new Column<>("keysHeld", NodeRecord::keysHeld),
          new Column<>("messagesReceived", NodeRecord::messagesReceived),
          new Column<>("fingersRight", NodeRecord::fingersRight),
          new Column<>("shortcuts", row -> row.node().shortcuts().size()),
          new Column<>("tableSize", row -> row.node().tableSize()),
          new Column<>("served", row -> row.node().hasStore() ? row.node().store().served() : 0),
          new Column<>("requests", row -> row.node().requests()));

  static final List<Column<MessageCount>> MESSAGES =
      List.of(
          new Column<>("type", MessageCount::type),
          new Column<>("purpose", row -> word(row.purpose())),
          new Column<>("sent", MessageCount::sent),
          new Column<>("delivered", MessageCount::delivered),
          new Column<>("lost", MessageCount::lost),
          new Column<>("undeliverable", MessageCount::undeliverable),
          new Column<>("copies", MessageCount::copies));

  static final List<Column<ProtocolMeasures.Row>> STORE =
      List.of(
          new Column<>("tick", ProtocolMeasures.Row::tick),
          new Column<>("measure", ProtocolMeasures.Row::name),
          new Column<>("count", ProtocolMeasures.Row::count),
          new Column<>("sum", row -> exact(row.sum())));

  private static final List<Column<Sample>> PLAIN_TICKS =
      List.of(
          new Column<>("tick", Sample::tick),
          new Column<>("liveNodes", Sample::liveNodes),
          new Column<>("liveHosts", Sample::liveHosts),
          since(Count.JOINS),
          since(Count.LEAVES),
          since(Count.CRASHES),
          since(Count.MESSAGES),
          since(Count.LOOKUPS_CORRECT),
          since(Count.LOOKUPS_WRONG),
          since(Count.LOOKUPS_FAILED),
          since(Count.LOOKUPS_ABANDONED),
          new Column<>("hopsMean", row -> mean(row.since(), Count.HOPS)),
          new Column<>("timeoutsMean", row -> mean(row.since(), Count.TIMEOUTS)),
          since(Count.OPERATIONS_OK),
          since(Count.OPERATIONS_FAILED),
          since(Count.OPERATIONS_UNKNOWN),
          since(Count.READS_STALE),
          new Column<>("successorsWrong", Sample::successorsWrong),
          new Column<>("ringIdeal", Sample::ringIdeal),
          new Column<>("keysStored", row -> row.keys().stored()),
          new Column<>("keysLost", row -> row.keys().lost()),
          new Column<>("keysUnderReplicated", row -> row.keys().underReplicated()),
          new Column<>("copiesSurplus", row -> row.keys().surplus()));

  static final List<Column<Sample>> TICKS =
      Stream.concat(PLAIN_TICKS.stream(), deepColumns()).toList();

  private static final List<Column<Simulation>> MEASURES =
      List.of(
          new Column<>(
              "fingerprint", run -> HexFormat.of().toHexDigits(run.router().fingerprint())),
          new Column<>("liveNodes", run -> run.latest().liveNodes()),
          total(Count.MESSAGES),
          new Column<>("lookups", run -> counts(run).lookups()),
          total(Count.LOOKUPS_CORRECT),
          total(Count.LOOKUPS_WRONG),
          total(Count.LOOKUPS_FAILED),
          total(Count.LOOKUPS_ABANDONED),
          new Column<>("hopsMean", run -> mean(counts(run), Count.HOPS)),
          new Column<>("timeoutsMean", run -> mean(counts(run), Count.TIMEOUTS)),
          new Column<>("ringIdeal", run -> run.latest().ringIdeal()),
          new Column<>("keysLost", run -> run.latest().keys().lost()),
          new Column<>("keysUnderReplicated", run -> run.latest().keys().underReplicated()),
          new Column<>("keysStored", run -> run.latest().keys().stored()),
          new Column<>("copiesSurplus", run -> run.latest().keys().surplus()),
          new Column<>("operations", run -> counts(run).operations()),
          total(Count.OPERATIONS_OK),
          total(Count.OPERATIONS_FAILED),
          total(Count.OPERATIONS_UNKNOWN),
          total(Count.READS_STALE),
          new Column<>("liveHosts", run -> run.latest().liveHosts()),
          total(Count.JOINS),
          total(Count.LEAVES),
          total(Count.CRASHES),
          new Column<>("joinsRefused", run -> run.population().joinsRefused()),
          new Column<>("endTick", Simulation::now),
          new Column<>("timeoutTicks", run -> run.plan().network().timeout()),
          new Column<>("ringVerdict", run -> word(run.observer().verdict().kind())),
          new Column<>("ringFinding", run -> run.observer().verdict().finding()));

  private Tables() {}

  /** The columns of the summary that need no distribution. */
  static Stream<Column<Simulation>> totals() {
    Stream<Column<Simulation>> parameters =
        ParameterTable.all().stream()
            .map(p -> new Column<>(p.name(), run -> run.parameters().text(p)));
    return Stream.concat(parameters, MEASURES.stream());
  }

  private static Stream<Column<Sample>> deepColumns() {
    return Stream.concat(
        Stream.of(
            new Column<>(
                "fingersWrong", row -> row.deep() == null ? null : row.deep().fingersWrong())),
        Stream.of(KeyState.values())
            .map(
                state ->
                    new Column<>(
                        word(state),
                        row -> row.deep() == null ? null : small(row.deep().share(state)))));
  }

  /** A whole number in full, and any other to six digits. */
  static @Nullable String exact(double value) {
    return value % 1 == 0 ? String.valueOf((long) value) : small(value);
  }

  /** A share or a chance, which may be tiny, to six digits. */
  static @Nullable String small(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value)
            .round(new MathContext(DECIMALS))
            .stripTrailingZeros()
            .toPlainString()
        : null;
  }

  private static Column<Sample> since(Count count) {
    return new Column<>(word(count), row -> row.since().get(count));
  }

  private static Column<Simulation> total(Count count) {
    return new Column<>(word(count), run -> counts(run).get(count));
  }

  /** What the summary of a finished run counts. */
  static Counts counts(Simulation run) {
    return run.measurement().counts(run.observer());
  }

  /** The mean over the lookups that named an owner. */
  private static @Nullable String mean(Counts counts, Count sum) {
    if (counts.answered() == 0) {
      return null;
    }
    return BigDecimal.valueOf(counts.get(sum))
        .divide(BigDecimal.valueOf(counts.answered()), DECIMALS, RoundingMode.HALF_EVEN)
        .toPlainString();
  }

  private static @Nullable String grade(OperationRecord row) {
    if (row.operation().kind() != Operation.Kind.GET || row.outcome() != Outcome.OK) {
      return null;
    }
    return row.stale() ? "stale" : "correct";
  }

  /** LOOKUPS_WRONG becomes lookupsWrong. */
  static String word(Enum<?> constant) {
    var word = new StringBuilder(constant.name().toLowerCase(Locale.ROOT));
    for (int at = word.indexOf("_"); at >= 0; at = word.indexOf("_", at)) {
      word.deleteCharAt(at).setCharAt(at, Character.toUpperCase(word.charAt(at)));
    }
    return word.toString();
  }
}
