package dev.crest.code;

import dev.crest.precoding.Precoding;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Symbolwise;
import dev.crest.sequence.Turn;
import java.util.Objects;

/**
 * The distance Σ|y − h·F·a|² of a word a that was spread by F and then faded, in a form that a
 * search can add up symbol by symbol.
 *
 * <p>Spreading mixes the symbols, so no symbol has a cost of its own. But the distance is a
 * constant plus a*·C·a − 2·Re(a*·z), with C = F*·|h|²·F and z = F*·conj(h)·y. Write C + λ = L*·L
 * with L lower triangular, and z = L*·b. The distance is then a constant plus ‖L·a − b‖² − λ·‖a‖²,
 * and row i of that needs only the symbols up to i. Any turns are part of F. The λ changes no
 * answer. It keeps L away from 0 where tones have faded, so that wrong beginnings are ruled out
 * early. For one thread.
 */
final class TriangularCost {
  /** In doubles, a smaller share of the mean |h|² would not keep C + λ positive. */
  private static final double LEAST_LAMBDA = 1e-9;

  private final int n;

  // Row i of L begins at i·n.
  final double[] re;
  final double[] im;

  final double[] targetRe;
  final double[] targetIm;
  double lambda;

  TriangularCost(int n) {
    this.n = n;
    re = new double[n * n];
    im = new double[n * n];
    targetRe = new double[n];
    targetIm = new double[n];
  }

  /** Takes one received word, with about the λ that is wanted. */
  void load(Sequence received, Sequence gains, Precoding precoding, double wantedLambda) {
    lambda = Math.max(wantedLambda, LEAST_LAMBDA * gains.energy() / n);
    Sequence conjugates = Symbolwise.conjugate(gains);
    Sequence z = precoding.undo(Symbolwise.of(conjugates, received));
    // Entry (i, k) of F*·|h|²·F depends on i − k alone.
    Sequence column = Precoding.SPREAD.undo(Symbolwise.of(conjugates, gains));
    double scale = 1 / Math.sqrt(n);
    int[] turns = Objects.requireNonNullElseGet(precoding.turns(), () -> new int[n]);
    for (int i = 0; i < n; i++) {
      for (int k = 0; k <= i; k++) {
        double cos = scale * Turn.cos(turns[k] - turns[i], 4);
        double sin = scale * Turn.sin(turns[k] - turns[i], 4);
        re[i * n + k] = column.re(i - k) * cos - column.im(i - k) * sin;
        im[i * n + k] = column.re(i - k) * sin + column.im(i - k) * cos;
      }
      re[i * n + i] += lambda;
      targetRe[i] = z.re(i);
      targetIm[i] = z.im(i);
    }
    for (int row = n - 1; row >= 0; row--) {
      eliminate(row);
    }
  }

  /**
   * One step of Cholesky's method, from the last row up. It finishes a row of L and of b, and takes
   * it out of those above.
   */
  private void eliminate(int row) {
    int at = row * n;
    double inverse = 1 / Math.sqrt(re[at + row]);
    for (int k = 0; k <= row; k++) {
      re[at + k] *= inverse;
      im[at + k] *= inverse;
    }
    targetRe[row] *= inverse;
    targetIm[row] *= inverse;
    for (int i = 0; i < row; i++) {
      double x = re[at + i];
      double y = im[at + i];
      for (int k = 0; k <= i; k++) {
        re[i * n + k] -= x * re[at + k] + y * im[at + k];
        im[i * n + k] -= x * im[at + k] - y * re[at + k];
      }
      targetRe[i] -= x * targetRe[row] + y * targetIm[row];
      targetIm[i] -= x * targetIm[row] - y * targetRe[row];
    }
  }
}
