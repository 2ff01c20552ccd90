package dev.crest.precise;

import dev.crest.family.CosetMember;
import dev.crest.family.Member;

/**
 * The {@link Envelope} of a coset member whose offset uses at most two neighbouring variables. It
 * takes m steps for an instant, where the sum over the symbols takes 2^m.
 *
 * <p>The envelope is the product of 2×2 matrices that {@link WeightMatrix} describes.
 */
public final class PathProduct implements Envelope {
  private final CosetMember member;
  private final WeightMatrix weights;
  private final Circle z = new Circle();

  PathProduct(CosetMember member) {
    this.member = member;
    weights = new WeightMatrix(member);
  }

  public static boolean fits(Member member) {
    return member instanceof CosetMember coset
        && coset.space().offset(coset.offsetNumber()).isLocal();
  }

  /** Carries the row (a, b) through the product. */
  @Override
  public double power(long phase) {
    double[] er = weights.re;
    double[] ei = weights.im;
    double ar = 1;
    double ai = 0;
    double br = 0;
    double bi = 0;
    for (int k = 0; k < member.space().m(); k++) {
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
      z.turnToFactor(member, k, phase);
      ar = pr;
      ai = pi;
      br = qr * z.cos() - qi * z.sin();
      bi = qr * z.sin() + qi * z.cos();
    }
    return (ar + br) * (ar + br) + (ai + bi) * (ai + bi);
  }
}
