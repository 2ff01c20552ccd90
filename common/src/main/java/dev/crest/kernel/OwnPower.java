package dev.crest.kernel;

import dev.crest.InputException;
import dev.crest.sequence.Peak;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Symbolwise;
import dev.crest.sequence.Tones;
import java.util.HashMap;
import java.util.Map;

/** Measures users' words, which may have any length and any scale, on any thread. */
public final class OwnPower {
  /**
   * A meter takes megabytes, so each thread keeps one for each size of transform that it has met.
   */
  private static final ThreadLocal<Map<Integer, WordMeter>> METERS =
      ThreadLocal.withInitial(HashMap::new);

  private OwnPower() {}

  public static void requireLength(int length) {
    if (length < 1 || length > Tones.MAX_FFT_SIZE) {
      throw new InputException(
          "a word must have 1 to " + Tones.MAX_FFT_SIZE + " symbols, not " + length);
    }
  }

  /**
   * A word's true peak over its own mean power. It is NaN if the symbols are all 0, or not all
   * finite.
   */
  public static double pmepr(Sequence word) {
    requireLength(word.length());
    double largest = Symbolwise.largestPart(word);
    if (largest == 0 || !Double.isFinite(largest)) {
      return Double.NaN;
    }
    Tones tones = Tones.adjacent(word.length());
    // A power of two changes no digit, and keeps the squares within the range of floats.
    Sequence scaled =
        tones.place(Symbolwise.scaled(word, Math.scalb(1.0, -Math.getExponent(largest))));
    WordMeter meter =
        METERS
            .get()
            .computeIfAbsent(
                tones.fftSize(),
                size -> new WordMeter(Tones.adjacent(size), Peak.EXACT, Lanes.best()));
    return meter.peak(scaled) / scaled.energy();
  }
}
