package dev.crest.job.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crest.job.store.Folder;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGraphics2D;
import org.jfree.chart.JFreeChart;
import org.w3c.dom.Element;

/**
 * A chart with its file name and caption. It is laid out for one column of a paper, 3.5 inches
 * wide, and drawn alike as PDF, SVG and PNG.
 *
 * @param height that of the chart, without the legend
 */
record Figure(String name, String caption, JFreeChart chart, int height, Legend legend) {
  /** So many of its units make a printer's point. */
  static final int UNITS = 2;

  static final int WIDTH = 252 * UNITS;
  private static final int PNG_SCALE = 4;

  @SuppressWarnings("ArrayRecordComponent")
  record Drawn(byte[] svg, byte[] png, byte[] pdf) {}

  Figure named(String fileName) {
    return new Figure(fileName, caption, chart, height, legend);
  }

  Drawn draw() {
    Rectangle area = new Rectangle(WIDTH, legend.draw(null, height));
    try {
      return new Drawn(svg(area), png(area), Pdf.of(WIDTH, area.height, g -> paint(g, area)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes its files under {@code plots/}, and returns its caption for the page. */
  String write(Drawn files, Folder folder) throws IOException {
    String path = "plots/" + name;
    folder.write(path + ".svg", files.svg);
    folder.write(path + ".png", files.png);
    folder.write(path + ".pdf", files.pdf);
    return caption + " (" + path + ".pdf)";
  }

  private void paint(Graphics2D g, Rectangle area) {
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    g.setPaint(Color.WHITE);
    g.fill(area);
    chart.draw(g, new Rectangle(WIDTH, height));
    legend.draw(g, height);
  }

  private byte[] svg(Rectangle area) throws IOException {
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
    paint(graphics, area);
    Element root = graphics.getRoot();
    root.setAttribute("viewBox", "0 0 " + area.width + " " + area.height);
    StringWriter out = new StringWriter();
    graphics.stream(root, out, false, false);
    // These have the same widths, for a viewer without the font.
    return out.toString()
        .replaceAll(
            "(?<=font-family=\")[^\"]*Liberation Sans[^\"]*", "$0, Arial, Helvetica, sans-serif")
        .getBytes(UTF_8);
  }

  private byte[] png(Rectangle area) throws IOException {
    BufferedImage image =
        new BufferedImage(
            PNG_SCALE * area.width, PNG_SCALE * area.height, BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(PNG_SCALE, PNG_SCALE);
    paint(graphics, area);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    // A plain stream would go through a temporary file.
    try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
      writer.setOutput(out);
      writer.write(new IIOImage(image, null, resolution(writer, image)));
      writer.dispose();
    }
    return bytes.toByteArray();
  }

  /** States the size of a pixel, so that programs show the image as wide as the PDF. */
  private static IIOMetadata resolution(ImageWriter writer, BufferedImage image)
      throws IOException {
    String perMetre = Long.toString(Math.round(72 * UNITS * PNG_SCALE / 0.0254));
    IIOMetadataNode size = new IIOMetadataNode("pHYs");
    size.setAttribute("pixelsPerUnitXAxis", perMetre);
    size.setAttribute("pixelsPerUnitYAxis", perMetre);
    size.setAttribute("unitSpecifier", "meter");
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
    IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
    root.appendChild(size);
    metadata.mergeTree(root.getNodeName(), root);
    return metadata;
  }
}
