package dev.crest.job.report;

import dev.crest.job.tables.CurveSummary;
import dev.crest.job.tables.CurveSummary.Checking;
import dev.crest.job.tables.CurveSummary.Measuring;
import dev.crest.job.tables.CurveSummary.Peaks;
import dev.crest.job.tables.CurveSummary.PmeprBounds;
import dev.crest.job.tables.PlacementColumns;
import dev.crest.job.tables.Population;
import dev.crest.job.tables.StageColumns;
import dev.crest.sequence.Normalization;
import dev.crest.sweep.Mode;

/** Summaries of curves that were never run. */
final class Summaries {
  private Summaries() {}

  /** Of 1,000 members at m = 4, with the code rate 1. */
  static CurveSummary of(
      String name, Measuring measuring, double min, double max, PmeprBounds bounds) {
    return new CurveSummary(
        name,
        null,
        new Population.OfFamily("f", "qpsk", null, true, "65536", null, 1),
        4,
        16,
        PlacementColumns.NONE,
        StageColumns.NONE,
        measuring,
        new Peaks(1000, 16, min, "0", max, "1"),
        bounds,
        Checking.NONE,
        0);
  }

  static Measuring measuring(String mode, String oversampling, double binWidth) {
    return new Measuring(Mode.labelled(mode), null, oversampling, Normalization.CODE, binWidth, 1);
  }
}
