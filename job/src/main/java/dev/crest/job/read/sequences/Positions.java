package dev.crest.job.read.sequences;

import dev.crest.job.read.arrays.Ledger;
import dev.crest.job.read.arrays.Line;
import dev.crest.job.read.roles.Role;
import dev.crest.sequence.Sequence;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Where the rows of a table lie in their sequence, by a column of subcarriers or frequencies. */
final class Positions {
  private Positions() {}

  /** For each symbol its row, or −1 for a subcarrier that is left out. */
  static int[] of(List<Line> lines, int column, Role role, Symbols symbols, Ledger ledger) {
    double[] values =
        lines.stream().mapToDouble(line -> symbols.real(line, column) + 0.0).toArray();
    double[] sorted = Arrays.stream(values).sorted().distinct().toArray();
    double step = role == Role.FREQUENCY && sorted.length > 1 ? step(sorted) : 1;
    double last = Math.rint((sorted[sorted.length - 1] - sorted[0]) / step);
    int[] rows = new int[(int) Math.min(last + 1, Input.MAX_LENGTH)];
    Arrays.fill(rows, -1);
    for (int k = 0; k < values.length; k++) {
      double place = (values[k] - sorted[0]) / step;
      int at = (int) Math.rint(place);
      String fault = null;
      if (at >= rows.length || Double.isNaN(place)) {
        fault = "makes the sequence longer than " + Input.MAX_LENGTH;
      } else if (role != Role.FREQUENCY && Math.abs(place - at) > 1e-9) {
        fault = "lies between two subcarriers";
      } else if (rows[at] >= 0) {
        fault = "names a subcarrier for the second time";
      }
      if (fault != null) {
        throw ledger.refuse(lines.get(k), column, fault + ". Correct it, or remove the column");
      }
      rows[at] = k;
    }
    int missing = rows.length - values.length;
    String from = lines.get(rows[0]).cell(column).text();
    String to = lines.get(rows[rows.length - 1]).cell(column).text();
    ledger.note(
        String.format("placed the symbols by column %d, from %s to %s", column + 1, from, to)
            + (step == 1
                ? ""
                : " in steps of " + Sequence.text(Double.parseDouble("" + (float) step)))
            + (missing == 0 ? "" : ", with zeros on the " + missing + " that it leaves out"));
    return rows;
  }

  /**
   * The step of the coarsest grid through some frequencies. They may be rounded to their last
   * digit, but only where that is so small beside the step that a fit is no accident.
   */
  private static double step(double[] sorted) {
    double span = sorted[sorted.length - 1] - sorted[0];
    double gap =
        IntStream.range(1, sorted.length)
            .mapToDouble(k -> sorted[k] - sorted[k - 1])
            .min()
            .orElseThrow();
    List<BigDecimal> typed =
        Arrays.stream(sorted).mapToObj(f -> BigDecimal.valueOf(f).stripTrailingZeros()).toList();
    double digit = Math.pow(10, -typed.stream().mapToInt(BigDecimal::scale).reduce(0, Math::max));
    int digits = typed.stream().mapToInt(BigDecimal::precision).max().orElseThrow();
    int whole = typed.stream().mapToInt(f -> f.precision() - f.scale()).max().orElseThrow();
    digit = Math.max(digit, digits < 5 ? 0 : Math.pow(10, whole - digits));
    for (int parts = 1; parts * span / gap < Input.MAX_LENGTH; parts++) {
      double step = gap / parts;
      double steps = 0;
      for (int k = 1; k < sorted.length; k++) {
        steps += Math.rint((sorted[k] - sorted[k - 1]) / step);
        step = steps < parts * 2 ? step : (sorted[k] - sorted[0]) / steps;
      }
      double fitted = span / steps;
      double rounding = digit < (parts == 1 ? 0.1 : 1e-3) * gap / parts ? digit : 0;
      double slack = Math.max(rounding, (parts == 1 ? 2e-3 : 1e-5) * fitted);
      if (Arrays.stream(sorted)
          .allMatch(f -> Math.abs(Math.IEEEremainder(f - sorted[0], fitted)) <= slack)) {
        return fitted;
      }
    }
    return span / Input.MAX_LENGTH;
  }
}
