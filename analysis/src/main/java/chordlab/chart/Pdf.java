package chordlab.chart;

import chordlab.input.BadInput;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;

/** Writes a drawing as a PDF of its own size, with real text in an embedded font. */
final class Pdf {
  private final PDPageContentStream page;
  private final float height;
  private final Map<Integer, PDExtendedGraphicsState> opacities = new HashMap<>();

  private Pdf(PDPageContentStream page, float height) {
    this.page = page;
    this.height = height;
  }

  static byte[] of(Drawing drawing) throws IOException {
    try (var document = new PDDocument();
        InputStream typeface = Typeface.open()) {
      // The identifier would otherwise come from the clock.
      document.setDocumentId(0L);
      var sheet = new PDPage(new PDRectangle((float) drawing.width, (float) drawing.height));
      document.addPage(sheet);
      PDFont font = PDType0Font.load(document, typeface);
      try (var page = new PDPageContentStream(document, sheet)) {
        var pdf = new Pdf(page, (float) drawing.height);
        page.setLineJoinStyle(1);
        for (Drawing.Mark mark : drawing.marks) {
          pdf.paint(mark);
        }
        for (Drawing.Text text : drawing.texts) {
          pdf.write(text, font);
        }
      }
      var out = new ByteArrayOutputStream();
      // Compressed objects need PDF 1.6, of which pdfTeX warns.
      document.save(out, CompressParameters.NO_COMPRESSION);
      return out.toByteArray();
    }
  }

  private void paint(Drawing.Mark mark) throws IOException {
    page.saveGraphicsState();
    if (mark.clip() != null) {
      trace(mark.clip());
      page.clip();
    }
    if (mark.fill() != null) {
      use(mark.fill());
      trace(mark.shape());
      page.fill();
    }
    Drawing.Pen pen = mark.pen();
    if (pen != null) {
      use(pen.colour());
      page.setLineWidth((float) pen.width());
      page.setLineDashPattern(pen.pattern(), 0);
      trace(mark.shape());
      page.stroke();
    }
    page.restoreGraphicsState();
  }

  private void use(Color colour) throws IOException {
    float[] rgb = colour.getRGBColorComponents(null);
    page.setStrokingColor(rgb[0], rgb[1], rgb[2]);
    page.setNonStrokingColor(rgb[0], rgb[1], rgb[2]);
    page.setGraphicsStateParameters(
        opacities.computeIfAbsent(
            colour.getAlpha(),
            alpha -> {
              var state = new PDExtendedGraphicsState();
              state.setStrokingAlphaConstant(alpha / 255f);
              state.setNonStrokingAlphaConstant(alpha / 255f);
              return state;
            }));
  }

  private void trace(Shape shape) throws IOException {
    float[] at = new float[6];
    for (PathIterator i = shape.getPathIterator(null); !i.isDone(); i.next()) {
      switch (i.currentSegment(at)) {
        case PathIterator.SEG_MOVETO -> page.moveTo(at[0], height - at[1]);
        case PathIterator.SEG_LINETO -> page.lineTo(at[0], height - at[1]);
        case PathIterator.SEG_CUBICTO ->
            page.curveTo(at[0], height - at[1], at[2], height - at[3], at[4], height - at[5]);
        default -> page.closePath();
      }
    }
  }

  private void write(Drawing.Text text, PDFont font) throws IOException {
    if (!text.text().codePoints().allMatch(Typeface::has)) {
      throw new BadInput(
          "the PDF's font lacks a letter of %s; write an .svg or a .png, or use other words"
              .formatted(BadInput.quote(text.text())));
    }
    Point2D start = text.start();
    use(text.colour());
    page.beginText();
    page.setFont(font, (float) text.size());
    page.setTextMatrix(
        Matrix.getRotateInstance(
            text.upward() ? Math.PI / 2 : 0, (float) start.getX(), height - (float) start.getY()));
    page.showText(text.text());
    page.endText();
  }
}
