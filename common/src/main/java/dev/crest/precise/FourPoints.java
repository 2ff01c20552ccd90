package dev.crest.precise;

import dev.crest.family.Word;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Tones;
import java.util.stream.IntStream;

/**
 * Evaluates a word in double precision at four points of a grid that lie a quarter of a turn apart.
 * That costs no more than one point: at z·j^k, the terms whose bins agree modulo 4 differ from
 * those at z by one factor.
 */
public final class FourPoints {
  private final int[] bins;
  private final int points;

  /** The cosine and the sine of each point's angle. */
  private final double[] circle;

  public FourPoints(Tones tones, int oversampling) {
    bins = IntStream.range(0, tones.count()).map(tones::bin).toArray();
    points = oversampling * tones.fftSize();
    circle = new double[2 * points];
    Circle z = new Circle();
    for (int point = 0; point < points; point++) {
      circle[2 * point] = z.turnTo(Circle.phase(point, points)).cos();
      circle[2 * point + 1] = z.sin();
    }
  }

  /** The largest power at a point and at the three that belong to it. */
  public double largestPower(Word word, int point) {
    Sequence alphabet = word.alphabet();
    int[] letters = word.letters();
    double[] re = new double[4];
    double[] im = new double[4];
    for (int i = 0; i < letters.length; i++) {
      int at = 2 * ((point * bins[i]) & (points - 1));
      double x = alphabet.re(letters[i]);
      double y = alphabet.im(letters[i]);
      re[bins[i] & 3] += x * circle[at] - y * circle[at + 1];
      im[bins[i] & 3] += x * circle[at + 1] + y * circle[at];
    }
    return Math.max(
        largerPower(re[0] + re[2], im[0] + im[2], re[1] + re[3], im[1] + im[3]),
        largerPower(re[0] - re[2], im[0] - im[2], im[3] - im[1], re[1] - re[3]));
  }

  /** The larger of |a + b|² and |a − b|². */
  private static double largerPower(double aRe, double aIm, double bRe, double bIm) {
    return aRe * aRe + aIm * aIm + bRe * bRe + bIm * bIm + 2 * Math.abs(aRe * bRe + aIm * bIm);
  }
}
