package dev.crest.job.report;

import dev.crest.job.tables.CcdfRows;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** Some CCDFs as steps on a log axis. Equal ones are drawn once. */
final class CcdfPlot {
  /** So many marks on each line tell it from the others without colour. */
  private static final int MARKS = 3;

  private final List<List<Trace>> curves;
  private final Predicate<Trace> shown;
  private final List<Trace> traces;
  private final double floor;

  /** Curves that are not shown keep their place, so that each has the same line in every figure. */
  CcdfPlot(List<Trace> all, Predicate<Trace> shown, Function<Trace, Object> key) {
    this.shown = shown;
    curves = SharedWords.alike(all, key);
    traces = all.stream().filter(shown).toList();
    double least =
        traces.stream()
            .flatMap(trace -> trace.steps().stream())
            .mapToDouble(CcdfRows.Step::ccdf)
            .filter(p -> p > 0)
            .min()
            .orElse(0.1);
    floor = Math.pow(10, Math.floor(Math.log10(least) - 0.1));
  }

  private boolean isMarked() {
    return curves.size() > 1;
  }

  Legend legend(String remark) {
    SharedWords shared = SharedWords.of(traces.stream().map(Trace::label).toList());
    List<Legend.Sample> keys = new ArrayList<>();
    for (int k = 0; k < curves.size(); k++) {
      if (shown.test(curves.get(k).get(0))) {
        keys.add(new Legend.Sample(k, shared.label(curves.get(k), Trace::name), isMarked()));
      }
    }
    String bands =
        traces.stream().anyMatch(Trace::isSampled) ? "Sampled curves have 95% bands." : "";
    String arrows =
        traces.stream().anyMatch(Trace::isWeighted)
            ? "An arrow starts at the end of a sampled curve, which is no bound."
            : traces.stream().anyMatch(Trace::isOpen) ? Style.NO_BOUND : "";
    return new Legend(keys, List.of(shared.remark(), remark, bands, arrows));
  }

  /** The lines begin at the start, and the unit takes a curve's thresholds to the axis. */
  XYPlot plot(ValueAxis axis, double start, Function<Trace, DoubleUnaryOperator> unit) {
    // The room above 1 is for the labels of the bounds.
    ValueAxis up = new DecadeAxis("CCDF: Pr{PMEPR > threshold}", floor, Math.pow(floor, -0.1));
    YIntervalSeriesCollection lines = new YIntervalSeriesCollection();
    XYSeriesCollection marks = new XYSeriesCollection();
    XYSeriesCollection ends = new XYSeriesCollection();
    DeviationRenderer lined = new DeviationRenderer(true, false);
    XYLineAndShapeRenderer marked = new XYLineAndShapeRenderer(false, isMarked());
    XYLineAndShapeRenderer ended = new XYLineAndShapeRenderer(false, true);
    lined.setAlpha(0.2f);
    ended.setDefaultShapesFilled(false);
    for (int k = 0; k < curves.size(); k++) {
      Trace trace = curves.get(k).get(0);
      YIntervalSeries line =
          shown.test(trace) ? line(k, trace, start, unit.apply(trace)) : new YIntervalSeries(k);
      lines.addSeries(line);
      marks.addSeries(marks(k, line, axis, up));
      ends.addSeries(new XYSeries(k));
      if (shown.test(trace) && trace.isOpen()) {
        int last = line.getItemCount() - 1;
        ends.getSeries(k).add(line.getX(last), line.getYValue(last));
      }
      for (XYLineAndShapeRenderer renderer : List.of(lined, marked, ended)) {
        Style.apply(renderer, k);
      }
      lined.setSeriesFillPaint(k, Style.colour(k));
      ended.setSeriesShape(k, Style.ONWARDS);
    }
    XYPlot plot = new XYPlot(marks, axis, up, marked);
    Style.add(plot, ends, ended);
    Style.add(plot, lines, lined);
    return plot;
  }

  /** A sampled curve stops at its last step. It falls to 0 only at a proved bound. */
  private YIntervalSeries line(int k, Trace trace, double start, DoubleUnaryOperator unit) {
    YIntervalSeries series = new YIntervalSeries(k, false, true);
    CcdfRows.Step level = new CcdfRows.Step(0, 1, 1, 1, 0);
    add(series, start, level);
    for (CcdfRows.Step step : trace.steps()) {
      double x = unit.applyAsDouble(step.threshold());
      add(series, x, level);
      if (step.ccdf() > 0 || !trace.isOpen()) {
        add(series, x, step);
      }
      level = step;
    }
    return series;
  }

  /** A log axis has no zero, so that is drawn just below its end. */
  private void add(YIntervalSeries series, double x, CcdfRows.Step step) {
    double zero = floor / 2;
    series.add(
        x, Math.max(step.ccdf(), zero), Math.max(step.low(), zero), Math.max(step.high(), zero));
  }

  /**
   * Spreads marks evenly along what shows of a line, once it has left the top. Each curve has them
   * at places of its own, so that they show where curves run together.
   */
  private XYSeries marks(int k, YIntervalSeries line, ValueAxis across, ValueAxis up) {
    Rectangle2D unit = new Rectangle2D.Double(0, 0, 1, 1);
    List<Point2D> corners = new ArrayList<>();
    List<Double> lengths = new ArrayList<>();
    for (int i = 0; i < line.getItemCount(); i++) {
      double x = across.valueToJava2D(line.getX(i).doubleValue(), unit, RectangleEdge.BOTTOM);
      double y = up.valueToJava2D(line.getYValue(i), unit, RectangleEdge.LEFT);
      Point2D corner = new Point2D.Double(Math.min(x, 1), Math.min(y, 1));
      double step =
          i == 0 || line.getYValue(i) > 0.8 || x > 1 ? 0 : corner.distance(corners.get(i - 1));
      lengths.add(i == 0 ? 0 : lengths.get(i - 1) + step);
      corners.add(corner);
    }
    XYSeries series = new XYSeries(k, false);
    double total = lengths.isEmpty() ? 0 : lengths.get(lengths.size() - 1);
    for (int mark = 0, i = 1; mark < MARKS && total > 0; mark++) {
      double at = total * (mark + (k + 0.5) / curves.size()) / MARKS;
      while (lengths.get(i) < at) {
        i++;
      }
      double back = (lengths.get(i) - at) / (lengths.get(i) - lengths.get(i - 1));
      double x = (1 - back) * corners.get(i).getX() + back * corners.get(i - 1).getX();
      double y = (1 - back) * corners.get(i).getY() + back * corners.get(i - 1).getY();
      series.add(
          across.java2DToValue(x, unit, RectangleEdge.BOTTOM),
          up.java2DToValue(y, unit, RectangleEdge.LEFT));
    }
    return series;
  }
}
