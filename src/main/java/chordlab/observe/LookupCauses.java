package chordlab.observe;

import chordlab.api.protocol.Address;
import chordlab.api.protocol.Answer;
import chordlab.api.protocol.IdSpace;
import chordlab.api.protocol.Protocol;
import chordlab.api.protocol.Settings;
import chordlab.node.NodeNotice;
import chordlab.node.ProtocolStack;
import chordlab.observe.LookupRecord.Diagnosis;
import chordlab.results.LookupCause;
import chordlab.sim.Cut;
import chordlab.sim.Layers;
import chordlab.sim.Router;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds why a lookup was wrong or failed, at the tick at which it ends. It remembers only what has
 * happened since the oldest open lookup began.
 */
final class LookupCauses {
  private record Suspect(Address node, long tick) {}

  private final Router router;
  private final TrueRing ring;
  private final Settings settings;
  private final IdSpace ids;

  /** Only of Chord is it known how a node arrives at an answer, and when it gives up. */
  private final boolean isChord;

  private final boolean hasExtensions;

  /** The ticks of the latest joins, the oldest first. */
  private final Map<Address, Long> joins = new LinkedHashMap<>();

  private final Map<NodeNotice.Asked, List<Suspect>> suspects = new LinkedHashMap<>();

  LookupCauses(Router router, TrueRing ring, Settings settings, List<Protocol<?>> protocols) {
    this.router = router;
    this.ring = ring;
    this.settings = settings;
    this.ids = settings.ids();
    this.isChord = protocols.get(Layers.OVERLAY).name().equals("chord");
    this.hasExtensions = protocols.size() > Layers.FIRST_EXTENSION;
  }

  void joined(Address node, long oldestStart) {
    Iterator<Long> ticks = joins.values().iterator();
    while (ticks.hasNext() && ticks.next() < oldestStart) {
      ticks.remove();
    }
    joins.put(node, router.now());
  }

  void avoided(NodeNotice.Asked lookup, Address node) {
    suspects.computeIfAbsent(lookup, key -> new ArrayList<>()).add(new Suspect(node, router.now()));
  }

  void forget(NodeNotice.Asked lookup) {
    if (!suspects.isEmpty()) {
      suspects.remove(lookup);
    }
  }

  Diagnosis ofWrong(NodeNotice.Asked lookup, Address lastHop, Address named, Address owner) {
    if (!router.isUp(named)) {
      return new Diagnosis(
          named.id() == owner.id() ? LookupCause.RESTARTED : LookupCause.DEAD_NODE, named);
    }
    if (ring.member(named) == null) {
      return new Diagnosis(LookupCause.NOT_YET_MEMBER, named);
    }
    if (ring.owner(lookup.key()).self() != owner) {
      return new Diagnosis(LookupCause.UNKNOWN, owner);
    }
    // A newcomer excuses the answer only if no older member lies between the key and the answer.
    Address skipped = owner;
    while (skipped != named && joins.getOrDefault(skipped, -1L) >= lookup.start()) {
      skipped = ring.owner(ids.wrap(skipped.id() + 1)).self();
    }
    return skipped == named
        ? new Diagnosis(LookupCause.JOINED_MEANWHILE, owner)
        : new Diagnosis(ofSkip(lookup, lastHop, named, skipped), skipped);
  }

  private LookupCause ofSkip(
      NodeNotice.Asked lookup, Address lastHop, Address named, Address skipped) {
    if (!isChord || (hasExtensions && !followsFromTable(lookup.key(), lastHop, named))) {
      return LookupCause.UNKNOWN;
    }
    Cut cut = router.cut();
    if (cut != null
        && (cut.blocks(lastHop.host(), skipped.host())
            || cut.blocks(skipped.host(), lastHop.host()))) {
      return LookupCause.PARTITION;
    }
    if (suspectsOf(lookup).stream().anyMatch(suspect -> suspect.node == skipped)) {
      return LookupCause.FALSE_SUSPICION;
    }
    return lastHop == named ? LookupCause.STALE_PREDECESSOR : LookupCause.STALE_SUCCESSOR;
  }

  /** An extension may answer in Chord's place, so the table must bear the answer out. */
  private boolean followsFromTable(long key, Address lastHop, Address named) {
    ProtocolStack node = ring.member(lastHop);
    return node != null
        && node.ring().successor() == named
        && ids.upTo(lastHop.id(), key, named.id());
  }

  Diagnosis ofFailure(NodeNotice.Asked lookup, Answer answer) {
    LookupCause cause;
    if (!isChord) {
      cause = LookupCause.UNKNOWN;
    } else if (answer.hops() >= Integer.parseInt(settings.text("hopLimit"))) {
      cause = LookupCause.HOP_LIMIT;
    } else {
      cause = hasWaitedInVain(lookup, answer) ? LookupCause.NO_ANSWER : LookupCause.DEAD_END;
    }
    return new Diagnosis(cause, answer.lastHop());
  }

  /** The origin gave up although it has a successor, and has not just found a node silent. */
  private boolean hasWaitedInVain(NodeNotice.Asked lookup, Answer answer) {
    ProtocolStack origin = ring.member(lookup.origin());
    return answer.lastHop() == lookup.origin()
        && answer.hops() == 0
        && answer.timeouts() > 0
        && origin != null
        && origin.ring().successor() != null
        && suspectsOf(lookup).stream().noneMatch(suspect -> suspect.tick == router.now());
  }

  private List<Suspect> suspectsOf(NodeNotice.Asked lookup) {
    return suspects.getOrDefault(lookup, List.of());
  }
}
