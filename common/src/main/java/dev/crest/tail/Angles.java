package dev.crest.tail;

import dev.crest.family.PointSpace;
import dev.crest.precise.Circle;
import dev.crest.sequence.Fourier;
import dev.crest.sequence.Tones;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * The aims that a word may have, and the angle that each gives each symbol. There are {@link
 * #instants} instants and {@link #DIRECTIONS} directions, both equally spaced.
 *
 * <p>The constellation is unchanged by 1/H of a turn, for its order H. So aims whose instants or
 * directions differ by that are equally likely, and only the <b>distinct</b> ones are worked out.
 */
final class Angles {
  /**
   * With so many, the mean of exp(z·cos φ) over the directions is the Bessel function I₀(z) to
   * 1e-12, for z up to 4,000. No word that is drawn comes near that.
   */
  static final int DIRECTIONS = 512;

  private static final int EIGHTHS = 8;

  final int instants;
  final int order;

  private final int[] bins;

  /** The constant turn of each symbol, in eighths. */
  private final int[] turns;

  /**
   * The sums of {@link #sums} for harmonic k, by k·H mod 8. That is all that the turns tell apart.
   */
  private final Map<Integer, double[]> spectra = new ConcurrentHashMap<>();

  private final boolean turned;

  Angles(PointSpace space, Tones tones, int instants) {
    this.instants = instants;
    order = space.order();
    bins = IntStream.range(0, tones.count()).map(tones::bin).toArray();
    turns = IntStream.range(0, tones.count()).map(space::turn).toArray();
    turned = space.isStaggered();
  }

  /** n. */
  int symbols() {
    return bins.length;
  }

  int distinctInstants() {
    return Math.max(1, instants / order);
  }

  int distinctDirections() {
    return DIRECTIONS / order;
  }

  /** Every angle is a multiple of one turn over this. */
  int steps() {
    return Math.max(instants, DIRECTIONS);
  }

  /** The angle of a symbol, if the aim has an instant and a direction with these phases. */
  long of(int symbol, long instant, long direction) {
    return bins[symbol] * instant + direction + Circle.phase(turns[symbol], EIGHTHS);
  }

  /**
   * Σ e^(jkHψ_i) over the symbols' angles ψ_i in the direction 0, for a harmonic k. The array
   * alternates real and imaginary parts, and the sum for instant t is its number k·t mod {@link
   * #distinctInstants}.
   */
  double[] sums(int harmonic) {
    return spectra.computeIfAbsent(turned ? harmonic * order % EIGHTHS : 0, this::spectrum);
  }

  private double[] spectrum(int multiple) {
    double[] data = new double[2 * distinctInstants()];
    Circle z = new Circle();
    for (int i = 0; i < bins.length; i++) {
      int at = 2 * (bins[i] % distinctInstants());
      data[at] += z.turnTo(Circle.phase((long) multiple * turns[i], EIGHTHS)).cos();
      data[at + 1] += z.sin();
    }
    Fourier.synthesize(data);
    return data;
  }
}
