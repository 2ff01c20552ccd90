package dev.crest.job.report;

import dev.crest.job.tables.Row;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** One error rate against one kind of Eb/N0, for some curves. The two are names of columns. */
record ErrorCharts(List<List<Row>> curves, Legend legend, String rate, String across) {
  private static final String MARKS =
      " Bars are 95% intervals. An arrow hangs from the upper limit of a point without errors.";

  /** Curves that agree in these are drawn once. */
  private static final List<String> DRAWN =
      List.of("ebn0_db", "peak_ebn0_db", "words", "wer", "ber", "wer_estimate");

  static List<Figure> of(List<List<Row>> all) {
    Function<List<Row>, String> name = curve -> curve.get(0).text("curve");
    SharedWords shared = SharedWords.of(all.stream().map(curve -> curve.get(0)).toList(), "curve");
    List<List<Row>> curves = new ArrayList<>();
    Legend legend = new Legend(new ArrayList<>(), List.of(shared.remark()));
    Function<List<Row>, Object> key =
        curve -> curve.stream().flatMap(row -> DRAWN.stream().map(row::text)).toList();
    for (List<List<Row>> alike : SharedWords.alike(all, key)) {
      legend.keys().add(new Legend.Sample(curves.size(), shared.label(alike, name), true));
      curves.add(alike.get(0));
    }
    boolean estimated = curves.stream().anyMatch(curve -> curve.get(0).get("wer_estimate") != null);
    return List.of(
        new ErrorCharts(curves, legend, "wer", "ebn0_db")
            .figure(
                "wer",
                "Simulated word errors."
                    + MARKS
                    + (estimated
                        ? " Thin lines are estimates from the family's nearest neighbours alone."
                        : "")),
        new ErrorCharts(curves, legend, "wer", "peak_ebn0_db")
            .figure(
                "wer-peak",
                "The same at equal peak power: Eb/N0 plus the output back-off, or without an"
                    + " amplifier plus the largest PMEPR."),
        new ErrorCharts(curves, legend, "ber", "ebn0_db")
            .figure("ber", "Simulated bit errors." + MARKS),
        new ErrorCharts(curves, legend, "ber", "peak_ebn0_db")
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
        new DecadeAxis(rate.equals("wer") ? "Word error rate" : "Bit error rate", floor, 1.2));
    addRates(plot, floor);
    addLimits(plot, floor);
    List<String> remarks = new ArrayList<>(legend.remarks());
    if (name.equals("wer") && points.stream().anyMatch(row -> row.number("wer_estimate") > 0)) {
      addEstimates(plot, floor);
      remarks.add("Thin lines are estimates.");
    }
    if (points.stream().anyMatch(row -> row.number(rate) == 0)) {
      remarks.add("An arrow hangs from the 95% limit of a point without errors.");
    }
    return Style.figure(plot, Style.HEIGHT, new Legend(legend.keys(), remarks), caption)
        .named(name);
  }

  private void addRates(XYPlot plot, double floor) {
    XYErrorRenderer renderer = new XYErrorRenderer();
    renderer.setDrawXError(false);
    renderer.setCapLength(3);
    renderer.setErrorStroke(Style.THIN);
    renderer.setDefaultLinesVisible(true);
    renderer.setDrawSeriesLineAsPath(true);
    IntStream.range(0, curves.size()).forEach(k -> Style.apply(renderer, k));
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
    add(plot, renderer, rate + "_high", row -> row.number(rate) == 0, floor);
  }

  private void addEstimates(XYPlot plot, double floor) {
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    renderer.setDrawSeriesLineAsPath(true);
    IntStream.range(0, curves.size())
        .forEach(k -> renderer.setSeriesStroke(k, Style.line(k, 0.8f)));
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
    Style.add(plot, data, renderer);
  }
}
