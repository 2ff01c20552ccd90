package dev.crest.kernel;

import dev.crest.family.PackedSamples;
import dev.crest.sequence.Sequence;
import java.util.Optional;

/**
 * Loads samples of uncoded symbols into a {@link WordBatch}, straight from their random bits, and
 * all lanes at once. It takes the constellations that can be looked up within a lane: BPSK, QPSK
 * and 16-QAM.
 */
public final class SampleLoader {
  /**
   * A constellation whose real and imaginary parts are each {@code lowest + step·level}, with a
   * level from 0 to 3.
   *
   * @param re with {@code im}, two bits for the level of each point, from the lowest bits on
   */
  record LevelTable(int re, int im, float lowest, float step) {}

  private final WordBatch batch;
  private final PackedSamples samples;
  private final LevelTable table;
  private final LaneBits bits;
  private final double largest;

  private SampleLoader(WordBatch batch, PackedSamples samples) {
    this.batch = batch;
    this.samples = samples;
    Sequence points = samples.constellation().points();
    boolean psk = samples.constellation().isPsk();
    float lowest = psk ? -1 : -3;
    float step = psk ? 1 : 2;
    int re = 0;
    int im = 0;
    for (int k = 0; k < points.length(); k++) {
      re |= (int) ((points.re(k) - lowest) / step) << (2 * k);
      im |= (int) ((points.im(k) - lowest) / step) << (2 * k);
    }
    table = new LevelTable(re, im, lowest, step);
    largest = psk ? 1 : Math.hypot(3, 3);
    bits = new LaneBits(batch.length, samples.constellation().bits(), batch.lanes());
  }

  /** The loader of some samples, if it takes their constellation. */
  public static Optional<SampleLoader> of(WordBatch batch, PackedSamples samples) {
    Sequence points = samples.constellation().points();
    return points.isIntegral() && points.length() <= Integer.SIZE / 2
        ? Optional.of(new SampleLoader(batch, samples))
        : Optional.empty();
  }

  /** Fills the lanes with the samples from one on. */
  public void load(long first) {
    for (int lane = 0; lane < batch.lanes(); lane++) {
      bits.fill(lane, samples.draws(first + lane));
    }
    batch.loadPoints(table, bits, largest);
  }
}
