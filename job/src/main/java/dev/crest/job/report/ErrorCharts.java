package dev.crest.job.report;

import dev.crest.job.tables.ErrorCurve;
import dev.crest.job.tables.ErrorCurve.Point;
import dev.crest.job.tables.ErrorCurve.Rate;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** One error rate against one kind of Eb/N0, for some curves. */
record ErrorCharts(List<ErrorCurve> curves, Legend legend, Counted counted, Across across) {
  /** What the upright axis counts. */
  enum Counted {
    WORDS,
    BITS
  }

  /** Which Eb/N0 the level axis has. */
  enum Across {
    MEAN,
    PEAK
  }

  private static final String MARKS =
      " Bars are 95% intervals. An arrow hangs from the upper limit of a point without errors.";

  /** Curves whose points agree in all of this are drawn once. */
  private static Object drawn(ErrorCurve curve) {
    return curve.points().stream()
        .map(
            point ->
                List.of(
                    point.ebn0(),
                    point.peakEbn0(),
                    point.words(),
                    point.wordRate().value(),
                    point.bitRate().value(),
                    Optional.ofNullable(point.estimate())))
        .toList();
  }

  static List<Figure> of(List<ErrorCurve> all) {
    SharedWords shared =
        SharedWords.of(
            all.stream()
                .map(curve -> Label.ofCurve(curve.name(), curve.code().family(), curve.code().n()))
                .toList());
    List<ErrorCurve> curves = new ArrayList<>();
    Legend legend = new Legend(new ArrayList<>(), List.of(shared.remark()));
    for (List<ErrorCurve> alike : SharedWords.alike(all, ErrorCharts::drawn)) {
      legend
          .keys()
          .add(new Legend.Sample(curves.size(), shared.label(alike, ErrorCurve::name), true));
      curves.add(alike.get(0));
    }
    boolean estimated = curves.stream().anyMatch(curve -> curve.points().get(0).estimate() != null);
    return List.of(
        new ErrorCharts(curves, legend, Counted.WORDS, Across.MEAN)
            .figure(
                "wer",
                "Simulated word errors."
                    + MARKS
                    + (estimated
                        ? " Thin lines are estimates from the family's nearest neighbours alone."
                        : "")),
        new ErrorCharts(curves, legend, Counted.WORDS, Across.PEAK)
            .figure(
                "wer-peak",
                "The same at equal peak power: Eb/N0 plus the output back-off, or without an"
                    + " amplifier plus the largest PMEPR."),
        new ErrorCharts(curves, legend, Counted.BITS, Across.MEAN)
            .figure("ber", "Simulated bit errors." + MARKS),
        new ErrorCharts(curves, legend, Counted.BITS, Across.PEAK)
            .figure("ber-peak", "The same at equal peak power."));
  }

  private Rate rate(Point point) {
    return counted == Counted.WORDS ? point.wordRate() : point.bitRate();
  }

  private double ebn0(Point point) {
    return across == Across.MEAN ? point.ebn0() : point.peakEbn0();
  }

  /** 0 if it has none, which a log axis leaves out. */
  private static double estimate(Point point) {
    return Objects.requireNonNullElse(point.estimate(), 0.0);
  }

  private Figure figure(String name, String caption) {
    List<Point> points = curves.stream().flatMap(curve -> curve.points().stream()).toList();
    DoubleSummaryStatistics decibels = points.stream().mapToDouble(this::ebn0).summaryStatistics();
    double least =
        points.stream()
            .map(this::rate)
            .mapToDouble(rate -> rate.errors() > 0 ? rate.value() : rate.high())
            .min()
            .orElseThrow();
    double floor = Math.pow(10, Math.floor(Math.log10(least / 2)));
    double margin = decibels.getMax() > decibels.getMin() ? 0 : 1;
    XYPlot plot = new XYPlot();
    plot.setDomainAxis(
        Style.linearAxis(
            across == Across.MEAN ? "Eb/N0 (dB)" : "Peak Eb/N0 (dB)",
            decibels.getMin() - margin,
            decibels.getMax() + margin));
    plot.setRangeAxis(
        new DecadeAxis(
            counted == Counted.WORDS ? "Word error rate" : "Bit error rate", floor, 1.2));
    addRates(plot, floor);
    addLimits(plot, floor);
    List<String> remarks = new ArrayList<>(legend.remarks());
    if (name.equals("wer") && points.stream().anyMatch(point -> estimate(point) > 0)) {
      addEstimates(plot, floor);
      remarks.add("Thin lines are estimates.");
    }
    if (across == Across.PEAK) {
      curves.stream()
          .filter(ErrorReport::isOpen)
          .forEach(curve -> remarks.add("The peak of " + curve.name() + " is a lower limit."));
    }
    if (points.stream().anyMatch(point -> rate(point).errors() == 0)) {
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
    add(plot, renderer, point -> rate(point).value(), point -> rate(point).errors() > 0, floor);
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
    add(plot, renderer, point -> rate(point).high(), point -> rate(point).errors() == 0, floor);
  }

  private void addEstimates(XYPlot plot, double floor) {
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    renderer.setDrawSeriesLineAsPath(true);
    IntStream.range(0, curves.size())
        .forEach(k -> renderer.setSeriesStroke(k, Style.line(k, 0.8f)));
    add(plot, renderer, ErrorCharts::estimate, point -> estimate(point) > 0, floor);
  }

  /** Adds a series for each curve, with a height for some of its points and their intervals. */
  private void add(
      XYPlot plot,
      XYLineAndShapeRenderer renderer,
      ToDoubleFunction<Point> height,
      Predicate<Point> shown,
      double floor) {
    YIntervalSeriesCollection data = new YIntervalSeriesCollection();
    for (int k = 0; k < curves.size(); k++) {
      YIntervalSeries series = new YIntervalSeries(k);
      for (Point point : curves.get(k).points().stream().filter(shown).toList()) {
        series.add(
            ebn0(point),
            height.applyAsDouble(point),
            Math.max(floor, rate(point).low()),
            rate(point).high());
      }
      data.addSeries(series);
      renderer.setSeriesPaint(k, Style.colour(k));
    }
    Style.add(plot, data, renderer);
  }
}
