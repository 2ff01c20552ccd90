package dev.crest.job.audit;

import static dev.crest.job.audit.Findings.family;
import static dev.crest.job.audit.Findings.g;

import dev.crest.family.CosetSpace;
import dev.crest.family.Family;
import dev.crest.family.Sizes;
import dev.crest.family.Space;
import dev.crest.offset.Offset;
import dev.crest.sequence.Sequence;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Chong, Venkataramani and Tarokh, "A New Construction of 16-QAM Golay Complementary Sequences".
 */
record ChongClaims(Findings findings) {
  /**
   * Table I. Each entry has the offset, with w for any position and v for w + 1; the number of such
   * offsets; the quarters of the symbols at which it is 0, 1, 2 and 3; and the bound over n.
   */
  private static final String TABLE_1 =
      """
      0:1:4000:3.6 y[1]:1:2200:2.8 y[m]:1:2200:2.8 2*y[1]:1:2020:2.0 2*y[m]:1:2020:2.0
      3*y[1]:1:2002:2.8 3*y[m]:1:2002:2.8 y[w]+3*y[v]:m-1:2101:2.8 2*y[w]+2*y[v]:m-1:2020:2.0
      3*y[w]+y[v]:m-1:2101:2.8
      1:1:0400:2.0 y[1]+1:1:0220:1.2 y[m]+1:1:0220:1.2 3*y[1]+1:1:2200:2.8 3*y[m]+1:1:2200:2.8
      2*y[w]+1:m:0202:2.0 y[w]+y[v]+1:m-1:0121:1.2 3*y[w]+3*y[v]+1:m-1:2101:2.8
      2:1:0040:0.4 y[1]+2:1:0022:1.2 y[m]+2:1:0022:1.2 2*y[1]+2:1:2020:2.0 2*y[m]+2:1:2020:2.0
      3*y[1]+2:1:0220:1.2 3*y[m]+2:1:0220:1.2 y[w]+3*y[v]+2:m-1:0121:1.2
      2*y[w]+2*y[v]+2:m-1:2020:2.0 3*y[w]+y[v]+2:m-1:0121:1.2
      3:1:0004:2.0 y[1]+3:1:2002:2.8 y[m]+3:1:2002:2.8 3*y[1]+3:1:0022:1.2 3*y[m]+3:1:0022:1.2
      2*y[w]+3:m:0202:2.0 y[w]+y[v]+3:m-1:2101:2.8 3*y[w]+3*y[v]+3:m-1:0121:1.2
      """;

  /** Table III, from m = 2. */
  private static final List<String> RATES_2_0 =
      List.of(
          "2.3962", "1.6981", "1.1192", "0.7029", "0.4266", "0.2523", "0.1464", "0.0836", "0.0471");

  private static final List<String> RATES_2_8 =
      List.of(
          "2.7925", "1.8962", "1.2182", "0.7524", "0.4513", "0.2647", "0.1526", "0.0867", "0.0487");

