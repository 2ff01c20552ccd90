package dev.crest.job.report;

import dev.crest.job.tables.FamilyFigures;
import dev.crest.job.tables.SearchResult;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Code rates against a PMEPR or a distance, with each curve or family as a point. */
final class RateChart {
  /** A family whose bound or distance is so many times the search's would squeeze the rest. */
  private static final double FAR_BOUND = 1.1;

  private static final double FAR_DISTANCE = 2.5;

  private static final int LABEL_WIDTH = 200;

  private final List<PointLabels.Dot> spots = new ArrayList<>();
  private final List<Point2D> line = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();

  /**
   * A code rate against a PMEPR or a distance. If that is the largest of some samples, it is no
   * bound.
   */
  private record Entry(Label label, double across, double rate, boolean sampled) {}

  private RateChart() {}

  /** For curves that have a code rate. */
  static Figure of(List<Trace> traces) {
    return traces.stream().allMatch(trace -> trace.summary().stages().isEmpty())
        ? atLargest(traces)
        : atRare(traces);
  }

  /**
   * A stage bounds no peak, so the largest of a sample says little. If any curve has one, all are
   * placed by a quantile.
   */
  private static Figure atRare(List<Trace> traces) {
    Predicate<Trace> tooFew = trace -> trace.endsAbove(Trace.RARE);
    RateChart chart = new RateChart();
    chart.points(
        traces.stream()
            .map(
                trace ->
                    new Entry(
                        trace.label(),
                        trace.quantile(Trace.RARE),
                        trace.summary().population().codeRate().orElseThrow(),
                        tooFew.test(trace)))
            .toList());
    chart.remarks.add(
        "Each is at the peak that one word in a thousand exceeds. Side bits and distortion are not"
            + " charged.");
    if (traces.stream().anyMatch(tooFew)) {
      chart.remarks.add("An arrow starts at the end of a curve that has too few samples for that.");
    }
    return chart.figure(
        "PMEPR that 1 word in 1,000 exceeds",
        "Up and to the left is better. Each curve is at the peak that one word in a thousand"
            + " exceeds, as counted or sampled.");
  }

  private static Figure atLargest(List<Trace> traces) {
    RateChart chart = new RateChart();
    chart.points(
        traces.stream()
            .map(
                trace ->
                    new Entry(
                        trace.label(),
                        trace.summary().peaks().max(),
                        trace.summary().population().codeRate().orElseThrow(),
                        trace.isSampled()))
            .toList());
    long sampled = traces.stream().filter(Trace::isSampled).count();
    if (sampled > 0) {
      chart.remarks.add(Style.NO_BOUND);
    }
    return chart.figure(
        sampled == 0
            ? "Largest PMEPR"
            : sampled == traces.size()
                ? "Largest PMEPR sampled"
                : "Largest PMEPR counted or sampled",
        "Up and to the left is better.");
  }

  /** The steps of a search's frontier, and those of some families that have a bound. */
  static Figure frontier(
      List<SearchResult.Step> steps, List<FamilyFigures> families, double bound) {
    RateChart chart = new RateChart();
    chart.stairs(steps);
    String far =
        chart.near(
            families,
            family ->
                family.provedBound() == null
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(family.bound()),
            FAR_BOUND * bound);
    return chart.figure(
        "Proved bound on the PMEPR",
        "The best rate found at each bound, up to that of the search. A built-in family may lie"
            + " above the line, as it can when the window does not hold its offsets."
            + far);
  }

  /** The steps of a search's trade-off, by rising distance, with its family and the rivals. */
  static Figure distances(
      List<SearchResult.Step> steps, FamilyFigures found, List<FamilyFigures> rivals) {
    RateChart chart = new RateChart();
    List<SearchResult.Step> falling = new ArrayList<>(steps);
    Collections.reverse(falling);
    chart.stairs(falling);
    double reach =
        chart.line.stream()
            .mapToDouble(Point2D::getX)
            .reduce(FAR_DISTANCE * Math.max(4, found.distance().orElseThrow()), Math::max);
    List<FamilyFigures> families = Stream.concat(Stream.of(found), rivals.stream()).toList();
    String far = chart.near(families, FamilyFigures::distance, reach);
    return chart.figure(
        "Least distance d²/Es",
        "Families that are proved to keep the search's bound. Up and to the right is better."
            + (steps.isEmpty()
                ? ""
                : " The line is the best rate found at each distance, with less effort away from"
                    + " the search's own.")
            + far);
  }

