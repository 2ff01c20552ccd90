package dev.crest.job.read.arrays;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.crest.job.read.arrays.NamedArray.Storage;
import dev.crest.job.store.Folder;
import java.io.File;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.IntStream;

/** Tells a file's container by its first bytes, or where it has no mark, by its name. */
public final class Containers {
  private Containers() {}

  /** Whether this is Parquet, a file or a folder of them, which is not read as a stream. */
  public static boolean isTable(String name) {
    File file = new File(name);
    return name.matches(Folder.URI)
        ? Parquet.isAt(name)
        : file.isDirectory() || (file.isFile() && name.endsWith(".parquet"));
  }

  public static List<NamedArray> read(byte[] bytes, String name, Syntax syntax, Ledger ledger) {
    String magic = new String(bytes, 0, Math.min(bytes.length, 19), ISO_8859_1);
    if (Npy.is(bytes)) {
      return Npy.read(bytes, null, ledger);
    }
    if (magic.startsWith("PK\u0003\u0004")) {
      return Zip.read(bytes, ledger, syntax);
    }
    if (Mat.is(bytes) || magic.equals("MATLAB 5.0 MAT-file")) {
      return Mat.read(bytes, ledger);
    }
    if (Mat4.is(bytes, name)) {
      return Mat4.read(bytes, ledger);
    }
    if (isComplex64(name) && !isText(bytes)) {
      if (bytes.length % 8 != 0) {
        throw ledger.damaged(bytes.length + " bytes, of which a complex64 value takes 8");
      }
      Encoding floats = new Encoding(true, 'f', 4, ByteOrder.LITTLE_ENDIAN);
      ByteBuffer in = ByteBuffer.wrap(bytes);
      return List.of(
          NamedArray.of(
              null, Storage.STORED, 1, bytes.length / 8, (row, k) -> floats.cell(in, 8 * k)));
    }
    if (magic.matches("(?s)(\u00d0\u00cf\u0011\u00e0|\u001f\u008b|\u0089HDF).*")) {
      throw ledger.refuse(
          "", "is in a format that Crest does not read. Save it as CSV, .xlsx, .npy or .mat");
    }
    if (magic.startsWith("PAR1\u0015")) {
      throw ledger.refuse("", "is Parquet, which Crest reads only from a file named *.parquet");
    }
    String text = Text.decode(bytes, ledger);
    return Octave.is(text)
        ? new Octave(text, ledger).arrays()
        : JsonTree.read(text, syntax, ledger)
            .orElseGet(() -> new Text(text, syntax, ledger).arrays());
  }

  /** Pairs of floats, as GNU Radio writes them. */
  public static boolean isComplex64(String name) {
    return name.matches("(?is).*\\.(cfile|cf32|fc32|c64)");
  }

  private static boolean isText(byte[] bytes) {
    return IntStream.range(0, bytes.length)
        .allMatch(k -> bytes[k] >= ' ' || Character.isWhitespace(bytes[k]));
  }
}
