package dev.crest.job.analyze;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import dev.crest.job.publish.Publisher;
import dev.crest.job.read.sequences.Input;
import dev.crest.job.store.Folder;
import dev.crest.job.store.Json;
import dev.crest.job.tables.CcdfRows;
import dev.crest.job.tables.Row;
import dev.crest.job.tables.Tables;
import dev.crest.sequence.Sequence;
import dev.crest.stats.Bins;
import java.io.IOException;
import java.util.List;
import java.util.UUID;

/** The user's sequences, or the symbols of a recording, as one curve in the tables of a run. */
public final class Distribution {
  /** What stands for the family in the tables. */
  private static final String FAMILY = "file";

  private final Spread spread;
  private final Oversampling grid;
  private final Row summary;
  private final String fingerprint;

  /**
   * Takes what was measured.
   *
   * @param facts n, normalization, population, family_size and code_rate
   * @param fingerprint the same for the same results, wherever the file lies
   */
  Distribution(Spread spread, Oversampling grid, Row facts, String fingerprint) {
    this.spread = spread;
    this.grid = grid;
    this.fingerprint = UUID.nameUUIDFromBytes(fingerprint.getBytes(UTF_8)).toString();
    summary = spread.summary();
    facts.forEach(summary::with);
  }

  /** The rows are what {@link Analysis} found for each input. */
  public static Distribution of(List<Input> inputs, List<Row> rows, Oversampling grid, Bins bins) {
    Spread spread = new Spread(bins);
    StringBuilder fingerprint = new StringBuilder();
    boolean own = true;
    for (int k = 0; k < rows.size(); k++) {
      Sequence symbols = inputs.get(k).symbols();
      double power = rows.get(k).number("power");
      spread.add(k + 1, rows.get(k).number("pmepr"), power);
      fingerprint.append(symbols.hashCode()).append(' ').append(power).append(' ');
      own &= Math.abs(symbols.energy() / power - 1) < 1e-9;
    }
    int length = inputs.stream().mapToInt(input -> input.symbols().length()).max().orElseThrow();
    long distinct = inputs.stream().map(Input::symbols).distinct().count();
    Row facts =
        new Row()
            .with("n", length)
            .with("normalization", own ? "sequence" : "code")
            .with("population", "sequences of a file")
            .with("family_size", Long.toString(distinct))
            .with("code_rate", Math.log((double) distinct) / Math.log(2) / length);
    return new Distribution(spread, grid, facts, fingerprint.toString());
  }

  public JsonObject study(String name) {
    return Json.object(
        new Row()
            .with("title", name)
            .with("sequences", summary.get("members"))
            .with("fingerprint", fingerprint)
            .with("oversampling", grid.label())
            .with("bin-width", spread.bins().width()));
  }

  /** Writes the tables, and returns the facts for their manifest. */
  public Row write(String name, Folder folder, double seconds) throws IOException {
    int m = Long.SIZE - Long.numberOfLeadingZeros(summary.whole("n") - 1);
    summary
        .with("curve", name)
        .with("family", FAMILY)
        .with("constellation", "any")
        .with("m", m)
        .with("mode", "exhaustive")
        .with("oversampling", grid.label())
        .with("bin_width", spread.bins().width())
        .with("seed", 0L)
        .with("checked", 0L)
        .with("violations", 0L)
        .with("check_level", "none")
        .with("seconds", seconds);
    Tables.SUMMARY.write(folder, List.of(summary));
    Tables.CCDF.write(
        folder, new CcdfRows(name, FAMILY, m, spread.histogram(), spread.bins(), false)::into);
    Tables.OFFSETS.write(folder, List.of());
    return Publisher.facts(null).with("kernel", "reference").with("seconds", seconds);
  }
}
