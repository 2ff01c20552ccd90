package dev.crest.job.tables;

import com.google.gson.JsonObject;
import dev.crest.job.store.Folder;
import dev.crest.job.tables.CurveSummary.Checking;
import dev.crest.job.tables.CurveSummary.Counterexample;
import dev.crest.job.tables.CurveSummary.Measuring;
import dev.crest.job.tables.CurveSummary.Peaks;
import dev.crest.job.tables.CurveSummary.PmeprBounds;
import dev.crest.sequence.Normalization;
import dev.crest.sweep.Mode;
import java.io.IOException;
import java.util.List;

/** Writes and reads the table {@code summary}, which has a row for each {@link CurveSummary}. */
public final class SummaryRows {
  private SummaryRows() {}

  static void write(List<CurveSummary> curves, Folder folder) throws IOException {
    Tables.SUMMARY.write(folder, curves.stream().map(SummaryRows::row).toList());
  }

  /** The curves as this Crest would state them, whichever release wrote them. */
  public static List<CurveSummary> read(Folder folder, JsonObject study) throws IOException {
    List<CurveSummary> stored =
        Tables.SUMMARY.read(folder).stream()
            .map(OlderResults::summaryRow)
            .map(OlderResults::withPlacementAndStages)
            .map(SummaryRows::summary)
            .toList();
    return OlderResults.withProvedLabels(stored, folder, study);
  }

  private static Row row(CurveSummary curve) {
    Population population = curve.population();
    Measuring measuring = curve.measuring();
    Peaks peaks = curve.peaks();
    PmeprBounds bounds = curve.bounds();
    Checking checking = curve.checking();
    Counterexample counterexample = checking.counterexample();
    Row row =
        new Row()
            .with("curve", curve.name())
            .with("family", population.family())
            .with("constellation", population.constellation())
            .with("m", curve.m())
            .with("n", curve.n())
            .with("permutations", population.permutations())
            .with("mode", measuring.mode().label())
            .with("oversampling", measuring.oversampling())
            .with("normalization", measuring.normalization().label())
            .with("bin_width", measuring.binWidth())
            .with("seed", measuring.seed())
            .with("members", peaks.members())
            .with("family_size", population.size())
            .with("claimed_size", population.claimedSize())
            .with("code_rate", population.codeRate().orElse(Double.NaN)) // the column takes no null
            .with("claimed_bound", bounds.claimed())
            .with("star_bound", bounds.star())
            .with("min_pmepr", peaks.min())
            .with("max_pmepr", peaks.max())
            .with("min_index", peaks.minIndex())
            .with("max_index", peaks.maxIndex())
            .with("checked", checking.checked())
            .with("violations", checking.violations())
            .with("seconds", curve.seconds())
            .with("population", population.label())
            .with("mean_power", peaks.meanPower())
            .with("check_level", checking.level())
            .with("violation_index", counterexample == null ? null : counterexample.index())
            .with("violation", counterexample == null ? null : counterexample.reason())
            .with("figure", curve.figure())
            .with("proved_bound", bounds.proved())
            .with("every_m", bounds.proved() == null ? null : bounds.everyM());
    return curve.stages().addTo(curve.placement().addTo(row)).with("tail", measuring.tail());
  }

  private static CurveSummary summary(Row row) {
    String violator = row.optionalText("violation_index");
    return new CurveSummary(
        row.text("curve"),
        row.optionalText("figure"),
        population(row),
        (int) row.whole("m"),
        (int) row.whole("n"),
        PlacementColumns.read(row),
        StageColumns.read(row),
        new Measuring(
            Mode.labelled(row.text("mode")),
            row.optionalNumber("tail"),
            row.text("oversampling"),
            Normalization.labelled(row.text("normalization")),
            row.number("bin_width"),
            row.whole("seed")),
        new Peaks(
            row.whole("members"),
            row.number("mean_power"),
            row.number("min_pmepr"),
            row.text("min_index"),
            row.number("max_pmepr"),
            row.text("max_index")),
        new PmeprBounds(
            row.optionalNumber("claimed_bound"),
            row.optionalNumber("star_bound"),
            row.optionalNumber("proved_bound"),
            Boolean.TRUE.equals(row.optionalFlag("every_m"))),
        new Checking(
            row.text("check_level"),
            row.whole("checked"),
            row.whole("violations"),
            violator == null ? null : new Counterexample(violator, row.text("violation"))),
        row.number("seconds"));
  }

  private static Population population(Row row) {
    String label = row.text("population");
    String size = row.text("family_size");
    return switch (label) {
      case Population.OfFile.LABEL -> new Population.OfFile(size, row.number("code_rate"));
      case Population.OfRecording.LABEL -> new Population.OfRecording(size);
      default ->
          new Population.OfFamily(
              row.text("family"),
              row.text("constellation"),
              row.optionalText("permutations"),
              !label.equals(Population.OfFamily.CHOICES),
              size,
              row.optionalText("claimed_size"),
              row.number("code_rate"));
    };
  }
}
