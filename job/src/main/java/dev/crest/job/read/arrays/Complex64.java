package dev.crest.job.read.arrays;

import dev.crest.job.read.arrays.NamedArray.Storage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;

/** Raw pairs of little-endian floats, as GNU Radio writes them. Only the file's name tells. */
final class Complex64 {
  private static final int BYTES = 2 * Float.BYTES;

  private Complex64() {}

  static boolean is(byte[] bytes, String name) {
    return name.matches("(?is).*\\.(cfile|cf32|fc32|c64)")
        && IntStream.range(0, bytes.length)
            .anyMatch(k -> bytes[k] < ' ' && !Character.isWhitespace(bytes[k]));
  }

  static NamedArray read(byte[] bytes, Ledger ledger) {
    if (bytes.length % BYTES != 0) {
      throw ledger.refuse(
          "", "has " + bytes.length + " bytes, but a complex64 value takes 8. It may be cut short");
    }
    ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    return NamedArray.of(
        null,
        Storage.STORED,
        1,
        bytes.length / BYTES,
        (row, k) -> Cell.of(in.getFloat(BYTES * k), in.getFloat(BYTES * k + Float.BYTES)));
  }
}
