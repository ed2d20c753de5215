package chordlab.view;

import chordlab.api.protocol.Address;
import chordlab.api.protocol.Edge;
import chordlab.api.protocol.IdSpace;
import chordlab.api.protocol.StoreNode;
import chordlab.api.protocol.SuccessorList;
import chordlab.node.ProtocolStack;
import chordlab.observe.Observer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A member's tables, each entry beside the truth. Nodes appear by their numbers in a {@link Film},
 * and -1 is nobody.
 *
 * @param predecessor its predecessor
 * @param successors its successor list
 * @param fingers its distinct fingers
 * @param others its other entries by their kind, which are all of them if the overlay is no ring
 * @param copies the first few values that it holds
 * @param held how many it holds in all
 */
record Card(
    Entry predecessor,
    List<Entry> successors,
    List<Finger> fingers,
    Map<String, List<Integer>> others,
    List<Value> copies,
    int held) {
  /** A pointer, and if it is stale, where it should point. */
  record Entry(int node, @Nullable Integer truth) {}

  /** The finger of the slots from one to another. */
  record Finger(int low, int high, Entry entry) {}

  /**
   * A stored value, whether this node or its group is its owner, and whether a later one was
   * acknowledged.
   */
  record Value(String key, String value, boolean owned, boolean stale) {}

  private static final int MOST_VALUES = 12;

  static Card of(
      Observer observer, List<ProtocolStack> members, int index, ToIntFunction<Address> numbers) {
    ProtocolStack node = members.get(index);
    if (!node.isRing()) {
      return of(observer, node, numbers, new Entry(-1, null), List.of(), List.of());
    }
    IdSpace space = node.ids();
    BiFunction<@Nullable Address, Address, Entry> entry =
        (peer, truth) ->
            new Entry(
                peer == null ? -1 : numbers.applyAsInt(peer),
                peer == truth ? null : Integer.valueOf(numbers.applyAsInt(truth)));
    IntFunction<Address> along =
        steps -> members.get(Math.floorMod(index + steps, members.size())).self();

    SuccessorList list = node.ring().successors();
    List<Entry> successors =
        list.isEmpty()
            ? List.of(entry.apply(node.ring().successor(), along.apply(1)))
            : IntStream.range(0, list.size())
                .mapToObj(i -> entry.apply(list.get(i), along.apply(1 + i)))
                .toList();
    List<Finger> fingers = new ArrayList<>();
    int low = 0;
    for (Address finger : node.ring().fingers()) {
      int high =
          Long.SIZE - 1 - Long.numberOfLeadingZeros(space.distance(node.self().id(), finger.id()));
      // Slots that are right or wrong alike share a row.
      for (int slot = low; slot <= high; slot++) {
        Address truth = observer.ring().owner(space.fingerStart(node.self().id(), slot)).self();
        int last =
            Math.min(
                high,
                Math.max(
                    slot,
                    Long.SIZE
                        - 1
                        - Long.numberOfLeadingZeros(space.distance(node.self().id(), truth.id()))));
        fingers.add(new Finger(slot, last, entry.apply(finger, truth)));
        slot = last;
      }
      low = high + 1;
    }
    Entry predecessor = entry.apply(node.ring().predecessor(), along.apply(-1));
    return of(observer, node, numbers, predecessor, successors, fingers);
  }

  private static Card of(
      Observer observer,
      ProtocolStack node,
      ToIntFunction<Address> numbers,
      Entry predecessor,
      List<Entry> successors,
      List<Finger> fingers) {
    return new Card(
        predecessor,
        successors,
        fingers,
        node.otherEdges().stream()
            .distinct()
            .collect(
                Collectors.groupingBy(
                    Edge::kind,
                    LinkedHashMap::new,
                    Collectors.mapping(
                        edge -> numbers.applyAsInt(edge.to()), Collectors.toList()))),
        values(observer, node),
        node.keysHeld().size());
  }

  private static List<Value> values(Observer observer, ProtocolStack node) {
    List<Value> values = new ArrayList<>();
    if (node.hasStore()) {
      StoreNode store = node.store();
      boolean inGroup = store.role() != null;
      store.forEachCopy(
          copy -> {
            if (copy.value() != null && values.size() < MOST_VALUES) {
              values.add(
                  new Value(
                      Narration.brief(copy.key().name()),
                      Narration.brief(copy.value()),
                      inGroup || observer.owner(copy.key().id()) == node.self(),
                      observer.isOutdated(copy)));
            }
          });
    }
    return values;
  }
}
