package dev.crest.job.audit;

import static dev.crest.job.audit.Findings.family;
import static dev.crest.job.audit.Findings.g;

import dev.crest.family.Space;
import dev.crest.sequence.Peak;
import dev.crest.sequence.Sequence;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Jiang, Ni and Xu, "Novel 16-QAM and 64-QAM Near-Complementary Sequences with Low PMEPR in OFDM
 * Systems".
 */
record JiangClaims(Findings findings) {
  private static final int[] D = {0, 1, 1, 0, 1, 2, 0, 3};
  private static final int[] E = {1, 2, 3, 2, 2, 3, 0, 3};
  private static final String FORMULA = "the paper's formula on its printed D, E and F";

  void check() {
    sizes();
    for (int m = 3; m <= 6; m++) {
      findings.bound("Theorem 1", family("jiang-16qam", null, "all"), m, 2.4);
      findings.bound("Theorem 2", family("jiang-64qam-type1", null, "all"), m, 3.62);
      findings.bound("Theorem 2", family("jiang-64qam-type2", null, "all"), m, 2.48);
    }
    for (int m = 3; m <= 4; m++) {
      findings.star("(35)", family("jiang-16qam"), m, 2.4);
      findings.star("(86)", family("jiang-64qam-type1"), m, 3.62);
      findings.star("(87)", family("jiang-64qam-type2"), m, 2.48);
    }
    example1();
    example2();
  }

  private void sizes() {
    findings.size("Table I", family("jiang-16qam"), 3, BigInteger.valueOf(6144));
    findings.size("Table I", family("jiang-16qam"), 4, BigInteger.valueOf(98_304));
    findings.add(
        "Table I",
        "size of Lee and Golomb's family, m = 3 and 4",
        "768 and 12,288",
        "-",
        null,
        "that construction is not in Crest",
        null);
    findings.size("Table II", family("jiang-64qam"), 3, BigInteger.valueOf(49_152));
    // The offsets use y_1 and y_2 alone, so a longer path changes nothing about their duplicates.
    BigInteger cosets = family("jiang-64qam").space(Space.MAX_M).size().divide(g(1, Space.MAX_M));
    findings.equal(
        "Table II",
        "size of jiang-64qam, m = 123",
        g(64, 123),
        cosets.multiply(g(1, 123)),
        "cosets for each permutation from a census at m = " + Space.MAX_M,
        "count --family jiang-64qam -m 123");
    for (int m = 3; m <= 6; m++) {
      for (String permutations : List.of("half", "all")) {
        findings.size("Corollary 1", family("jiang-16qam", null, permutations), m, g(8, m));
        findings.size("Corollary 2", family("jiang-64qam", null, permutations), m, g(64, m));
      }
    }
    findings.rate("Section I", family("chong-16qam-2.8"), 2, "2.7925");
    findings.rate("Section I", family("chong-16qam-2.8"), 3, "1.8962");
    findings.rate("Section I", family("chong-16qam-2.8"), 6, "0.4513");
  }

  private void example1() {
    Sequence printed = Findings.symbols(-1, 3, -3, -1, 1, -1, -1, -1, -3, -1, 1, -3, 3, 3, 3, -3);
    Sequence built = Findings.qam(8, new int[] {2, 1}, List.of(i -> D[i], i -> E[i]));
    String witness = Findings.lookUp(family("jiang-16qam", null, "all"), built);
    findings.equal("Example 1", "symbols", printed, built, FORMULA, witness);
    findings.printed(
        "Example 1",
        "PMEPR, from D and E",
        "2.1",
        Peak.of(built, Peak.EXACT) / 80,
        FORMULA,
        witness);
    findings.printed(
        "Example 1",
        "PMEPR, from the printed symbols",
        "2.1",
        Peak.of(printed, Peak.EXACT) / 80,
        "the supremum",
        null);
  }

  private void example2() {
    Sequence printed = Findings.symbols(5, 7, -7, 5, -5, 5, 5, 5, -7, 5, -5, -7, 7, 7, 7, -7);
    Sequence built = Findings.qam(8, new int[] {4, 2, 1}, List.of(i -> D[i], i -> D[i], i -> E[i]));
    String witness = Findings.lookUp(family("jiang-64qam", null, "all"), built);
    findings.equal("Example 2", "symbols", printed, built, FORMULA, witness);
    findings.printed(
        "Example 2", "PMEPR", "3.5", Peak.of(built, Peak.EXACT) / (8 * 42), FORMULA, witness);
    String types =
        Stream.of(1, 2)
            .filter(
                type ->
                    Findings.lookUp(family("jiang-64qam-type" + type, null, "all"), built) != null)
            .map(type -> "Type " + type)
            .collect(Collectors.joining(" and "));
    findings.equal(
        "Example 2",
        "type",
        "Type 2",
        types,
        "looked up in both types",
        Findings.lookUp(family("jiang-64qam-type1", null, "all"), built));
  }
}
