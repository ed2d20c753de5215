package chordlab.store.halo;

import chordlab.api.protocol.ApplicationContext;
import chordlab.api.protocol.Copy;
import chordlab.api.protocol.Promise;
import chordlab.api.protocol.SetUp;
import chordlab.api.protocol.StoreFactory;
import java.util.EnumSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Halo's store with the settings of one run.
 *
 * @param replicas the owner of a key and the successors that get its replica
 * @param promotion whose replicas a node takes over after a failure
 * @param ring the settings of the ring
 * @param bits of an identifier, and so the number of fingers
 */
public record HaloFactory(int replicas, Promotion promotion, RingFactory ring, int bits)
    implements StoreFactory<HaloStore> {
  /** Whose replicas a node moves into its store when its range grows by a failure. */
  public enum Promotion {
    /** The only one that the report names. */
    PREDECESSOR,
    /** Those of all nodes in the range that it has gained. */
    RANGE
  }

  /**
   * A round fixes one finger at random, and only if the fingers on that lookup's path are alive.
   */
  private static final int ROUNDS_PER_FINGER = 20;

  /** The report claims that ring and data settle, and names no model of consistency. */
  @Override
  public Promise promise() {
    long rounds = (long) ROUNDS_PER_FINGER * bits + 2L * ring.tau() * (ring.pingThreshold() + 2);
    return new Promise(
        Promise.Guarantee.CONVERGENT,
        Promise.Usage.PUTS,
        EnumSet.of(Promise.Fault.CRASH, Promise.Fault.RESTART, Promise.Fault.PARTITION),
        ring.tau(),
        true,
        rounds * ring.period().getAsInt());
  }

  @Override
  public HaloStore create(ApplicationContext context) {
    return new HaloStore(context, this);
  }

  @Override
  public void setUp(List<HaloStore> members, List<Copy> copies, SetUp tools) {
    NavigableMap<Long, HaloStore> byId = new TreeMap<>(Long::compareUnsigned);
    members.forEach(member -> byId.put(member.self().id(), member));
    for (Copy copy : copies) {
      Objects.requireNonNullElse(byId.ceilingEntry(copy.key().id()), byId.firstEntry())
          .getValue()
          .storage
          .put(copy);
    }
    for (int i = 0; i < members.size(); i++) {
      LocalStorage.Replica replica = members.get(i).storage.snapshot(0);
      for (int step = 1; step < Math.min(replicas, members.size()); step++) {
        members
            .get((i + step) % members.size())
            .storage
            .keepReplica(members.get(i).self().id(), replica);
      }
    }
  }
}
