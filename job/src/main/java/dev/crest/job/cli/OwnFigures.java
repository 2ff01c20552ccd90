package dev.crest.job.cli;

import dev.crest.code.CodeFigures;
import dev.crest.code.Distances;
import dev.crest.family.Space;
import dev.crest.job.report.Rounding;
import dev.crest.job.study.Placement;
import dev.crest.job.tables.CurveResult;
import dev.crest.job.tables.Row;
import java.util.Locale;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What {@code count}, {@code distance} and {@code encode} say of a family's code, where its figures
 * are not the family's. Each is null if it was not worked out.
 *
 * @param ratio the code's mean power over the family's
 * @param bound on the PMEPR of its words, over that power
 * @param distance the least d²/Es of its words
 */
record OwnFigures(@Nullable Double ratio, @Nullable Double bound, @Nullable Double distance) {
  static final OwnFigures UNKNOWN = new OwnFigures(null, null, null);

  static final String EXPLANATION =
      "A code leaves some members out. The columns code_mean_power_ratio, code_proved_bound and"
          + " code_distance_squared_over_es are of its own words, where they differ from the"
          + " family's and are quick to find.";

  /** The ratio, and if that is not 1, whatever else takes about a second. */
  static OwnFigures quick(Placement placement, Space space) {
    CodeFigures code = new CodeFigures(space);
    return isOne(code.meanPowerRatio())
        ? new OwnFigures(1.0, null, null)
        : of(code.meanPowerRatio(), bound(code, placement, false), code.distanceIfQuick());
  }

  /** With the distance in any case, given those of the family. */
  static OwnFigures of(Placement placement, Space space, Distances family, boolean forced) {
    CodeFigures code = new CodeFigures(space);
    OptionalDouble distance = code.distance(family, forced);
    return isOne(code.meanPowerRatio())
        ? of(1, OptionalDouble.empty(), distance)
        : of(code.meanPowerRatio(), bound(code, placement, forced), distance);
  }

  private static OptionalDouble bound(CodeFigures code, Placement placement, boolean forced) {
    return placement.family().keepsBound(placement.tones())
        ? code.bound(forced)
        : OptionalDouble.empty();
  }

  private static OwnFigures of(double ratio, OptionalDouble bound, OptionalDouble distance) {
    return new OwnFigures(
        CurveResult.rounded(ratio),
        bound.isEmpty() ? null : CurveResult.rounded(bound.getAsDouble()),
        distance.isEmpty() ? null : DistanceCommand.rounded(distance.getAsDouble()));
  }

  private static boolean isOne(double ratio) {
    return Math.abs(ratio - 1) < 1e-12;
  }

  /** Whether the mean power differs by enough to show in six decimals. */
  boolean powerDiffers() {
    return ratio != null && Math.abs(ratio - 1) >= 5e-7;
  }

  /** Adds its keys to an object of JSON. */
  Row inJson(Row row) {
    return add(row, bound);
  }

  /** Adds its columns to a line of a table. */
  Row inTable(Row row) {
    return add(row, Rounding.up(bound, 6));
  }

  private Row add(Row row, @Nullable Object shownBound) {
    return row.with("code_mean_power_ratio", ratio)
        .with("code_proved_bound", shownBound)
        .with("code_distance_squared_over_es", distance);
  }

  /** For the words that {@code encode} has written. */
  String sentence() {
    return String.format(
        Locale.ROOT,
        "This code leaves some members out, and its mean power is %.6f times the family's. Over its"
            + " own power, %s, and %s.",
        ratio,
        bound == null
            ? "every PMEPR is divided by that"
            : "no PMEPR is above " + Rounding.up(bound, 6),
        distance == null
            ? "'distance' gives its d^2/Es"
            : String.format(Locale.ROOT, "its d^2/Es is %.6f", distance));
  }
}
