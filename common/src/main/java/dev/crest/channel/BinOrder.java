package dev.crest.channel;

import dev.crest.sequence.Sequence;
import dev.crest.sequence.Tones;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Translates between the two orders of a signal's bins. A {@link Spectrum} has the tones of the
 * band first, as the symbols come, and then all the others. A transform needs them by frequency.
 */
final class BinOrder {
  private final boolean same;

  /** For each bin of a spectrum, its number by frequency. */
  private final int[] bins;

  /** For a transform of this size, which may be larger than that of the tones. */
  BinOrder(Tones tones, int size) {
    same = tones.isAdjacent();
    BitSet band = new BitSet();
    IntStream.range(0, tones.count()).map(tones::bin).forEach(band::set);
    bins =
        IntStream.concat(
                IntStream.range(0, tones.count()).map(tones::bin),
                IntStream.range(0, size).filter(bin -> !band.get(bin)))
            .toArray();
  }

  int size() {
    return bins.length;
  }

  /** Any bins that are missing at the end are zeros. */
  Sequence byFrequency(Sequence bandFirst) {
    if (same) {
      return bandFirst;
    }
    double[] re = new double[bins.length];
    double[] im = new double[bins.length];
    for (int k = 0; k < bandFirst.length(); k++) {
      re[bins[k]] = bandFirst.re(k);
      im[bins[k]] = bandFirst.im(k);
    }
    return Sequence.of(re, im);
  }

  Sequence bandFirst(Sequence byFrequency) {
    return same ? byFrequency : byFrequency.pick(bins);
  }
}
