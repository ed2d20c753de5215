package chordlab.observe;

import chordlab.api.protocol.Address;
import chordlab.node.ProtocolStack;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The members as they really are: those of the last snapshot, and the changes since. */
public final class TrueRing {
  private final TreeMap<Long, ProtocolStack> added = new TreeMap<>(Long::compareUnsigned);
  private final BitSet removed = new BitSet();
  private Snapshot base = Snapshot.EMPTY;
  private int size;

  /** The first members. */
  void start(List<ProtocolStack> nodes) {
    base = Snapshot.of(nodes);
    size = nodes.size();
  }

  void add(ProtocolStack node) {
    added.put(node.self().id(), node);
    size++;
  }

  /** Says whether the node was a member. */
  boolean remove(ProtocolStack node) {
    if (!added.remove(node.self().id(), node)) {
      int index = base.size() == 0 ? Snapshot.GONE : base.indexOf(node.self());
      if (index == Snapshot.GONE || removed.get(index)) {
        return false;
      }
      removed.set(index);
    }
    size--;
    return true;
  }

  /** The first member at or after a key, clockwise. */
  public ProtocolStack owner(long key) {
    ProtocolStack owner = firstFrom(key);
    return Objects.requireNonNull(owner == null ? firstFrom(0) : owner);
  }

  private @Nullable ProtocolStack firstFrom(long key) {
    int index = removed.nextClearBit(base.countBelow(key));
    Map.Entry<Long, ProtocolStack> newcomer = added.ceilingEntry(key);
    if (newcomer != null
        && (index >= base.size() || Long.compareUnsigned(newcomer.getKey(), base.id(index)) < 0)) {
      return newcomer.getValue();
    }
    return index < base.size() ? base.members().get(index) : null;
  }

  /** The number of members. */
  public int size() {
    return size;
  }

  /** The members, by identifier. */
  public List<ProtocolStack> members() {
    return snapshot().members();
  }

  Snapshot snapshot() {
    if (!added.isEmpty() || !removed.isEmpty()) {
      base = base.with(added.values(), removed);
      added.clear();
      removed.clear();
    }
    return base;
  }

  /** The member with an address; null if that is not or no longer one. */
  public @Nullable ProtocolStack member(Address address) {
    ProtocolStack node = owner(address.id());
    return node.self() == address ? node : null;
  }
}
