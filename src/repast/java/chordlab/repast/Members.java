package chordlab.repast;

import chordlab.api.protocol.Address;
import chordlab.api.protocol.OverlayNode;
import chordlab.node.NodeNotice;
import chordlab.node.ProtocolStack;
import chordlab.observe.Journal;
import chordlab.run.Simulation;
import chordlab.sim.Notice;
import chordlab.view.Ink;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import repast.simphony.context.Context;

/**
 * Keeps the members in the context, and their tables in the networks {@code successors} and {@code
 * fingers}. An entry that names no member is no edge.
 */
final class Members implements Journal {
  private record Table(ArrowNetwork network, Ink ink, Function<ProtocolStack, List<Address>> of) {}

  private final Context<Object> context;
  private final List<Runnable> changes = new ArrayList<>();
  private final List<Table> tables = new ArrayList<>();

  /** Without networks, a tick costs nothing here unless a node comes or goes. */
  Members(Context<Object> context, boolean hasNetworks) {
    this.context = context;
    if (hasNetworks) {
      add("successors", Ink.SUCCESSOR, node -> node.ring().successors().peers());
      add("fingers", Ink.FINGER, node -> node.isRing() ? node.ring().fingers() : node.shortcuts());
    }
  }

  private void add(String name, Ink ink, Function<ProtocolStack, List<Address>> entries) {
    tables.add(
        new Table(ArrowNetwork.in(context, name, OverlayNode.class::isInstance), ink, entries));
  }

  @Override
  public void notice(Notice notice) {
    if (notice instanceof NodeNotice.Joined joined) {
      changes.add(() -> context.add(joined.node().overlay()));
    } else if (notice instanceof NodeNotice.Departed departed) {
      changes.add(() -> context.remove(departed.node().overlay()));
    }
  }

  /** Changes wait for the end of their tick, when the displays are ready for them. */
  void update(Simulation run) {
    Map<ArrowNetwork, Set<ArrowNetwork.Arrow>> wanted = new LinkedHashMap<>();
    tables.forEach(
        table -> wanted.put(table.network, arrows(table, run.observer().ring().members())));
    wanted.forEach(ArrowNetwork::retain);
    changes.forEach(Runnable::run);
    changes.clear();
    wanted.forEach(ArrowNetwork::complete);
  }

  private static Set<ArrowNetwork.Arrow> arrows(Table table, List<ProtocolStack> members) {
    Map<Address, OverlayNode> agents = new LinkedHashMap<>();
    members.forEach(node -> agents.put(node.self(), node.overlay()));
    Set<ArrowNetwork.Arrow> arrows = new LinkedHashSet<>();
    for (ProtocolStack node : members) {
      for (Address entry : table.of.apply(node)) {
        OverlayNode target = agents.get(entry);
        if (target != null && entry != node.self()) {
          arrows.add(new ArrowNetwork.Arrow(node.overlay(), target, table.ink));
        }
      }
    }
    return arrows;
  }
}
