package dev.crest.job.analyze;

import dev.crest.InputException;
import dev.crest.sequence.Sequence;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** NumPy's array format, for integers, floats and complex numbers in one or two dimensions. */
final class Npy {
  private static final byte[] MAGIC = "\u0093NUMPY".getBytes(StandardCharsets.ISO_8859_1);
  private static final Pattern TYPE =
      Pattern.compile("'descr': *'([<>|=])(i[1248]|u[124]|f[48]|c8|c16)'");
  private static final Pattern SHAPE =
      Pattern.compile("'shape': *\\( *([0-9]{1,9})L? *,(?: *([0-9]{1,9})L? *,?)? *\\)");

  private Npy() {}

  static boolean is(byte[] bytes) {
    return Arrays.equals(Arrays.copyOf(bytes, MAGIC.length), MAGIC);
  }

  static Sheet read(byte[] bytes, String file) {
    ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    long start =
        bytes.length < 12
            ? Long.MAX_VALUE
            : bytes[6] == 1 ? 10 + in.getChar(8) : 12 + Integer.toUnsignedLong(in.getInt(8));
    if (start > bytes.length) {
      throw new InputException("is a .npy file whose header is cut short").at(file);
    }
    String header = new String(bytes, 0, (int) start, StandardCharsets.ISO_8859_1);
    Matcher type = TYPE.matcher(header);
    Matcher shape = SHAPE.matcher(header);
    if (!type.find() || !shape.find()) {
      throw new InputException(
              "must hold an array of one or two dimensions, of integers, float32, float64,"
                  + " complex64 or complex128")
          .at(file);
    }
    in.order(type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    String kind = type.group(2);
    int size = Integer.parseInt(kind.substring(1));
    int rows = shape.group(2) == null ? 1 : Integer.parseInt(shape.group(1));
    int columns = Integer.parseInt(shape.group(shape.group(2) == null ? 1 : 2));
    if (rows == 0 || columns == 0 || (long) rows * columns > (bytes.length - start) / size) {
      throw new InputException(
              rows == 0 || columns == 0
                  ? "holds an empty array"
                  : "is a .npy file whose data are cut short")
          .at(file);
    }
    boolean byColumns = header.matches("(?s).*'fortran_order': *True.*");
    List<Sheet.Line> lines = new ArrayList<>();
    for (int r = 0; r < rows; r++) {
      int row = r;
      IntUnaryOperator at =
          column -> (int) start + size * (byColumns ? column * rows + row : row * columns + column);
      Sequence values =
          Sequence.of(
              columns,
              k -> part(in, kind, at.applyAsInt(k)),
              k -> kind.startsWith("c") ? part(in, kind, at.applyAsInt(k) + size / 2) : 0);
      Sheet.Line line = new Sheet.Line(file + ": row " + (row + 1), null, 1, values);
      for (int k = 0; k < columns; k++) {
        if (!Double.isFinite(values.re(k)) || !Double.isFinite(values.im(k))) {
          throw new InputException("the value is NaN or infinite").at(line.at(k));
        }
      }
      lines.add(line);
    }
    return new Sheet(file, List.of(), lines);
  }

  private static double part(ByteBuffer in, String kind, int at) {
    return switch (kind) {
      case "i1" -> in.get(at);
      case "i2" -> in.getShort(at);
      case "i4" -> in.getInt(at);
      case "i8" -> (double) in.getLong(at);
      case "u1" -> Byte.toUnsignedInt(in.get(at));
      case "u2" -> in.getChar(at);
      case "u4" -> (double) Integer.toUnsignedLong(in.getInt(at));
      case "f4", "c8" -> in.getFloat(at);
      default -> in.getDouble(at);
    };
  }
}
