package dev.crest.family;

import java.math.BigInteger;

/**
 * "A Simple Construction of 16-QAM Codewords With Low PMEPR for OFDM Signals", recursion (6) with N
 * = 4, times a constant. With base-4 digits d_0, d_1, … of i, symbol i is j to the power Σ
 * d_k·d_(k+1) + Σ e_k(d_k) + c, where e_k(0) = 0 and j^e_k(l) is the paper's ξ_k^l.
 */
final class GeneralizedRudinShapiro extends SymmetricFamily {
  GeneralizedRudinShapiro() {
    super(
        new About(
            "grs-qpsk",
            "qpsk",
            null,
            "Generalized Rudin-Shapiro paper, (6)",
            "4^(3m/2 + 1)",
            Claims.complementary(4),
            2,
            2));
  }

  @Override
  Count size(int m) {
    return Count.asClaimed(BigInteger.ONE.shiftLeft(3 * m + 2));
  }

  @Override
  RecursionSpace build(int m) {
    return new RecursionSpace(m);
  }
}
