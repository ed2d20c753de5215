package chordlab.explain;

import chordlab.api.protocol.Address;
import chordlab.node.ProtocolStack;
import chordlab.run.Simulation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The tables of all members at the end of one tick.
 *
 * @param vertices the members by identifier, and then the other nodes that their tables name
 */
record TableGraph(long tick, List<Vertex> vertices, List<Entry> entries) {
  /**
   * One node.
   *
   * @param number its place among the vertices. A dead node may share its identifier with a member.
   * @param state member, joining or dead
   */
  record Vertex(int number, Address address, String state) {}

  /**
   * One entry of a table.
   *
   * @param position its place among the node's entries of that kind, from 1
   */
  record Entry(Vertex from, String kind, int position, Vertex to) {}

  static TableGraph of(Simulation run) {
    List<ProtocolStack> members = run.observer().ring().members();
    Map<Address, Vertex> vertices = new LinkedHashMap<>();
    Function<Address, Vertex> vertex =
        node ->
            vertices.computeIfAbsent(
                node, key -> new Vertex(vertices.size(), node, stateOf(run, node)));
    List<Vertex> owners = members.stream().map(ProtocolStack::self).map(vertex).toList();
    List<Entry> entries = new ArrayList<>();
    for (Vertex from : owners) {
      Words.tables(members.get(from.number))
          .forEach(
              (kind, nodes) -> {
                for (int i = 0; i < nodes.size(); i++) {
                  entries.add(new Entry(from, kind, i + 1, vertex.apply(nodes.get(i))));
                }
              });
    }
    return new TableGraph(run.now(), List.copyOf(vertices.values()), entries);
  }

  private static String stateOf(Simulation run, Address node) {
    if (!run.router().isUp(node)) {
      return "dead";
    }
    return run.observer().ring().member(node) == null ? "joining" : "member";
  }

  /** For each vertex by its number, x and y on a circle, evenly and clockwise from the top. */
  double[][] places(double gap) {
    List<Vertex> clockwise =
        vertices.stream()
            .sorted((one, other) -> Long.compareUnsigned(one.address.id(), other.address.id()))
            .toList();
    double radius = gap * Math.max(8, clockwise.size()) / (2 * Math.PI);
    double[][] places = new double[clockwise.size()][];
    for (int i = 0; i < places.length; i++) {
      double angle = 2 * Math.PI * i / places.length;
      places[clockwise.get(i).number] =
          new double[] {radius * StrictMath.sin(angle), radius * StrictMath.cos(angle)};
    }
    return places;
  }
}
