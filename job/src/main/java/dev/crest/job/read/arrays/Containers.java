package dev.crest.job.read.arrays;

import dev.crest.InputException;
import dev.crest.job.read.arrays.NamedArray.Storage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.IntStream;

/** Tells a file's container by its first bytes, or where it has no mark, by its name. */
public final class Containers {
  /** Pairs of floats, as GNU Radio writes them. */
  public static final String COMPLEX64 = "(?is).*\\.(cfile|cf32|fc32|c64)";

  private Containers() {}

  public static List<NamedArray> read(byte[] bytes, String name, Syntax syntax, Ledger ledger) {
    Signature signature = Signature.of(bytes);
    try {
      if (signature == Signature.NPY) {
        return Npy.read(bytes, null, ledger);
      } else if (signature == Signature.ZIP) {
        return Zip.read(bytes, ledger, syntax);
      } else if (signature == Signature.MAT) {
        return new Mat(ledger).read(bytes);
      } else if (name.matches("(?is).*\\.mat") && Mat4.is(bytes)) {
        return Mat4.read(bytes, ledger);
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
      throw ledger.damaged(e.getMessage());
    }
    signature.refuseUnread(ledger);
    IntStream each = IntStream.range(0, bytes.length).map(k -> bytes[k]);
    if (name.matches(COMPLEX64) && each.anyMatch(c -> c < ' ' && !Character.isWhitespace(c))) {
      return List.of(floats(ByteBuffer.wrap(bytes), ledger));
    }

    String text = Text.decode(bytes, ledger);
    if (Octave.is(text)) {
      return new Octave(text, ledger).arrays();
    }
    List<NamedArray> json = JsonTree.read(text, syntax, ledger);
    return json != null ? json : Program.read(text, name, syntax, ledger);
  }

  private static NamedArray floats(ByteBuffer in, Ledger ledger) {
    if (in.limit() % 8 != 0) {
      throw ledger.damaged(in.limit() + " bytes, of which a complex64 value takes 8");
    }
    Encoding type = new Encoding(true, 'f', 4, ByteOrder.LITTLE_ENDIAN);
    int[] shape = {in.limit() / 8};
    return NamedArray.shaped(null, Storage.STORED, shape, false, type.cells(in, 0));
  }
}
