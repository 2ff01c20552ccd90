package dev.crest.job.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crest.job.store.Folder;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGraphics2D;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.block.RectangleConstraint;
import org.w3c.dom.Element;

/** A chart with its file name and caption, as SVG and as PNG at three times the resolution. */
record Figure(String name, String caption, JFreeChart chart) {
  static final int WIDTH = 640;

  private static final int PLOT_HEIGHT = 420;
  private static final int PNG_SCALE = 3;

  @SuppressWarnings("ArrayRecordComponent")
  record Drawn(byte[] svg, byte[] png) {}

  Figure named(String fileName) {
    return new Figure(fileName, caption, chart);
  }

  Drawn draw() {
    try {
      return new Drawn(svg(), png());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes its files under {@code plots/}, and returns its caption for the page. */
  String write(Drawn files, Folder folder) throws IOException {
    String path = "plots/" + name;
    folder.write(path + ".svg", files.svg);
    folder.write(path + ".png", files.png);
    return caption + " (" + path + ".svg)";
  }

  /** The legend gets the room that it needs below a plot of fixed size. */
  private Rectangle area() {
    Graphics2D scratch = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
    double legend =
        chart
            .getLegend()
            .arrange(scratch, new RectangleConstraint(WIDTH - 30, 0).toUnconstrainedHeight())
            .height;
    return new Rectangle(WIDTH, PLOT_HEIGHT + (int) legend);
  }

  private byte[] svg() throws IOException {
    Rectangle area = area();
    SVGGraphics2D graphics;
    try {
      graphics =
          new SVGGraphics2D(
              DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().newDocument());
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
    graphics.getGeneratorContext().setPrecision(2);
    graphics.getGeneratorContext().setComment(null);
    graphics.setSVGCanvasSize(new Dimension(area.width, area.height));
    chart.draw(graphics, area);
    Element root = graphics.getRoot();
    root.setAttribute("viewBox", "0 0 " + area.width + " " + area.height);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Writer out = new OutputStreamWriter(bytes, UTF_8)) {
      graphics.stream(root, out, false, false);
    }
    return bytes.toByteArray();
  }

  private byte[] png() throws IOException {
    Rectangle area = area();
    BufferedImage image =
        new BufferedImage(
            PNG_SCALE * area.width, PNG_SCALE * area.height, BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(PNG_SCALE, PNG_SCALE);
    chart.draw(graphics, area);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    // A plain stream would go through a temporary file.
    try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    }
    return bytes.toByteArray();
  }
}
