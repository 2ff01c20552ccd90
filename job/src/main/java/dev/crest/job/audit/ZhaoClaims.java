package dev.crest.job.audit;

import dev.crest.family.Family;
import dev.crest.family.Space;
import dev.crest.sequence.Normalization;
import dev.crest.sequence.Peak;
import dev.crest.sweep.Curve;
import java.math.BigInteger;
import java.util.Set;

/** Zhao, "A New Construction of 16-QAM Codewords with Low Peak Power". */
record ZhaoClaims(Findings findings) {
  void check() {
    Family zhao = Findings.family("zhao-16qam");
    for (int m = 2; m <= 8; m++) {
      findings.size(
          "Section IV-B", zhao, m, BigInteger.valueOf(256 * ((1L << (2 * m - 2)) * m - m + 1)));
      findings.bound("Section IV-A", zhao, m, 3.6);
    }
    for (int m = 2; m <= 5; m++) {
      // 2^m·(|α|² + |β|²) is twice a member's own energy.
      findings.bound(
          m == 2 ? "Lemma 1" : "Lemma 2",
          "peak over own energy, ",
          new Curve(zhao, m, 0, 1, Peak.EXACT, Normalization.SEQUENCE, 0.1, false),
          2);
    }
    for (int m = 2; m <= 4; m++) {
      stages(zhao.parameterChoices(m), m == 2 ? "Property 1" : "Property 3");
    }
  }

  /** The choices come stage by stage, in equal ranges. */
  private void stages(Space choices, String place) {
    int m = choices.m();
    long all = choices.size().longValueExact();
    Set<String> last = Listing.members(choices, all - all / m, all);
    findings.equal(
        place,
        "members with the QAM stage last, m = " + m,
        256 << (2 * m - 2),
        last.size(),
        "every member generated and compared",
        null);
    last.retainAll(Listing.members(choices, 0, all - all / m));
    findings.equal(
        place,
        "of those, members of other stages too, m = " + m,
        256,
        last.size(),
        "every member generated and compared",
        null);
  }
}
