package chordlab.store.halo;

import chordlab.api.protocol.Address;
import chordlab.api.protocol.OverlayContext;
import chordlab.api.protocol.OverlayFactory;
import chordlab.api.protocol.SetUp;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntSupplier;

/**
 * Halo's ring with the settings of one run.
 *
 * @param period the mean ticks between two rounds of a node's maintenance
 * @param tau the length of the successor list
 * @param pingThreshold the unanswered pings that a successor is allowed
 * @param rejoins whether a node probes its last failed successor
 * @param hopLimit the hops after which a lookup is dropped
 */
public record RingFactory(
    IntSupplier period, int tau, int pingThreshold, boolean rejoins, int hopLimit)
    implements OverlayFactory<HaloNode> {
  @Override
  public HaloNode create(OverlayContext context) {
    return new HaloNode(context, this);
  }

  @Override
  public void setUp(List<HaloNode> ring, SetUp tools) {
    NavigableMap<Long, Address> byId = new TreeMap<>(Long::compareUnsigned);
    ring.forEach(member -> byId.put(member.self().id(), member.self()));
    int size = ring.size();
    for (int i = 0; i < size; i++) {
      HaloNode member = ring.get(i);
      List<Address> successors = new ArrayList<>();
      for (int step = 1; step <= Math.min(tau, size - 1); step++) {
        successors.add(ring.get((i + step) % size).self());
      }
      member.pointers.startWith(
          size == 1 ? null : ring.get((i + size - 1) % size).self(), successors);
      for (int slot = 1; slot < member.ids.bits(); slot++) {
        long start = member.ids.fingerStart(member.self().id(), slot);
        member.pointers.setFinger(
            slot,
            Objects.requireNonNullElse(byId.ceilingEntry(start), byId.firstEntry()).getValue());
      }
      member.startRounds();
    }
  }

  @Override
  public OptionalInt maintenancePeriod() {
    return OptionalInt.of(period.getAsInt());
  }

  @Override
  public int successorListLength() {
    return tau;
  }
}
