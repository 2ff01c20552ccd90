package dev.crest.kernel;

import dev.crest.family.CosetMember;
import dev.crest.family.Member;
import dev.crest.family.Offset;
import dev.crest.sequence.Turn;

/**
 * A coset member with a local offset, as a product of 2×2 matrices:
 *
 * <p>A(θ) = E_0·Z_1·E_1·…·Z_m·E_m, where Z_k = diag(1, ξ^c·e^(jθ·2^b)) for the coefficient c and
 * the bit b of y_k. Each E is [1 1; 1 −1], of which only the first row of E_0 and the first column
 * of E_m count. One of them also carries the weights w.
 */
final class Product {
  final CosetMember member;
  final int m;

  /** The E that carries the weights. */
  final int weighted;

  private final Offset offset;

  Product(CosetMember member) {
    this.member = member;
    m = member.space().m();
    offset = member.space().offset(member.offsetNumber());
    int[] positions = offset.positions();
    weighted = positions.length == 0 ? 0 : positions[positions.length - 1];
  }

  static boolean fits(Member member) {
    return member instanceof CosetMember coset
        && coset.space().offset(coset.offsetNumber()).isLocal();
  }

  /** The real part of an entry of the weighted E. */
  double weightRe(int row, int column) {
    return sign(row, column) * offset.weights().re(entry(row, column));
  }

  double weightIm(int row, int column) {
    return sign(row, column) * offset.weights().im(entry(row, column));
  }

  private int sign(int row, int column) {
    return row + column == 2 ? -1 : 1;
  }

  private int entry(int row, int column) {
    return offset.entry(((2 * column + row) << weighted) >> 1);
  }

  /**
   * The 4×4 matrix, row by row, that takes the Stokes vector of v·[1 1; 1 −1] to that of v·E for
   * the weighted E, or for its transpose.
   */
  void stokesMatrix(boolean transposed, float[] matrix) {
    // The map is (a, b) → (a·e_0 + b·e_1, a·e_2 + b·e_3).
    double[] re = new double[4];
    double[] im = new double[4];
    for (int entry = 0; entry < 4; entry++) {
      int sign = entry % 2 == 0 ? 1 : -1;
      int to = entry / 2;
      re[entry] =
          (weightRe(transposed ? to : 0, transposed ? 0 : to)
                  + sign * weightRe(transposed ? to : 1, transposed ? 1 : to))
              / 2;
      im[entry] =
          (weightIm(transposed ? to : 0, transposed ? 0 : to)
                  + sign * weightIm(transposed ? to : 1, transposed ? 1 : to))
              / 2;
    }
    // |a|² = (s + d)/2, |b|² = (s − d)/2 and b·conj(a) = (x + jy)/2 give each product of two
    // outputs.
    double[] first = form(re, im, 0, 0);
    double[] second = form(re, im, 2, 2);
    double[] cross = form(re, im, 2, 0);
    for (int k = 0; k < 4; k++) {
      matrix[k] = (float) (first[k] + second[k]);
      matrix[4 + k] = (float) (first[k] - second[k]);
      matrix[8 + k] = (float) (2 * cross[k]);
      matrix[12 + k] = (float) (2 * cross[4 + k]);
    }
  }

  /**
   * (a·e_u + b·e_(u+1))·conj(a·e_v + b·e_(v+1)) in terms of (s, d, x, y): real part, then
   * imaginary.
   */
  private static double[] form(double[] re, double[] im, int u, int v) {
    double[] form = new double[8];
    for (int i = 0; i < 2; i++) {
      for (int k = 0; k < 2; k++) {
        double productRe = (re[u + i] * re[v + k] + im[u + i] * im[v + k]) / 2;
        double productIm = (im[u + i] * re[v + k] - re[u + i] * im[v + k]) / 2;
        int sign = k == 0 ? 1 : -1;
        int at = i == k ? 0 : 2;
        form[at] += productRe;
        form[at + 4] += productIm;
        form[at + 1] += sign * (i == k ? productRe : -productIm);
        form[at + 5] += sign * (i == k ? productIm : productRe);
      }
    }
    return form;
  }

  /**
   * ξ^c·e^(2πj·turn·2^b) for each bit b, by squaring, with a fresh start before errors can grow.
   */
  void rotations(double turn, double[] cos, double[] sin) {
    for (int b = 0; b < m; b++) {
      if (b % 8 == 0) {
        cos[b] = Turn.cos(Math.scalb(turn, b));
        sin[b] = Turn.sin(Math.scalb(turn, b));
      } else {
        cos[b] = cos[b - 1] * cos[b - 1] - sin[b - 1] * sin[b - 1];
        sin[b] = 2 * cos[b - 1] * sin[b - 1];
      }
    }
    int order = member.space().order();
    for (int k = 0; k < m; k++) {
      int b = member.bit(k);
      double re = Turn.cos(member.coefficient(k), order);
      double im = Turn.sin(member.coefficient(k), order);
      double turned = cos[b] * re - sin[b] * im;
      sin[b] = cos[b] * im + sin[b] * re;
      cos[b] = turned;
    }
  }

  /** P(2π·turn), by carrying the row (a, b) through the product. */
  double power(double turn) {
    double[] cos = new double[m];
    double[] sin = new double[m];
    rotations(turn, cos, sin);
    double ar = 1;
    double ai = 0;
    double br = 0;
    double bi = 0;
    for (int k = 0; k < m; k++) {
      double pr = ar + br;
      double pi = ai + bi;
      double qr = ar - br;
      double qi = ai - bi;
      if (k == weighted) {
        pr = ar * weightRe(0, 0) - ai * weightIm(0, 0) + br * weightRe(1, 0) - bi * weightIm(1, 0);
        pi = ar * weightIm(0, 0) + ai * weightRe(0, 0) + br * weightIm(1, 0) + bi * weightRe(1, 0);
        qr = ar * weightRe(0, 1) - ai * weightIm(0, 1) + br * weightRe(1, 1) - bi * weightIm(1, 1);
        qi = ar * weightIm(0, 1) + ai * weightRe(0, 1) + br * weightIm(1, 1) + bi * weightRe(1, 1);
      }
      int b = member.bit(k);
      ar = pr;
      ai = pi;
      br = qr * cos[b] - qi * sin[b];
      bi = qr * sin[b] + qi * cos[b];
    }
    return (ar + br) * (ar + br) + (ai + bi) * (ai + bi);
  }
}
