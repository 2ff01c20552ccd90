package dev.crest.job.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crest.job.store.Folder;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Collection;
import java.util.stream.Stream;

/** The {@code members} table again as one file, in the same order, for MATLAB and NumPy. */
public final class FlatFiles {
  private FlatFiles() {}

  /**
   * Numbers only, under a header that is a comment, so that {@code loadtxt} and {@code readmatrix}
   * take it.
   */
  public static void csv(Folder folder, Collection<String> parts, int length) throws IOException {
    try (Writer out =
        new OutputStreamWriter(new BufferedOutputStream(folder.create("members.csv")), UTF_8)) {
      out.write("# index,pmepr,star,scale," + SymbolFormats.csvHeader(length) + "\n");
      Table.readFiles(
          folder,
          parts,
          row -> {
            StringBuilder line = new StringBuilder(row.text("index"));
            Stream.of("pmepr", "star", "scale")
                .forEach(column -> line.append(',').append(row.number(column)));
            out.append(line).append(',');
            out.append(SymbolFormats.csvRow(MemberRows.symbols(row))).append('\n');
          });
    }
  }

  /** A complex128 array with one member in each row. */
  public static void npy(Folder folder, Collection<String> parts, long members, int length)
      throws IOException {
    try (OutputStream out = new BufferedOutputStream(folder.create("members.npy"))) {
      out.write(SymbolFormats.npyHeader(members, length));
      Table.readFiles(
          folder, parts, row -> out.write(SymbolFormats.npyRow(MemberRows.symbols(row))));
    }
  }
}
