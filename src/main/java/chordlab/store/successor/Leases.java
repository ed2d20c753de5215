package chordlab.store.successor;

import chordlab.api.protocol.Arc;
import chordlab.api.protocol.Copy;
import chordlab.api.protocol.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The arcs for which another node, or this one as their owner, has recently relied on this node to
 * keep copies. A copy outside all of them is surplus, and {@link SurplusRemoval} tries to drop it.
 * A lease that expires too early costs messages, but never data.
 */
final class Leases {
  /** The rounds of repair for which a lease lasts without being renewed. */
  private static final int ROUNDS = 3;

  private final Node node;

  private final IntSupplier period;
  private final Map<Arc, Long> expiries = new LinkedHashMap<>();

  Leases(Node node, IntSupplier period) {
    this.node = node;

    this.period = period;
  }

  void grant(Arc arc) {
    // A lease outlasts any offer, so two nodes never both drop a copy by relying on each other.
    expiries.put(arc, node.now() + (long) ROUNDS * period.getAsInt() + 2L * node.longestWait());
  }

  boolean covers(Copy copy) {
    return leaseContaining(copy.key().id()) != null;
  }

  /** Forgets the leases that have expired, and returns the copies under no lease, in ring order. */
  List<Copy> surplus(LocalStorage storage) {
    expiries.values().removeIf(expiry -> expiry <= node.now());
    List<Copy> surplus = new ArrayList<>();
    int index = 0;
    while (index < storage.size()) {
      Copy copy = storage.get(index);
      Arc leased = leaseContaining(copy.key().id());
      if (leased == null) {
        surplus.add(copy);
        index++;
      } else if (Long.compareUnsigned(leased.to(), copy.key().id()) < 0) {
        // The lease wraps around zero, so it covers all remaining copies.
        break;
      } else {
        index = storage.countUpTo(leased.to());
      }
    }
    return surplus;
  }

  private @Nullable Arc leaseContaining(long id) {
    for (Arc arc : expiries.keySet()) {
      if (arc.contains(id)) {
        return arc;
      }
    }
    return null;
  }
}
