package chordlab.store.adaptive;

import chordlab.api.protocol.Measure;
import chordlab.api.protocol.Monitor;
import chordlab.api.protocol.Observation;
import chordlab.api.protocol.Parameter;
import chordlab.api.protocol.Settings;
import chordlab.api.protocol.Store;
import chordlab.api.protocol.ValueType;
import java.util.List;

/** The store {@code adaptive}, and its parameters. */
public final class Adaptive implements Store<AdaptiveStore> {
  private static final Parameter<AdaptiveFactory.Data> DATA =
      new Parameter<>(
          "adaptiveData",
          "Kind of data",
          ValueType.oneOf(AdaptiveFactory.Data.class),
          "mutable",
          "Whether replicas have versions and a get asks all, or a get ends at the first that it finds");
  private static final Parameter<Double> TARGET =
      new Parameter<>(
          "adaptiveTarget",
          "Target availability",
          ValueType.chance(),
          "0.99",
          "The chance that a get finds the latest value, for which peers choose the number of replicas");
  private static final Parameter<Integer> MOST_REPLICAS =
      new Parameter<>(
          "adaptiveMostReplicas",
          "Most replicas",
          ValueType.count(1, 1000),
          "64",
          "The most replicas that a peer chooses, however low its estimate; it starts with replicas");
  private static final Parameter<AdaptiveFactory.Method> ESTIMATE =
      new Parameter<>(
          "adaptiveEstimate",
          "Estimate of availability",
          ValueType.oneOf(AdaptiveFactory.Method.class),
          "regression",
          "A line through the shared history, or the mean of the probed peers' last measurements");
  private static final Parameter<Integer> PROBES =
      new Parameter<>(
          "adaptiveProbes",
          "Probes",
          ValueType.count(1, 10_000),
          "30",
          "Valid probes in one measurement of peer availability");
  private static final Parameter<Integer> CLUSTERS =
      new Parameter<>(
          "adaptiveClusters",
          "Clusters of the history",
          ValueType.count(1, 1000),
          "5",
          "Clusters of measurements through whose means the line goes; older ones are forgotten");
  private static final Parameter<Integer> CLUSTER_TICKS =
      new Parameter<>(
          "adaptiveClusterTicks",
          "Length of a cluster",
          ValueType.count(1, 1_000_000_000).orTime(),
          "3000",
          "Ticks that one cluster of the history covers");
  private static final Parameter<Integer> PERIOD =
      new Parameter<>(
          "adaptivePeriod",
          "Period of measuring",
          ValueType.count(0, 100_000_000).orTime(),
          "0",
          "Ticks between a peer's measurements; with 0 it measures only when it comes online");
  private static final Parameter<Boolean> CATCH_UP_FIRST =
      new Parameter<>(
          "adaptiveCatchUpFirst",
          "Catch up before measuring",
          ValueType.flag(),
          "false",
          "Whether a returning peer asks for the updates that it missed before it measures, or after");

  /** The bytes of heap that one copy takes, as measured on 100 hosts. */
  private static final int COPY_BYTES = 159;

  @Override
  public String name() {
    return "adaptive";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        DATA,
        TARGET,
        MOST_REPLICAS,
        ESTIMATE,
        PROBES,
        CLUSTERS,
        CLUSTER_TICKS,
        PERIOD,
        CATCH_UP_FIRST);
  }

  @Override
  public List<Parameter<?>> liveParameters() {
    return List.of(PERIOD);
  }

  @Override
  public List<Measure> measures() {
    return AdaptiveMeasures.IN_SUMMARY;
  }

  @Override
  public List<String> commands() {
    return List.of("measure");
  }

  @Override
  public boolean needsRing() {
    return true;
  }

  @Override
  public AdaptiveFactory configure(Settings settings) {
    if (settings.replicas() > settings.get(MOST_REPLICAS)) {
      throw settings.refuse(
          "peers start with replicas=%s, which is more than adaptiveMostReplicas=%s; raise that"
              .formatted(settings.replicas(), settings.get(MOST_REPLICAS)),
          MOST_REPLICAS);
    }
    return new AdaptiveFactory(
        settings.get(DATA),
        settings.replicas(),
        settings.get(MOST_REPLICAS),
        settings.get(TARGET),
        new AdaptiveFactory.Estimation(
            settings.get(ESTIMATE),
            settings.get(PROBES),
            settings.get(CLUSTERS),
            settings.get(CLUSTER_TICKS),
            () -> settings.get(PERIOD),
            settings.get(CATCH_UP_FIRST)),
        settings.maintenancePeriod() + settings.longestWait());
  }

  @Override
  public Monitor<AdaptiveStore> monitor(Observation<AdaptiveStore> run) {
    return new AdaptiveMonitor(run);
  }

  @Override
  public double bytesPerKey(Settings settings, double hosts) {
    return COPY_BYTES * Math.min(hosts, settings.replicas());
  }
}
