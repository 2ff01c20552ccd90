package dev.crest.job.analyze;

import dev.crest.job.read.sequences.Input;
import dev.crest.job.tables.Row;
import org.jspecify.annotations.Nullable;

/**
 * What {@code analyze} finds for one of the user's sequences. Every figure has the 12 digits that
 * are sure.
 *
 * @param number from 1
 * @param power what its peaks are divided by
 * @param pmepr on the user's grid, or exact if there is none
 * @param grid null if there is none
 * @param atFour the PMEPR at oversampling 4, which most papers quote
 */
public record SequenceFigures(
    int number,
    Input input,
    double power,
    Pmepr pmepr,
    @Nullable OnGrid grid,
    Pmepr atFour,
    double peakSidelobe) {
  /** A PMEPR as a ratio and in dB. */
  public record Pmepr(double ratio, double decibels) {
    static Pmepr of(double ratio) {
      return new Pmepr(Analysis.tidy(ratio), Analysis.tidy(10 * Math.log10(ratio)));
    }
  }

  /** The points of the user's grid, and the exact PMEPR, which the grid may miss. */
  public record OnGrid(int points, Pmepr exact) {}

  /** As it is printed, in a table or in JSON. */
  public Row row() {
    Row row =
        new Row()
            .with("sequence", number)
            .with("label", input.label())
            .with("n", input.symbols().length())
            .with("power", power);
    add(row, "pmepr", pmepr);
    if (grid != null) {
      add(row.with("points", grid.points), "pmepr_exact", grid.exact);
    }
    add(row, "pmepr_l4", atFour);
    return row.with("peak_sidelobe", peakSidelobe);
  }

  private static void add(Row row, String column, Pmepr pmepr) {
    row.with(column, pmepr.ratio).with(column + "_db", pmepr.decibels);
  }
}
