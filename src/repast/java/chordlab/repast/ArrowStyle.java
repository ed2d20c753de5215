package chordlab.repast;

import chordlab.view.Ink;
import java.awt.Color;
import repast.simphony.space.graph.RepastEdge;
import repast.simphony.visualizationOGL2D.EdgeStyleOGL2D;

/** Draws an edge in its {@link Ink}. */
public final class ArrowStyle implements EdgeStyleOGL2D {
  @Override
  public int getLineWidth(RepastEdge<?> edge) {
    return inkOf(edge).width();
  }

  @Override
  public Color getColor(RepastEdge<?> edge) {
    return new Color(inkOf(edge).rgb());
  }

  private static Ink inkOf(RepastEdge<?> edge) {
    return edge instanceof ArrowNetwork.Edge own ? own.ink : Ink.RING;
  }
}
