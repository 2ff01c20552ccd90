package dev.crest.job.read.sequences;

import dev.crest.InputException;
import dev.crest.sequence.Sequence;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One of the user's sequences.
 *
 * @param label its name in the file, if it has one
 * @param place the file, and where in it the sequence starts
 * @param scale that of an exported member, or else 0
 */
public record Input(Sequence symbols, @Nullable String label, String place, double scale) {
  public static final int MAX_LENGTH = 1 << 20;

  static Input of(Sequence symbols, @Nullable String label, String place) {
    if (symbols.length() > MAX_LENGTH) {
      throw new InputException(
              "the sequence has " + symbols.length() + " symbols, and the limit is " + MAX_LENGTH)
          .at(place);
    }
    return new Input(symbols, label, place, 0);
  }

  /** Refuses a sequence that cannot be measured against its own power. */
  void requirePower() {
    if (IntStream.range(0, symbols.length())
        .allMatch(i -> symbols.re(i) == 0 && symbols.im(i) == 0)) {
      throw new InputException("the sequence is all zeros, so it has no PMEPR").at(place);
    }
    if (!(symbols.energy() > 1e-100 && symbols.energy() < 1e100)) {
      throw new InputException("the sequence's power must be between 1e-100 and 1e100. Rescale it")
          .at(place);
    }
  }

  /**
   * What its peak is divided by, unless the user says otherwise: its own power, or the one that
   * Crest measured an exported member against.
   */
  public double power() {
    return scale > 0 ? symbols.length() / (scale * scale) : symbols.energy();
  }

  Input scaled(double factor) {
    return new Input(symbols, label, place, factor > 0 ? factor : 0);
  }

  /** From the order of an FFT's input to that of rising frequency, as {@code fftshift} does. */
  Input centred() {
    int n = symbols.length();
    return new Input(
        symbols.pick(IntStream.range(0, n).map(i -> (i + (n + 1) / 2) % n).toArray()),
        label,
        place,
        scale);
  }
}
