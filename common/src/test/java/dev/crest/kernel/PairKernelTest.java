package dev.crest.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crest.Fixtures;
import dev.crest.family.CosetMember;
import dev.crest.family.CosetSpace;
import dev.crest.family.Member;
import dev.crest.precise.Bracket;
import dev.crest.precise.Envelope;
import dev.crest.precise.Resolution;
import dev.crest.precise.WeightStep;
import dev.crest.sequence.Peak;
import dev.crest.stats.Draws;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shortcuts of the exhaustive kernel against the reference route, member by member. */
@Tag("kernel")
class PairKernelTest {
  /** Some members around a random one, with a random cut. */
  private static final class Block implements IntFunction<Member> {
    final CosetMember first;
    final int[] choices;
    final int cut;

    Block(CosetSpace space, Random random) {
      int m = space.m();
      int order = space.order();
      int offset = random.nextInt(space.offsetCount());
      first = (CosetMember) space.draw(offset, new Draws(random.nextLong(), 0));
      int[] used = space.offset(offset).positions();
      int[] cuts =
          IntStream.range(0, m)
              .filter(k -> used.length == 0 || k <= used[0] || k >= used[used.length - 1])
              .toArray();
      cut = cuts[random.nextInt(cuts.length)];
      choices = new int[m];
      Arrays.fill(choices, 1);
      // The ends decide on the ceiling and the mates, so they vary more often than the rest.
      for (int k : new int[] {0, m - 1, random.nextInt(m)}) {
        choices[k] =
            new int[] {1, order / 2, order}
                [random.nextInt(order > 4 && k > 0 && k < m - 1 ? 1 : 3)];
      }
      choices[cut] = order;
    }

    int rights() {
      return Arrays.stream(choices, cut + 1, choices.length).reduce(1, (a, b) -> a * b);
    }

    @Override
    public Member apply(int number) {
      CosetSpace space = first.space();
      int m = space.m();
      int residues = CosetKernel.residues(space.order());
      int left = number / 4 / rights();
      int[] added = new int[m];
      added[cut] = left % residues + number % 4 * space.order() / 4;
      for (int k = cut - 1, rest = left / residues; k >= 0; rest /= choices[k--]) {
        added[k] = rest % choices[k];
      }
      for (int k = cut + 1, rest = number / 4 % rights(); k < m; rest /= choices[k++]) {
        added[k] = rest % choices[k];
      }
      int[] permutation = IntStream.range(0, m).map(k -> m - 1 - first.bit(k)).toArray();
      int[] coefficients = new int[m + 1];
      for (int k = 0; k < m; k++) {
        coefficients[permutation[k]] = (first.coefficient(k) + added[k]) % space.order();
      }
      return space.member(first.offsetNumber(), permutation, coefficients);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "jiang-16qam all, 7", // a ceiling at the left end, for every bit
    "jiang-64qam, 5",
    "= 2*y[m-1]*y[m] + a*y[m-1] + b*y[m] + c, 6", // one at the right end, with any crest
    "= a*y[1]*y[2] + b*y[1] + c, 6",
    "= a*y[3]*y[4] + b, 6", // none
    "= y[1]*y[3] + a*y[2], 6", // wide offsets
    "= a*y[2]*y[m] + y[1], 5",
    "= y[m-3]*y[m-1]*y[m], 6",
    "chong-16qam, 7", // mates of every kind
    "chong-8qam, 6",
    "zhao-16qam, 6",
    "davis-jedwab 8psk, 5",
    "davis-jedwab 16psk, 3",
    "davis-jedwab bpsk, 2"
  })
  void everyBracketHoldsThePeak(String name, int m) {
    CosetSpace space = (CosetSpace) Fixtures.family(name).space(m);
    int step = space.order() == 2 ? 2 : 1;
    Random random = new Random(name.hashCode());
    for (int wanted : new int[] {Peak.EXACT, Peak.EXACT, 1, 4, 32, 256}) {
      CosetKernel kernel =
          new CosetKernel(Resolution.paired(m, wanted), space.order(), Lanes.best());
      for (int trial = 0; trial < (wanted <= 4 ? 12 : 2); trial++) {
        Block block = new Block(space, random);
        kernel.build(block.first, block.cut, block.choices);
        assertThat(kernel.rights()).isEqualTo(block.rights());
        double[] peaks =
            IntStream.range(0, 4 * kernel.lefts() * kernel.rights())
                .mapToDouble(k -> Peak.of(block.apply(k).symbols(), wanted))
                .toArray();
        double median = Arrays.stream(peaks).sorted().toArray()[peaks.length / 2];
        IntFunction<Envelope> envelopes = k -> Envelope.of(block.apply(k));

        kernel.measure(step, (low, high) -> low > 0.99 * median, envelopes);
        assertBrackets(kernel, peaks, step, Double.POSITIVE_INFINITY);
        kernel.measure(step, (low, high) -> high < 1.0005 * low, envelopes);
        assertBrackets(kernel, peaks, step, 0.0005);
        for (int k = 0; k < peaks.length; k += 6) {
          Bracket bracket = kernel.bracket(k, envelopes).until((low, high) -> false);
          assertThat(bracket.low()).isCloseTo(peaks[k], within(1e-11 * peaks[k]));
        }
      }
    }
  }

  private static void assertBrackets(PairKernel kernel, double[] peaks, int step, double width) {
    for (int k = 0; k < peaks.length; k += step) {
      assertThat(peaks[k]).isBetween(kernel.low(k) * (1 - 1e-11), kernel.high(k) * (1 + 1e-11));
      assertThat(kernel.high(k) / kernel.low(k) - 1).isLessThanOrEqualTo(width);
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "4, 0", "1, 0.3", "0, 0.3", "0, 0.517", "4, -0.94"})
  void aLegsCeilingIsTheHighestThatItLeaves(int wanted, double crest) {
    int m = 8;
    Resolution resolution = Resolution.paired(m, wanted);
    // Jiang's ceiling runs from 1.6 to 2.4 times the mean power.
    CosetSpace space = (CosetSpace) Fixtures.family("jiang-16qam").space(m);
    WeightStep weightStep = new WeightStep((CosetMember) space.sample(1, 0), true);
    int finer = resolution.isDirect() ? 1 : 8;
    for (int bit = 0; bit < m; bit++) {
      GridRoutes.Route route = new GridRoutes(resolution).falling(weightStep, bit, crest);

      assertThat(route.legs().length).isGreaterThan(bit < 6 ? 1 : 0);
      for (GridRoutes.Leg leg : route.legs()) {
        double highest = Double.NEGATIVE_INFINITY;
        for (int place = 0; place < resolution.points(); place++) {
          boolean covered = place >= leg.covered().from() && place < leg.covered().to();
          int point = finer * (route.origin() + route.arcs().point(place));
          for (int t = point - finer / 2; t <= point + finer / 2 && !covered; t++) {
            double turn = Math.scalb((double) t, bit) / finer / resolution.points() - crest;
            highest = Math.max(highest, 2 + 0.4 * Math.cos(2 * Math.PI * turn));
          }
        }
        assertThat(highest).isCloseTo(leg.ceiling() / space.meanEnergy(), within(1e-9));
      }
    }
  }
}
