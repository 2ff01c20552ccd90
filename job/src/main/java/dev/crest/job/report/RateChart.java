package dev.crest.job.report;

import dev.crest.job.tables.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Code rates against a PMEPR or a distance, with each curve or family as a point. */
final class RateChart {
  private final XYSeriesCollection data = new XYSeriesCollection();
  private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
  private final List<String> names = new ArrayList<>();

  private RateChart() {}

  static Figure of(List<Trace> traces) {
    RateChart chart = new RateChart();
    for (Trace trace : traces) {
      int k = chart.add(Style.legend(trace.name()), List.of(trace.summary()), "max_pmepr");
      chart.renderer.setSeriesShapesFilled(k, !trace.isSampled());
    }
    return chart.figure(
        "Largest PMEPR",
        "Hollow marks are the largest among samples: the family's own may be higher.");
  }

  /** The steps of a search's frontier, and those of some families that have a bound. */
  static Figure frontier(List<Row> steps, List<Row> families) {
    RateChart chart = new RateChart();
    chart.stairs(steps, "bound");
    families.stream()
        .filter(row -> row.get("proved_bound") != null)
        .forEach(row -> chart.add(row.text("family"), List.of(row), "proved_bound"));
    return chart.figure(
        "Proved bound on the PMEPR",
        "The best rate found at each bound, up to that of the search. A built-in family may lie"
            + " above the line, as it can when the window does not hold its offsets.");
  }

  /** The steps of a search's trade-off, by rising distance, with its family and the rivals. */
  static Figure distances(List<Row> steps, Row found, List<Row> rivals) {
    RateChart chart = new RateChart();
    if (!steps.isEmpty()) {
      List<Row> falling = new ArrayList<>(steps);
      Collections.reverse(falling);
      chart.stairs(falling, "min_distance");
    }
    Stream.concat(Stream.of(found), rivals.stream())
        .filter(row -> row.get(Verdict.DISTANCE) != null)
        .forEach(row -> chart.add(row.text("family"), List.of(row), Verdict.DISTANCE));
    return chart.figure(
        "Least distance d²/Es",
        "Families that are proved to keep the search's bound. Up and to the right is better."
            + (steps.isEmpty()
                ? ""
                : " The line is the best rate found at each distance, with less effort away from"
                    + " the search's own."));
  }

  /** Adds a line on which each row's rate holds up to the next row. */
  private void stairs(List<Row> steps, String column) {
    List<Row> corners = new ArrayList<>();
    for (int k = 0; k < steps.size(); k++) {
      corners.add(steps.get(k));
      Row next = steps.get(Math.min(k + 1, steps.size() - 1));
      corners.add(
          new Row()
              .with(column, next.get(column))
              .with("code_rate", steps.get(k).get("code_rate")));
    }
    int line = add("the largest family found", corners, column);
    renderer.setSeriesLinesVisible(line, true);
    renderer.setSeriesShapesVisible(line, steps.size() == 1);
    renderer.setSeriesStroke(line, Style.line(0));
  }

  /** Adds the code rates of some rows against another column, and returns the series' number. */
  private int add(String name, List<Row> rows, String column) {
    int k = data.getSeriesCount();
    XYSeries series = new XYSeries(k, false);
    rows.forEach(row -> series.add(row.number(column), row.number("code_rate")));
    data.addSeries(series);
    names.add(name);
    renderer.setSeriesPaint(k, Style.colour(k));
    renderer.setSeriesShape(k, Style.mark(k, 1));
    return k;
  }

  private Figure figure(String across, String caption) {
    renderer.setLegendItemLabelGenerator((dataset, series) -> names.get(series));
    double low = data.getRangeLowerBound(false);
    double high = data.getRangeUpperBound(false);
    String label = "Code rate (bits per symbol)";
    XYPlot plot =
        new XYPlot(
            data,
            Style.linearAxis(
                across,
                0.99 * data.getDomainLowerBound(false),
                1.01 * data.getDomainUpperBound(false)),
            low > 0 && high > 50 * low
                ? Style.logAxis(label, low / 2, 2 * high)
                : Style.linearAxis(label, low > 0 ? 0.03 * high : 0, high > 0 ? 1.03 * high : 1),
            renderer);
    return Style.figure(plot, caption);
  }
}
