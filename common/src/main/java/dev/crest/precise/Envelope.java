package dev.crest.precise;

import dev.crest.family.CosetMember;
import dev.crest.family.Member;
import dev.crest.family.Word;
import dev.crest.sequence.Sequence;

/**
 * One member's envelope power at any single instant, in double precision. A {@link Bisection} asks
 * for it at the few instants that may hold the peak.
 */
public interface Envelope {
  /** P at a phase of the {@link Circle}. */
  double power(long phase);

  static Envelope of(Member member) {
    return PathProduct.fits(member)
        ? new PathProduct((CosetMember) member)
        : new Sum(Word.of(member));
  }

  /** The defining sum, in runs of 32 symbols that share their powers of e^(jθ). */
  final class Sum implements Envelope {
    private final Sequence a;
    private final int[] letters;
    private final double[] cos;
    private final double[] sin;
    private final Circle z = new Circle();

    public Sum(Word word) {
      a = word.alphabet();
      letters = word.letters();
      cos = new double[Math.min(letters.length, 32)];
      sin = new double[cos.length];
    }

    @Override
    public double power(long phase) {
      int run = cos.length;
      for (int k = 0; k < run; k++) {
        cos[k] = z.turnTo(k * phase).cos();
        sin[k] = z.sin();
      }
      double re = 0;
      double im = 0;
      for (int from = 0; from < letters.length; from += run) {
        double runRe = 0;
        double runIm = 0;
        for (int k = 0; k < run; k++) {
          double x = a.re(letters[from + k]);
          double y = a.im(letters[from + k]);
          runRe += x * cos[k] - y * sin[k];
          runIm += x * sin[k] + y * cos[k];
        }
        z.turnTo(from * phase);
        re += runRe * z.cos() - runIm * z.sin();
        im += runRe * z.sin() + runIm * z.cos();
      }
      return re * re + im * im;
    }
  }
}
