package chordlab.observe;

import chordlab.api.protocol.Address;
import chordlab.api.protocol.IdSpace;
import chordlab.api.protocol.RingTable;
import chordlab.api.protocol.SuccessorList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Compares the members' tables with the true ring. */
final class IdealRing {
  private IdealRing() {}

  static int successorsWrong(Snapshot ring) {
    return (int)
        IntStream.range(0, ring.size())
            .filter(i -> ring.isRing() && ring.table(i).successor() != ring.peer(i + 1))
            .count();
  }

  static boolean holds(Snapshot ring, int listLength) {
    return flaw(ring, listLength).isEmpty();
  }

  /** What is wrong at the first member whose tables do not agree with the true members. */
  static Optional<String> flaw(Snapshot ring, int listLength) {
    for (int i = 0; i < ring.size(); i++) {
      String flaw = ring.isRing() ? flawOfPointers(ring, i, listLength) : deadEntry(ring, i);
      if (flaw != null) {
        return Optional.of("node " + ring.peer(i) + " " + flaw);
      }
    }
    return Optional.empty();
  }

  /** The first member whose list lacks a member and yet is closed, which would mislead a store. */
  static Optional<Address> wronglyClosed(Snapshot ring) {
    return IntStream.range(0, ring.isRing() ? ring.size() : 0)
        .filter(i -> ring.table(i).successors().closed())
        .filter(i -> ring.table(i).successors().size() < ring.size() - 1)
        .mapToObj(ring::peer)
        .findFirst();
  }

  /** Of an overlay that is no ring, all that can be said is whether it knows only members. */
  private static @Nullable String deadEntry(Snapshot ring, int index) {
    return ring.members().get(index).overlay().edges().stream()
        .filter(edge -> ring.indexOf(edge.to()) == Snapshot.GONE)
        .map(edge -> "has the entry " + edge.to() + ", which is no member")
        .findFirst()
        .orElse(null);
  }

  private static @Nullable String flawOfPointers(Snapshot ring, int index, int listLength) {
    RingTable table = ring.table(index);
    if (table.predecessor() != ring.peer(index - 1)) {
      return wrong("predecessor", table.predecessor(), ring.peer(index - 1));
    }
    if (table.successor() != ring.peer(index + 1)) {
      return wrong("successor", table.successor(), ring.peer(index + 1));
    }
    SuccessorList list = table.successors();
    int others = ring.size() - 1;
    if (list.size() < Math.min(listLength, others) || list.size() > others) {
      return "has " + list.size() + " successors, in place of " + Math.min(listLength, others);
    }
    for (int entry = 1; entry < list.size(); entry++) {
      if (list.get(entry) != ring.peer(index + 1 + entry)) {
        return wrong("successor " + (entry + 1), list.get(entry), ring.peer(index + 1 + entry));
      }
    }
    return null;
  }

  private static String wrong(String pointer, @Nullable Address held, Address truth) {
    return "has %s as its %s, in place of %s"
        .formatted(Objects.toString(held, "nobody"), pointer, truth);
  }

  /** Goes by the definition, slot by slot, and shares no code with the finger table. */
  static boolean fingersRight(Snapshot ring, int index, IdSpace space) {
    Address self = ring.peer(index);
    Address finger = ring.peer(index + 1);
    Set<Address> expected = new LinkedHashSet<>();
    for (int slot = 0; slot < space.bits(); slot++) {
      long start = space.fingerStart(self.id(), slot);
      if (!space.upTo(self.id(), start, finger.id())) {
        finger = ring.peer(ring.ownerOf(start));
      }
      expected.add(finger);
    }
    expected.remove(self);
    return ring.table(index).fingers().equals(List.copyOf(expected));
  }

  /** The slots of a member whose finger, the first at least so far away, is not the true one. */
  static int slotsWrong(Snapshot ring, int index, IdSpace space) {
    Address self = ring.peer(index);
    List<Address> fingers = ring.table(index).fingers();
    Address truth = ring.peer(index + 1);
    int held = 0;
    int wrong = 0;
    for (int slot = 0; slot < space.bits(); slot++) {
      long start = space.fingerStart(self.id(), slot);
      truth = space.upTo(self.id(), start, truth.id()) ? truth : ring.peer(ring.ownerOf(start));
      while (held < fingers.size() && !space.upTo(self.id(), start, fingers.get(held).id())) {
        held++;
      }
      wrong += (held < fingers.size() ? fingers.get(held) : self) == truth ? 0 : 1;
    }
    return wrong;
  }
}
