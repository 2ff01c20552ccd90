package dev.crest.definition;

import dev.crest.Fixtures;
import dev.crest.family.Family;
import dev.crest.sequence.Sequence;
import dev.crest.stats.Draws;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A seeded definition with one parameter d, as text for Crest and as plain arithmetic for the
 * tests.
 */
public final class RandomDefinition {
  private static final int[][] RADII = {{2, 1}, {1, 2}, {1, 1, 1}, {4, 2, 1}, {1, 2, 2}, {3, 2}};

  /** factor·(d if it has it)·Π y_k over the bits k of the mask. */
  private record Term(int factor, boolean hasD, int mask) {}

  private final int m;
  private final int[] radii;
  private final List<List<List<Term>>> cases = new ArrayList<>();
  private final boolean half;

  public RandomDefinition(int m, long seed) {
    Random random = new Random(Draws.mix(seed));
    this.m = m;
    radii = RADII[random.nextInt(RADII.length)];
    half = random.nextBoolean();
    for (int c = random.nextInt(3); c >= 0; c--) {
      List<List<Term>> offsets = new ArrayList<>();
      for (int p = 1; p < radii.length; p++) {
        List<Term> terms = new ArrayList<>();
        for (int t = random.nextInt(3); t >= 0; t--) {
          // Twice a product of two variables can move an edge of the path, which makes duplicates.
          int mask = random.ints(2, 0, m).map(k -> 1 << k).reduce(0, (a, b) -> a | b);
          int sparse = random.ints(2, 0, 1 << m).reduce(-1, (a, b) -> a & b);
          terms.add(
              random.nextBoolean()
                  ? new Term(2, false, mask)
                  : new Term(1 + random.nextInt(3), random.nextBoolean(), sparse));
        }
        offsets.add(terms);
      }
      cases.add(offsets);
    }
  }

  public Family family() {
    Alphabet alphabet = Alphabet.of(radii, "test");
    Case[] parsed =
        cases.stream()
            .map(offsets -> offsets.stream().map(s -> new Source(text(s), "test")).toList())
            .map(offsets -> new QamCase(alphabet, offsets, Fixtures.clauses()))
            .toArray(Case[]::new);
    return Fixtures.defined(alphabet, parsed).get(half ? 0 : 1);
  }

  private String text(List<Term> terms) {
    return terms.stream()
        .map(
            t ->
                t.factor
                    + (t.hasD ? "*d" : "")
                    + IntStream.range(0, m)
                        .filter(k -> (t.mask >> k & 1) != 0)
                        .mapToObj(k -> "*y[" + (k + 1) + "]")
                        .collect(Collectors.joining()))
        .collect(Collectors.joining(" + "));
  }

  /** Every member, from the formula of a coset, without any of Crest's machinery. */
  public Set<Sequence> bruteForce() {
    Set<Sequence> all = new HashSet<>();
    for (int code = 0; code < Math.pow(m, m); code++) {
      int number = code;
      int[] pi = IntStream.range(0, m).map(k -> number / (int) Math.pow(m, k) % m).toArray();
      if (Arrays.stream(pi).distinct().count() == m && (!half || pi[0] < pi[m - 1])) {
        for (List<List<Term>> offsets : cases) {
          for (int d = 0; d < 4; d++) {
            Sequence leader = leader(pi, offsets, d);
            for (int c = 0; c < 4 << (2 * m); c++) {
              int digits = c;
              all.add(
                  leader.rotated(
                      4,
                      i ->
                          IntStream.rangeClosed(0, m)
                              .map(b -> (digits >> (2 * b)) * ((i | 1 << m) >> b & 1))
                              .sum()));
            }
          }
        }
      }
    }
    return all;
  }

  private Sequence leader(int[] pi, List<List<Term>> offsets, int d) {
    double[] re = new double[1 << m];
    double[] im = new double[1 << m];
    for (int i = 0; i < re.length; i++) {
      int y = 0;
      for (int k = 0; k < m; k++) {
        y |= (i >> (m - 1 - pi[k]) & 1) << k;
      }
      for (int p = 0; p < radii.length; p++) {
        int s = 2 * Integer.bitCount(y & y >> 1);
        for (Term term : p == 0 ? List.<Term>of() : offsets.get(p - 1)) {
          s += (y & term.mask) == term.mask ? term.factor * (term.hasD ? d : 1) : 0;
        }
        re[i] += radii[p] * Math.rint(Math.sqrt(2) * Math.cos(Math.PI * (s / 2.0 + 0.25)));
        im[i] += radii[p] * Math.rint(Math.sqrt(2) * Math.sin(Math.PI * (s / 2.0 + 0.25)));
      }
    }
    return Sequence.of(re, im);
  }
}
