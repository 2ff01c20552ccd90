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
import dev.crest.stats.Bins;
import dev.crest.stats.Counts;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;

/**
 * The user's sequences as one curve, in the tables of a run.
 *
 * @param rows what {@link Analysis} found for each input
 */
public record Distribution(
    String name, List<Input> inputs, List<Row> rows, Oversampling grid, Bins bins) {
  /** What stands for the family in the tables. */
  private static final String FAMILY = "file";

  /** The same for the same results, wherever the file lies. */
  public JsonObject study() {
    StringBuilder facts = new StringBuilder();
    for (int k = 0; k < rows.size(); k++) {
      facts
          .append(inputs.get(k).symbols().hashCode())
          .append(' ')
          .append(rows.get(k).get("power"))
          .append(' ');
    }
    return Json.object(
        new Row()
            .with("title", name)
            .with("sequences", rows.size())
            .with(
                "fingerprint", UUID.nameUUIDFromBytes(facts.toString().getBytes(UTF_8)).toString())
            .with("oversampling", grid.label())
            .with("bin-width", bins.width()));
  }

  /** Writes the tables, and returns the facts for their manifest. */
  public Row write(Folder folder, double seconds) throws IOException {
    int length = inputs.stream().mapToInt(input -> input.symbols().length()).max().orElseThrow();
    int m = Integer.SIZE - Integer.numberOfLeadingZeros(length - 1);
    Tables.SUMMARY.write(folder, List.of(summary(m, length).with("seconds", seconds)));
    Counts histogram = new Counts();
    rows.forEach(row -> histogram.add(bins.of(row.number("pmepr")), 1));
    Tables.CCDF.write(folder, new CcdfRows(name, FAMILY, m, histogram, bins, false)::into);
    Tables.OFFSETS.write(folder, List.of());
    return Publisher.facts(null).with("kernel", "reference").with("seconds", seconds);
  }

  private Row summary(int m, int length) {
    Comparator<Row> byPmepr = Comparator.comparingDouble(row -> row.number("pmepr"));
    Row min = rows.stream().min(byPmepr).orElseThrow();
    Row max = rows.stream().max(byPmepr).orElseThrow();
    long distinct = inputs.stream().map(Input::symbols).distinct().count();
    boolean own =
        rows.stream()
            .allMatch(
                row ->
                    Math.abs(
                            inputs.get((int) row.whole("sequence") - 1).symbols().energy()
                                    / row.number("power")
                                - 1)
                        < 1e-9);
    return new Row()
        .with("curve", name)
        .with("family", FAMILY)
        .with("constellation", "any")
        .with("m", m)
        .with("n", length)
        .with("mode", "exhaustive")
        .with("oversampling", grid.label())
        .with("normalization", own ? "sequence" : "code")
        .with("bin_width", bins.width())
        .with("seed", 0L)
        .with("members", (long) rows.size())
        .with("family_size", Long.toString(distinct))
        .with("code_rate", Math.log((double) distinct) / Math.log(2) / length)
        .with("min_pmepr", min.get("pmepr"))
        .with("max_pmepr", max.get("pmepr"))
        .with("min_index", min.text("sequence"))
        .with("max_index", max.text("sequence"))
        .with("checked", 0L)
        .with("violations", 0L)
        .with("population", "sequences of a file")
        .with(
            "mean_power",
            rows.stream().mapToDouble(row -> row.number("power")).average().orElseThrow())
        .with("check_level", "none");
  }
}
