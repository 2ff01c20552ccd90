package dev.crest.tail;

import dev.crest.precise.Circle;
import dev.crest.sequence.Fourier;
import dev.crest.sequence.Sequence;
import dev.crest.stats.Draws;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * How likely each aim is on one rung: in proportion to e^Λ, where Λ is the sum of the symbols'
 * {@link TiltedSymbol#logMean}. With that choice Λ cancels from the law of a word, which then
 * depends on its envelope alone.
 *
 * <p>Summing Λ symbol by symbol would take minutes for a thousand tones. But λ(ψ) is a short series
 * c₀ + Σ c_k·cos(kHψ). So Λ is n·c₀ and a <b>ripple</b>, which {@link Angles#sums} gives for all
 * instants at once.
 */
final class AimChances {
  /** An instant and a direction, as phases. */
  record Aim(long instant, long direction) {}

  /** The angles at which λ is sampled. The sharpest λ, of 1024-QAM, has about 100 harmonics. */
  private static final int SAMPLES = 1024;

  /** The series ends where its terms add less than this to Λ. */
  private static final double SMALLEST_TERM = 1e-10;

  /**
   * A smaller ripple is taken for none. It changes the sum over the directions by only its square.
   */
  private static final double SMALLEST_RIPPLE = 1e-7;

  /**
   * Chances are kept for no more runs of instants than this. A draw works out those within its run.
   */
  private static final int RUNS = 1 << 12;

  private final Angles angles;

  /** c_k from k = 0 on, and the sums that go with each. */
  private final double[] series;

  private final double[][] sums;
  private final int runLength;

  /** The sum of e^ripple over the distinct aims, up to the end of each run. */
  private final double[] runEnds;

  AimChances(TiltedSymbol symbol, Angles angles) {
    this.angles = angles;
    series = series(symbol, angles);
    sums = IntStream.range(0, series.length).mapToObj(angles::sums).toArray(double[][]::new);
    runLength = Math.max(1, angles.distinctInstants() / RUNS);
    runEnds =
        accumulated(
            IntStream.range(0, angles.distinctInstants() / runLength)
                .parallel()
                .mapToDouble(run -> last(instantEnds(run)))
                .toArray());
  }

  private static double[] series(TiltedSymbol symbol, Angles angles) {
    Sequence spectrum =
        Fourier.spectrum(
            Sequence.of(
                SAMPLES,
                k -> symbol.logMean(Circle.phase(k, (long) SAMPLES * angles.order)),
                k -> 0));
    double[] series = new double[SAMPLES / 2];
    Arrays.setAll(series, k -> (k == 0 ? 1 : 2) * spectrum.re(k) / SAMPLES);
    int terms = series.length;
    while (terms > 1 && angles.symbols() * Math.abs(series[terms - 1]) < SMALLEST_TERM) {
      terms--;
    }
    return Arrays.copyOf(series, terms);
  }

  /** The logarithm of the mean of e^Λ over all aims. */
  double logMean() {
    double aims = (double) angles.distinctInstants() * angles.distinctDirections();
    return angles.symbols() * series[0] + StrictMath.log(last(runEnds) / aims);
  }

  Aim draw(Draws draws) {
    int run = choose(runEnds, draws);
    int instant = run * runLength + (runLength == 1 ? 0 : choose(instantEnds(run), draws));
    int direction =
        ripple(instant)
            .map(ripple -> choose(directionEnds(ripple), draws))
            .orElseGet(() -> (int) draws.below(angles.distinctDirections()));
    return new Aim(
        Circle.phase(
            instant + angles.distinctInstants() * draws.below(angles.order), angles.instants),
        Circle.phase(
            direction + angles.distinctDirections() * draws.below(angles.order),
            Angles.DIRECTIONS));
  }

  /** The sum of e^ripple within a run, up to the end of each of its instants. */
  private double[] instantEnds(int run) {
    double[] chances = new double[runLength];
    Arrays.setAll(
        chances,
        k ->
            ripple(run * runLength + k)
                .map(ripple -> last(directionEnds(ripple)))
                .orElse((double) angles.distinctDirections()));
    return accumulated(chances);
  }

  private static double[] directionEnds(double[] ripple) {
    double[] chances = new double[ripple.length / 2];
    Arrays.setAll(chances, k -> StrictMath.exp(ripple[2 * k]));
    return accumulated(chances);
  }

  /** The ripple of an instant, if it has one. Its value in distinct direction k is at index 2k. */
  private Optional<double[]> ripple(int instant) {
    double[] ripple = new double[2 * angles.distinctDirections()];
    double size = 0;
    for (int k = 1; k < series.length; k++) {
      int from = 2 * ((k * instant) & (angles.distinctInstants() - 1));
      int to = 2 * k % ripple.length;
      ripple[to] += series[k] * sums[k][from];
      ripple[to + 1] += series[k] * sums[k][from + 1];
      size += Math.abs(series[k]) * (Math.abs(sums[k][from]) + Math.abs(sums[k][from + 1]));
    }
    if (size < SMALLEST_RIPPLE) {
      return Optional.empty();
    }
    Fourier.synthesize(ripple);
    return Optional.of(ripple);
  }

  /** Replaces each number by the sum up to it. */
  private static double[] accumulated(double[] numbers) {
    for (int k = 1; k < numbers.length; k++) {
      numbers[k] += numbers[k - 1];
    }
    return numbers;
  }

  private static double last(double[] numbers) {
    return numbers[numbers.length - 1];
  }

  /** One of some chances, given their sums up to each. There is a power of two of them. */
  private static int choose(double[] ends, Draws draws) {
    double place = (draws.bits() >>> 11) * 0x1p-53 * last(ends);
    int chosen = 0;
    for (int step = ends.length / 2; step > 0; step /= 2) {
      chosen += place >= ends[chosen + step - 1] ? step : 0;
    }
    return chosen;
  }
}
