package dev.crest.job.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crest.job.store.Folder;
import dev.crest.sequence.Sequence;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Collection;
import java.util.List;

/** An export's table again as one file, in the same order, for MATLAB and NumPy. */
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
            MemberRows.FIGURES.forEach(
                column -> line.append(',').append(MemberRows.figure(row, column)));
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

  /** The table {@code cosets}. A permutation has spaces, and an offset is text in quotes. */
  public static void cosets(Folder folder) throws IOException {
    try (Writer out =
        new OutputStreamWriter(new BufferedOutputStream(folder.create("cosets.csv")), UTF_8)) {
      out.write("first_index,permutation,offset,members,energy,min_pmepr,max_pmepr\n");
      Tables.COSETS.read(
          folder,
          row -> {
            // A spreadsheet would take some starts for those of its own formulas.
            String offset =
                row.text("offset").replaceFirst("^(?=[-+=@])", " ").replace("\"", "\"\"");
            out.write(
                row.text("first_index")
                    + ","
                    + row.text("permutation").replaceAll("[\\[\\],]", ""));
            out.write(",\"" + offset + "\"," + row.whole("members"));
            for (String column : List.of("energy", "min_pmepr", "max_pmepr")) {
              out.write("," + Sequence.text(row.number(column)));
            }
            out.write('\n');
          });
    }
  }
}
