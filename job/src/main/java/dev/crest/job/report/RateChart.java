package dev.crest.job.report;

import dev.crest.job.tables.Row;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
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

  private RateChart() {}

  static Figure of(List<Trace> traces) {
    RateChart chart = new RateChart();
    chart.points(traces.stream().map(Trace::summary).toList(), "curve", "max_pmepr");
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
  static Figure frontier(List<Row> steps, List<Row> families, double bound) {
    RateChart chart = new RateChart();
    chart.stairs(steps, "bound");
    String far = chart.near(families, "proved_bound", FAR_BOUND * bound);
    return chart.figure(
        "Proved bound on the PMEPR",
        "The best rate found at each bound, up to that of the search. A built-in family may lie"
            + " above the line, as it can when the window does not hold its offsets."
            + far);
  }

  /** The steps of a search's trade-off, by rising distance, with its family and the rivals. */
  static Figure distances(List<Row> steps, Row found, List<Row> rivals) {
    RateChart chart = new RateChart();
    List<Row> falling = new ArrayList<>(steps);
    Collections.reverse(falling);
    chart.stairs(falling, "min_distance");
    double reach =
        chart.line.stream()
            .mapToDouble(Point2D::getX)
            .reduce(FAR_DISTANCE * Math.max(4, found.number(Verdict.DISTANCE)), Math::max);
    List<Row> families = Stream.concat(Stream.of(found), rivals.stream()).toList();
    String far = chart.near(families, Verdict.DISTANCE, reach);
    return chart.figure(
        "Least distance d²/Es",
        "Families that are proved to keep the search's bound. Up and to the right is better."
            + (steps.isEmpty()
                ? ""
                : " The line is the best rate found at each distance, with less effort away from"
                    + " the search's own.")
            + far);
  }

  /** Adds a line on which each row's rate holds up to the next row. */
  private void stairs(List<Row> steps, String column) {
    for (int k = 0; k < steps.size(); k++) {
      double rate = steps.get(k).number("code_rate");
      line.add(new Point2D.Double(steps.get(k).number(column), rate));
      line.add(
          new Point2D.Double(steps.get(Math.min(k + 1, steps.size() - 1)).number(column), rate));
    }
  }

  /** Adds the families up to a limit, and returns a sentence that names the others. */
  private String near(List<Row> families, String column, double limit) {
    points(families.stream().filter(row -> row.number(column) <= limit).toList(), "family", column);
    List<String> far =
        families.stream()
            .filter(row -> row.number(column) > limit)
            .map(row -> row.text("family"))
            .toList();
    return far.isEmpty() ? "" : " Beyond the right edge: " + String.join(", ", far) + ".";
  }

  /** Adds the code rates of some rows against another column. Equal points are drawn once. */
  private void points(List<Row> rows, String name, String column) {
    if (rows.isEmpty()) {
      return;
    }
    SharedWords shared = SharedWords.of(rows, name);
    remarks.add(shared.remark());
    Function<Row, Object> key =
        row ->
            List.of(
                Math.round(1e5 * row.number(column)),
                Math.round(1e6 * Math.log(row.number("code_rate"))),
                isSampled(row));
    for (List<Row> alike : SharedWords.alike(rows, key)) {
      Row row = alike.get(0);
      String label = shared.label(alike, each -> each.text(name).replace(" constellation=", " "));
      List<String> lines = Fonts.wrap(label, LABEL_WIDTH);
      spots.add(
          new PointLabels.Dot(
              new Point2D.Double(row.number(column), row.number("code_rate")),
              lines,
              isSampled(row)));
    }
  }

  private static boolean isSampled(Row row) {
    return "sampled".equals(row.get("mode"));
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
