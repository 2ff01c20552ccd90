package dev.crest.job.audit;

import static dev.crest.job.audit.Findings.family;
import static dev.crest.job.audit.Findings.g;

import dev.crest.family.CosetSpace;
import dev.crest.family.Family;
import dev.crest.family.Sizes;
import dev.crest.sequence.Correlation;
import dev.crest.sequence.Sequence;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Peng, Han and Li, "A New Construction of 4^q-QAM Golay Complementary Sequences". */
record PengClaims(Findings findings) {
  private static final String TABLE_1 =
      "000 013 022 031 102 111 120 133 200 213 222 231 302 311 320 333";

  /** Table 2, from m = 2: the rates of Li's family, and of the paper's. */
  private static final List<String> LI_RATES = List.of("2.812", "1.904", "1.221", "0.754");

  private static final List<String> OWN_RATES = List.of("3.446", "2.213", "1.400", "0.829");

  void check() {
    for (int q = 2; q <= 5; q++) {
      String qam = (1 << (2 * q)) + "qam";
      Family peng = family("peng-qam", qam, null);
      Family li = family("li-qam", qam, null);
      constellation(q);
      for (int m = 2; m <= (q == 2 ? 5 : q == 3 ? 4 : 2); m++) {
        long ofLi = (m + 1) * ((1L << (4 * q - 4)) - (1L << (2 * q - 2))) + (1L << (q - 1));
        long more = (46L * m + 91) << (2 * q - 4);
        findings.size("Section 3.2.2", li, m, g(ofLi, m));
        findings.size("Theorem 3", peng, m, g(ofLi + more, m));
        Set<String> outside = Listing.leaders((CosetSpace) peng.parameterChoices(m));
        outside.removeAll(Listing.leaders((CosetSpace) li.parameterChoices(m)));
        findings.equal(
            "Theorem 3",
            "members outside Li's family, " + qam + ", m = " + m,
            g(more, m),
            BigInteger.valueOf(outside.size()).shiftLeft(2 * m + 2),
            "the leader of every coset of both generated and compared",
            "compare --family peng-qam --family li-qam --constellation " + qam + " -m " + m);
        findings.bound("Theorem 4", peng, m, 6.0 * ((1 << q) - 1) / ((1 << q) + 1));
      }
    }
    findings.complementary("Theorem 2", family("peng-qam"), 3);
    findings.complementary("Theorem 2", family("peng-qam", "64qam", null), 2);
    String triples =
        IntStream.range(0, 64)
            .filter(d -> (2 * (d / 16) + d / 4 + d) % 4 == 0)
            .mapToObj(d -> "" + d / 16 + d / 4 % 4 + d % 4)
            .collect(Collectors.joining(" "));
    findings.equal(
        "Table 1",
        "solutions of 2*d0 + d1 + d2 = 0",
        TABLE_1,
        triples,
        "all 64 triples tried",
        null);
    for (int m = 2; m <= 5; m++) {
      findings.rate("Table 2", family("li-qam"), m, LI_RATES.get(m - 2));
      findings.rate("Table 2", family("peng-qam"), m, OWN_RATES.get(m - 2));
      findings.printed(
          "Table 2",
          "rate of the size (44), m = " + m,
          OWN_RATES.get(m - 2),
          Sizes.rate(g(58L * m + 105, m), m),
          "the paper's own formula",
          null);
    }
    example();
  }

  private void constellation(int q) {
    int[] radii = IntStream.rangeClosed(0, q).map(p -> 1 << Math.min(p, q - 2)).toArray();
    Sequence sums =
        Findings.qam(
            1 << (2 * q + 2),
            radii,
            IntStream.rangeClosed(0, q)
                .<IntUnaryOperator>mapToObj(p -> v -> v >> (2 * p))
                .toList());
    int side = 1 << q;
    Sequence square =
        Sequence.of(
            side * side,
            k -> 2 * Math.floorDiv(k, side) - side + 1,
            k -> 2 * (k % side) - side + 1);
    Function<Sequence, Set<String>> points =
        a -> IntStream.range(0, a.length()).mapToObj(a::symbol).collect(Collectors.toSet());
    findings.add(
        "Theorem 1",
        "points of (14), q = " + q,
        side * side,
        points.apply(sums).size(),
        points.apply(sums).equals(points.apply(square)),
        "every sum compared with the constellation",
        null);
  }

  /** (38), with x_1 as the top bit of i. */
  private void example() {
    Sequence a =
        Findings.symbols(
            3, 3, 3, 3, 3, -3, -3, 3, 3, 3, 3, 3, -3, 3, 3, -3, 5, 3, 5, 3, 3, -5, -3, 5, -5, -3,
            -5, -3, 3, -5, -3, 5);
    Sequence b =
        Findings.symbols(
            3, 3, -3, -3, 3, -3, 3, -3, 3, 3, -3, -3, -3, 3, -3, 3, 5, 3, -5, -3, 3, -5, 3, -5, -5,
            -3, 5, 3, 3, -5, 3, -5);
    IntUnaryOperator f = i -> 2 * Integer.bitCount(i & (i >> 1)) + (i >> 3) + 3 * ((i >> 1) & 1);
    Sequence built =
        Findings.qam(
                16,
                new int[] {1, 2, 2, 2},
                List.of(i -> 0, i -> 3, i -> 1 + (i >> 3), i -> 3 * (i >> 3)))
            .rotated(4, f);
    findings.equal(
        "(39)",
        "symbols of A",
        a,
        built,
        "the paper's (37) and (38)",
        Findings.lookUp(family("li-qam", "64qam", null), built));
    findings.equal(
        "(39)", "symbols of B", b, built.rotated(2, i -> i), "the paper's (37) and (38)", null);
    findings.equal(
        "(39)",
        "largest sidelobe of the pair",
        0.0,
        Correlation.of(List.of(a, b)).peakSidelobe(),
        "the correlations of the printed symbols",
        null);
  }
}
