package dev.crest.job.read.sequences;

import dev.crest.job.read.arrays.Ledger;
import dev.crest.job.read.arrays.Line;
import dev.crest.job.read.roles.Role;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where the rows of a table lie in their sequence.
 *
 * @param rows for each symbol its row, or −1 for a subcarrier that is left out
 * @param signed whether the table tells negative frequencies from positive ones
 */
@SuppressWarnings("ArrayRecordComponent") // it is never compared
record Positions(int[] rows, boolean signed) {
  static Positions inOrder(int count) {
    return new Positions(IntStream.range(0, count).toArray(), false);
  }

  /** By a column of subcarriers, or of frequencies, whose least step is then one subcarrier. */
  static Positions of(List<Line> lines, int column, Role role, Symbols symbols, Ledger ledger) {
    double[] values =
        lines.stream().mapToDouble(line -> symbols.real(line, column) + 0.0).toArray();
    double[] sorted = Arrays.stream(values).sorted().distinct().toArray();
    double step =
        role != Role.FREQUENCY
            ? 1
            : IntStream.range(1, sorted.length)
                .mapToDouble(k -> sorted[k] - sorted[k - 1])
                .min()
                .orElse(1);
    // Frequencies may be rounded, so each step is counted by itself.
    double slack = role == Role.FREQUENCY ? 0.1 : 1e-9;
    double[] places = new double[sorted.length];
    for (int k = 1; k < sorted.length; k++) {
      places[k] = places[k - 1] + Math.rint((sorted[k] - sorted[k - 1]) / step);
    }
    int[] rows = new int[(int) Math.min(places[places.length - 1] + 1, Input.MAX_LENGTH)];
    Arrays.fill(rows, -1);
    for (int k = 0; k < values.length; k++) {
      int rank = Arrays.binarySearch(sorted, values[k]);
      double steps = rank == 0 ? 0 : (sorted[rank] - sorted[rank - 1]) / step;
      String fault = null;
      if (!(places[rank] < rows.length)) {
        fault = "makes the sequence longer than " + Input.MAX_LENGTH;
      } else if (Math.abs(steps - Math.rint(steps)) > slack) {
        fault = "lies between two subcarriers";
      } else if (rows[(int) places[rank]] >= 0) {
        fault = "names a subcarrier for the second time";
      }
      if (fault != null) {
        throw ledger.refuse(
            lines.get(k).at(column),
            Ledger.quote(lines.get(k).cell(column).text())
                + " "
                + fault
                + ". Correct it, or remove the column");
      }
      rows[(int) places[rank]] = k;
    }
    int missing = rows.length - values.length;
    ledger.note(
        String.format(
                "placed the symbols by column %d, from %s to %s",
                column + 1,
                lines.get(rows[0]).cell(column).text(),
                lines.get(rows[rows.length - 1]).cell(column).text())
            + (missing == 0 ? "" : ", with zeros on the " + missing + " that it leaves out"));
    return new Positions(rows, sorted[0] < 0);
  }

  boolean hasGaps() {
    return Arrays.stream(rows).anyMatch(row -> row < 0);
  }
}
