package dev.crest.job.read.arrays;

import dev.crest.job.read.arrays.NamedArray.Storage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/** MATLAB's version 4, which the library lacks: for each variable five numbers, a name and data. */
final class Mat4 {
  private static final int HEADER = 5 * Integer.BYTES;

  /** For each of the format's types, its kind and its size. */
  private static final List<String> TYPES = List.of("f8", "f4", "i4", "i2", "u2", "u1");

  private Mat4() {}

  static boolean is(byte[] bytes, String name) {
    return name.matches("(?is).*\\.mat")
        && bytes.length > HEADER
        && (bytes[1] | bytes[13] | bytes[14]) == 0;
  }

  static List<NamedArray> read(byte[] bytes, Ledger ledger) {
    ByteOrder order = bytes[3] == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    ByteBuffer in = ByteBuffer.wrap(bytes).order(order);
    List<NamedArray> arrays = new ArrayList<>();
    while (in.hasRemaining()) {
      int[] head = new int[5];
      Arrays.setAll(head, k -> in.remaining() < Integer.BYTES ? -1 : in.getInt());
      int[] shape = {head[1], head[2]};
      String type = TYPES.get(Math.min(Math.abs(head[0] / 10 % 100), TYPES.size() - 1));
      Encoding encoding = new Encoding(false, type.charAt(0), type.charAt(1) - '0', order);
      double size = NamedArray.size(shape) * encoding.bytes();
      if (Arrays.stream(head).anyMatch(number -> number < 0)
          || head[0] >= 2000
          || head[0] % 1000 / 10 >= TYPES.size()
          || head[3] > 1
          || head[4] + size * (1 + head[3]) > in.remaining()) {
        throw ledger.damaged("a variable of version 4");
      }
      String name = new String(bytes, in.position(), head[4], StandardCharsets.ISO_8859_1).trim();
      int start = in.position() + head[4];
      int imaginary = head[3] * (int) size;
      in.position(start + (int) size + imaginary);
      IntToDoubleFunction part = at -> encoding.part(in, start + at);
      IntFunction<Cell> cell =
          at ->
              Cell.of(
                  part.applyAsDouble(at), imaginary == 0 ? 0 : part.applyAsDouble(at + imaginary));
      if (head[0] % 10 == 1 || size == 0) {
        ledger.skip("variables", size == 0 ? "the empty" : "the text", name);
      } else if (head[0] % 10 > 1) {
        arrays.add(NamedArray.unread(name, "it is sparse, in version 4. Use save -v7"));
      } else {
        arrays.add(
            NamedArray.shaped(
                name, Storage.MATLAB, shape, true, k -> cell.apply(k * encoding.bytes())));
      }
    }
    return arrays;
  }
}
