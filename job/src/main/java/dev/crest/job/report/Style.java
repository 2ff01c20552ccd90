package dev.crest.job.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.XYDataset;

/** The look that all figures share: plain enough for print, and legible without colour. */
final class Style {
  static final Stroke THIN = new BasicStroke(0.9f);

  /** An arrow to the right of a point, for what may go on beyond it. */
  static final Shape ONWARDS = arrow();

  static final String NO_BOUND = "An arrow starts at the largest sample, which is no bound.";

  /** The height of a plot with its axes. */
  static final int HEIGHT = 350;

  private static final float WIDTH = 1.8f;

  /** Okabe and Ito's colours, which colour-blind readers can tell apart, less the yellow. */
  private static final int[] COLOURS = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000
  };

  private static final float[][] DASHES = {{}, {10, 4}, {2, 3}, {10, 3, 2, 3}, {5, 5}};
  private static final List<Shape> SHAPES =
      List.of(
          new Ellipse2D.Double(-4, -4, 8, 8),
          new Rectangle2D.Double(-3.6, -3.6, 7.2, 7.2),
          ShapeUtils.createUpTriangle(4.4f),
          ShapeUtils.createDiamond(5));

  static {
    // Otherwise an upright axis has outlines for its label, and not text.
    TextUtils.setUseDrawRotatedStringWorkaround(false);
  }

  private Style() {}

  private static Shape arrow() {
    Path2D arrow = new Path2D.Double();
    arrow.append(new Line2D.Double(5, 0, 19, 0), false);
    arrow.append(new Line2D.Double(14, -3.5, 19, 0), false);
    arrow.append(new Line2D.Double(14, 3.5, 19, 0), false);
    return arrow;
  }

  static Color colour(int series) {
    return new Color(COLOURS[series % COLOURS.length]);
  }

  /** Without colour, five dashes and eight marks still make 40 different lines. */
  static Stroke line(int series, float width) {
    float[] dash = DASHES[series % DASHES.length];
    return new BasicStroke(
        width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dash.length == 0 ? null : dash, 0);
  }

  static Shape mark(int series) {
    return SHAPES.get(series % SHAPES.size());
  }

  /** Four marks are solid, and the next four hollow. */
  private static Color inside(int series) {
    return series / SHAPES.size() % 2 == 0 ? colour(series) : Color.WHITE;
  }

  /** Gives a series its colour, its line and its mark. */
  static void apply(XYLineAndShapeRenderer renderer, int series) {
    renderer.setSeriesPaint(series, colour(series));
    renderer.setSeriesStroke(series, line(series, WIDTH));
    renderer.setSeriesShape(series, mark(series));
    renderer.setSeriesOutlineStroke(series, new BasicStroke(1.2f));
    renderer.setSeriesFillPaint(series, inside(series));
    renderer.setUseFillPaint(true);
  }

  /** A piece of a series' line, for the legend. */
  static void sample(Graphics2D g, int series, boolean marked, double x, double y, int length) {
    g.setPaint(colour(series));
    g.setStroke(line(series, WIDTH));
    g.draw(new Line2D.Double(x, y, x + length, y));
    if (marked) {
      Shape mark = ShapeUtils.createTranslatedShape(mark(series), x + length / 2.0, y);
      g.setPaint(inside(series));
      g.fill(mark);
      g.setPaint(colour(series));
      g.setStroke(new BasicStroke(1.2f));
      g.draw(mark);
    }
  }

  /** Adds a layer to a plot, below those that it has. */
  static void add(XYPlot plot, XYDataset data, XYLineAndShapeRenderer renderer) {
    int layer = plot.getDataset() == null ? 0 : plot.getDatasetCount();
    plot.setDataset(layer, data);
    plot.setRenderer(layer, renderer);
  }

  static ValueAxis linearAxis(String label, double from, double to) {
    NumberAxis axis = new NumberAxis(label);
    double margin = 0.03 * Math.max(to - from, 1e-4 * Math.max(1, Math.abs(to)));
    axis.setRange(from - margin, to + margin);
    return axis;
  }

  /** A log axis over a decade or so, with plain numbers. */
  static ValueAxis ratioAxis(String label, double from, double to) {
    List<String> steps =
        to > 12 * from ? List.of("1", "2", "5") : List.of("1", "1.5", "2", "3", "4", "6", "8");
    LogAxis axis =
        new LogAxis(label) {
          @Override
          public List<NumberTick> refreshTicks(
              Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
            TextAnchor anchor =
                RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
            List<NumberTick> ticks = new ArrayList<>();
            for (int power = (int) Math.floor(Math.log10(from)); power <= Math.log10(to); power++) {
              for (String step : steps) {
                BigDecimal value = new BigDecimal(step).scaleByPowerOfTen(power);
                ticks.add(new NumberTick(value, value.toPlainString(), anchor, anchor, 0));
              }
            }
            ticks.removeIf(tick -> tick.getValue() < from || tick.getValue() > to);
            return ticks;
          }
        };
    axis.setRange(from, to);
    return axis;
  }

  static Figure figure(XYPlot plot, int height, Legend legend, String caption) {
    plot.setBackgroundPaint(Color.WHITE);
    plot.setOutlinePaint(Color.BLACK);
    plot.setInsets(RectangleInsets.ZERO_INSETS);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setDomainGridlinePaint(new Color(0xDCDCDC));
    plot.setRangeGridlinePaint(new Color(0xDCDCDC));
    plot.setDomainGridlineStroke(new BasicStroke(0.6f));
    plot.setRangeGridlineStroke(new BasicStroke(0.6f));
    for (ValueAxis axis : List.of(plot.getDomainAxis(), plot.getRangeAxis())) {
      axis.setLabelFont(Fonts.PLAIN.deriveFont(9f * Figure.UNITS));
      axis.setTickLabelFont(Fonts.PLAIN);
    }
    plot.getDomainAxis().setTickLabelInsets(new RectangleInsets(7, 12, 0, 12));
    plot.getRangeAxis().setTickLabelInsets(new RectangleInsets(8, 2, 8, 6));
    JFreeChart chart = new JFreeChart(null, Fonts.PLAIN, plot, false);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(10, 0, 2, 16));
    return new Figure("", caption, chart, height, legend);
  }
}
