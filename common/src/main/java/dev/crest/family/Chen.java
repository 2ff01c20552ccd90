package dev.crest.family;

import dev.crest.sequence.Constellation;

/**
 * Chao-Yu Chen's complementary sets of four, whose length is 2^(m−1) + 2^v. We did not have the
 * paper: see docs/lengths.md.
 */
final class Chen extends AnyLengthFamily {
  private final Constellation psk;

  Chen(Constellation psk) {
    super(
        "chen",
        psk.label(),
        "Chao-Yu Chen, from memory",
        "v!(m-1-v)!*" + psk.order() + "^(v+m+1)",
        Claims.complementary(4));
    this.psk = psk;
  }

  @Override
  public boolean takesLength(int n) {
    return Integer.bitCount(n) == 2 && n % 2 == 0 && n > 0 && n <= Lengths.MAX;
  }

  @Override
  public String lengths() {
    return "n = 2^(m-1) + 2^v, v from 1 to m-2";
  }

  @Override
  Space buildLength(int n) {
    return new ChenSpace(n, psk);
  }
}