  void check() {
    Family whole = family("chong-16qam");
    Family low = family("chong-16qam-2.0");
    Family middle = family("chong-16qam-2.8");
    for (int m = 2; m <= 5; m++) {
      findings.size("(10)", family("davis-jedwab"), m, g(1, m));
      findings.size("(12)", family("roessing-tarokh-a"), m, g(8, m));
      findings.size("Corollary 5", whole, m, g(14 + 12L * m, m));
      findings.size("(30)", low, m, g(4 + 4L * m, m));
      findings.size("(31)", middle, m, g(12 + 12L * m, m));
      findings.size("Abstract", low, m, g(2 + 2L * m, m));
      findings.size("Abstract", middle, m, g(4 + 4L * m, m));
      findings.size("Section IV", family("chong-8qam"), m, Sizes.golay(14 + 12L * m, m, 2));
      findings.bound("(12)", family("roessing-tarokh-a"), m, 2);
      findings.bound("Section III-B", whole, m, 3.6);
      findings.bound("(30)", low, m, 2);
      findings.bound("(31)", middle, m, 2.8);
      findings.bound("Section IV", family("chong-8qam"), m, 3.6);
    }
    for (int m = 2; m <= 3; m++) {
      findings.size("(13)", family("roessing-tarokh-b"), m, g(1, m).pow(2));
      findings.bound("(13)", family("roessing-tarokh-b"), m, 3.6);
      findings.complementary("Theorem 2", family("davis-jedwab"), m);
      findings.complementary("Theorem 3", family("roessing-tarokh-a"), m);
      findings.complementary("Theorem 4", whole, m);
      findings.complementary("Section IV", family("chong-8qam"), m);
    }
    table1(4);
    membersByBound("Table II", whole, 3, 4);
    membersByBound("Section IV", family("chong-8qam"), 4, 2);
    for (int m = 2; m < 2 + RATES_2_0.size(); m++) {
      findings.rate("Table III", low, m, RATES_2_0.get(m - 2));
      findings.rate("Table III", middle, m, RATES_2_8.get(m - 2));
    }
  }

  private void table1(int m) {
    CosetSpace space = (CosetSpace) family("chong-16qam").space(m);
    for (String entry : TABLE_1.strip().split("\\s+", -1)) {
      String[] cell = entry.split(":", -1);
      Set<String> formulas =
          IntStream.rangeClosed(1, m)
              .mapToObj(
                  w -> cell[0].replace("m", "" + m).replace("w", "" + w).replace("v", "" + (w + 1)))
              .collect(Collectors.toSet());
      int[] offsets =
          IntStream.range(0, space.offsetCount())
              .filter(k -> formulas.contains(space.offset(k).formula().replace(" ", "")))
              .toArray();
      String found =
          Arrays.stream(offsets)
              .mapToObj(
                  k ->
                      describe(
                          offsets.length,
                          quarters(space.offset(k)),
                          Findings.decimals(space.bounds().star(k) / space.meanEnergy(), 1)))
              .distinct()
              .collect(Collectors.joining("; "));
      int count = cell[1].equals("1") ? 1 : cell[1].equals("m") ? m : m - 1;
      findings.equal(
          "Table I",
          "s = " + cell[0].replace("v", "w+1") + ", m = " + m,
          describe(count, cell[2], cell[3]),
          found,
          "the weights and the star of each such offset",
          null);
    }
  }

  private static String describe(int count, String quarters, String bound) {
    return count
        + " x ("
        + String.join(",", quarters.split("", quarters.length()))
        + ")n/4, "
        + bound
        + "n";
  }

  /** Reads s back from w = (1+j)(2 + j^s). */
  private static String quarters(Offset offset) {
    Sequence w = offset.weights();
    Sequence values = Findings.qam(4, new int[] {2, 1}, List.of(s -> 0, s -> s));
    return IntStream.range(0, 4)
        .mapToObj(
            s ->
                ""
                    + 4
                        * IntStream.range(0, w.length())
                            .filter(y -> w.symbol(y).equals(values.symbol(s)))
                            .count()
                        / w.length())
        .collect(Collectors.joining());
  }

  private void membersByBound(String place, Family family, int m, int order) {
    Space space = family.space(m);
    Map<String, Long> counts =
        Findings.correlations(space)
            .collect(
                Collectors.groupingBy(
                    sum -> Findings.decimals(sum.star() / space.meanEnergy(), 1),
                    Collectors.counting()));
    for (String bound : List.of("3.6", "2.8", "2.0", "1.2", "0.4")) {
      BigInteger claimed =
          Sizes.golay(bound.equals("3.6") || bound.equals("0.4") ? 1 : 4 + 4L * m, m, order);
      findings.equal(
          place,
          "members of " + family.about().name() + " with bound " + bound + "n, m = " + m,
          claimed,
          BigInteger.valueOf(counts.getOrDefault(bound, 0L)),
          "the correlations of every member",
          null);
    }
  }
}
