package chordlab.repast;

import chordlab.view.Ink;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import repast.simphony.context.Context;
import repast.simphony.context.space.graph.ContextJungNetwork;
import repast.simphony.space.graph.DirectedJungNetwork;
import repast.simphony.space.graph.RepastEdge;

/** A directed network of only some of the context's agents, which follows a set of arrows. */
final class ArrowNetwork extends ContextJungNetwork<Object> {
  /** An edge that is wanted. */
  record Arrow(Object source, Object target, Ink ink) {}

  /** An edge with its colour. */
  static final class Edge extends RepastEdge<Object> {
    final Ink ink;

    Edge(Arrow arrow) {
      super(arrow.source, arrow.target, true);
      this.ink = arrow.ink;
    }
  }

  private final Predicate<Object> isVertex;
  private final Map<Arrow, Edge> edges = new LinkedHashMap<>();

  private ArrowNetwork(String name, Context<Object> context, Predicate<Object> isVertex) {
    super(new DirectedJungNetwork<>(name), context);
    this.isVertex = isVertex;
  }

  /** Makes one a projection of a context. */
  static ArrowNetwork in(Context<Object> context, String name, Predicate<Object> isVertex) {
    var network = new ArrowNetwork(name, context, isVertex);
    context.addProjection(network);
    return network;
  }

  @Override
  public void addVertex(Object agent) {
    if (isVertex.test(agent)) {
      super.addVertex(agent);
    }
  }

  @Override
  public void removeVertex(Object agent) {
    if (isVertex.test(agent)) {
      super.removeVertex(agent);
    }
  }

  /**
   * Removes the edges that are not wanted. Repast's display exits the JVM if it meets an edge
   * without its ends, so this comes before agents leave the context.
   */
  void retain(Set<Arrow> wanted) {
    for (Arrow arrow : List.copyOf(edges.keySet())) {
      if (!wanted.contains(arrow)) {
        removeEdge(edges.remove(arrow));
      }
    }
  }

  /** Adds the edges that are missing, once their ends are in the context. */
  void complete(Set<Arrow> wanted) {
    for (Arrow arrow : wanted) {
      if (!edges.containsKey(arrow)) {
        var edge = new Edge(arrow);
        edges.put(arrow, edge);
        addEdge(edge);
      }
    }
  }
}
