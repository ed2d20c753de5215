package chordlab.chart;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/**
 * The font of all charts: Liberation Sans, which PDFBox brings and whose letters are as wide as
 * those of Helvetica and Arial. A chart is thus laid out alike on every computer.
 */
final class Typeface {
  private static final String FILE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
  private static final Map<Integer, Double> WIDTHS = new ConcurrentHashMap<>();
  private static final TrueTypeFont FONT = load();

  private Typeface() {}

  static InputStream open() {
    return Objects.requireNonNull(Typeface.class.getResourceAsStream(FILE), FILE);
  }

  private static TrueTypeFont load() {
    try (InputStream in = open()) {
      return new TTFParser().parse(new RandomAccessReadBuffer(in));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static boolean has(int letter) {
    return WIDTHS.computeIfAbsent(letter, Typeface::measure) >= 0;
  }

  /** In ems; negative for a letter that the font lacks. */
  private static synchronized double measure(int letter) {
    try {
      int glyph = FONT.getUnicodeCmapLookup().getGlyphId(letter);
      return glyph == 0 ? -1 : (double) FONT.getAdvanceWidth(glyph) / FONT.getUnitsPerEm();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static double width(String text, double size) {
    return size
        * text.codePoints()
            .mapToDouble(letter -> Math.abs(WIDTHS.computeIfAbsent(letter, Typeface::measure)))
            .sum();
  }

  /** The lines of a text in some width. Only a word that is wider than that is cut. */
  static List<String> wrap(String text, double size, double room) {
    List<String> lines = new ArrayList<>();
    String rest = Drawing.printable(text).strip();
    while (!rest.isEmpty()) {
      int end = rest.offsetByCodePoints(0, 1);
      double used = width(rest.substring(0, end), size);
      while (end < rest.length()) {
        int next = rest.offsetByCodePoints(end, 1);
        used += width(rest.substring(end, next), size);
        if (used > room + 1e-6) {
          break;
        }
        end = next;
      }
      int space = rest.lastIndexOf(' ', end);
      end = end < rest.length() && space > 0 ? space : end;
      lines.add(rest.substring(0, end));
      rest = rest.substring(end).strip();
    }
    return lines;
  }
}
