package dev.crest.job.tables;

import static dev.crest.job.tables.SymbolFormats.matrix;

import dev.crest.job.store.Folder;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Collection;
import java.util.concurrent.atomic.AtomicInteger;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;

/** The {@code members} table again as a MATLAB file, with one member in each row. */
public final class MatExport {
  /** The format holds 2 GB in a variable. */
  public static final long MAX_SYMBOLS = 100_000_000;

  private MatExport() {}

  public static void write(Folder folder, Collection<String> parts, int members, int length)
      throws IOException {
    MatFile file = Mat5.newMatFile().addArray("members", matrix(members, length, true));
    file.addArray("index", matrix(members, 1, false));
    MemberRows.FIGURES.forEach(name -> file.addArray(name, matrix(members, 1, false)));
    Matrix symbols = file.getMatrix("members");
    AtomicInteger next = new AtomicInteger();
    Table.readFiles(
        folder,
        parts,
        row -> {
          int k = next.getAndIncrement();
          SymbolFormats.setRow(symbols, k, MemberRows.symbols(row));
          file.getMatrix("index").setDouble(k, exactly(row.text("index")));
          MemberRows.FIGURES.forEach(
              name -> file.getMatrix(name).setDouble(k, MemberRows.figure(row, name)));
        });
    try (OutputStream out = folder.create("members.mat")) {
      SymbolFormats.write(file, out);
    }
  }

  /** NaN in place of an index that a double may have to round. */
  private static double exactly(String index) {
    return index.length() <= 15 ? Double.parseDouble(index) : Double.NaN;
  }
}
