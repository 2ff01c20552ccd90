package dev.crest.job.read.arrays;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.crest.job.read.arrays.NamedArray.Storage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** NumPy's array format, for integers, floats and complex numbers. */
final class Npy {

  private static final Pattern TYPE =
      Pattern.compile("'descr': *'(.)(b1|[iu][1248]|f[48]|c8|c16)'");
  private static final Pattern SHAPE =
      Pattern.compile("'shape': *\\((( *[0-9]{1,9}+L? *,?){0,32}) *\\)");

  private Npy() {}

  /** None for a text or an empty array. The name is that within an archive. */
  static List<NamedArray> read(byte[] bytes, @Nullable String name, Ledger ledger) {
    if (Signature.of(bytes) != Signature.NPY) {
      throw ledger.refuse("", "is a zip archive that is neither .npz nor .xlsx. Unpack it");
    }
    ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    int start = bytes[6] == 1 ? 10 + in.getChar(8) : 12 + in.getInt(8);
    String header = new String(bytes, 0, start, ISO_8859_1);
    Matcher type = TYPE.matcher(header);
    Matcher sizes = SHAPE.matcher(header);
    if (header.matches("(?s).*('descr': *'.[US]|'shape': *\\([^)]*\\b0\\b).*")) {
      ledger.skip("variables", "the text or empty array", name == null ? "" : name);
      return List.of();
    } else if (!type.find() || !sizes.find()) {
      String types = "integers, float32, float64, complex64 or complex128. Convert it";
      return List.of(NamedArray.unread(name, "it must hold an array of " + types));
    }
    int[] shape = Numerals.wholes(sizes.group(1));
    char kind = type.group(2).charAt(0);
    int size = Integer.parseInt(type.group(2).substring(1));
    double end = start + NamedArray.size(shape) * size;
    if (end > bytes.length) {
      throw ledger.damaged("the data of an array");
    } else if (end < bytes.length) {
      throw ledger.refuse("", "has more after its array. Save several arrays with np.savez");
    }
    ByteOrder order = type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    boolean complex = kind == 'c';
    Encoding number = new Encoding(complex, complex ? 'f' : kind, complex ? size / 2 : size, order);
    boolean down = header.matches("(?s).*'fortran_order': *True.*");

    return List.of(NamedArray.shaped(name, Storage.STORED, shape, down, number.cells(in, start)));
  }
}
