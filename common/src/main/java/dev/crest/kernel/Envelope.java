package dev.crest.kernel;

import dev.crest.family.CosetMember;
import dev.crest.family.Member;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Turn;

/** One member's envelope power at any angle, in double precision. */
interface Envelope {
  /** P(2π·turn). */
  double power(double turn);

  static Envelope of(Member member) {
    return Product.fits(member) ? new Product((CosetMember) member) : new Sum(member.symbols());
  }

  /** The defining sum, in runs of 64 symbols that share their powers of e^(jθ). */
  final class Sum implements Envelope {
    private final Sequence a;
    private final double[] cos;
    private final double[] sin;

    Sum(Sequence a) {
      this.a = a;
      cos = new double[Math.min(a.length(), 64)];
      sin = new double[cos.length];
    }

    @Override
    public double power(double turn) {
      double zr = Turn.cos(turn);
      double zi = Turn.sin(turn);
      cos[0] = 1;
      for (int k = 1; k < cos.length; k++) {
        cos[k] = cos[k - 1] * zr - sin[k - 1] * zi;
        sin[k] = cos[k - 1] * zi + sin[k - 1] * zr;
      }
      double leading = Math.rint(turn * 0x1p20) * 0x1p-20;
      double re = 0;
      double im = 0;
      for (int from = 0; from < a.length(); from += cos.length) {
        double runRe = 0;
        double runIm = 0;
        for (int k = 0; k < cos.length; k++) {
          runRe += a.re(from + k) * cos[k] - a.im(from + k) * sin[k];
          runIm += a.re(from + k) * sin[k] + a.im(from + k) * cos[k];
        }
        // from·turn in two exact parts, so that whole turns cost no precision.
        double whole = from * leading;
        double start = whole - Math.rint(whole) + from * (turn - leading);
        double wr = from == 0 ? 1 : Turn.cos(start);
        double wi = from == 0 ? 0 : Turn.sin(start);
        re += runRe * wr - runIm * wi;
        im += runRe * wi + runIm * wr;
      }
      return re * re + im * im;
    }
  }
}
