package dev.crest.job.samples;

import dev.crest.InputException;
import dev.crest.job.read.arrays.Ledger;
import dev.crest.job.read.sequences.Input;
import dev.crest.job.read.sequences.SequenceFile;
import dev.crest.sequence.Fourier;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Tones;
import java.util.List;
import java.util.stream.IntStream;

/** From the samples of one OFDM symbol back to its subcarriers. */
public final class TimeDomain {
  /** The two routes differ by the factor N, so the user is told which one applies. */
  static final String UNIT_GAIN =
      "took fftshift(fft(x))/N for a symbol's subcarriers, so its power is the mean of |x|^2";

  private static final String UNDOING_IFFT =
      "took fftshift(fft(x)) for the subcarriers, which undoes ifft. It is not divided by N";

  private TimeDomain() {}

  /** {@code fftshift(fft(x))} of each, which undoes the {@code ifft} of MATLAB and NumPy. */
  public static SequenceFile symbols(SequenceFile file, Ledger ledger) {
    List<Input> inputs = file.inputs().stream().map(input -> symbols(input, ledger)).toList();
    ledger.note(UNDOING_IFFT);
    return new SequenceFile(inputs, ledger.report());
  }

  /** The bins of {@code fft(x)} that some tones have. Tone t is bin t mod N. */
  static SequenceFile onTones(SequenceFile file, Tones tones, Ledger ledger) {
    int[] bins =
        IntStream.range(0, tones.count())
            .map(i -> Math.floorMod(tones.tone(i), tones.fftSize()))
            .toArray();
    ledger.note(
        "took the bins of the tones from fft(x), which undoes ifft. It is not divided by N");
    return new SequenceFile(
        file.inputs().stream()
            .map(x -> new Input(Fourier.spectrum(x.symbols()).pick(bins), x.label(), x.place(), 0))
            .toList(),
        ledger.report());
  }

  private static Input symbols(Input samples, Ledger ledger) {
    Sequence x = samples.symbols();
    int n = x.length();
    if (n > Input.MAX_LENGTH) {
      throw new InputException(
              "has more than "
                  + Input.MAX_LENGTH
                  + " samples. Cut it into OFDM symbols with --symbol N")
          .at(samples.place());
    }
    int body = Integer.highestOneBit(n);
    double size = Math.sqrt(x.energy() / n);
    if (n - body > 1 && part(x, 0, n - body).isCloseTo(part(x, body, n), 1e-3 * size)) {
      ledger.note(
          String.format(
              "the first %d samples recur at the end. If they are a cyclic prefix, give --symbol %d"
                  + " --prefix %1$d",
              n - body, body));
    }
    Sequence a = Fourier.spectrum(x);
    Sequence whole = Sequence.of(n, i -> Math.rint(a.re(i)), i -> Math.rint(a.im(i)));
    Sequence tidy = whole.isCloseTo(a, 1e-13 * size * n) && whole.energy() > 0 ? whole : a;
    return new Input(Input.centred(tidy), samples.label(), samples.place(), 0);
  }

  /** Divided by their number as well, so that Σ|A_i|² is the mean power of the samples. */
  public static Sequence ofUnitGain(Sequence samples) {
    Sequence a = Fourier.spectrum(samples);
    int n = a.length();
    return Input.centred(Sequence.of(n, i -> a.re(i) / n, i -> a.im(i) / n));
  }

  static Sequence part(Sequence x, int from, int to) {
    return Sequence.of(to - from, i -> x.re(from + i), i -> x.im(from + i));
  }
}
