package dev.crest.job.read.arrays;

import dev.crest.job.read.arrays.NamedArray.Storage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** MATLAB's version 4, which the library lacks: for each variable five numbers, a name and data. */
final class Mat4 {
  private static final int HEADER = 5 * Integer.BYTES;

  /** The format's types by their numbers, as NumPy calls them. */
  private static final List<String> TYPES = List.of("f8", "f4", "i4", "i2", "u2", "u1");

  private Mat4() {}

  static boolean is(byte[] bytes, String name) {
    return name.matches("(?is).*\\.mat")
        && bytes.length > HEADER
        && bytes[1] == 0
        && bytes[13] == 0
        && bytes[14] == 0;
  }

  static List<NamedArray> read(byte[] bytes, Ledger ledger) {
    ByteBuffer in =
        ByteBuffer.wrap(bytes)
            .order(bytes[3] == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    List<NamedArray> arrays = new ArrayList<>();
    while (in.hasRemaining()) {
      int[] head = new int[5];
      for (int k = 0; k < head.length; k++) {
        head[k] = in.remaining() < Integer.BYTES ? -1 : in.getInt();
        require(head[k] >= 0, ledger);
      }
      int rows = head[1];
      int columns = head[2];
      require(
          head[0] < 2000 && head[0] / 10 % 100 < TYPES.size() && head[0] % 10 < 2 && head[3] < 2,
          ledger);
      String type = TYPES.get(head[0] / 10 % 100);
      int size = type.charAt(1) - '0';
      require(head[4] + (double) rows * columns * size * (1 + head[3]) <= in.remaining(), ledger);
      String name = new String(bytes, in.position(), head[4], StandardCharsets.ISO_8859_1).trim();
      int start = in.position() + head[4];
      int imaginary = head[3] * rows * columns * size;
      in.position(start + rows * columns * size + imaginary);
      if (head[0] % 10 == 1 || rows * columns == 0) {
        ledger.skip("variables", rows * columns == 0 ? "the empty" : "the text", name);
        continue;
      }
      arrays.add(
          NamedArray.of(
              name,
              Storage.MATLAB,
              rows,
              columns,
              (row, k) -> {
                int at = start + size * (k * rows + row);
                return Cell.of(
                    Npy.part(in, type, at),
                    imaginary == 0 ? 0 : Npy.part(in, type, at + imaginary));
              }));
    }
    return arrays;
  }

  private static void require(boolean condition, Ledger ledger) {
    if (!condition) {
      throw ledger.refuse(
          "", "is a .mat file that is damaged, or sparse in version 4. Use save -v7");
    }
  }
}
