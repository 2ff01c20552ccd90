package dev.crest.tail;

import dev.crest.family.Digits;
import dev.crest.family.Member;
import dev.crest.family.PointSpace;
import dev.crest.kernel.SymbolKernel;
import dev.crest.sequence.Fourier;
import dev.crest.sequence.Peak;
import dev.crest.sequence.Tones;
import dev.crest.stats.Draws;
import dev.crest.stats.Weights;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Draws uncoded words so that high peaks are common, and weighs each by its plain chance over its
 * chance here. The weight above a threshold then estimates the CCDF, however rare the threshold is.
 * Immutable, and safe to share.
 *
 * <p>Sample i takes rung i mod R of the {@link Ladder}, where rung 0 is the plain law. So no weight
 * is above R.
 */
public final class TailSampler {
  /** A member, and the random bits by which its weight is rounded. */
  public record Sample(Member member, long rounding) {}

  /** A kernel has the envelope at up to this oversampling. */
  private static final int FINEST = 8;

  /**
   * A peak halfway between two instants should be drawn at most e to this power less often than one
   * at an instant.
   */
  private static final double LOSS_BETWEEN = 2;

  /** The ints that the rungs' tables may take together: 32 MB. */
  private static final int ROOM = 1 << 23;

  /** The share by which the order of a sum and the transform in doubles may change a weight. */
  private static final double DOUBLES = 1e-8;

  private final PointSpace space;
  private final Tones tones;
  private final int instants;
  private final List<Rung> rungs;
  private final Favour favour;

  /**
   * Works out the rungs, which takes a second, or minutes for the largest transforms.
   *
   * @param oversampling that of the peaks, or {@link Peak#EXACT}
   * @param depth the level of the CCDF that the top rung serves
   */
  public TailSampler(PointSpace space, Tones tones, int oversampling, double depth) {
    this.space = space;
    this.tones = tones;
    Ladder ladder = new Ladder(space.constellation(), space.length(), depth);
    instants = instants(tones, oversampling, ladder.top());
    Angles angles = new Angles(space, tones, instants);
    double[] strengths = ladder.strengths();
    rungs =
        Arrays.stream(strengths)
            .mapToObj(
                strength ->
                    new Rung(
                        new TiltedSymbol(space.constellation(), strength),
                        angles,
                        ROOM / strengths.length))
            .toList();
    favour =
        new Favour(
            strengths,
            rungs.stream().mapToDouble(Rung::logMean).toArray(),
            Math.sqrt(space.largestPeak()));
  }

  /**
   * As many as it takes to draw the peaks between them too. At δ from its summit, a peak of E nats
   * has lost about E·(σδ)², where σ is the standard deviation of the tones. Instants off the user's
   * grid would be wasted.
   */
  private static int instants(Tones tones, int oversampling, double entropy) {
    double mean = IntStream.range(0, tones.count()).map(tones::bin).average().orElseThrow();
    double variance =
        IntStream.range(0, tones.count())
            .mapToDouble(i -> (tones.bin(i) - mean) * (tones.bin(i) - mean))
            .average()
            .orElseThrow();
    double needed = Math.PI * Math.sqrt(entropy * variance / LOSS_BETWEEN);
    int most =
        tones.fftSize() * (oversampling == Peak.EXACT ? FINEST : Math.min(oversampling, FINEST));
    int instants = tones.fftSize();
    while (instants < Math.min(needed, most)) {
      instants *= 2;
    }
    return instants;
  }

  /** Sample i of a seed: a function of the two numbers alone. */
  public Sample sample(long seed, long i) {
    int rung = (int) (i % (rungs.size() + 1));
    Draws draws = new Draws(seed, i);
    long rounding = draws.bits();
    int[] numbers =
        rung == 0
            ? Digits.draw(draws, space.length(), space.constellation().bits())
            : rungs.get(rung - 1).draw(draws);
    return new Sample(space.withPoints(numbers), rounding);
  }

  /** The weight of a member, by the plain reference route in doubles. */
  public double weight(Member member) {
    double[] envelope = Fourier.samples(tones.place(member.symbols()), instants);
    double sum = 0;
    for (int at = 0; at < envelope.length; at += 2) {
      sum +=
          favour.at(Math.sqrt(envelope[at] * envelope[at] + envelope[at + 1] * envelope[at + 1]));
    }
    return instants / sum;
  }

  /**
   * The {@linkplain Weights grade} of that weight, for a sample that a kernel has just measured.
   * The kernel's floats decide it unless their error leaves it in doubt, so it is the same on any
   * processor.
   */
  public int grade(Sample sample, SymbolKernel kernel) {
    double sum = 0;
    for (int point = 0, step = kernel.points() / instants; point < kernel.points(); point += step) {
      sum += favour.at((float) Math.sqrt(kernel.power(point)));
    }
    double doubt = favour.doubt(kernel.amplitudeError()) + DOUBLES;
    int grade = Weights.grade(instants / sum / doubt, sample.rounding);
    return grade == Weights.grade(instants / sum * doubt, sample.rounding)
        ? grade
        : Weights.grade(weight(sample.member), sample.rounding);
  }
}
