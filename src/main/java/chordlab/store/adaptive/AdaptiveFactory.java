package chordlab.store.adaptive;

import chordlab.api.protocol.ApplicationContext;
import chordlab.api.protocol.Copy;
import chordlab.api.protocol.IdSpace;
import chordlab.api.protocol.Promise;
import chordlab.api.protocol.SetUp;
import chordlab.api.protocol.StoreFactory;
import java.util.EnumSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntSupplier;

/**
 * The adaptive store with the settings of one run.
 *
 * @param data whether objects are updated
 * @param replicas the number of replicas with which every peer starts
 * @param mostReplicas the most that a peer may choose
 * @param target the chance with which an object is to be available
 * @param estimation how peers measure their availability
 * @param roundTicks the ticks of a stabilization period and of the longest wait for a reply
 */
public record AdaptiveFactory(
    Data data,
    int replicas,
    int mostReplicas,
    double target,
    Estimation estimation,
    long roundTicks)
    implements StoreFactory<AdaptiveStore> {
  private static final int ROUNDS_OF_RECOVERY = 20;

  /** The dissertation's two protocols. */
  public enum Data {
    MUTABLE,
    IMMUTABLE
  }

  /** How a peer combines its own measurement with those of the peers that it probes. */
  public enum Method {
    REGRESSION,
    AVERAGE
  }

  /**
   * How peers measure their availability.
   *
   * @param method how measurements are combined
   * @param probes the valid probes of one measurement
   * @param clusters the spans of time into which the history is divided
   * @param clusterTicks the length of each
   * @param period the ticks between measurements while a peer stays online; 0 for none
   * @param catchesUpFirst whether a returning peer gets its missed updates before it measures
   */
  public record Estimation(
      Method method,
      int probes,
      int clusters,
      long clusterTicks,
      IntSupplier period,
      boolean catchesUpFirst) {
    long historyTicks() {
      return clusters * clusterTicks;
    }
  }

  boolean isMutable() {
    return data == Data.MUTABLE;
  }

  /** The fewest replicas of which one is online with the target's chance (formula 4.5). */
  int replicasFor(double availability) {
    int count = 1;
    while (count < mostReplicas && 1 - StrictMath.pow(1 - availability, count) < target) {
      count++;
    }
    return count;
  }

  /**
   * Peers go offline and come back with their disks. The dissertation claims that replicas
   * converge, and that a get is fresh only with the target's chance. A writer that misses every
   * replica counts versions from 0 again, so only what is never updated is durable.
   */
  @Override
  public Promise promise() {
    return new Promise(
        isMutable() ? Promise.Guarantee.CONVERGENT : Promise.Guarantee.DURABLE,
        isMutable() ? Promise.Usage.ALL : Promise.Usage.WRITE_ONCE,
        EnumSet.of(Promise.Fault.CRASH, Promise.Fault.RESTART, Promise.Fault.JOIN),
        replicas - 1,
        false,
        ROUNDS_OF_RECOVERY * roundTicks);
  }

  @Override
  public AdaptiveStore create(ApplicationContext context) {
    return new AdaptiveStore(context, this);
  }

  @Override
  public void setUp(List<AdaptiveStore> ring, List<Copy> copies, SetUp tools) {
    NavigableMap<Long, AdaptiveStore> peers = new TreeMap<>(Long::compareUnsigned);
    ring.forEach(store -> peers.put(store.self().id(), store));
    IdSpace ids = ring.get(0).context.ids();
    for (Copy copy : copies) {
      for (int ordinal = 1; ordinal <= replicas; ordinal++) {
        ReplicaKey replicaKey = ReplicaKey.of(ids, copy.key(), ordinal);
        Objects.requireNonNullElse(peers.ceilingEntry(replicaKey.id()), peers.firstEntry())
            .getValue()
            .storage
            .put(new Replica(replicaKey, 0, copy), 0);
      }
    }
  }
}
