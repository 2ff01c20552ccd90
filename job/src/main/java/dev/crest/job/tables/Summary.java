package dev.crest.job.tables;

import com.google.gson.JsonObject;
import dev.crest.family.Family;
import dev.crest.family.OpenFamily;
import dev.crest.family.ProvedBound;
import dev.crest.job.store.Folder;
import dev.crest.job.store.Manifest;
import dev.crest.job.study.Definitions;
import dev.crest.sequence.Normalization;
import java.io.IOException;
import java.util.List;

/** Reads the summary of a run as this Crest would state it, whichever wrote it. */
public final class Summary {
  private Summary() {}

  /**
   * In a table without proved_bound, the stars' bound is all there is. Crest 1.0 gave a definition
   * every_m after a trial at some m, so that is derived again.
   */
  public static List<Row> read(Folder folder, JsonObject study) throws IOException {
    List<Row> rows = Tables.SUMMARY.read(folder);
    rows.forEach(
        row -> row.with("proved_bound", row.getOrDefault("proved_bound", row.get("star_bound"))));
    List<Row> labelled =
        rows.stream().filter(row -> Boolean.TRUE.equals(row.get("every_m"))).toList();
    if (!labelled.isEmpty() && Manifest.isFromCrest10(folder)) {
      Definitions definitions = Definitions.of(study);
      for (Row row : labelled) {
        Family family =
            definitions.catalog().find(row.text("family"), null, (String) row.get("permutations"));
        if (family instanceof OpenFamily) {
          Normalization mean = Normalization.labelled(row.text("normalization"));
          row.with(
              "every_m", ProvedBound.of(family, family.space((int) row.whole("m")), mean).everyM());
        }
      }
    }
    return rows;
  }
}
