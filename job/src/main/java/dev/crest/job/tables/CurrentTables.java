package dev.crest.job.tables;

import dev.crest.job.store.Folder;
import dev.crest.job.store.Manifest;
import dev.crest.stats.Quantiles.Quantile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * For a program that reads a result's Parquet files itself. It writes a copy of the few small
 * tables that {@link OlderResults} may have to mend, so that the program sees today's form
 * whichever release stored them.
 */
public final class CurrentTables {
  private CurrentTables() {}

  /** Returns the names of the files that it has written into the other folder. */
  public static List<String> copy(Folder folder, Manifest manifest, Folder to) throws IOException {
    return switch (manifest.kind()) {
      case RUN -> {
        List<CurveSummary> curves = SummaryRows.read(folder, manifest.study());
        List<List<Quantile>> quantiles = QuantileRows.read(folder, curves);
        List<Row> rows = new ArrayList<>();
        for (int k = 0; k < curves.size(); k++) {
          for (Quantile quantile : quantiles.get(k)) {
            rows.add(QuantileRows.row(curves.get(k), quantile));
          }
        }
        SummaryRows.write(curves, to);
        Tables.QUANTILES.write(to, rows);
        yield List.of(Tables.SUMMARY.part(0), Tables.QUANTILES.part(0));
      }
      case SIMULATE -> copy(Tables.ERRORS, OlderResults::errorRow, folder, to);
      case SEARCH -> copy(Tables.FAMILIES, OlderResults::familyRow, folder, to);
      case EXPORT, REPORT, AUDIT -> List.of();
    };
  }

  private static List<String> copy(Table table, UnaryOperator<Row> mend, Folder folder, Folder to)
      throws IOException {
    table.write(to, table.read(folder).stream().map(mend).toList());
    return List.of(table.part(0));
  }
}
