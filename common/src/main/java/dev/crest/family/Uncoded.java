package dev.crest.family;

import dev.crest.sequence.Constellation;

/** Every row of n points of a constellation: the papers' "Original" curve. */
final class Uncoded extends Family {
  private final Constellation constellation;

  Uncoded(Constellation constellation) {
    super(
        new About(
            "uncoded",
            constellation.label(),
            null,
            "independent uniform symbols",
            (1 << constellation.bits()) + "^n",
            Claims.NONE,
            1,
            1));
    this.constellation = constellation;
  }

  /** The size has 2^m digits or so, which cannot be written out much further. */
  @Override
  int maxCountedM() {
    return Space.MAX_M;
  }

  @Override
  Count size(int m) {
    return new Count(build(m).size(), true, null);
  }

  @Override
  Space build(int m) {
    return new PointSpace(m, constellation);
  }
}
