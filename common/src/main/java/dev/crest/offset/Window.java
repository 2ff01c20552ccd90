package dev.crest.offset;

import dev.crest.sequence.Sequence;
import dev.crest.sequence.Turn;
import java.util.stream.IntStream;

/**
 * The bound on peak/n that comes from the weights on k neighbouring variables, however long the
 * path around them is. docs/bounds.md has the proof.
 *
 * <p>Summing out the inner variables gives a 2×2 matrix W(z). For its rows r_0 and r_1, let s and d
 * be |r_0|² ± |r_1|², and x + jy = 2·⟨r_0, r_1⟩. The bound is the largest (2/2^k)·(s + |(d, x, y)|)
 * over z. At the first place d is left out.
 */
public final class Window {
  /** Each variable beyond two is one more angle to search. */
  public static final int WIDEST = 6;

  /** Where a window stands in the path. */
  public enum Place {
    FIRST,
    INNER,
    LAST
  }

  private final Sequence table;
  private final boolean inner;

  private Window(Sequence table, Place place) {
    int used = Integer.numberOfTrailingZeros(table.length());
    int k = Math.max(2, used);
    this.table =
        table.pick(
            IntStream.range(0, 1 << k)
                .map(y -> place == Place.LAST ? Shape.reversed(y, used) : y)
                .map(y -> y & (table.length() - 1))
                .toArray());
    inner = place == Place.INNER;
  }

  /**
   * The bound of a table whose entry y has the window's variable s as its bit s. For (3+3j, 1+j) it
   * is 20 at an end, and 36 inside.
   *
   * @param known another bound; the answer is no higher
   */
  public static double bound(Sequence table, Place place, double known) {
    Window window = new Window(table, place);
    int angles = Integer.numberOfTrailingZeros(window.table.length()) - 2;
    return Torus.maximum(angles, window::stokes, known);
  }

  /** (s, d, x, y), scaled, where inner variable i is at z = e^(2πj·eighths[i]/8). */
  private double[] stokes(int[] eighths) {
    int last = eighths.length + 1;
    double[] re = new double[4];
    double[] im = new double[4];
    for (int y = 0; y < table.length(); y++) {
      int turn = 4 * Integer.bitCount(y & (y >> 1));
      for (int i = 0; i < eighths.length; i++) {
        turn += eighths[i] * ((y >> (i + 1)) & 1);
      }
      int entry = 2 * (y & 1) + (y >> last);
      re[entry] += table.re(y) * Turn.cos(turn, 8) - table.im(y) * Turn.sin(turn, 8);
      im[entry] += table.re(y) * Turn.sin(turn, 8) + table.im(y) * Turn.cos(turn, 8);
    }
    double[] v = new double[4];
    double scale = 2.0 / table.length();
    for (int a = 0, b = 2; a < 2; a++, b++) {
      double upper = re[a] * re[a] + im[a] * im[a];
      double lower = re[b] * re[b] + im[b] * im[b];
      v[0] += scale * (upper + lower);
      v[1] += inner ? scale * (upper - lower) : 0;
      v[2] += 2 * scale * (re[a] * re[b] + im[a] * im[b]);
      v[3] += 2 * scale * (re[a] * im[b] - im[a] * re[b]);
    }
    return v;
  }
}
