package dev.crest.job.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.chart.util.ShapeUtils;

/** The look that all figures share: plain enough for print, and legible without colour. */
final class Style {
  static final Font SMALL = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

  static final Stroke THIN = new BasicStroke(0.7f);
  private static final Font LABEL = SMALL.deriveFont(14f);

  /** Okabe and Ito's colours, which colour-blind readers can tell apart, less the yellow. */
  private static final int[] COLOURS = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000
  };

  private static final float[][] DASHES = {{1, 0}, {8, 3}, {2, 2}, {8, 2, 2, 2}};

  private static final List<Shape> SHAPES =
      List.of(
          new Ellipse2D.Double(-4.5, -4.5, 9, 9),
          new Rectangle2D.Double(-4, -4, 8, 8),
          ShapeUtils.createUpTriangle(5),
          ShapeUtils.createDiamond(5.5f));

  private Style() {}

  static Color colour(int series) {
    return new Color(COLOURS[series % COLOURS.length]);
  }

  /** Seven colours and four dashes make 28 different lines. */
  static Stroke line(int series) {
    return new BasicStroke(
        1.7f,
        BasicStroke.CAP_BUTT,
        BasicStroke.JOIN_ROUND,
        1,
        series % DASHES.length == 0 ? null : DASHES[series % DASHES.length],
        0);
  }

  static Shape mark(int series, double scale) {
    return AffineTransform.getScaleInstance(scale, scale)
        .createTransformedShape(SHAPES.get(series % SHAPES.size()));
  }

  static ValueAxis linearAxis(String label, double from, double to) {
    NumberAxis axis = new NumberAxis(label);
    double margin = 0.03 * Math.max(to - from, 1e-4 * Math.max(1, Math.abs(to)));
    axis.setRange(from - margin, to + margin);
    return axis;
  }

  /** An axis with a tick at each power of ten. */
  static ValueAxis logAxis(String label, double from, double to) {
    LogAxis axis =
        new LogAxis(label) {
          @Override
          public List<NumberTick> refreshTicks(
              Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
            TextAnchor anchor =
                RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
            return IntStream.rangeClosed(
                    (int) Math.ceil(Math.log10(from) - 1e-9),
                    (int) Math.floor(Math.log10(to) + 1e-9))
                .mapToObj(
                    power ->
                        new NumberTick(Math.pow(10, power), powerOfTen(power), anchor, anchor, 0))
                .toList();
          }
        };
    axis.setRange(from, to);
    return axis;
  }

  private static String powerOfTen(int power) {
    StringBuilder text = new StringBuilder("10");
    Integer.toString(power)
        .chars()
        .forEach(
            c ->
                text.append(
                    c == '-'
                        ? '\u207b'
                        : "\u2070\u00b9\u00b2\u00b3\u2074\u2075\u2076\u2077\u2078\u2079"
                            .charAt(c - '0')));
    return text.toString();
  }

  static Figure figure(XYPlot plot, String caption) {
    plot.setBackgroundPaint(Color.WHITE);
    plot.setOutlinePaint(Color.DARK_GRAY);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setDomainGridlinePaint(new Color(0xE4E4E4));
    plot.setRangeGridlinePaint(new Color(0xE4E4E4));
    plot.setDomainGridlineStroke(new BasicStroke(0.6f));
    plot.setRangeGridlineStroke(new BasicStroke(0.6f));
    for (ValueAxis axis : List.of(plot.getDomainAxis(), plot.getRangeAxis())) {
      axis.setLabelFont(LABEL);
      axis.setTickLabelFont(SMALL);
    }
    JFreeChart chart = new JFreeChart(null, LABEL, plot, true);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(8, 4, 4, 12));
    chart.getLegend().setItemFont(SMALL);
    chart.getLegend().setFrame(BlockBorder.NONE);
    chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 4, 2, 14));
    return new Figure("", caption, chart);
  }

  /** A name that fits the width of a figure. The tables have all of it. */
  static String legend(String name) {
    return name.length() <= 72 ? name : name.substring(0, 71) + "\u2026";
  }
}
