package dev.crest.job.read.arrays;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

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
    String magic = new String(bytes, 0, Math.min(bytes.length, 128), ISO_8859_1);
    try {
      if (magic.startsWith(Npy.MAGIC)) {
        return Npy.read(bytes, null, ledger);
      } else if (magic.startsWith("PK\u0003\u0004")) {
        return Zip.read(bytes, ledger, syntax);
      } else if (magic.matches("(?s)MATLAB 5.0 MAT-file.*|[^\0].{123}(\0.|.\0)(IM|MI)")) {
        return new Mat(ledger).read(bytes);
      } else if (name.matches("(?is).*\\.mat") && magic.matches("(?s).\0.{11}\0\0.{6,}")) {
        return Mat4.read(bytes, ledger);
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
      throw ledger.damaged(e.getMessage());
    }
    IntStream each = IntStream.range(0, bytes.length).map(k -> bytes[k]);
    if (name.matches(COMPLEX64) && each.anyMatch(c -> c < ' ' && !Character.isWhitespace(c))) {
      return List.of(floats(ByteBuffer.wrap(bytes), ledger));
    }
    if (magic.matches("(?s)(\u00d0\u00cf\u0011\u00e0|\u001f\u008b|\u0089HDF|PAR1\u0015).*")) {
      String formats = "CSV, .xlsx, .npy or .mat, or as Parquet in a file named .parquet";
      throw ledger.refuse("", "is in a format that Crest does not read. Save it as " + formats);
    }
    String text = Text.decode(bytes, ledger);
    if (Octave.is(text)) {
      return new Octave(text, ledger).arrays();
    }
    List<NamedArray> json = JsonTree.read(text, syntax, ledger);
    return json != null ? json : new Text(text, syntax, ledger).arrays();
  }

  private static NamedArray floats(ByteBuffer in, Ledger ledger) {
    if (in.limit() % 8 != 0) {
      throw ledger.damaged(in.limit() + " bytes, of which a complex64 value takes 8");
    }
    Encoding type = new Encoding(true, 'f', 4, ByteOrder.LITTLE_ENDIAN);
    int[] shape = {in.limit() / 8};
    return NamedArray.shaped(null, Storage.STORED, shape, false, k -> type.cell(in, 8 * k));
  }
}
