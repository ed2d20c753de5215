package chordlab.repast;

import chordlab.api.protocol.OverlayNode;
import chordlab.view.Ink;
import chordlab.view.Scene;
import java.awt.Color;
import java.awt.Font;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import repast.simphony.visualizationOGL2D.StyleOGL2D;
import saf.v3d.ShapeFactory2D;
import saf.v3d.scene.Position;
import saf.v3d.scene.VSpatial;

/**
 * Draws a node or a {@link Ghost} as its {@link Scene.Spot} says, and any other agent as a labelled
 * box.
 */
public final class NodeStyle implements StyleOGL2D<Object> {
  private static final int RADIUS = 12;
  private static final String SQUARE = "chordlab.square";
  private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 13);

  /** Repast measures a label again only when its font changes. */
  private static final Font FONT_OF_BLANKS = FONT.deriveFont(Font.BOLD);

  private static final Color TEXT = new Color(Ink.GONE.rgb());

  /** Clockwise from the top, so that each label lies outside the ring. */
  private static final List<Position> SIDES =
      List.of(
          Position.NORTH,
          Position.NORTH_EAST,
          Position.EAST,
          Position.SOUTH_EAST,
          Position.SOUTH,
          Position.SOUTH_WEST,
          Position.WEST,
          Position.NORTH_WEST);

  private final Drawing drawing = GuiMode.current().drawing();
  private @Nullable ShapeFactory2D shapes;

  @Override
  public void init(ShapeFactory2D factory) {
    shapes = factory;
  }

  @Override
  public VSpatial getVSpatial(Object agent, @Nullable VSpatial spatial) {
    boolean isSquare = drawing.spotOf(agent).map(Scene.Spot::leads).orElse(!isNode(agent));
    if (spatial != null && Boolean.valueOf(isSquare).equals(spatial.getProperty(SQUARE))) {
      return spatial;
    }
    ShapeFactory2D factory = Objects.requireNonNull(shapes);
    VSpatial shape =
        isSquare
            ? factory.createRectangle(2 * RADIUS, 2 * RADIUS)
            : factory.createCircle(RADIUS, 24);
    shape.putProperty(SQUARE, isSquare);
    return shape;
  }

  private static boolean isNode(Object agent) {
    return agent instanceof OverlayNode || agent instanceof Ghost;
  }

  @Override
  public Color getColor(Object agent) {
    return new Color(drawing.spotOf(agent).map(Scene.Spot::rgb).orElse(Ink.IDLE.rgb()));
  }

  @Override
  public int getBorderSize(Object agent) {
    return drawing
        .spotOf(agent)
        .map(Scene.Spot::outline)
        .map(ink -> ink == Ink.HOLDER ? 5 : 3)
        .orElse(1);
  }

  @Override
  public Color getBorderColor(Object agent) {
    return outline(agent).orElse(getColor(agent).darker());
  }

  private Optional<Color> outline(Object agent) {
    return drawing.spotOf(agent).map(Scene.Spot::outline).map(ink -> new Color(ink.rgb()));
  }

  @Override
  public float getRotation(Object agent) {
    return 0;
  }

  @Override
  public float getScale(Object agent) {
    return drawing
        .spotOf(agent)
        .map(Scene.Spot::size)
        .orElse(isNode(agent) ? 0.0 : 1.0)
        .floatValue();
  }

  /** Once a label has been empty, Repast does not show it again. */
  @Override
  public String getLabel(Object agent) {
    return drawing
        .spotOf(agent)
        .map(Scene.Spot::label)
        .filter(label -> !label.isEmpty())
        .orElse(isNode(agent) ? " " : agent.toString());
  }

  @Override
  public Font getLabelFont(Object agent) {
    return getLabel(agent).isBlank() ? FONT_OF_BLANKS : FONT;
  }

  @Override
  public float getLabelXOffset(Object agent) {
    return 3;
  }

  @Override
  public float getLabelYOffset(Object agent) {
    return 3;
  }

  @Override
  public Position getLabelPosition(Object agent) {
    double turn = drawing.spotOf(agent).map(Scene.Spot::turn).orElse(0.0);
    return SIDES.get(Math.floorMod(Math.round(turn * SIDES.size()), SIDES.size()));
  }

  @Override
  public Color getLabelColor(Object agent) {
    return TEXT;
  }
}
