package chordlab.store.viewstamped;

import chordlab.api.protocol.Measure;
import chordlab.api.protocol.Monitor;
import chordlab.api.protocol.Observation;
import chordlab.api.protocol.Parameter;
import chordlab.api.protocol.Settings;
import chordlab.api.protocol.Store;
import chordlab.api.protocol.ValueType;
import chordlab.store.group.GroupParameters;
import chordlab.store.group.Quorum;
import java.util.List;
import java.util.Optional;

/** The store {@code viewstamped}, and its parameters. */
public final class Viewstamped implements Store<ViewstampedNode> {
  private static final Parameter<Boolean> LEASES =
      new Parameter<>(
          "viewstampedLeases",
          "Read leases",
          ValueType.flag(),
          "false",
          "Whether the primary answers a get alone while a majority's leases last");
  private static final Parameter<Optional<Integer>> LEASE_TICKS =
      new Parameter<>(
          "viewstampedLeaseTicks",
          "Length of a lease",
          ValueType.count(1, 100_000_000).orTime().orAuto(),
          "auto",
          "Ticks for which a new view may have to wait; auto is three heartbeats and a timeout");
  private static final Parameter<Integer> CHECKPOINT =
      new Parameter<>(
          "viewstampedCheckpoint",
          "Checkpoint interval",
          ValueType.count(0, 1_000_000),
          "100",
          "Operations between two checkpoints, at which the log is cut; 0 keeps the whole log");

  /**
   * Traffic in addition to a schedule's operations, so that a primary that is cut off has clients
   * too.
   */
  private static final String TRAFFIC = " keys=2 putRate=0.1 getRate=0.2";

  /**
   * These have few nodes, so that faults hit replicas; short logs, so that snapshots are sent; and
   * leases that outlast a backup's timeout.
   */
  private static final List<String> EXPLORE_SETTINGS =
      List.of(
          "nodes=6 viewstampedCheckpoint=2",
          "nodes=6 viewstampedLeases=true",
          "nodes=4 viewstampedLeases=true viewstampedLeaseTicks=150 heartbeat=3 viewstampedCheckpoint=1"
              + TRAFFIC,
          "nodes=8 successors=6 replicas=5 viewstampedCheckpoint=1",
          "nodes=4 heartbeat=2 viewstampedCheckpoint=3" + TRAFFIC,
          "nodes=7 successors=6 replicas=5 heartbeat=3 viewstampedLeases=true viewstampedCheckpoint=2");

  /** The bytes of heap that one copy needs, as measured on 100 hosts. */
  private static final int COPY_BYTES = 63;

  @Override
  public String name() {
    return "viewstamped";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(GroupParameters.HEARTBEAT, LEASES, LEASE_TICKS, CHECKPOINT);
  }

  @Override
  public List<Measure> measures() {
    return ViewstampedMeasures.COLUMNS;
  }

  @Override
  public List<String> commands() {
    return List.of("move NUMBER", "replace ID", "suspect");
  }

  /** The command {@code move} chooses the new replicas among a node's successors. */
  @Override
  public boolean needsRing() {
    return true;
  }

  @Override
  public ViewstampedFactory configure(Settings settings) {
    int heartbeat = GroupParameters.heartbeat(settings);
    int timeout = settings.timeout();
    if (!settings.isDefault(LEASE_TICKS) && !settings.get(LEASES)) {
      settings.warn("viewstampedLeaseTicks has no effect without viewstampedLeases");
    }
    long lease =
        settings
            .get(LEASE_TICKS)
            .map(Long::valueOf)
            .orElse(Options.defaultLease(heartbeat, timeout));
    return new ViewstampedFactory(
        new Options(
            GroupParameters.members(settings, settings.replicas()),
            heartbeat,
            timeout,
            settings.get(LEASES) ? lease : 0,
            settings.get(CHECKPOINT)),
        Quorum.MAJORITY);
  }

  @Override
  public Monitor<ViewstampedNode> monitor(Observation<ViewstampedNode> run) {
    return new ViewstampedMonitor(run);
  }

  @Override
  public List<String> exploreSettings() {
    return EXPLORE_SETTINGS;
  }

  @Override
  public double bytesPerKey(Settings settings, double hosts) {
    return COPY_BYTES * Math.min(hosts, settings.replicas());
  }
}
