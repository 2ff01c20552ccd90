package dev.crest.job.report;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdmodel.PDDocument;

/**
 * The figures' text, in the Liberation Sans that PDFBox brings, so that it is alike on any machine.
 */
final class Fonts {
  /** 8 points in print. No text is smaller. */
  static final float SIZE = 8 * Figure.UNITS;

  static final int LINE = 18;
  private static final byte[] FILE = read();
  static final Font PLAIN = load();
  private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

  private Fonts() {}

  private static byte[] read() {
    try (InputStream in =
        PDDocument.class.getResourceAsStream(
            "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf")) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static InputStream file() {
    return new ByteArrayInputStream(FILE);
  }

  private static Font load() {
    try {
      return Font.createFont(Font.TRUETYPE_FONT, file()).deriveFont(SIZE);
    } catch (IOException | FontFormatException e) {
      throw new IllegalStateException("the font cannot be loaded: " + e.getMessage(), e);
    }
  }

  /** A name in another script takes the machine's font, which a PDF has as outlines. */
  private static Font of(String text) {
    return PLAIN.canDisplayUpTo(text) < 0
        ? PLAIN
        : new Font(Font.SANS_SERIF, Font.PLAIN, (int) SIZE);
  }

  /** The characters that would be drawn as empty boxes, since neither font has them. */
  static IntStream lacking(String text) {
    Font font = of(text);
    return text.codePoints().filter(c -> !font.canDisplay(c));
  }

  static double width(List<String> lines) {
    return lines.stream()
        .mapToDouble(line -> of(line).getStringBounds(line, EXACT).getWidth())
        .max()
        .orElse(0);
  }

  /** Breaks after a comma if it can, else at a space, and else anywhere. */
  static List<String> wrap(String text, double room) {
    List<String> lines = new ArrayList<>();
    for (String rest = text; !rest.isEmpty(); ) {
      int end = rest.length();
      while (end > 1 && width(List.of(rest.substring(0, end))) > room) {
        end = rest.offsetByCodePoints(end, -1);
      }
      int comma = rest.lastIndexOf(", ", end - 1) + 1;
      int space = rest.lastIndexOf(' ', end);
      end = end == rest.length() ? end : comma > 0 ? comma : space > 0 ? space : end;
      lines.add(rest.substring(0, end));
      rest = rest.substring(end).strip();
    }
    return lines;
  }

  /** From the top left corner of the first line. */
  static void draw(Graphics2D g, List<String> lines, double x, double y) {
    for (int k = 0; k < lines.size(); k++) {
      g.setFont(of(lines.get(k)));
      g.drawString(lines.get(k), (float) x, (float) (y + LINE * k + 0.87 * SIZE));
    }
  }
}
