package chordlab.view;

import java.awt.Color;

/** How each thing is drawn. The colours are Okabe and Ito's colour-blind set, and greys. */
public enum Ink {
  IDLE("Idle", 0xD0D0D0, 0),
  ASKING("Asking", 0xE69F00, 0),
  ANSWERING("Answering", 0xCC79A7, 0),
  ANSWERED("Answered", 0x56B4E9, 0),
  GONE("Gone, but known", 0x222222, 0),

  HOLDER("Holds the key", 0x0072B2, 0),
  LEADER("Leads its group", 0xD0D0D0, 0),
  UNDER_WAY("Lookup under way", 0xE69F00, 2),
  CORRECT("Right answer", 0x0072B2, 2),
  WRONG("Wrong answer", 0xD55E00, 5),
  UNANSWERED("No answer", 0x222222, 2),
  FINGER("Finger", 0x009E73, 1),
  SUCCESSOR("Successor list", 0xCC79A7, 1),
  RING("First successor", 0xC4C4C4, 1),
  STALE("Wrong successor", 0x222222, 4),
  GROUP("To leader or next", 0x8C6D31, 1);

  private final String legend;
  private final int rgb;
  private final int width;

  Ink(String legend, int rgb, int width) {
    this.legend = legend;
    this.rgb = rgb;
    this.width = width;
  }

  /** What it means. */
  public String legend() {
    return legend;
  }

  /** Its colour. */
  public int rgb() {
    return rgb;
  }

  /** A pale colour for a group, far in hue from those of the groups just before it. */
  public static int tint(int group) {
    return Color.HSBtoRGB((float) (0.3 + group * 0.381966), 0.38f, 0.93f) & 0xFFFFFF;
  }

  /** The width of its arrows in pixels; 0 if it fills nodes. */
  public int width() {
    return width;
  }
}
