package dev.crest.kernel;

import dev.crest.family.CosetMember;
import dev.crest.family.Member;
import dev.crest.sequence.Turn;

/** A coset member with a local offset, as the product of matrices of {@link Weights}. */
final class Product implements Envelope {
  final CosetMember member;
  final Weights weights;

  // By bit b: ξ^c·e^(jθ·2^b), at the angle of the last call.
  final double[] cos;
  final double[] sin;

  Product(CosetMember member) {
    this.member = member;
    weights = new Weights(member.space().offset(member.offsetNumber()));
    cos = new double[member.space().m()];
    sin = new double[cos.length];
  }

  static boolean fits(Member member) {
    return member instanceof CosetMember coset
        && coset.space().offset(coset.offsetNumber()).isLocal();
  }

  /** Goes to θ = 2π·turn, by squaring, with a fresh start before errors can grow. */
  void turnTo(double turn) {
    for (int b = 0; b < cos.length; b++) {
      if (b % 8 == 0) {
        cos[b] = Turn.cos(turn * (1 << b));
        sin[b] = Turn.sin(turn * (1 << b));
      } else {
        cos[b] = cos[b - 1] * cos[b - 1] - sin[b - 1] * sin[b - 1];
        sin[b] = 2 * cos[b - 1] * sin[b - 1];
      }
    }
    int order = member.space().order();
    for (int k = 0; k < cos.length; k++) {
      int b = member.bit(k);
      double re = Turn.cos(member.coefficient(k), order);
      double im = Turn.sin(member.coefficient(k), order);
      double turned = cos[b] * re - sin[b] * im;
      sin[b] = cos[b] * im + sin[b] * re;
      cos[b] = turned;
    }
  }

  /** Carries the row (a, b) through the product. */
  @Override
  public double power(double turn) {
    turnTo(turn);
    double[] er = weights.re;
    double[] ei = weights.im;
    double ar = 1;
    double ai = 0;
    double br = 0;
    double bi = 0;
    for (int k = 0; k < cos.length; k++) {
      double pr = ar + br;
      double pi = ai + bi;
      double qr = ar - br;
      double qi = ai - bi;
      if (k == weights.place) {
        pr = ar * er[0] - ai * ei[0] + br * er[2] - bi * ei[2];
        pi = ar * ei[0] + ai * er[0] + br * ei[2] + bi * er[2];
        qr = ar * er[1] - ai * ei[1] + br * er[3] - bi * ei[3];
        qi = ar * ei[1] + ai * er[1] + br * ei[3] + bi * er[3];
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
