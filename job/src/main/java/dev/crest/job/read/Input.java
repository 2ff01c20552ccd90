package dev.crest.job.read;

import dev.crest.InputException;
import dev.crest.sequence.Sequence;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One of the user's sequences.
 *
 * @param label its name in the file, if it has one
 * @param power what its peak is divided by, unless the user says otherwise
 */
public record Input(Sequence symbols, @Nullable String label, double power) {
  public static final int MAX_LENGTH = 1 << 20;

  /** A sequence that is measured against its own power, if it can be. */
  static Input of(Sequence symbols, @Nullable String label, String place) {
    double energy = symbols.energy();
    if (symbols.length() > MAX_LENGTH) {
      throw new InputException(
              "the sequence has " + symbols.length() + " symbols, and the limit is " + MAX_LENGTH)
          .at(place);
    }
    if (IntStream.range(0, symbols.length())
        .allMatch(i -> symbols.re(i) == 0 && symbols.im(i) == 0)) {
      throw new InputException("the sequence is all zeros, so it has no PMEPR").at(place);
    }
    if (!(energy > 1e-100 && energy < 1e100)) {
      throw new InputException("the sequence's power must be between 1e-100 and 1e100. Rescale it")
          .at(place);
    }
    return new Input(symbols, label, energy);
  }

  /** An exported member, whose scale gives the power that Crest measured it against. */
  Input scaled(double scale) {
    return scale > 0 ? new Input(symbols, label, symbols.length() / (scale * scale)) : this;
  }

  /** From the order of an FFT's input to that of rising frequency, as {@code fftshift} does. */
  Input centred() {
    int n = symbols.length();
    return new Input(
        symbols.pick(IntStream.range(0, n).map(i -> (i + (n + 1) / 2) % n).toArray()),
        label,
        power);
  }
}
