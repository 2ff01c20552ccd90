package dev.crest.job.samples;

import dev.crest.job.read.arrays.Ledger;
import dev.crest.job.read.sequences.Input;
import dev.crest.job.study.TextFile;
import dev.crest.sequence.Sequence;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a signal into OFDM symbols, and reports the samples that it leaves out. It reads a block of
 * symbols at a time, since it takes many prefixes to show a {@link FrequencyOffset} in noise.
 */
public final class Cutter {
  /**
   * Where the symbols lie: after so many samples to skip, each follows its prefix.
   *
   * @param length without the prefix
   * @param prefixes the lengths of the first few, which then repeat
   * @param frequencyOffset in subcarriers, or none to estimate it
   */
  public record Timing(
      int length, List<Integer> prefixes, long skip, OptionalDouble frequencyOffset) {
    int prefix(long symbol) {
      return prefixes.get((int) (symbol % prefixes.size()));
    }

    /** About how many symbols a signal holds. */
    long symbolsIn(long samples) {
      double prefix = prefixes.stream().mapToInt(size -> size).average().orElseThrow();
      return (long) (Math.max(0, samples - skip) / (length + prefix));
    }
  }

  /** A prefix that is less like the end of its symbol has been cut in the wrong place. */
  static final double ALIKE = 0.95;

  private static final int BLOCK_SAMPLES = 1 << 18;

  private final Signal signal;
  private final Timing timing;
  private final Ledger ledger;
  private final FrequencyOffset offset;
  private final PrefixMatch match = new PrefixMatch();
  private Iterator<Sequence> block = Collections.emptyIterator();
  private long symbols;

  /** How many samples follow the last whole symbol, or −1 until that has been read. */
  private int rest = -1;

  Cutter(Signal signal, Timing timing, Ledger ledger) {
    this.signal = signal;
    this.timing = timing;
    this.ledger = ledger;
    offset = new FrequencyOffset(timing.frequencyOffset);
    long left = timing.skip;
    while (left > 0 && take((int) Math.min(left, Input.MAX_LENGTH)) != null) {
      left -= Input.MAX_LENGTH;
    }
  }

  /** The samples of the next symbol, without its prefix, or null after the last. */
  public @Nullable Sequence next() {
    if (!block.hasNext() && rest < 0) {
      block = offset.removeFrom(readBlock(), timing.length).iterator();
    }
    if (block.hasNext()) {
      return block.next();
    }
    end();
    return null;
  }

  /** The one that has been removed, in subcarriers. Where it drifts, this is its mean. */
  public double frequencyOffset() {
    return offset.mean();
  }

  /** The next symbols, with their prefixes. */
  private List<Sequence> readBlock() {
    List<Sequence> read = new ArrayList<>();
    PrefixMatch ofBlock = new PrefixMatch();
    for (int samples = 0; samples < BLOCK_SAMPLES; symbols++) {
      int size = timing.prefix(symbols) + timing.length;
      Sequence x = take(size);
      if (x == null || x.length() < size) {
        rest = x == null ? 0 : x.length();
        break;
      }
      read.add(x);
      ofBlock.add(x, timing.length, 0);
      samples += size;
    }
    match.addAligned(ofBlock);
    return read;
  }

  private @Nullable Sequence take(int count) {
    try {
      return signal.take(count);
    } catch (IOException e) {
      throw TextFile.unreadable(ledger.at(""), e);
    }
  }

  private void end() {
    if (symbols == 0) {
      throw ledger.refuse("", "is shorter than --skip, --prefix and --symbol together");
    }
    if (rest > 0) {
      ledger.note("skipped the last " + rest + " samples, which make no whole symbol");
    }
    offset.report(ledger);
    if (match.likeness() < ALIKE) {
      ledger.note(
          String.format(
              Locale.ROOT,
              "the prefixes have a correlation of only %.2f with the ends of their symbols. Check"
                  + " --skip, --prefix and --symbol",
              match.likeness()));
    }
  }
}
