package dev.crest.family;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crest.Fixtures;
import dev.crest.sequence.Constellation;
import dev.crest.sequence.Sequence;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The closed forms that Crest uses, against the recursions that the papers print. */
class RecursionsTest {
  private static Sequence times(Sequence a, Sequence points, int k) {
    return Sequence.of(
        a.length(),
        i -> a.re(i) * points.re(k) - a.im(i) * points.im(k),
        i -> a.re(i) * points.im(k) + a.im(i) * points.re(k));
  }

  private static Sequence concat(List<Sequence> parts) {
    int n = parts.get(0).length();
    return Sequence.of(
        n * parts.size(), i -> parts.get(i / n).re(i % n), i -> parts.get(i / n).im(i % n));
  }

  /**
   * Row r of the next stage is the concatenation of θ^(rl)·ξ^l·A^l: (5) for N = 2, (6) for N = 4.
   */
  private static Set<Sequence> rudinShapiro(int size, int stages, int order) {
    Set<Sequence> all = new HashSet<>();
    int choices = (int) Math.pow(order, (size - 1) * stages + 1);
    for (int choice = 0; choice < choices; choice++) {
      int rest = choice / order;
      List<Sequence> rows = Collections.nCopies(size, Fixtures.real(1));
      for (int stage = 0; stage < stages; stage++) {
        int[] xi = new int[size];
        for (int l = 1; l < size; l++, rest /= order) {
          xi[l] = rest % order;
        }
        int n = rows.get(0).length();
        Sequence joined = concat(rows);
        rows =
            IntStream.range(0, size)
                .mapToObj(r -> joined.rotated(order, i -> xi[i / n] + r * (i / n) * order / size))
                .toList();
      }
      int constant = choice % order;
      all.add(rows.get(0).rotated(order, i -> constant));
    }
    return all;
  }

  @Test
  void rudinShapiroFollowsItsRecursion() {
    for (int m = 1; m <= 6; m++) {
      assertThat(Fixtures.symbols(Fixtures.family("rudin-shapiro").space(m)))
          .isEqualTo(rudinShapiro(2, m, 4));
      assertThat(Fixtures.symbols(Fixtures.family("rudin-shapiro bpsk").space(m)))
          .isEqualTo(rudinShapiro(2, m, 2));
    }
  }

  @Test
  void generalizedRudinShapiroFollowsItsRecursion() {
    for (int stages = 1; stages <= 2; stages++) {
      assertThat(Fixtures.symbols(Fixtures.family("grs-qpsk").space(2 * stages)))
          .isEqualTo(rudinShapiro(4, stages, 4));
    }
    Set<Sequence> sums = new HashSet<>();
    for (Sequence u : rudinShapiro(4, 1, 4)) {
      for (Sequence v : rudinShapiro(4, 1, 4)) {
        sums.add(
            times(
                Sequence.of(4, i -> 2 * u.re(i) + v.re(i), i -> 2 * u.im(i) + v.im(i)),
                Fixtures.complex(1, 1),
                0));
      }
    }
    assertThat(Fixtures.symbols(Fixtures.family("grs-16qam").space(2))).isEqualTo(sums);
  }

  /** (34): (α·P(γz²) + β·P(−γz²)/z)/γ, on the coefficients of z^1, z^2, …. */
  private static Set<Sequence> zhaoStage(Set<Sequence> polynomials, Sequence points) {
    Set<Sequence> next = new HashSet<>();
    for (Sequence p : polynomials) {
      for (int choice = 0; choice < 4 * points.length() * points.length(); choice++) {
        int gamma = choice % 4;
        Sequence even = times(p.rotated(4, i -> gamma * i), points, choice / 4 % points.length());
        Sequence odd =
            times(p.rotated(4, i -> gamma * i + 2 * (i + 1)), points, choice / 4 / points.length());
        next.add(
            Sequence.of(
                2 * p.length(),
                i -> (i % 2 == 0 ? odd : even).re(i / 2),
                i -> (i % 2 == 0 ? odd : even).im(i / 2)));
      }
    }
    return next;
  }

  @Test
  void zhaoFollowsItsRecursion() {
    Set<Sequence> withoutQam = Set.of(Fixtures.real(1));
    Set<Sequence> withQam = Set.of();
    for (int m = 1; m <= 4; m++) {
      withQam = zhaoStage(withQam, Constellation.QPSK.points());
      withQam.addAll(zhaoStage(withoutQam, Constellation.QAM16.points()));
      withoutQam = zhaoStage(withoutQam, Constellation.QPSK.points());
      if (m >= 2) {
        assertThat(Fixtures.symbols(Fixtures.family("zhao-16qam").space(m))).isEqualTo(withQam);
      }
    }
  }
}
