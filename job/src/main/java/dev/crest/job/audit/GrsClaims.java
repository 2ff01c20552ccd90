package dev.crest.job.audit;

import static dev.crest.job.audit.Findings.family;

import dev.crest.family.Family;
import dev.crest.family.Sizes;
import dev.crest.family.SymmetricSpace;
import dev.crest.sequence.Sequence;
import java.math.BigInteger;
import java.util.stream.IntStream;

/** "A Simple Construction of 16-QAM Codewords With Low PMEPR for OFDM Signals", where m = 2k. */
record GrsClaims(Findings findings) {
  void check() {
    for (int m = 2; m <= 6; m += 2) {
      findings.size("Section II-C", family("rudin-shapiro"), m, BigInteger.valueOf(4).pow(m + 1));
      findings.bound("Section II-C", family("rudin-shapiro"), m, 2);
      findings.bound("Theorem 1", family("grs-qpsk"), m, 4);
    }
    for (int k = 1; k <= 2; k++) {
      findings.size(
          "Section III-C", family("grs-qpsk"), 2 * k, BigInteger.valueOf(4).pow(3 * k + 1));
      findings.complementary("Theorem 1", family("grs-qpsk"), 2 * k);
      findings.bound("Theorem 1", family("grs-16qam"), 2 * k, 7.2);
      distance(family("grs-qpsk"), k);
      // At k = 2 there are too many to list, but a 16-QAM symbol splits into U and V in one way
      // only.
      Listing listing =
          k == 1
              ? findings.listing(family("grs-16qam"), 2)
              : new Listing(
                  findings.listing(family("grs-qpsk"), 2 * k).size().pow(2),
                  "the square of the listed QPSK members");
      String witness = "count --family grs-16qam -m " + 2 * k;
      findings.equal(
          "Section III-C",
          "size of grs-16qam, m = " + 2 * k,
          BigInteger.valueOf(4).pow(6 * k + 2),
          listing.size(),
          listing.method(),
          witness);
      findings.equal(
          "Theorem 2",
          "rate in base-4 digits a symbol, m = " + 2 * k,
          Math.scalb(6.0 * k + 2, -2 * k),
          Sizes.rate(listing.size(), 2 * k) / 2,
          listing.method(),
          witness);
    }
    distance(family("grs-16qam"), 1);
  }

  /** Constant phase and time shift keep distances, so one of each pair may be an anchor. */
  private void distance(Family family, int k) {
    SymmetricSpace space = (SymmetricSpace) family.space(2 * k);
    int size = space.size().intValueExact();
    long[] words =
        IntStream.range(0, size)
            .mapToLong(i -> word(space.member(BigInteger.valueOf(i)).symbols()))
            .toArray();
    int least = Integer.MAX_VALUE;
    String witness = "";
    for (int anchor = 0; anchor < size / 16; anchor++) {
      int first = space.anchor(anchor).index().intValueExact();
      for (int second = 0; second < size; second++) {
        long differing = words[first] ^ words[second];
        differing |= differing >>> 2;
        int distance = Long.bitCount((differing | differing >>> 1) & 0x1111111111111111L);
        if (distance < least && second != first) {
          least = distance;
          witness =
              Findings.show(family, 2 * k, BigInteger.valueOf(first)) + ", and --index " + second;
        }
      }
    }
    findings.equal(
        "Theorem 3",
        "Hamming distance of " + family.about().name() + ", m = " + 2 * k,
        1 << (2 * k - 2),
        least,
        "every pair of members compared",
        witness);
  }

  /** Four bits for each of up to 16 symbols of QPSK or 16-QAM. */
  private static long word(Sequence a) {
    long word = 0;
    for (int i = 0; i < a.length(); i++) {
      word = word << 4 | code(a.re(i)) << 2 | code(a.im(i));
    }
    return word;
  }

  /** Tells apart −3, −1, 1 and 3, and also −1, 0 and 1. */
  private static long code(double part) {
    return part == 0 ? 0 : (long) (part + 3) / 2;
  }
}
