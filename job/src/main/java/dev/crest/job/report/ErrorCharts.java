package dev.crest.job.report;

import dev.crest.job.tables.Row;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** One error rate against one kind of Eb/N0, for some curves. The two are names of columns. */
record ErrorCharts(List<List<Row>> curves, String rate, String across) {
  private static final String MARKS =
      " Bars are 95% intervals. An arrow hangs from the upper limit of a point without errors.";

  static List<Figure> of(List<List<Row>> curves) {
    boolean estimated = curves.stream().anyMatch(curve -> curve.get(0).get("wer_estimate") != null);
    return List.of(
        new ErrorCharts(curves, "wer", "ebn0_db")
            .figure(
                "wer",
                "Simulated word errors."
                    + MARKS
                    + (estimated
                        ? " Thin lines are estimates from the family's nearest neighbours alone."
                        : "")),
        new ErrorCharts(curves, "wer", "peak_ebn0_db")
            .figure(
                "wer-peak",
                "The same at equal peak power: Eb/N0 plus the output back-off, or without an"
                    + " amplifier plus the largest PMEPR."),
        new ErrorCharts(curves, "ber", "ebn0_db").figure("ber", "Simulated bit errors." + MARKS),
        new ErrorCharts(curves, "ber", "peak_ebn0_db")
            .figure("ber-peak", "The same at equal peak power."));
  }

  private Figure figure(String name, String caption) {
    List<Row> points = curves.stream().flatMap(List::stream).toList();
    DoubleSummaryStatistics decibels =
        points.stream().mapToDouble(row -> row.number(across)).summaryStatistics();
    double least =
        points.stream()
            .mapToDouble(row -> row.number(row.number(rate) > 0 ? rate : rate + "_high"))
            .min()
            .orElseThrow();
    double floor = Math.pow(10, Math.floor(Math.log10(least / 2)));
    double margin = decibels.getMax() > decibels.getMin() ? 0 : 1;
    XYPlot plot = new XYPlot();
    plot.setDomainAxis(
        Style.linearAxis(
            across.equals("ebn0_db") ? "Eb/N0 (dB)" : "Peak Eb/N0 (dB)",
            decibels.getMin() - margin,
            decibels.getMax() + margin));
    plot.setRangeAxis(
        Style.logAxis(rate.equals("wer") ? "Word error rate" : "Bit error rate", floor, 1.2));
    addRates(plot, floor);
    addLimits(plot, floor);
    if (name.equals("wer")) {
      addEstimates(plot, floor);
    }
    return Style.figure(plot, caption).named(name);
  }

  private void addRates(XYPlot plot, double floor) {
    XYErrorRenderer renderer = new XYErrorRenderer();
    renderer.setDrawXError(false);
    renderer.setCapLength(3);
    renderer.setErrorStroke(Style.THIN);
    renderer.setDefaultLinesVisible(true);
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setLegendLine(new Line2D.Double(-14, 0, 14, 0));
    renderer.setLegendItemLabelGenerator(
        (data, k) -> Style.legend(curves.get(k).get(0).text("curve")));
    for (int k = 0; k < curves.size(); k++) {
      renderer.setSeriesStroke(k, Style.line(k));
      renderer.setSeriesShape(k, Style.mark(k, 0.6));
    }
    add(plot, renderer, rate, row -> row.number(rate) > 0, floor);
  }

  private void addLimits(XYPlot plot, double floor) {
    Path2D arrow = new Path2D.Double();
    arrow.append(new Line2D.Double(-4, 0, 4, 0), false);
    arrow.append(new Line2D.Double(0, 0, 0, 11), false);
    arrow.append(new Line2D.Double(-3, 7, 0, 11), false);
    arrow.append(new Line2D.Double(3, 7, 0, 11), false);
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
    renderer.setAutoPopulateSeriesShape(false);
    renderer.setDefaultShape(arrow);
    renderer.setDefaultShapesFilled(false);
    renderer.setDefaultSeriesVisibleInLegend(false);
    add(plot, renderer, rate + "_high", row -> row.number(rate) == 0, floor);
  }

  private void addEstimates(XYPlot plot, double floor) {
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    renderer.setAutoPopulateSeriesStroke(false);
    renderer.setDefaultStroke(Style.THIN);
    renderer.setDefaultSeriesVisibleInLegend(false);
    add(plot, renderer, "wer_estimate", row -> row.number("wer_estimate") > 0, floor);
  }

  /** Adds a series for each curve, with a column of some of its points and their intervals. */
  private void add(
      XYPlot plot,
      XYLineAndShapeRenderer renderer,
      String column,
      Predicate<Row> shown,
      double floor) {
    YIntervalSeriesCollection data = new YIntervalSeriesCollection();
    for (int k = 0; k < curves.size(); k++) {
      YIntervalSeries series = new YIntervalSeries(k);
      for (Row row : curves.get(k).stream().filter(shown).toList()) {
        double low = Math.max(floor, row.number(rate + "_low"));
        series.add(row.number(across), row.number(column), low, row.number(rate + "_high"));
      }
      data.addSeries(series);
      renderer.setSeriesPaint(k, Style.colour(k));
    }
    int layer = plot.getDataset() == null ? 0 : plot.getDatasetCount();
    plot.setDataset(layer, data);
    plot.setRenderer(layer, renderer);
  }
}
