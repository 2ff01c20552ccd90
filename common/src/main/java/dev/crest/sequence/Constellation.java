package dev.crest.sequence;

import java.util.stream.Stream;

/** The alphabets, unscaled: roots of unity for PSK, Gaussian integers with odd parts for QAM. */
public enum Constellation {
  BPSK("bpsk", 1, 2),
  QPSK("qpsk", 2, 4),
  PSK8("8psk", 3, 8),
  PSK16("16psk", 4, 16),
  QAM16("16qam", 4, 4),
  QAM64("64qam", 6, 4),
  QAM256("256qam", 8, 4),
  QAM1024("1024qam", 10, 4);

  private final String label;
  private final int bits;
  private final int order;

  Constellation(String label, int bits, int order) {
    this.label = label;
    this.bits = bits;
    this.order = order;
  }

  /** The one with this label, which must be one of theirs. */
  public static Constellation labelled(String label) {
    return Stream.of(values()).filter(c -> c.label.equals(label)).findAny().orElseThrow();
  }

  public String label() {
    return label;
  }

  /** log2 of the number of points. */
  public int bits() {
    return bits;
  }

  /** H: the alphabet is closed under multiplication by e^(2πj/H). */
  public int order() {
    return order;
  }

  public boolean isPsk() {
    return 1 << bits == order;
  }

  /** All points. Point b·H + p is base b, counted row by row in the first quadrant, times ξ^p. */
  public Sequence points() {
    int side = (1 << (bits / 2)) / 2;
    Sequence bases =
        isPsk()
            ? Sequence.of(order, k -> 1, k -> 0)
            : Sequence.of(
                1 << bits,
                k -> 2 * ((k >> 2) % side) + 1,
                k -> 2 * Math.floorDiv(k >> 2, side) + 1);
    return bases.rotated(order, k -> k);
  }
}
