package chordlab.view;

import chordlab.api.protocol.Address;
import chordlab.api.protocol.IdSpace;
import chordlab.node.ProtocolStack;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides what a {@link Scene} shows. */
final class Composer {
  /** Beyond this, the heads of the arrows between neighbours would hide the nodes. */
  private static final int MOST_WITH_RING_ARROWS = 100;

  private record Ends(Scene.Layer layer, Address from, Address to) {}

  private Composer() {}

  static Scene compose(
      List<ProtocolStack> members, ProtocolStack focus, Trace trace, Replicas replicas) {
    List<Scene.Arrow> arrows = arrows(members, focus, trace, replicas);
    Map<Address, ProtocolStack> nodes = new LinkedHashMap<>();
    members.forEach(node -> nodes.put(node.self(), node));
    List<Address> peers =
        Stream.concat(
                nodes.keySet().stream(),
                arrows.stream().flatMap(arrow -> Stream.of(arrow.from(), arrow.to())))
            .distinct()
            .sorted(Comparator.comparing(Address::id, Long::compareUnsigned))
            .toList();
    IdSpace space = focus.ids();
    double[] turns =
        RingLayout.spread(
            peers.stream().mapToDouble(peer -> RingLayout.turn(space, peer.id())).toArray());
    BitSet labelled = RingLayout.labelled(turns, peers.indexOf(focus.self()));
    Map<Address, Ink> activities = trace.activities();
    List<Scene.Spot> spots = new ArrayList<>();
    for (int i = 0; i < turns.length; i++) {
      Address peer = peers.get(i);
      ProtocolStack node = nodes.get(peer);
      boolean holds = replicas.holders().containsKey(peer);
      boolean standsOut = holds || node == null || node == focus || activities.containsKey(peer);
      spots.add(
          new Scene.Spot(
              peer,
              node,
              turns[i],
              RingLayout.size(turns.length, standsOut),
              labelled.get(i) ? RingLayout.label(space, peer.id()) : "",
              node == null ? Ink.GONE : activities.getOrDefault(peer, Ink.IDLE),
              holds ? Ink.HOLDER : outline(peer, focus),
              replicas.groupOf(peer),
              replicas.leads(peer)));
    }
    return new Scene(List.copyOf(spots), arrows);
  }

  private static @Nullable Ink outline(Address peer, ProtocolStack focus) {
    if (peer == focus.self()) {
      return Ink.FINGER;
    }
    return focus.ring().successors().contains(peer) ? Ink.SUCCESSOR : null;
  }

  /** Of two arrows with the same ends, the later is drawn. */
  private static List<Scene.Arrow> arrows(
      List<ProtocolStack> members, ProtocolStack focus, Trace trace, Replicas replicas) {
    List<Scene.Arrow> all = new ArrayList<>();
    for (int i = 0; i < members.size(); i++) {
      Address successor = members.get(i).ring().successor();
      boolean right = successor == members.get((i + 1) % members.size()).self();
      if (successor != null && (!right || members.size() <= MOST_WITH_RING_ARROWS)) {
        all.add(
            new Scene.Arrow(
                Scene.Layer.RING, members.get(i).self(), successor, right ? Ink.RING : Ink.STALE));
      }
    }
    for (Address shortcut : focus.shortcuts()) {
      all.add(new Scene.Arrow(Scene.Layer.TABLES, focus.self(), shortcut, Ink.FINGER));
    }
    for (Address successor : focus.ring().successors().peers()) {
      all.add(new Scene.Arrow(Scene.Layer.TABLES, focus.self(), successor, Ink.SUCCESSOR));
    }
    for (Address finger : focus.ring().fingers()) {
      all.add(new Scene.Arrow(Scene.Layer.TABLES, focus.self(), finger, Ink.FINGER));
    }
    all.addAll(replicas.arrows());
    all.addAll(trace.arrows());
    Map<Ends, Scene.Arrow> drawn = new LinkedHashMap<>();
    all.stream()
        .filter(arrow -> arrow.from() != arrow.to())
        .forEach(arrow -> drawn.put(new Ends(arrow.layer(), arrow.from(), arrow.to()), arrow));
    return List.copyOf(drawn.values());
  }
}
