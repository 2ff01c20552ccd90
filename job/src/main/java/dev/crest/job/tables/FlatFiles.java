package dev.crest.job.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crest.job.store.Folder;
import dev.crest.sequence.Sequence;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
      out.write(
          IntStream.range(0, length)
              .mapToObj(i -> ",re_" + i + ",im_" + i)
              .collect(Collectors.joining("", "# index,pmepr,star,scale", "\n")));
      Table.readFiles(
          folder,
          parts,
          row -> {
            StringBuilder line = new StringBuilder(row.text("index"));
            Stream.of("pmepr", "star", "scale")
                .forEach(column -> line.append(',').append(row.number(column)));
            Sequence symbols = MemberRows.symbols(row);
            for (int i = 0; i < length; i++) {
              line.append(',')
                  .append(Sequence.text(symbols.re(i)))
                  .append(',')
                  .append(Sequence.text(symbols.im(i)));
            }
            out.append(line).append('\n');
          });
    }
  }

  /** A complex128 array with one member in each row, in version 1.0 of the format. */
  public static void npy(Folder folder, Collection<String> parts, long members, int length)
      throws IOException {
    String header =
        String.format(
            Locale.ROOT,
            "%-117s\n",
            "{'descr': '<c16', 'fortran_order': False, 'shape': ("
                + members
                + ", "
                + length
                + "), }");
    try (OutputStream out = new BufferedOutputStream(folder.create("members.npy"))) {
      out.write(
          ("\u0093NUMPY\u0001\u0000" + (char) header.length() + "\u0000" + header)
              .getBytes(StandardCharsets.ISO_8859_1));
      byte[] bytes = new byte[2 * Double.BYTES * length];
      Table.readFiles(
          folder,
          parts,
          row -> {
            Sequence symbols = MemberRows.symbols(row);
            ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
            IntStream.range(0, length)
                .forEach(i -> buffer.putDouble(symbols.re(i)).putDouble(symbols.im(i)));
            out.write(bytes);
          });
    }
  }
}
