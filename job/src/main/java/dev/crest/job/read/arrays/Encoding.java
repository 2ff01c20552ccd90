package dev.crest.job.read.arrays;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.IntFunction;

/**
 * How a number lies in a binary file. A complex one has its real part first.
 *
 * @param kind f, i or u: a float, or an integer with or without a sign
 * @param bytes of one part
 */
public record Encoding(boolean complex, char kind, int bytes, ByteOrder order) {
  public int size() {
    return complex ? 2 * bytes : bytes;
  }

  Cell.Notation style() {
    return kind == 'u' ? Cell.Notation.ofType("uint" + 8 * bytes) : Cell.Notation.PLAIN;
  }

  /** The cells that follow each other from a place on, by their numbers. */
  IntFunction<Cell> cells(ByteBuffer in, int start) {
    Cell.Notation style = style();
    return k -> {
      int at = start + k * size();
      return Cell.of(part(in, at), complex ? part(in, at + bytes) : 0, style);
    };
  }

  public double part(ByteBuffer in, int at) {
    if (kind == 'f') {
      return bytes == 4 ? in.order(order).getFloat(at) : in.order(order).getDouble(at);
    }
    long word = 0;
    for (int k = 0; k < bytes; k++) {
      byte next = in.get(at + (order.equals(ByteOrder.BIG_ENDIAN) ? k : bytes - 1 - k));
      word = k == 0 ? next : (word << 8) | (next & 0xFF);
    }
    return kind == 'u' && word < 0 ? word + Math.scalb(1.0, 8 * bytes) : (double) word;
  }
}
