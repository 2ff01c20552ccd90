package dev.crest.kernel;

import dev.crest.family.Word;
import dev.crest.precise.Bracket;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Tones;

/**
 * Gives the peak of any word as one number, where a curve needs only its bin. For one thread.
 *
 * <p>A kernel closes a bracket by evaluating the envelope around each summit that may be the
 * highest. That is quick for a few summits, but an envelope that is flat or periodic has many. Such
 * a word takes the reference route.
 */
public final class WordMeter {
  /** A summit has a point of the grid above this share of its height. */
  private static final double NEAR_THE_TOP = 0.95;

  /** With more points so near the top, the reference route may be the quicker. */
  private static final int CROWD = 64;

  private final Tones tones;
  private final int oversampling;
  private final SymbolKernel kernel;

  public WordMeter(Tones tones, int oversampling, Lanes lanes) {
    this.tones = tones;
    this.oversampling = oversampling;
    kernel = new SymbolKernel(tones, oversampling, lanes);
  }

  /** The peak power of a word, whose symbols must be of a size that floats can square. */
  public double peak(Sequence word) {
    Bracket bracket = kernel.measure(Word.of(tones.place(word)));
    double nearTheTop = NEAR_THE_TOP * bracket.low();
    int near = 0;
    for (int point = 0; point < kernel.points(); point++) {
      near += kernel.power(point) >= nearTheTop ? 1 : 0;
    }
    return near > Math.min(CROWD, kernel.points() / 4)
        ? tones.peak(word, oversampling)
        : bracket.closed();
  }
}
