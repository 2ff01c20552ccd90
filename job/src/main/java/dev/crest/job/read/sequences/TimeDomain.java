package dev.crest.job.read.sequences;

import dev.crest.job.read.arrays.Ledger;
import dev.crest.sequence.Fourier;
import dev.crest.sequence.Sequence;
import java.util.stream.IntStream;

/** From the samples of one OFDM symbol back to its subcarriers. */
final class TimeDomain {
  private TimeDomain() {}

  /** {@code fftshift(fft(x))}, which undoes the {@code ifft} of MATLAB and NumPy. */
  static Input symbols(Input samples, Ledger ledger) {
    Sequence x = samples.symbols();
    int n = x.length();
    int body = Integer.highestOneBit(n);
    double size = Math.sqrt(x.energy() / n);
    if (n - body > 1 && part(x, 0, n - body).isCloseTo(part(x, body, n), 1e-3 * size)) {
      ledger.note(
          "the first "
              + (n - body)
              + " samples recur at the end. If they are a cyclic prefix, remove them");
    }
    Sequence a = Fourier.spectrum(x);
    Sequence whole = Sequence.of(n, i -> Math.rint(a.re(i)), i -> Math.rint(a.im(i)));
    Sequence tidy = whole.isCloseTo(a, 1e-13 * size * n) && whole.energy() > 0 ? whole : a;
    return Input.of(tidy, samples.label(), samples.place()).centred();
  }

  private static Sequence part(Sequence x, int from, int to) {
    return x.pick(IntStream.range(from, to).toArray());
  }
}
