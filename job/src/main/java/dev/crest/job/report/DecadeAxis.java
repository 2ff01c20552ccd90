package dev.crest.job.report;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** A log axis with ticks at powers of ten, whose exponents are raised but not made smaller. */
@SuppressWarnings("serial") // it is never serialized
final class DecadeAxis extends LogAxis {
  private static final int MOST_TICKS = 9;

  DecadeAxis(String label, double from, double to) {
    super(label);
    setRange(from, to);
  }

  private int[] powers() {
    int low = (int) Math.ceil(Math.log10(getLowerBound()) - 1e-9);
    int high = (int) Math.floor(Math.log10(getUpperBound()) + 1e-9);
    int step = (high - low) / MOST_TICKS + 1;
    return IntStream.rangeClosed(low, high).filter(power -> power % step == 0).toArray();
  }

  private static String exponent(int power) {
    return Integer.toString(power).replace('-', '\u2212');
  }

  /** Each label is 10 and the room for the widest exponent. */
  private String base() {
    int widest = Arrays.stream(powers()).map(power -> exponent(power).length()).max().orElse(0);
    return "10" + "\u00a0\u00a0".repeat(widest);
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
    TextAnchor anchor =
        RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
    return Arrays.stream(powers())
        .mapToObj(power -> new NumberTick(Math.pow(10, power), base(), anchor, anchor, 0))
        .toList();
  }

  @Override
  protected AxisState drawTickMarksAndLabels(
      Graphics2D g, double cursor, Rectangle2D all, Rectangle2D area, RectangleEdge edge) {
    AxisState state = super.drawTickMarksAndLabels(g, cursor, all, area, edge);
    boolean below = RectangleEdge.isTopOrBottom(edge);
    double shift = Fonts.width(List.of("10")) - Fonts.width(List.of(base())) / (below ? 2 : 1);
    g.setPaint(getTickLabelPaint());
    for (NumberTick tick : refreshTicks(g, state, area, edge)) {
      float[] at = calculateAnchorPoint(tick, cursor, area, edge);
      String power = exponent((int) Math.round(Math.log10(tick.getValue())));
      Fonts.draw(g, List.of(power), at[0] + shift, at[1] - (below ? 6 : 15));
    }
    return state;
  }
}
