package dev.crest.job.report;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.TextAttribute;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.text.AttributedCharacterIterator;
import java.util.function.Consumer;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;

/** A drawing as one page of vectors, with a subset of its font embedded as TrueType. */
final class Pdf extends PdfBoxGraphics2DFontTextDrawer {
  private final PDFont font;

  private Pdf(PDFont font) {
    this.font = font;
  }

  /** The size is in a figure's units. */
  static byte[] of(int width, int height, Consumer<Graphics2D> drawing) throws IOException {
    try (PDDocument document = new PDDocument();
        Pdf text = new Pdf(PDType0Font.load(document, Fonts.file()))) {
      PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, width, height);
      graphics.setFontTextDrawer(text);
      drawing.accept(graphics);
      graphics.dispose();
      float scale = 1f / Figure.UNITS;
      PDPage page = new PDPage(new PDRectangle(width * scale, height * scale));
      document.addPage(page);
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.transform(Matrix.getScaleInstance(scale, scale));
        content.drawForm(graphics.getXFormObject());
      }
      // Without a date in its identifier, and without the object streams that older TeXs refuse.
      document.setDocumentId(0L);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      document.save(bytes, CompressParameters.NO_COMPRESSION);
      return bytes.toByteArray();
    }
  }

  @Override
  public boolean canDrawText(AttributedCharacterIterator text, IFontTextDrawerEnv env) {
    Font used = text.getAttribute(TextAttribute.FONT) instanceof Font own ? own : env.getFont();
    return used.getName().equals(Fonts.PLAIN.getName());
  }

  @Override
  protected boolean hasDynamicFontMapping() {
    return true;
  }

  @Override
  protected PDFont mapFont(Font wanted, IFontTextDrawerEnv env) {
    return font;
  }
}
