package dev.crest.family;

import dev.crest.sequence.Constellation;

/** Every row of n points of a constellation, for any n: the papers' "Original" curve. */
final class Uncoded extends Family {
  private final Constellation constellation;
  private final boolean staggered;

  Uncoded(Constellation constellation) {
    this(constellation.label(), constellation, false);
  }

  private Uncoded(String label, Constellation constellation, boolean staggered) {
    super(
        new About(
            "uncoded",
            label,
            null,
            "independent uniform symbols",
            (1 << constellation.bits()) + "^n",
            Claims.NONE,
            1,
            1));
    this.constellation = constellation;
    this.staggered = staggered;
  }

  /** π/2-BPSK, in which every second symbol is turned by a quarter turn. */
  static Uncoded staggeredBpsk() {
    return new Uncoded("pi2-bpsk", Constellation.BPSK, true);
  }

  /** The size has 2^m digits or so, which cannot be written out much further. */
  @Override
  int maxCountedM() {
    return Space.MAX_M;
  }

  @Override
  public boolean takesLength(int n) {
    return n >= 1 && n <= Lengths.MAX;
  }

  @Override
  Count size(int m) {
    return sizeOfLength(1 << m);
  }

  @Override
  Count sizeOfLength(int n) {
    return new Count(buildLength(n).size(), true, null);
  }

  @Override
  Space build(int m) {
    return buildLength(1 << m);
  }

  @Override
  Space buildLength(int n) {
    return new PointSpace(n, constellation, staggered);
  }
}
