package chordlab.store.successor;

import chordlab.api.protocol.Address;
import chordlab.api.protocol.ApplicationContext;
import chordlab.api.protocol.Arc;
import chordlab.api.protocol.Copy;
import chordlab.api.protocol.Promise;
import chordlab.api.protocol.SetUp;
import chordlab.api.protocol.StoreFactory;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntSupplier;

/**
 * The successor store with the settings of one run.
 *
 * @param replicas the copies of each key, on distinct hosts
 * @param period the mean ticks between two rounds of repair
 * @param timeout the ticks for which a request waits
 */
public record SuccessorFactory(int replicas, IntSupplier period, int timeout)
    implements StoreFactory<SuccessorStore> {
  private static final int ROUNDS_OF_REPAIR = 25;

  /**
   * An acknowledged write is on a majority of the holders, so it survives if all but one of those
   * crash. Partitions and delays beyond the timeout are excluded: they can make a node believe that
   * it is the whole ring, and therefore a majority by itself.
   */
  @Override
  public Promise promise() {
    return new Promise(
        Promise.Guarantee.DURABLE,
        Promise.Usage.ALL,
        EnumSet.complementOf(EnumSet.of(Promise.Fault.PARTITION, Promise.Fault.DELAY)),
        replicas / 2,
        true,
        ROUNDS_OF_REPAIR * ((long) period.getAsInt() + timeout));
  }

  @Override
  public boolean keepsExactCopies() {
    return true;
  }

  @Override
  public SuccessorStore create(ApplicationContext context) {
    return new SuccessorStore(context, replicas, period);
  }

  @Override
  public void setUp(List<SuccessorStore> ring, List<Copy> copies, SetUp tools) {
    var all = new LocalStorage();
    all.merge(copies);
    long hosts = ring.stream().mapToInt(store -> store.self().host()).distinct().count();
    for (int i = 0; i < ring.size(); i++) {
      SuccessorStore owner = ring.get(i);
      SuccessorStore predecessor = ring.get(Math.floorMod(i - 1, ring.size()));
      var range = new Arc(predecessor.self().id(), owner.self().id());
      List<Copy> owned = all.in(range);
      List<SuccessorStore> holders = onDistinctHosts(ring, i, Math.min(replicas, hosts));
      holders.forEach(holder -> holder.preload(range, owned));
      List<Address> others = holders.stream().skip(1).map(SuccessorStore::self).toList();
      owner.replicaSet.preload(new HostWalk.Result(others, true));
    }
  }

  /** Takes nodes clockwise from a position, and skips any whose host has been taken already. */
  private static List<SuccessorStore> onDistinctHosts(
      List<SuccessorStore> ring, int first, long count) {
    Set<Integer> hosts = new LinkedHashSet<>();
    List<SuccessorStore> holders = new ArrayList<>();
    for (int i = first; holders.size() < count; i++) {
      SuccessorStore store = ring.get(i % ring.size());
      if (hosts.add(store.self().host())) {
        holders.add(store);
      }
    }
    return holders;
  }
}
