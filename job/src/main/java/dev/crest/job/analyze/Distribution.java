package dev.crest.job.analyze;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import dev.crest.family.Lengths;
import dev.crest.job.publish.Publisher;
import dev.crest.job.store.Folder;
import dev.crest.job.store.Json;
import dev.crest.job.tables.CcdfRows;
import dev.crest.job.tables.CurveSummary;
import dev.crest.job.tables.CurveSummary.Checking;
import dev.crest.job.tables.CurveSummary.Measuring;
import dev.crest.job.tables.CurveSummary.PmeprBounds;
import dev.crest.job.tables.PlacementColumns;
import dev.crest.job.tables.Population;
import dev.crest.job.tables.Row;
import dev.crest.job.tables.RunTables;
import dev.crest.job.tables.StageColumns;
import dev.crest.sequence.Normalization;
import dev.crest.sequence.Sequence;
import dev.crest.stats.Bins;
import dev.crest.stats.CountedCcdf;
import dev.crest.stats.Counts;
import dev.crest.sweep.Mode;
import java.io.IOException;
import java.util.List;
import java.util.UUID;

/** The user's sequences, or the symbols of a recording, as one curve in the tables of a run. */
public final class Distribution {
  private final Population population;
  private final int length;
  private final Normalization normalization;
  private final Spread spread;
  private final Oversampling grid;
  private final String fingerprint;

  /**
   * Takes what was measured.
   *
   * @param length of the longest sequence
   * @param fingerprint the same for the same results, wherever the file lies
   */
  Distribution(
      Population population,
      int length,
      Normalization normalization,
      Spread spread,
      Oversampling grid,
      String fingerprint) {
    this.population = population;
    this.length = length;
    this.normalization = normalization;
    this.spread = spread;
    this.grid = grid;
    this.fingerprint = UUID.nameUUIDFromBytes(fingerprint.getBytes(UTF_8)).toString();
  }

  public static Distribution of(List<SequenceFigures> sequences, Oversampling grid, Bins bins) {
    Spread spread = new Spread(bins);
    StringBuilder fingerprint = new StringBuilder();
    boolean own = true;
    for (SequenceFigures sequence : sequences) {
      Sequence symbols = sequence.input().symbols();
      spread.add(sequence.number(), sequence.pmepr().ratio(), sequence.power());
      fingerprint.append(symbols.hashCode()).append(' ').append(sequence.power()).append(' ');
      own &= Math.abs(symbols.energy() / sequence.power() - 1) < 1e-9;
    }
    List<Sequence> distinct =
        sequences.stream().map(sequence -> sequence.input().symbols()).distinct().toList();
    int length = distinct.stream().mapToInt(Sequence::length).max().orElseThrow();
    double rate = Math.log(distinct.size()) / Math.log(2) / length;
    return new Distribution(
        new Population.OfFile(Integer.toString(distinct.size()), rate),
        length,
        own ? Normalization.SEQUENCE : Normalization.CODE,
        spread,
        grid,
        fingerprint.toString());
  }

  public JsonObject study(String name) {
    return Json.object(
        new Row()
            .with("title", name)
            .with("sequences", spread.peaks().members())
            .with("fingerprint", fingerprint)
            .with("oversampling", grid.label())
            .with("bin-width", spread.bins().width()));
  }

  /** Writes the tables, and returns the facts for their manifest. */
  public Row write(String name, Folder folder, double seconds) throws IOException {
    int m = Lengths.m(length);
    Measuring measuring =
        new Measuring(Mode.EXHAUSTIVE, null, grid.label(), normalization, spread.bins().width(), 0);
    CurveSummary summary =
        new CurveSummary(
            name,
            null,
            population,
            m,
            length,
            PlacementColumns.NONE,
            StageColumns.NONE,
            measuring,
            spread.peaks(),
            PmeprBounds.NONE,
            Checking.NONE,
            seconds);
    Counts histogram = spread.histogram();
    RunTables.write(
        List.of(new CcdfRows(summary, histogram, new CountedCcdf(histogram, false))),
        sink -> {},
        folder);
    return Publisher.facts(null).with("kernel", "reference").with("seconds", seconds);
  }
}
