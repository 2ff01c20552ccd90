package dev.crest.job.read.arrays;

import dev.crest.job.read.arrays.NamedArray.Storage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** NumPy's array format, for integers, floats and complex numbers in one or two dimensions. */
final class Npy {
  private static final byte[] MAGIC = "\u0093NUMPY".getBytes(StandardCharsets.ISO_8859_1);
  private static final Pattern TYPE =
      Pattern.compile("'descr': *'([<>|=])(b1|i[1248]|u[1248]|f[48]|c8|c16)'");
  private static final Pattern TEXT = Pattern.compile("'descr': *'[<>|=][US]");
  private static final Pattern SHAPE =
      Pattern.compile("'shape': *\\( *(?:([0-9]{1,9})L? *,(?: *([0-9]{1,9})L? *,?)? *)?\\)");

  private Npy() {}

  static boolean is(byte[] bytes) {
    return Arrays.equals(Arrays.copyOf(bytes, MAGIC.length), MAGIC);
  }

  /**
   * Nothing for a text or an empty array in an archive.
   *
   * @param name that of the array within an archive
   */
  static List<NamedArray> read(byte[] bytes, @Nullable String name, Ledger ledger) {
    String place = name == null ? "" : Ledger.quote(name);
    ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    long start =
        bytes.length < 12
            ? Long.MAX_VALUE
            : bytes[6] == 1 ? 10 + in.getChar(8) : 12 + Integer.toUnsignedLong(in.getInt(8));
    if (start > bytes.length) {
      throw ledger.refuse(place, "is a .npy file whose header is cut short");
    }
    String header = new String(bytes, 0, (int) start, StandardCharsets.ISO_8859_1);
    if (name != null && TEXT.matcher(header).find()) {
      ledger.skip("variables", "the text", name);
      return List.of();
    }
    Matcher type = TYPE.matcher(header);
    Matcher shape = SHAPE.matcher(header);
    if (!type.find() || !shape.find()) {
      throw ledger.refuse(
          place,
          "must hold an array of one or two dimensions, of integers, float32, float64, complex64"
              + " or complex128");
    }
    in.order(type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    String kind = type.group(2);
    int size = Integer.parseInt(kind.substring(1));
    int rows = shape.group(2) == null ? 1 : Integer.parseInt(shape.group(1));
    int columns =
        shape.group(1) == null ? 1 : Integer.parseInt(shape.group(shape.group(2) == null ? 1 : 2));
    long count = (long) rows * columns;
    if (count == 0) {
      throw ledger.refuse(place, "holds an empty array");
    }
    if (count > (bytes.length - start) / size) {
      throw ledger.refuse(place, "is a .npy file whose data are cut short");
    }
    if (start + count * size < bytes.length) {
      throw ledger.refuse(place, "has more after its array. Save several arrays with np.savez");
    }
    boolean byColumns = header.matches("(?s).*'fortran_order': *True.*");
    return List.of(
        NamedArray.of(
            name,
            Storage.STORED,
            rows,
            columns,
            (row, k) -> {
              int at = (int) start + size * (byColumns ? k * rows + row : row * columns + k);
              return Cell.of(
                  part(in, kind, at), kind.startsWith("c") ? part(in, kind, at + size / 2) : 0);
            }));
  }

  /** A real number, or the first part of a complex one. */
  static double part(ByteBuffer in, String kind, int at) {
    return switch (kind) {
      case "b1", "i1" -> in.get(at);
      case "i2" -> in.getShort(at);
      case "i4" -> in.getInt(at);
      case "i8" -> (double) in.getLong(at);
      case "u1" -> Byte.toUnsignedInt(in.get(at));
      case "u2" -> in.getChar(at);
      case "u4" -> (double) Integer.toUnsignedLong(in.getInt(at));
      case "u8" -> Double.parseDouble(Long.toUnsignedString(in.getLong(at)));
      case "f4", "c8" -> in.getFloat(at);
      default -> in.getDouble(at);
    };
  }
}
