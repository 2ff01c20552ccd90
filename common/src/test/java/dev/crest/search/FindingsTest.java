package dev.crest.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crest.Fixtures;
import dev.crest.sequence.Constellation;
import dev.crest.sequence.Sequence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures of docs/findings.md that come from outside the search. */
class FindingsTest {
  /** A Gaussian integer. */
  private record Point(long re, long im) {
    Point times(Point z) {
      return new Point(re * z.re - im * z.im, re * z.im + im * z.re);
    }

    Point conjugate() {
      return new Point(re, -im);
    }

    long norm() {
      return re * re + im * im;
    }

    /** Null unless the quotient is a Gaussian integer. */
    Point over(Point z) {
      Point top = times(z.conjugate());
      return top.re % z.norm() == 0 && top.im % z.norm() == 0
          ? new Point(top.re / z.norm(), top.im / z.norm())
          : null;
    }
  }

  private static List<Point> points(Constellation constellation) {
    Sequence all = constellation.points();
    return IntStream.range(0, all.length())
        .mapToObj(k -> new Point((long) all.re(k), (long) all.im(k)))
        .toList();
  }

  @Test
  void at16QamAndLength4ThereAreMoreGolaySequencesThanChongs() {
    List<Point> points = points(Constellation.QAM16);
    Map<List<Long>, Integer> bySidelobes = new HashMap<>();
    for (int digits = 0; digits < 1 << 16; digits++) {
      long[] sidelobes = new long[6];
      for (int i = 0; i < 4; i++) {
        for (int u = 1; i + u < 4; u++) {
          Point later = points.get(digits >> (4 * (i + u)) & 15);
          Point term = points.get(digits >> (4 * i) & 15).times(later.conjugate());
          sidelobes[2 * u - 2] += term.re;
          sidelobes[2 * u - 1] += term.im;
        }
      }
      bySidelobes.merge(Arrays.stream(sidelobes).boxed().toList(), 1, Integer::sum);
    }
    assertThat(
            bySidelobes.entrySet().stream()
                .filter(e -> bySidelobes.containsKey(e.getKey().stream().map(x -> -x).toList()))
                .mapToInt(Map.Entry::getValue)
                .sum())
        .isEqualTo(3872);
    assertThat(Fixtures.family("chong-16qam").count(2).size()).isEqualTo(2432);
  }

  /**
   * The paraunitary generator gives A(y) = Π U_k(y_k, y_(k+1)), for multiples U_k of unitary
   * matrices, and any weights at the two ends. Up to an affine phase, each such array is G members.
   */
  @ParameterizedTest
  @CsvSource({"3, 1116, 64", "4, 1488, 16"})
  void theParaunitaryGeneratorAt64Qam(int m, int withAPlainEnd, int others) {
    List<Point> points = points(Constellation.QAM64);
    List<Point> quadrant = points.stream().filter(p -> p.re > 0 && p.im > 0).toList();
    List<List<Point>> arrays =
        quadrant.stream().flatMap(a -> quadrant.stream().map(b -> List.of(a, b))).toList();
    for (int k = 1; k < m; k++) {
      arrays = arrays.stream().flatMap(a -> extensions(a, points, quadrant).stream()).toList();
    }
    int last = 1 << (m - 1);
    assertThat(arrays).hasSize(withAPlainEnd + others);
    assertThat(arrays.stream().filter(a -> isPlain(a, 1, 2) || isPlain(a, last, last / 2)).count())
        .isEqualTo(withAPlainEnd);
  }

  /**
   * Whether the two weights of an end are equally large, so that a sign flip there gives a mate.
   */
  private static boolean isPlain(List<Point> a, int end, int next) {
    return a.get(end).norm() * a.get(end + next).norm() == a.get(0).norm() * a.get(next).norm();
  }

  /**
   * The next variable multiplies the lower half of an array by p/A(0), and the upper by q/A(half).
   * For a unitary matrix the ratio of those two is negative, and its size undoes what the last
   * matrix left on the variable between them.
   */
  private static List<List<Point>> extensions(
      List<Point> a, List<Point> points, List<Point> first) {
    int half = a.size() / 2;
    List<List<Point>> arrays = new ArrayList<>();
    for (Point p : first) {
      for (Point q : points) {
        Point ratio = q.times(a.get(0)).times(p.times(a.get(half)).conjugate());
        boolean undoes =
            half == 1
                || a.get(half + half / 2).norm() * q.norm() == a.get(half / 2).norm() * p.norm();
        if (ratio.im == 0 && ratio.re < 0 && undoes) {
          List<Point> longer = new ArrayList<>(a);
          for (int y = 0; y < a.size(); y++) {
            longer.add(a.get(y).times(y < half ? p : q).over(a.get(y < half ? 0 : half)));
          }
          arrays.add(longer);
        }
      }
    }
    arrays.removeIf(array -> !new HashSet<>(points).containsAll(array));
    return arrays;
  }
}
