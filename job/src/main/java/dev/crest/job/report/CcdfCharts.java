package dev.crest.job.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** CCDFs as steps on a log axis. */
final class CcdfCharts {
  private static final String MARKS =
      " Dotted lines are the claimed bounds, or the proved ones where none is claimed. Sampled"
          + " curves have 95% Clopper\u2013Pearson bands.";

  private CcdfCharts() {}

  static Figure linear(List<Trace> traces) {
    return againstPmepr(
        traces,
        trace -> true,
        "PMEPR threshold",
        x -> x,
        "The share of members above a threshold." + MARKS);
  }

  static Figure decibels(List<Trace> traces) {
    return againstPmepr(
        traces,
        trace -> true,
        "PMEPR threshold (dB)",
        x -> 10 * Math.log10(x),
        "The same in decibels.");
  }

  /** The low curves alone, if others reach so far that they squeeze these together. */
  static Optional<Figure> low(List<Trace> traces) {
    double[] tops = traces.stream().mapToDouble(trace -> trace.quantile(0)).sorted().toArray();
    double limit = 1.5 * tops[(tops.length - 1) / 2];
    return tops[tops.length - 1] < 1.5 * limit
        ? Optional.empty()
        : Optional.of(
            againstPmepr(
                traces,
                trace -> trace.quantile(0) <= limit,
                "PMEPR threshold",
                x -> x,
                "The low curves alone."));
  }

  private static Figure againstPmepr(
      List<Trace> all,
      Predicate<Trace> shown,
      String label,
      DoubleUnaryOperator unit,
      String caption) {
    List<Trace> traces = all.stream().filter(shown).toList();
    double from =
        traces.stream()
            .mapToDouble(
                trace ->
                    Math.max(
                        trace.quantile(0.999) - trace.summary().number("bin_width"),
                        trace.quantile(1) / 2))
            .min()
            .orElseThrow();
    double highest = traces.stream().mapToDouble(trace -> trace.quantile(0)).max().orElseThrow();
    // A bound far above every member would squeeze the curves; the tables have it.
    double[] bounds =
        traces.stream()
            .mapToDouble(Trace::bound)
            .filter(bound -> bound <= 2 * highest)
            .sorted()
            .distinct()
            .toArray();
    double to = Math.max(highest, Arrays.stream(bounds).max().orElse(0));
    ValueAxis axis =
        Style.linearAxis(
            label,
            unit.applyAsDouble(Math.min(from, Arrays.stream(bounds).min().orElse(from))),
            unit.applyAsDouble(to));
    XYPlot plot = plot(all, shown, axis, axis.getLowerBound(), trace -> unit);
    double labelled = Double.NEGATIVE_INFINITY;
    int row = 0;
    for (double bound : bounds) {
      double x = unit.applyAsDouble(bound);
      row = x - labelled < 0.09 * axis.getRange().getLength() ? row + 1 : 0;
      labelled = x;
      plot.addDomainMarker(marker(x, row));
    }
    return Style.figure(plot, caption);
  }

  /** Labels of bounds that lie close together go in rows, one under another. */
  private static ValueMarker marker(double x, int row) {
    ValueMarker marker =
        new ValueMarker(
            x,
            Color.DARK_GRAY,
            new BasicStroke(
                0.8f,
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_MITER,
                1,
                new float[] {1.5f, 2.5f},
                0));
    marker.setLabel(
        new BigDecimal(x).round(new MathContext(3)).stripTrailingZeros().toPlainString());
    marker.setLabelFont(Style.SMALL.deriveFont(11f));
    marker.setLabelBackgroundColor(new Color(0, true));
    marker.setLabelAnchor(RectangleAnchor.TOP_LEFT);
    marker.setLabelTextAnchor(TextAnchor.TOP_RIGHT);
    marker.setLabelOffset(new RectangleInsets(2 + 12 * (row % 2), 3, 0, 0));
    return marker;
  }

  /**
   * Against the distance to the bound, on a log axis, which spreads out a curve that crowds there.
   */
  static Figure gap(List<Trace> all) {
    Predicate<Trace> bounded = trace -> trace.summary().number("max_pmepr") <= trace.bound() + 1e-9;
    double from =
        all.stream()
                .filter(bounded)
                .mapToDouble(trace -> trace.summary().number("bin_width"))
                .min()
                .orElseThrow()
            / 2;
    double to =
        Math.max(
            20 * from,
            all.stream()
                    .filter(bounded)
                    .mapToDouble(trace -> trace.bound() - trace.quantile(1))
                    .max()
                    .orElseThrow()
                * 1.5);
    ValueAxis axis = Style.logAxis("Bound \u2212 PMEPR threshold", from, to);
    axis.setInverted(true);
    XYPlot plot = plot(all, bounded, axis, to, trace -> x -> Math.max(from / 2, trace.bound() - x));

    return Style.figure(
        plot, "The same against the distance to each curve's bound, down to the width of a bin.");
  }

  /** Curves that are not shown keep their place, so that each has the same line in every figure. */
  private static XYPlot plot(
      List<Trace> traces,
      Predicate<Trace> shown,
      ValueAxis axis,
      double start,
      Function<Trace, DoubleUnaryOperator> unit) {
    double least =
        traces.stream()
            .filter(shown)
            .flatMap(trace -> trace.steps().stream())
            .mapToDouble(Trace.Step::ccdf)
            .filter(p -> p > 0)
            .min()
            .orElse(0.1);
    double floor = Math.pow(10, Math.floor(Math.log10(least) - 0.01));
    YIntervalSeriesCollection data = new YIntervalSeriesCollection();
    DeviationRenderer renderer = new DeviationRenderer(true, false);
    renderer.setAlpha(0.2f);
    renderer.setLegendLine(new Line2D.Double(-14, 0, 14, 0));
    renderer.setLegendItemLabelGenerator(
        (dataset, series) -> Style.legend(traces.get(series).name()));
    for (Trace trace : traces) {
      int k = data.getSeriesCount();
      YIntervalSeries series = new YIntervalSeries(k, false, true);
      Trace.Step level = new Trace.Step(0, 1, 1, 1, 0);
      add(series, start, level, floor);
      for (Trace.Step step : trace.steps()) {
        double x = unit.apply(trace).applyAsDouble(step.threshold());
        add(series, x, level, floor);
        add(series, x, step, floor);
        level = step;
      }
      data.addSeries(series);
      renderer.setSeriesVisible(k, shown.test(trace));
      renderer.setSeriesPaint(k, Style.colour(k));
      renderer.setSeriesFillPaint(k, Style.colour(k));
      renderer.setSeriesStroke(k, Style.line(k));
    }
    // The room above 1 is for the labels of the bounds.
    return new XYPlot(
        data,
        axis,
        Style.logAxis("CCDF: Pr{PMEPR > threshold}", floor, Math.pow(floor, -0.09)),
        renderer);
  }

  /** A log axis has no zero, so that is drawn just below its end. */
  private static void add(YIntervalSeries series, double x, Trace.Step step, double floor) {
    series.add(
        x,
        Math.max(step.ccdf(), floor / 2),
        Math.max(step.low(), floor / 2),
        Math.max(step.high(), floor / 2));
  }
}
