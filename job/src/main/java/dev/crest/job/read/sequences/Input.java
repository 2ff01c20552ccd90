package dev.crest.job.read.sequences;

import dev.crest.job.read.arrays.Ledger;
import dev.crest.sequence.Fourier;
import dev.crest.sequence.Sequence;
import java.util.function.IntFunction;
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

  /** Its own power, or the one that Crest measured an exported member against. */
  public double power() {
    return scale > 0 ? symbols.length() / (scale * scale) : symbols.energy();
  }

  /** From the order of an FFT's input to that of rising frequency, as {@code fftshift} does. */
  public static Sequence centred(Sequence a) {
    int n = a.length();
    return a.pick(IntStream.range(0, n).map(i -> (i + (n + 1) / 2) % n).toArray());
  }

  /** From samples to subcarriers: {@code fftshift(fft(x))} undoes the ifft of MATLAB and NumPy. */
  public Input spectrum(Ledger ledger) {
    int n = symbols.length();
    int prefix = n - Integer.highestOneBit(n);
    double size = Math.sqrt(symbols.energy() / n);
    IntFunction<Sequence> part =
        from -> symbols.pick(IntStream.range(from, from + prefix).toArray());
    if (prefix > 1 && part.apply(0).isCloseTo(part.apply(n - prefix), 1e-3 * size)) {
      ledger.note(
          "the first "
              + prefix
              + " samples recur at the end. If they are a cyclic prefix, give --symbol "
              + (n - prefix)
              + " --prefix "
              + prefix);
    }
    Sequence a = Fourier.spectrum(symbols);
    Sequence whole = Sequence.of(n, i -> Math.rint(a.re(i)), i -> Math.rint(a.im(i)));
    Sequence tidy = whole.isCloseTo(a, 1e-13 * size * n) && whole.energy() > 0 ? whole : a;
    return new Input(centred(tidy), label, place, 0);
  }
}
