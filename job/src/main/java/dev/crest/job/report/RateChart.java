package dev.crest.job.report;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Each curve as a point: its code rate against its largest PMEPR. */
final class RateChart {
  private static final List<Shape> SHAPES =
      List.of(
          new Ellipse2D.Double(-4.5, -4.5, 9, 9),
          new Rectangle2D.Double(-4, -4, 8, 8),
          ShapeUtils.createUpTriangle(5),
          ShapeUtils.createDiamond(5.5f));

  private RateChart() {}

  static Figure of(List<Trace> traces) {
    XYSeriesCollection data = new XYSeriesCollection();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
    renderer.setLegendItemLabelGenerator((dataset, series) -> Style.legend(traces.get(series)));
    for (Trace trace : traces) {
      int k = data.getSeriesCount();
      XYSeries point = new XYSeries(k);
      point.add(trace.summary().number("max_pmepr"), trace.summary().number("code_rate"));
      data.addSeries(point);
      renderer.setSeriesPaint(k, Style.colour(k));
      renderer.setSeriesShape(k, SHAPES.get(k % SHAPES.size()));
      renderer.setSeriesShapesFilled(k, !trace.isSampled());
    }
    double low = data.getRangeLowerBound(false);
    double high = data.getRangeUpperBound(false);
    String label = "Code rate (bits per symbol)";
    XYPlot plot =
        new XYPlot(
            data,
            Style.linearAxis(
                "Largest PMEPR",
                0.99 * data.getDomainLowerBound(false),
                1.01 * data.getDomainUpperBound(false)),
            low > 0 && high > 50 * low
                ? Style.logAxis(label, low / 2, 2 * high)
                : Style.linearAxis(label, low > 0 ? 0.03 * high : 0, high > 0 ? 1.03 * high : 1),
            renderer);
    return Style.figure(
        plot, "Hollow marks are the largest among samples: the family's own may be higher.");
  }
}
