package dev.crest.job.read.arrays;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.crest.job.read.arrays.NamedArray.Storage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/** MATLAB's version 4, which the library lacks: for each variable five numbers, a name and data. */
final class Mat4 {
  /** The kind and the size of each of the format's types. */
  private static final List<String> TYPES = List.of("f8", "f4", "i4", "i2", "u2", "u1");

  private Mat4() {}

  /** It has no mark, but its first five numbers are small. */
  static boolean is(byte[] bytes) {
    return new String(bytes, 0, Math.min(bytes.length, 128), ISO_8859_1)
        .matches("(?s).\0.{11}\0\0.{6,}");
  }

  static List<NamedArray> read(byte[] bytes, Ledger ledger) {
    ByteOrder order = bytes[3] == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    ByteBuffer in = ByteBuffer.wrap(bytes).order(order);
    List<NamedArray> arrays = new ArrayList<>();
    while (in.hasRemaining()) {
      int[] head = {in.getInt(), in.getInt(), in.getInt(), in.getInt(), in.getInt()};
      int[] shape = {head[1], head[2]};
      String type = TYPES.get(head[0] % 1000 / 10);
      Encoding number = new Encoding(false, type.charAt(0), type.charAt(1) - '0', order);
      double size = NamedArray.size(shape) * number.bytes();
      if (Arrays.stream(head).anyMatch(k -> k < 0) || head[0] >= 2000 || head[3] > 1) {
        throw ledger.damaged("a variable of version 4");
      }
      String name = new String(bytes, in.position(), head[4], ISO_8859_1).trim();
      int start = in.position() + head[4];
      int im = head[3] * head[1] * head[2];
      in.position((int) (start + size * (1 + head[3])));
      IntToDoubleFunction part = k -> number.part(in, start + k * number.bytes());
      Cell.Notation style = number.style();
      IntFunction<Cell> cells =
          k -> Cell.of(part.applyAsDouble(k), im == 0 ? 0 : part.applyAsDouble(im + k), style);
      if (head[0] % 10 == 1 || size == 0) {
        ledger.skip("variables", size == 0 ? "the empty" : "the text", name);
      } else if (head[0] % 10 > 1) {
        arrays.add(NamedArray.unread(name, "it is sparse, in version 4. Use save -v7"));
      } else {
        arrays.add(NamedArray.shaped(name, Storage.MATLAB, shape, true, cells));
      }
    }
    return arrays;
  }
}