  /** Adds a line on which each step's rate holds up to the next step. */
  private void stairs(List<SearchResult.Step> steps) {
    for (int k = 0; k < steps.size(); k++) {
      double rate = steps.get(k).codeRate();
      line.add(new Point2D.Double(steps.get(k).limit(), rate));
      line.add(new Point2D.Double(steps.get(Math.min(k + 1, steps.size() - 1)).limit(), rate));
    }
  }

  /**
   * Adds the families that have a figure, up to a limit on it. Returns a sentence that names those
   * beyond.
   */
  private String near(
      List<FamilyFigures> families, Function<FamilyFigures, OptionalDouble> figure, double limit) {
    List<Entry> entries = new ArrayList<>();
    for (FamilyFigures family : families) {
      Label label = new Label(family.name(), family.name(), List.of());
      figure
          .apply(family)
          .ifPresent(across -> entries.add(new Entry(label, across, family.codeRate(), false)));
    }
    points(entries.stream().filter(entry -> entry.across <= limit).toList());
    List<String> far =
        entries.stream()
            .filter(entry -> entry.across > limit)
            .map(entry -> entry.label.name())
            .toList();
    return far.isEmpty() ? "" : " Beyond the right edge: " + String.join(", ", far) + ".";
  }

  /** Equal points are drawn once. */
  private void points(List<Entry> entries) {
    if (entries.isEmpty()) {
      return;
    }
    SharedWords shared = SharedWords.of(entries.stream().map(Entry::label).toList());
    remarks.add(shared.remark());
    Function<Entry, Object> key =
        entry ->
            List.of(
                Math.round(1e5 * entry.across),
                Math.round(1e6 * Math.log(entry.rate)),
                entry.sampled);
    for (List<Entry> alike : SharedWords.alike(entries, key)) {
      Entry first = alike.get(0);
      String label = shared.label(alike, each -> each.label.name().replace(" constellation=", " "));
      spots.add(
          new PointLabels.Dot(
              new Point2D.Double(first.across, first.rate),
              Fonts.wrap(label, LABEL_WIDTH),
              first.sampled));
    }
  }

  private Figure figure(String across, String caption) {
    List<Point2D> all =
        Stream.concat(line.stream(), spots.stream().map(PointLabels.Dot::at)).toList();
    DoubleSummaryStatistics x = all.stream().mapToDouble(Point2D::getX).summaryStatistics();
    DoubleSummaryStatistics y = all.stream().mapToDouble(Point2D::getY).summaryStatistics();
    ValueAxis up = around("Code rate (bits per symbol)", y);
    XYSeries series = new XYSeries(0, false);
    line.forEach(corner -> series.add(corner.getX(), corner.getY()));
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, line.size() == 2);
    Style.apply(renderer, 0);
    XYPlot plot = new XYPlot(new XYSeriesCollection(series), around(across, x), up, renderer);
    plot.addAnnotation(new PointLabels(spots, line));
    int lines = spots.stream().mapToInt(spot -> spot.lines().size()).sum();
    int height = Style.HEIGHT + Fonts.LINE * Math.min(30, Math.max(0, lines - 6));
    List<Legend.Sample> keys =
        line.isEmpty()
            ? List.of()
            : List.of(new Legend.Sample(0, "the largest family found", line.size() == 2));
    return Style.figure(plot, height, new Legend(keys, remarks), caption);
  }

  /** With room for marks and labels at the ends. A wide range would crowd its low end. */
  private static ValueAxis around(String label, DoubleSummaryStatistics values) {
    double low = values.getMin();
    double high = values.getMax();
    if (low > 0 && high > 50 * low) {
      return new DecadeAxis(label, low / 2, 2 * high);
    } else if (low > 0 && high > 3 * low) {
      double margin = Math.pow(high / low, 0.07);
      return Style.ratioAxis(label, low / margin, high * margin);
    }
    double margin = 0.04 * Math.max(high - low, high > 0 ? 0.2 * high : 1);
    return Style.linearAxis(label, low - margin, high + margin);
  }
}
