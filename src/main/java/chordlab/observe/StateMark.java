package chordlab.observe;

import chordlab.api.protocol.Address;
import chordlab.api.protocol.IdSpace;
import chordlab.node.ProtocolStack;
import chordlab.sim.Router;
import org.jspecify.annotations.Nullable;

/** A hash of what a node knows and holds, by which a change is noticed. */
public final class StateMark {
  private long hash;

  private final Router router;

  private StateMark(Router router) {
    this.router = router;
  }

  /** Of its neighbours and copies, and perhaps of its fingers. */
  public static long of(ProtocolStack node, boolean fingers, Router router) {
    var mark = new StateMark(router);
    mark.add(node.self());
    mark.add(node.ring().predecessor());
    node.ring().successors().peers().forEach(mark::add);
    mark.add(node.ring().successor());
    if (fingers || !node.isRing()) {
      node.ring().fingers().forEach(mark::add);
      node.shortcuts().forEach(mark::add);
    }
    if (node.hasStore()) {
      node.store()
          .forEachCopy(copy -> mark.add(31L * copy.key().number() + copy.version().hashCode()));
    }
    return mark.hash;
  }

  /** Whether a peer is alive counts, since a node can come back under its identifier. */
  private void add(@Nullable Address peer) {
    add(peer == null ? 0 : 2 * peer.id() + (router.isUp(peer) ? 1 : 0));
  }

  private void add(long bits) {
    hash = IdSpace.mix(hash + bits + 1);
  }
}
