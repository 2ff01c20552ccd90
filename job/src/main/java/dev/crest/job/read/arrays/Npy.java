package dev.crest.job.read.arrays;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.crest.job.read.arrays.NamedArray.Storage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** NumPy's array format, for integers, floats and complex numbers. */
final class Npy {
  private static final Pattern TYPE =
      Pattern.compile("'descr': *'([<>|=])(b1|[iu][1248]|f[48]|c8|c16)'");
  private static final Pattern SHAPE =
      Pattern.compile("'shape': *\\(((?: *[0-9]{1,9}+L? *,?){0,32}) *\\)");

  private Npy() {}

  static boolean is(byte[] bytes) {
    return new String(Arrays.copyOf(bytes, 6), ISO_8859_1).equals("\u0093NUMPY");
  }

  /** None for a text or an empty array. The name is that within an archive. */
  static List<NamedArray> read(byte[] bytes, @Nullable String name, Ledger ledger) {
    ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    int start = bytes.length < 12 ? -1 : bytes[6] == 1 ? 10 + in.getChar(8) : 12 + in.getInt(8);
    if (start < 0 || start > bytes.length) {
      throw ledger.damaged("the header of an array");
    }
    String header = new String(bytes, 0, start, ISO_8859_1);
    Matcher type = TYPE.matcher(header);
    Matcher sizes = SHAPE.matcher(header);
    if (header.matches("(?s).*('descr': *'.[US]|'shape': *\\([^)]*\\b0\\b).*")) {
      ledger.skip("variables", "the text or empty array", Objects.requireNonNullElse(name, ""));
      return List.of();
    }
    if (!type.find() || !sizes.find()) {
      return List.of(
          NamedArray.unread(
              name,
              "it must hold an array of integers, or of 32- or 64-bit floats or their pairs."
                  + " Convert it"));
    }
    int[] shape = Numerals.wholes(sizes.group(1));
    char kind = type.group(2).charAt(0);
    int size = Integer.parseInt(type.group(2).substring(1));
    ByteOrder order = type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    Encoding encoding =
        kind == 'c'
            ? new Encoding(true, 'f', size / 2, order)
            : new Encoding(false, kind, size, order);
    double end = start + NamedArray.size(shape) * size;
    if (end > bytes.length || end == start) {
      throw ledger.damaged("the data of an array");
    }
    if (end < bytes.length) {
      throw ledger.refuse("", "has more after its array. Save several arrays with np.savez");
    }
    boolean byColumns = header.matches("(?s).*'fortran_order': *True.*");
    return List.of(
        NamedArray.shaped(
            name, Storage.STORED, shape, byColumns, k -> encoding.cell(in, start + size * k)));
  }
}
