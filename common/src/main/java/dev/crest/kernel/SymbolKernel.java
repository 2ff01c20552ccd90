package dev.crest.kernel;

import dev.crest.family.Word;
import dev.crest.precise.Bracket;
import dev.crest.precise.Envelope;
import dev.crest.precise.Resolution;
import dev.crest.sequence.Tones;

/**
 * Measures any symbols, one word at a time, by a {@link Transform}. It keeps the latest word's
 * envelope on its grid, for a caller that needs more of it than the peak. For one thread.
 */
public final class SymbolKernel {
  private static final int START = PlanePool.ALIGNED + Lanes.BLOCK;

  private final Transform transform;
  private final BracketRefiner refiner;
  private final ArcOrder arcs;
  private final float[] powers;
  private double amplitudeError;

  /** For words on some tones, at the user's oversampling. */
  public SymbolKernel(Tones tones, int wanted, Lanes lanes) {
    Resolution resolution = Resolution.alone(tones.fftBits(), wanted);
    transform = new Transform(lanes, resolution);
    refiner = new BracketRefiner(lanes, resolution);
    arcs = new ArcOrder(resolution.points(), 0);
    powers = PlanePool.large(arcs.points());
  }

  /** Brackets the peak of some symbols. They must lie in their bins, and fill the transform. */
  public Bracket measure(Word placed) {
    Transform.Result result = transform.apply(placed, 1, powers, START, null);
    amplitudeError = result.amplitudeError();
    GridPowers grid = new GridPowers(powers, START, arcs, 0, arcs.all(), result.error());
    return refiner.start(grid, result.peak(), () -> new Envelope.Sum(placed));
  }

  /** The points of its grid: those of the user's, or at least 8 for each bin. */
  public int points() {
    return arcs.points();
  }

  /** The latest word's power at one of those. */
  public float power(int point) {
    return powers[START + point];
  }

  /** The square root of such a power errs by no more than this, even if it is taken in floats. */
  public double amplitudeError() {
    return amplitudeError;
  }
}
