package dev.crest.job.read.arrays;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * How a number lies in a binary file. A complex one has its real part first.
 *
 * @param kind f, i or u: a float, or an integer with or without a sign
 * @param bytes of one part
 */
public record Encoding(boolean complex, char kind, int bytes, ByteOrder order) {
  int size() {
    return complex ? 2 * bytes : bytes;
  }

  Cell cell(ByteBuffer in, int at) {
    return Cell.of(part(in, at), complex ? part(in, at + bytes) : 0);
  }

  double part(ByteBuffer in, int at) {
    in.order(order);
    if (kind == 'f') {
      return bytes == 4 ? in.getFloat(at) : in.getDouble(at);
    }
    long word =
        bytes == 1
            ? in.get(at)
            : bytes == 2 ? in.getShort(at) : bytes == 4 ? in.getInt(at) : in.getLong(at);
    return kind == 'u' && word < 0 ? word + Math.scalb(1.0, 8 * bytes) : (double) word;
  }
}
