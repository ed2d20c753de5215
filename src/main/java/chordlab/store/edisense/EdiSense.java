package chordlab.store.edisense;

import chordlab.api.protocol.Measure;
import chordlab.api.protocol.Monitor;
import chordlab.api.protocol.Observation;
import chordlab.api.protocol.Parameter;
import chordlab.api.protocol.Settings;
import chordlab.api.protocol.Store;
import chordlab.api.protocol.ValueType;
import java.util.List;
import java.util.Optional;

/** The store {@code edisense}, and its parameters. */
public final class EdiSense implements Store<EdiSenseNode> {
  private static final String SINGLE_COPY_WARNING =
      "store=edisense never adds a replica, so with start=joins each key has one copy";
  private static final String EXPIRY_WARNING =
      "the run outlasts edisenseLifetime, and a key whose rows have expired counts as lost; edisenseLifetime=none keeps them";

  private static final Parameter<Integer> BUCKETS =
      new Parameter<>(
          "edisenseBuckets",
          "Buckets",
          ValueType.count(1, 10_000),
          "64",
          "The fixed buckets into which the keys are hashed");
  private static final Parameter<Integer> REBALANCE_PERIOD =
      new Parameter<>(
          "edisenseRebalancePeriod",
          "Rebalancing period",
          ValueType.count(0, 100_000_000).orTime(),
          "50",
          "Ticks between two looks of a node at whether to donate a bucket; 0 for never");
  private static final Parameter<Boolean> FORCED =
      new Parameter<>(
          "edisenseForced",
          "Forced rebalancing",
          ValueType.flag(),
          "false",
          "Whether a node donates at each look, whatever its load");
  private static final Parameter<Boolean> AWAIT_ALL =
      new Parameter<>(
          "edisenseAwaitAll",
          "Donor waits for all",
          ValueType.flag(),
          "true",
          "Whether a bucket may move again only after every member has acknowledged its last move");
  private static final Parameter<Boolean> RESUME_PUTS =
      new Parameter<>(
          "edisenseResumePuts",
          "Resume puts",
          ValueType.flag(),
          "false",
          "Whether a node logs its unfinished puts on disk, and repeats them after a restart");
  private static final Parameter<Options.Reads> READS =
      new Parameter<>(
          "edisenseReads",
          "Answers that a get uses",
          ValueType.oneOf(Options.Reads.class),
          "first",
          "The first answer of an owner, or the rows of all that answer in time");
  private static final Parameter<Optional<Long>> LIFETIME =
      new Parameter<>(
          "edisenseLifetime",
          "Lifetime of a row",
          ValueType.whole(1, 1_000_000_000_000L).orTime().or("none"),
          "100000",
          "Ticks from a put until its row expires; with none, every row stays in memory");
  private static final Parameter<Integer> SWEEP_DELAY =
      new Parameter<>(
          "edisenseSweepDelay",
          "Delay of the sweep",
          ValueType.count(1, 100_000_000).orTime(),
          "1000",
          "Ticks for which an expired row is spared, and between two sweeps");

  /** The live heap of one copy, as measured on 100 hosts. */
  private static final int COPY_BYTES = 63;

  @Override
  public String name() {
    return "edisense";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        BUCKETS, REBALANCE_PERIOD, FORCED, AWAIT_ALL, RESUME_PUTS, READS, LIFETIME, SWEEP_DELAY);
  }

  @Override
  public List<Parameter<?>> liveParameters() {
    return List.of(REBALANCE_PERIOD);
  }

  @Override
  public List<Measure> measures() {
    return EdiSenseMeasures.SUMMARY;
  }

  @Override
  public List<String> commands() {
    return List.of("range KEY NUMBER NUMBER", "locate KEY", "donate KEY");
  }

  @Override
  public double bytesPerKey(Settings settings, double hosts) {
    return COPY_BYTES * Math.min(hosts, settings.replicas());
  }

  @Override
  public EdiSenseFactory configure(Settings settings) {
    if (settings.get(FORCED) && settings.get(REBALANCE_PERIOD) == 0) {
      throw settings.refuse(
          "edisenseForced needs an edisenseRebalancePeriod above 0", FORCED, REBALANCE_PERIOD);
    }
    if (settings.text("start").equals("joins") && settings.replicas() > 1) {
      settings.warn(SINGLE_COPY_WARNING);
    }
    long ticks = (long) settings.number("ticks") + (long) settings.number("calmTicks");
    boolean hasRows = (long) settings.number("keys") > 0 || settings.number("putRate") > 0;
    if (hasRows && ticks > settings.get(LIFETIME).orElse(Long.MAX_VALUE)) {
      settings.warn(EXPIRY_WARNING);
    }
    return new EdiSenseFactory(
        new Options(
            settings.replicas(),
            settings.get(BUCKETS),
            () -> settings.get(REBALANCE_PERIOD),
            settings.get(FORCED),
            settings.get(AWAIT_ALL),
            settings.get(RESUME_PUTS),
            settings.get(READS),
            settings.get(LIFETIME).orElse(0L),
            settings.get(SWEEP_DELAY)),
        settings.longestWait());
  }

  @Override
  public Monitor<EdiSenseNode> monitor(Observation<EdiSenseNode> run) {
    return new EdiSenseMonitor(run);
  }
}
