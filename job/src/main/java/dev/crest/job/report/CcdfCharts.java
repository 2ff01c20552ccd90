package dev.crest.job.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;

/** The figures of some CCDFs, each with its own axis of thresholds. */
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
        "The share of members above a threshold."
            + MARKS
            + (traces.stream().anyMatch(Trace::isWeighted)
                ? " Weighted ones have approximate 95% bands."
                : ""));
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
                trace -> Math.max(trace.quantile(0.999) - trace.binWidth(), trace.quantile(1) / 2))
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
    if (traces.stream().anyMatch(trace -> trace.isOpen() && trace.quantile(0) > 0.95 * to)) {
      // Room for the arrow.
      axis.setUpperBound(axis.getUpperBound() + 0.03 * axis.getRange().getLength());
    }
    CcdfPlot curves = new CcdfPlot(all, shown, Trace::shape);
    XYPlot plot = curves.plot(axis, axis.getLowerBound(), trace -> unit);
    double[] at = Arrays.stream(bounds).map(unit).toArray();
    double room = 0.085 * axis.getRange().getLength();
    for (int k = 0; k < at.length; k++) {
      boolean left = at[k] - (k == 0 ? axis.getLowerBound() : at[k - 1]) >= room;
      boolean right = (k + 1 < at.length ? at[k + 1] - room : axis.getUpperBound()) - at[k] >= room;
      plot.addDomainMarker(marker(at[k], left, right));
    }
    return Style.figure(
        plot,
        Style.HEIGHT,
        curves.legend(bounds.length > 0 ? "Dotted verticals are claimed or proved bounds." : ""),
        caption);
  }

  /** A bound has its number on the left, or else on the right, if there is room. */
  private static ValueMarker marker(double x, boolean left, boolean right) {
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
    BigDecimal number = Rounding.upToDigits(x, 3).stripTrailingZeros();
    marker.setLabel(left || right ? number.toPlainString() : null);
    marker.setLabelFont(Fonts.PLAIN);
    marker.setLabelBackgroundColor(new Color(0, true));
    marker.setLabelAnchor(left ? RectangleAnchor.TOP_LEFT : RectangleAnchor.TOP_RIGHT);
    marker.setLabelTextAnchor(left ? TextAnchor.TOP_RIGHT : TextAnchor.TOP_LEFT);
    marker.setLabelOffset(new RectangleInsets(2, 3, 0, 3));
    return marker;
  }

  /**
   * Against the distance to the bound, on a log axis, which spreads out a curve that crowds there.
   */
  static Figure gap(List<Trace> all) {
    Predicate<Trace> bounded = Trace::keepsABound;
    double from =
        all.stream().filter(bounded).mapToDouble(trace -> trace.binWidth()).min().orElseThrow() / 2;
    double to =
        Math.max(
            20 * from,
            all.stream()
                    .filter(bounded)
                    .mapToDouble(trace -> trace.bound() - trace.quantile(1))
                    .max()
                    .orElseThrow()
                * 1.5);
    ValueAxis axis = new DecadeAxis("Bound \u2212 PMEPR threshold", from, to);
    axis.setInverted(true);
    CcdfPlot curves = new CcdfPlot(all, bounded, trace -> List.of(trace.shape(), trace.bound()));
    XYPlot plot = curves.plot(axis, to, trace -> x -> Math.max(from / 2, trace.bound() - x));
    return Style.figure(
        plot,
        Style.HEIGHT,
        curves.legend(""),
        "The same against the distance to each curve's bound, down to the width of a bin.");
  }
}
