package dev.crest.job.tables;

import dev.crest.job.store.Folder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Writes the four tables of a run. The distribution of a user's file has the same four. */
public final class RunTables {
  private RunTables() {}

  public static void write(List<CcdfRows> curves, Table.Rows offsets, Folder folder)
      throws IOException {
    SummaryRows.write(curves.stream().map(CcdfRows::curve).toList(), folder);
    List<Row> quantiles = new ArrayList<>();
    Tables.CCDF.write(
        folder,
        sink -> {
          for (CcdfRows rows : curves) {
            rows.into(sink)
                .forEach(quantile -> quantiles.add(QuantileRows.row(rows.curve(), quantile)));
          }
        });
    Tables.QUANTILES.write(folder, quantiles);
    Tables.OFFSETS.write(folder, offsets);
  }
}
