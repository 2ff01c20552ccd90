package dev.crest.job.read.sequences;

import dev.crest.job.read.arrays.Line;
import dev.crest.job.read.roles.Columns;
import dev.crest.job.read.roles.Role;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Where the rows of a table lie in their sequence, by a column of subcarriers or frequencies. */
final class Positions {
  private Positions() {}

  /** For each symbol its row, or −1 for a subcarrier that is left out. */
  static int[] of(List<Line> lines, Columns columns, Symbols symbols) {
    int column = columns.position();
    if (column < 0) {
      return IntStream.range(0, lines.size()).toArray();
    }
    double[] values =
        lines.stream().mapToDouble(line -> symbols.real(line, column) + 0.0).toArray();
    double[] sorted = Arrays.stream(values).sorted().distinct().toArray();
    boolean hertz = columns.role(column) == Role.FREQUENCY && sorted.length > 1;
    double step = hertz ? step(sorted) : 1;
    double last = Math.rint((sorted[sorted.length - 1] - sorted[0]) / step);
    int[] rows = new int[(int) Math.min(last + 1, Input.MAX_LENGTH)];
    Arrays.fill(rows, -1);
    for (int k = 0; k < values.length; k++) {
      double place = (values[k] - sorted[0]) / step;
      int at = (int) Math.rint(place);
      String fault = null;
      if (at >= rows.length) {
        fault = "makes the sequence longer than " + Input.MAX_LENGTH;
      } else if (!hertz && Math.abs(place - at) > 1e-9) {
        fault = "lies between two subcarriers";
      } else if (rows[at] >= 0) {
        fault = "names a subcarrier for the second time";
      }
      if (fault != null) {
        throw symbols.ledger.refuse(lines.get(k), column, fault + ". Correct or remove it");
      }
      rows[at] = k;
    }
    int missing = rows.length - values.length;
    String range = ", from " + lines.get(rows[0]).cell(column).text();
    range += " to " + lines.get(rows[rows.length - 1]).cell(column).text();
    range += hertz ? " in steps of " + (float) step : "";
    range += missing == 0 ? "" : ", with zeros on the " + missing + " that it leaves out";
    symbols.ledger.note("placed the symbols by column " + (column + 1) + range);
    return rows;
  }

  /**
   * The step of the coarsest grid through some frequencies. They may be rounded to their last
   * digit, but only where that is so small beside the step that a fit is no accident.
   */
  private static double step(double[] sorted) {
    double span = sorted[sorted.length - 1] - sorted[0];
    double gap = span;
    int decimals = 0;
    int digits = 0;
    for (int k = 0; k < sorted.length; k++) {
      BigDecimal typed = BigDecimal.valueOf(sorted[k]).stripTrailingZeros();
      decimals = Math.max(decimals, typed.scale());
      digits = Math.max(digits, typed.precision());
      gap = k == 0 ? gap : Math.min(gap, sorted[k] - sorted[k - 1]);
    }
    double top = Math.floor(Math.log10(Math.max(-sorted[0], sorted[sorted.length - 1])));
    double digit = Math.pow(10, digits < 5 ? -decimals : Math.max(-decimals, top + 1 - digits));
    for (int parts = 1; parts * span / gap < Input.MAX_LENGTH; parts++) {
      double steps = 0;
      for (int k = 1; k < sorted.length; k++) {
        double known = steps < 2 * parts ? gap / parts : (sorted[k - 1] - sorted[0]) / steps;
        steps += Math.rint((sorted[k] - sorted[k - 1]) / known);
      }
      double step = span / steps;
      double rounding = digit < (parts == 1 ? 0.1 : 1e-3) * gap / parts ? digit : 0;
      double slack = Math.max(rounding, (parts == 1 ? 2e-3 : 1e-5) * step);
      if (Arrays.stream(sorted)
          .allMatch(f -> Math.abs(Math.IEEEremainder(f - sorted[0], step)) <= slack)) {
        return step;
      }
    }
    return span / Input.MAX_LENGTH;
  }
}
