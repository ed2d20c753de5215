package chordlab.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.atomic.AtomicReference;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;

/** Paints a drawing as PNG. */
final class Png {
  /** Pixels for each point: 240 to the inch, or 480 for a small picture. */
  private static final double SCALE = 10 / 3.0;

  private static final double SMALL = 300;
  private static final double MOST_PIXELS = 1e8;

  /** Java copies a font into a temporary file each time that it loads one. */
  private static final AtomicReference<@Nullable Font> LOADED = new AtomicReference<>();

  private Png() {}

  static byte[] of(Drawing drawing) throws IOException {
    Font font = font();
    double scale =
        Math.min(
            drawing.width < SMALL ? 2 * SCALE : SCALE,
            Math.sqrt(MOST_PIXELS / drawing.width / drawing.height));
    var image =
        new BufferedImage(
            (int) Math.round(scale * drawing.width),
            (int) Math.round(scale * drawing.height),
            BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = image.createGraphics();
    graphics.setBackground(Color.WHITE);
    graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
    graphics.scale(scale, scale);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    drawing.marks.forEach(mark -> paint(mark, graphics));
    graphics.setClip(null);
    for (Drawing.Text text : drawing.texts) {
      var own = (Graphics2D) graphics.create();
      own.translate(text.start().getX(), text.start().getY());
      own.rotate(text.upward() ? -Math.PI / 2 : 0);
      Font face =
          font.canDisplayUpTo(text.text()) < 0 ? font : new Font(Font.SANS_SERIF, Font.PLAIN, 1);
      own.setFont(face.deriveFont((float) text.size()));
      own.setColor(text.colour());
      own.drawString(text.text(), 0, 0);
      own.dispose();
    }
    graphics.dispose();
    var out = new ByteArrayOutputStream();
    try (var stream = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(image, "png", stream);
    }
    return out.toByteArray();
  }

  private static void paint(Drawing.Mark mark, Graphics2D graphics) {
    graphics.setClip(mark.clip());
    if (mark.fill() != null) {
      graphics.setColor(mark.fill());
      graphics.fill(mark.shape());
    }
    Drawing.Pen pen = mark.pen();
    if (pen != null) {
      graphics.setColor(pen.colour());
      graphics.setStroke(
          new BasicStroke(
              (float) pen.width(),
              BasicStroke.CAP_BUTT,
              BasicStroke.JOIN_ROUND,
              1,
              pen.dashes().isEmpty() ? null : pen.pattern(),
              0));
      graphics.draw(mark.shape());
    }
  }

  /** Java needs no display to paint text, but it needs fonts, and a bare server may have none. */
  private static synchronized Font font() throws IOException {
    try (InputStream in = Typeface.open()) {
      Font loaded = LOADED.get();
      loaded = loaded == null ? Font.createFont(Font.TRUETYPE_FONT, in) : loaded;
      loaded.getStringBounds("0", new FontRenderContext(null, true, true));
      LOADED.set(loaded);
      return loaded;
    } catch (LinkageError
        | InternalError
        | RuntimeException
        | FontFormatException
        | IOException e) {
      throw new IOException(
          "Java finds no font to draw charts with; install fontconfig and a font", e);
    }
  }
}
