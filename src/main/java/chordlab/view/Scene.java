package chordlab.view;

import chordlab.api.protocol.Address;
import chordlab.node.ProtocolStack;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The picture of the ring at the end of one tick. Within a layer, there is at most one arrow from
 * one spot to another, and none from a spot to itself.
 *
 * @param spots the members, and the dead nodes that an arrow touches, by identifier
 * @param arrows between those
 */
public record Scene(List<Spot> spots, List<Arrow> arrows) {
  /** The groups of arrows, which can be shown apart. */
  public enum Layer {
    /** Each member's first successor. */
    RING,
    /** The fingers and the successor list of the node in focus. */
    TABLES,
    /** The paths of the lookups that are being followed. */
    LOOKUPS,
    /** From each member of a group of replicas to its leader, or to the next in its chain. */
    GROUPS
  }

  /**
   * One node.
   *
   * @param peer its address
   * @param node itself, or null if it is dead
   * @param turn its place, clockwise from the top, as a share of the circle
   * @param size up to 1, which fills two thirds of the room of a label
   * @param label empty where labels would overlap
   * @param ink what it does in this tick
   * @param outline marks the holders of a key, the node in focus, and its successor list
   * @param group numbers the groups of replicas clockwise from 0; -1 if it is in none
   * @param leads whether it takes itself for the leader of its group
   */
  public record Spot(
      Address peer,
      @Nullable ProtocolStack node,
      double turn,
      double size,
      String label,
      Ink ink,
      @Nullable Ink outline,
      int group,
      boolean leads) {
    /** Its colour: that of its group, unless it is busy with a lookup. */
    public int rgb() {
      return ink == Ink.IDLE && group >= 0 ? Ink.tint(group) : ink.rgb();
    }

    /** From the centre to the right, on a circle of radius 1. */
    public double x() {
      return Math.sin(2 * Math.PI * turn);
    }

    /** From the centre upwards. */
    public double y() {
      return Math.cos(2 * Math.PI * turn);
    }
  }

  /** One arrow. */
  public record Arrow(Layer layer, Address from, Address to, Ink ink) {}
}
