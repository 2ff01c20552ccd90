package dev.crest.job.samples;

import dev.crest.job.read.arrays.Ledger;
import dev.crest.job.read.sequences.Input;
import dev.crest.job.study.TextFile;
import dev.crest.sequence.Sequence;
import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Cuts a signal into OFDM symbols, and reports the samples that it leaves out. */
public final class Cutter {
  /**
   * Where the symbols lie: after so many samples to skip, each follows its prefix.
   *
   * @param length without the prefix
   */
  public record Timing(int length, int prefix, long skip) {}

  /** A prefix that is less like the end of its symbol has been cut in the wrong place. */
  private static final double ALIKE = 0.95;

  private final Signal signal;
  private final Timing timing;
  private final Ledger ledger;
  private long symbols;

  /** Over all symbols: the prefix times the conjugate of the end, and the energies of both. */
  private final double[] overlap = new double[4];

  Cutter(Signal signal, Timing timing, Ledger ledger) {
    this.signal = signal;
    this.timing = timing;
    this.ledger = ledger;
    long left = timing.skip;
    while (left > 0 && take((int) Math.min(left, Input.MAX_LENGTH)) != null) {
      left -= Input.MAX_LENGTH;
    }
  }

  /** The samples of the next symbol, without its prefix. After the last, it gives null once. */
  public @Nullable Sequence next() {
    int size = timing.prefix + timing.length;
    Sequence x = take(size);
    if (x == null || x.length() < size) {
      end(x == null ? 0 : x.length());
      return null;
    }
    symbols++;
    for (int i = 0, k = timing.length; k < size; i++, k++) {
      overlap[0] += x.re(i) * x.re(k) + x.im(i) * x.im(k);
      overlap[1] += x.im(i) * x.re(k) - x.re(i) * x.im(k);
      overlap[2] += x.re(i) * x.re(i) + x.im(i) * x.im(i);
      overlap[3] += x.re(k) * x.re(k) + x.im(k) * x.im(k);
    }
    return TimeDomain.part(x, timing.prefix, size);
  }

  private @Nullable Sequence take(int count) {
    try {
      return signal.take(count);
    } catch (IOException e) {
      throw TextFile.unreadable(ledger.at(""), e);
    }
  }

  private void end(int rest) {
    if (symbols == 0) {
      throw ledger.refuse("", "is shorter than --skip, --prefix and --symbol together");
    }
    if (rest > 0) {
      ledger.note("skipped the last " + rest + " samples, which make no whole symbol");
    }
    double likeness = Math.hypot(overlap[0], overlap[1]) / Math.sqrt(overlap[2] * overlap[3]);
    if (likeness < ALIKE) {
      ledger.note(
          String.format(
              Locale.ROOT,
              "the prefixes have a correlation of only %.2f with the ends of their symbols. Check"
                  + " --skip, --prefix and --symbol",
              likeness));
    }
  }
}
