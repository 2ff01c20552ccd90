package dev.crest.family;

import dev.crest.offset.Bounds;
import dev.crest.offset.Offset;
import dev.crest.offset.Permutations;
import dev.crest.offset.Shape;
import dev.crest.sequence.Constellation;
import dev.crest.sequence.Normalization;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * Li's 4^q-QAM Golay sequences with cases IV and V of Liu, Li and Guan, "New Constructions of
 * General QAM Golay Complementary Sequences". We did not have that paper: see docs/families.md.
 *
 * <p>For b in Z_4^(q−1), let Q(b) = 2^(q−1) + Σ 2^(q−1−p)·j^(b_p). The two cases take an ordered
 * pair b, b' with |Q(b)| = |Q(b')|, where Q(b') is neither Q(b) nor its conjugate.
 */
final class Liu extends CosetFamily {
  private final int q;

  Liu(Constellation qam) {
    super(about(qam), 4, Permutations.HALF);
    q = qam.bits() / 2;
  }

  /** The mean symbol energy lies between Li's and that of the pairs, whatever m is. */
  private static double leastMean(int q, List<int[][]> pairs) {
    double sum = 0;
    for (int[][] pair : pairs) {
      sum += energy(pair[0]);
    }
    return Math.min(2.0 * ((1 << (2 * q)) - 1) / 3, sum / pairs.size());
  }

  private static About about(Constellation qam) {
    int q = qam.bits() / 2;
    List<int[][]> pairs = pairs(q);
    String size = "(" + Li.cosets(q) + " + " + pairs.size() / 2 + "(m - 2)(m + 1))G";
    return new About(
        "liu-qam",
        qam.label(),
        null,
        "Liu, Li and Guan, cases I to V",
        size,
        Claims.complementary(2 * energy(new int[q - 1]) / leastMean(q, pairs)),
        2,
        1);
  }

  private static int[] radii(int q) {
    return IntStream.range(0, q).map(p -> 1 << (q - 1 - p)).toArray();
  }

  /** |(1+j)·Q(b)|². */
  private static int energy(int[] b) {
    int[] parts = {1 << b.length, 0};
    for (int p = 0; p < b.length; p++) {
      parts[b[p] % 2] += (b[p] < 2 ? 1 : -1) << (b.length - 1 - p);
    }
    return 2 * (parts[0] * parts[0] + parts[1] * parts[1]);
  }

  /** Every command works these out at its start, so they are plain loops. */
  private static List<int[][]> pairs(int q) {
    Map<Integer, List<int[]>> byEnergy = new TreeMap<>();
    for (int k = 0; k < 1 << (2 * q - 2); k++) {
      int[] b = Digits.split(BigInteger.valueOf(k), q - 1, 2);
      byEnergy.computeIfAbsent(energy(b), energy -> new ArrayList<>()).add(b);
    }
    List<int[][]> pairs = new ArrayList<>();
    for (List<int[]> alike : byEnergy.values()) {
      for (int[] b : alike) {
        int[] conjugate = new int[b.length];
        Arrays.setAll(conjugate, p -> -b[p] & 3);
        for (int[] other : alike) {
          if (!Arrays.equals(other, b) && !Arrays.equals(other, conjugate)) {
            pairs.add(new int[][] {b, other});
          }
        }
      }
    }
    return pairs;
  }

  /** Only the size at 64-QAM is one that we know the paper to give. */
  @Override
  Count size(int m) {
    long added = (long) pairs(q).size() * (m - 2) * (m + 1) / 2;
    BigInteger published = Sizes.golay(240L * (m + 1) + 4 + 2L * (m - 2) * (m + 1), m, 4);
    return new Count(Sizes.golay(Li.cosets(q, m) + added, m, 4), true, q == 3 ? published : null);
  }

  /** Every offset gives Golay pairs, so the bound is twice the highest energy over the mean. */
  @Override
  Optional<EveryM> everyM(Bounds here, Normalization normalization) {
    double least = leastMean(q, pairs(q));
    return Optional.of(
        new EveryM(
            normalization == Normalization.SEQUENCE ? 2 : here.highest() / least, least, here));
  }

  @Override
  List<Offset> offsets(int m) {
    List<Offset> offsets = GolayCases.qam(m, radii(q));
    List<Shape> four = shapes((b, other) -> new int[] {b, other});
    List<Shape> five = shapes((b, other) -> new int[] {b, other, -other, -b});
    for (int w = 1; w < m - 1; w++) {
      for (Shape shape : four) {
        offsets.add(shape.at(w));
      }
    }
    for (int w = 0; w < m; w++) {
      for (int v = w + 2; v < m; v++) {
        for (Shape shape : five) {
          offsets.add(shape.at(w, v));
        }
      }
    }
    return offsets;
  }

  /** For each pair, the shape whose s_p has the table that b_p and b'_p give. */
  private List<Shape> shapes(BiFunction<Integer, Integer, int[]> table) {
    List<Shape> shapes = new ArrayList<>();
    for (int[][] pair : pairs(q)) {
      List<int[]> s =
          IntStream.range(0, q - 1).mapToObj(p -> table.apply(pair[0][p], pair[1][p])).toList();
      shapes.add(Shape.of(Shape.qamTable(radii(q), s.get(0).length, s), s));
    }
    return shapes;
  }
}
