package dev.crest.precoding;

import dev.crest.sequence.Fourier;
import dev.crest.sequence.Sequence;
import org.jspecify.annotations.Nullable;

/**
 * What was done to one word's symbols that the receiver knows of, and can undo. First they are
 * turned, and then spread. Both keep energies and distances.
 *
 * @param turns the power of j of each symbol, or null if none was turned
 * @param spread whether the tones carry fft(a)/√n, as in 3GPP's TS 38.211, 6.3.1.4
 */
@SuppressWarnings("ArrayRecordComponent")
public record Precoding(int @Nullable [] turns, boolean spread) {
  public static final Precoding NONE = new Precoding(null, false);
  public static final Precoding SPREAD = new Precoding(null, true);

  /** What the tones carry for a word. */
  public Sequence apply(Sequence word) {
    Sequence turned = turned(word, 1);
    return spread ? Fourier.unitary(turned, false) : turned;
  }

  /** The word that some tones stand for. */
  public Sequence undo(Sequence band) {
    return turned(spread ? Fourier.unitary(band, true) : band, -1);
  }

  private Sequence turned(Sequence word, int direction) {
    int[] each = turns;
    return each == null ? word : word.rotated(4, i -> direction * each[i]);
  }
}
