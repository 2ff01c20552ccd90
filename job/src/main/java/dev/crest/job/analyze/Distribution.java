package dev.crest.job.analyze;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import dev.crest.job.read.Input;
import dev.crest.job.store.Folder;
import dev.crest.job.store.Json;
import dev.crest.job.tables.CurveResult;
import dev.crest.job.tables.Row;
import dev.crest.job.tables.Tables;
import dev.crest.stats.Bins;
import dev.crest.stats.Interval;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;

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

  public void write(Folder folder, double seconds) throws IOException {
    int length = inputs.stream().mapToInt(input -> input.symbols().length()).max().orElseThrow();
    int m = Integer.SIZE - Integer.numberOfLeadingZeros(length - 1);
    Tables.SUMMARY.write(folder, List.of(summary(m, length).with("seconds", seconds)));
    Map<Long, Long> counts =
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    row -> bins.of(row.number("pmepr")), TreeMap::new, Collectors.counting()));
    Tables.CCDF.write(
        folder,
        sink -> {
          long exceed = rows.size();
          for (Map.Entry<Long, Long> bin : counts.entrySet()) {
            exceed -= bin.getValue();
            double ccdf = (double) exceed / rows.size();
            sink.accept(
                CurveResult.step(bins.threshold(bin.getKey()), ccdf, new Interval(ccdf, ccdf))
                    .with("curve", name)
                    .with("family", FAMILY)
                    .with("m", m)
                    .with("count", bin.getValue())
                    .with("exceed", exceed));
          }
        });
    Tables.OFFSETS.write(folder, List.of());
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
