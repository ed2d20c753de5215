package chordlab.repast;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.jspecify.annotations.Nullable;
import repast.simphony.visualizationOGL2D.DefaultStyleOGL2D;
import saf.v3d.scene.VSpatial;

/**
 * Draws an agent at the centre as two white specks beyond the corners of the space. Repast centres
 * a display on a rough sphere around all shapes, which would otherwise cut off a side of the ring.
 */
public final class CentringStyle extends DefaultStyleOGL2D {
  private static final int REACH = 500;

  @Override
  public VSpatial getVSpatial(Object agent, @Nullable VSpatial spatial) {
    if (spatial != null) {
      return spatial;
    }
    var specks = new Path2D.Double(new Rectangle2D.Double(-REACH, -REACH, 1, 1));
    specks.append(new Rectangle2D.Double(REACH, REACH, 1, 1), false);
    return shapeFactory.createShape(specks);
  }

  @Override
  public Color getColor(Object agent) {
    return Color.WHITE;
  }
}
