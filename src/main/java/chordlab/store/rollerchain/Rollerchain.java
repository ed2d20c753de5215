package chordlab.store.rollerchain;

import chordlab.api.protocol.Measure;
import chordlab.api.protocol.Monitor;
import chordlab.api.protocol.Observation;
import chordlab.api.protocol.Parameter;
import chordlab.api.protocol.Settings;
import chordlab.api.protocol.Store;
import chordlab.api.protocol.ValueType;
import java.util.List;
import java.util.Optional;

/** The store {@code rollerchain}, and its parameters. */
public final class Rollerchain implements Store<KeyValueNode> {
  private static final Parameter<RollerchainFactory.Scheme> SCHEME =
      new Parameter<>(
          "rollerScheme",
          "Replication scheme",
          ValueType.oneOf(RollerchainFactory.Scheme.class),
          "clusters",
          "Rollerchain's clusters, or one of its two baselines on plain Chord");
  private static final Parameter<Optional<Integer>> MAX_SIZE =
      new Parameter<>(
          "rollerMaxSize",
          "Largest cluster",
          ValueType.count(1, 1000).orAuto(),
          "auto",
          "A larger cluster divides, and one below replicas merges; auto is twice replicas plus 2");
  private static final Parameter<Integer> PERIOD =
      new Parameter<>(
          "rollerPeriod",
          "Gossip period",
          ValueType.count(0, 100_000_000).orTime(),
          "25",
          "Mean ticks between two rounds of a node's gossip and upkeep; 0 turns them off");
  private static final Parameter<Integer> WALK =
      new Parameter<>(
          "rollerWalk",
          "Length of the join walk",
          ValueType.count(1, 1000),
          "10",
          "Nodes that a newcomer visits before it enters the most loaded of their clusters");
  private static final Parameter<Boolean> PINGS =
      new Parameter<>(
          "rollerPings",
          "Ping the cluster",
          ValueType.flag(),
          "true",
          "Whether a node pings all of its cluster in each round, or learns of a crash only by gossip");
  private static final Parameter<Double> SKEW =
      new Parameter<>(
          "rollerSkew",
          "Skew of the keys' positions",
          ValueType.decimal(0, 3),
          "0",
          "Zipf exponent by which keys crowd into 1,000 equal stretches of the ring; 0 is uniform");

  /** The bytes of heap that one copy takes, as measured on 100 hosts. */
  private static final int COPY_BYTES = 86;

  @Override
  public String name() {
    return "rollerchain";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(SCHEME, MAX_SIZE, PERIOD, WALK, PINGS, SKEW);
  }

  @Override
  public List<Parameter<?>> liveParameters() {
    return List.of(PERIOD);
  }

  @Override
  public List<Measure> measures() {
    return RollerchainMeasures.IN_SUMMARY;
  }

  @Override
  public List<String> commands() {
    return List.of("report");
  }

  /**
   * The baselines place copies by the ring's order, and a pnode's first contacts are its neighbours
   * on it.
   */
  @Override
  public boolean needsRing() {
    return true;
  }

  @Override
  public RollerchainFactory configure(Settings settings) {
    int replicas = settings.replicas();
    int maxSize = settings.get(MAX_SIZE).orElse(2 * replicas + 2);
    if (settings.get(SCHEME) == RollerchainFactory.Scheme.CLUSTERS && maxSize < 2 * replicas - 1) {
      throw settings.refuse(
          "with rollerMaxSize="
              + maxSize
              + ", half of a divided cluster is below replicas and merges again; use at least "
              + (2 * replicas - 1),
          MAX_SIZE);
    }
    if (settings.get(SCHEME) == RollerchainFactory.Scheme.NEIGHBOURS
        && settings.number("successors") < replicas - 1) {
      throw settings.refuse(
          "rollerScheme=neighbours keeps its copies on the successor list; use successors="
              + (replicas - 1)
              + " or more",
          SCHEME);
    }
    return new RollerchainFactory(
        settings.get(SCHEME),
        new Options(
            replicas,
            maxSize,
            () -> settings.get(PERIOD),
            settings.get(WALK),
            settings.get(PINGS),
            new KeyLayout(settings.get(SKEW))),
        settings.timeout());
  }

  @Override
  public Monitor<KeyValueNode> monitor(Observation<KeyValueNode> run) {
    return new RollerchainMonitor(run);
  }

  @Override
  public double bytesPerKey(Settings settings, double hosts) {
    return COPY_BYTES * Math.min(hosts, settings.replicas() + 3);
  }
}
