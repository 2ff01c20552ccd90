package dev.crest.code;

import dev.crest.precoding.Precoding;
import dev.crest.sequence.Sequence;
import java.math.BigInteger;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds the nearest word of a code that was spread and then faded. It goes through the {@link
 * WordBranches}, adds up the {@link TriangularCost} on its way, and turns back where that is above
 * the best word's so far. For one thread.
 */
public final class SpreadSearch {
  /** The triangle takes n³/6 products for each word, which here is some milliseconds. */
  private static final int LONGEST = 256;

  /** Costs that agree to this share of the energies are a tie, and the first found wins. */
  private static final double TIE = 1e-12;

  /** Some ten seconds. */
  private static final double MOST_STEPS = 5e9;

  private final WordBranches branches;
  private final Sequence alphabet;
  private final TriangularCost cost;
  private final int n;
  private final double meanEnergy;

  /**
   * The least and the largest |a|² of a letter. Each symbol costs λ times what it lacks of the
   * largest, so that no cost is negative.
   */
  private final DoubleSummaryStatistics powers;

  // The beginning in hand.
  private final int[] letters;
  private final double[] re;
  private final double[] im;

  private GrowingRadius limits = new GrowingRadius("");
  private double tie;
  private Optional<BigInteger> best = Optional.empty();

  SpreadSearch(WordBranches branches, int n, double meanEnergy) {
    this.branches = branches;
    this.n = n;
    this.meanEnergy = meanEnergy;
    alphabet = branches.alphabet();
    cost = new TriangularCost(n);
    powers =
        IntStream.range(0, alphabet.length())
            .mapToDouble(k -> alphabet.re(k) * alphabet.re(k) + alphabet.im(k) * alphabet.im(k))
            .summaryStatistics();
    letters = new int[n];
    re = new double[n];
    im = new double[n];
  }

  /** Whether a code is small enough. */
  public static boolean takes(UnscaledCode code) {
    return code.space().length() <= LONGEST && WordBranches.areInReach(code.space(), code.bits());
  }

  /**
   * The message of the word a with the least Σ|y − h·F·a|², or nothing if that is a known word.
   *
   * @param precoding which gives F
   * @param noise N0. It affects only the time.
   * @param forced whether it goes on after some ten seconds, or throws {@link TooLong}
   */
  public Optional<BigInteger> nearerThan(
      Sequence known,
      Sequence received,
      Sequence gains,
      Precoding precoding,
      double noise,
      boolean forced) {
    // N0 over the symbols' power rules out most. Where those powers differ, λ also adds a cost that
    // rules out nothing.
    cost.load(
        received, gains, precoding, noise * n / meanEnergy * powers.getMin() / powers.getMax());
    double radius = 0;
    for (int place = 0; place < n; place++) {
      radius += cost(place, lackingRe(place), lackingIm(place), known.re(place), known.im(place));
      re[place] = known.re(place);
      im[place] = known.im(place);
    }
    tie = TIE * (received.energy() + (gains.energy() / n + cost.lambda) * n * powers.getMax());
    limits =
        new GrowingRadius(
            "the nearest word is out of reach: after spreading and fading, too many words must be"
                + " ruled out");
    limits.allow(forced ? Double.POSITIVE_INFINITY : MOST_STEPS);
    limits.open();
    limits.shrink(radius - tie);
    best = Optional.empty();
    extend(0, 0, 0);
    return best;
  }

  /** The real part of what b lacks in a row, after the symbols before that place. */
  private double lackingRe(int place) {
    double sum = cost.targetRe[place];
    for (int k = 0, at = place * n; k < place; k++) {
      sum -= cost.re[at + k] * re[k] - cost.im[at + k] * im[k];
    }
    return sum;
  }

  private double lackingIm(int place) {
    double sum = cost.targetIm[place];
    for (int k = 0, at = place * n; k < place; k++) {
      sum -= cost.re[at + k] * im[k] + cost.im[at + k] * re[k];
    }
    return sum;
  }

  /** That of the symbol x + jy in a row. */
  private double cost(int place, double lackingRe, double lackingIm, double x, double y) {
    double diagonal = cost.re[place * n + place];
    double dx = lackingRe - diagonal * x;
    double dy = lackingIm - diagonal * y;
    return dx * dx + dy * dy + cost.lambda * (powers.getMax() - x * x - y * y);
  }

  private double cost(int place, double lackingRe, double lackingIm, int choice) {
    int letter = branches.letter(choice, place);
    return cost(place, lackingRe, lackingIm, alphabet.re(letter), alphabet.im(letter));
  }

  /** Tries the cheapest choice after a beginning first, since a near word shrinks the radius. */
  private void extend(int beginning, int place, double before) {
    double x = lackingRe(place);
    double y = lackingIm(place);
    int first = branches.first(beginning, place);
    int end = branches.end(beginning, place);
    limits.spend(4L * place + 8L * (end - first) + 16);
    int cheapest = first;
    double least = Double.POSITIVE_INFINITY;
    double second = Double.POSITIVE_INFINITY;
    for (int choice = first; choice < end; choice++) {
      double own = cost(place, x, y, choice);
      if (own < least) {
        cheapest = choice;
        second = least;
        least = own;
      } else if (own < second) {
        second = own;
      }
    }
    take(cheapest, place, before + least);
    for (int choice = first; choice < end && before + second <= limits.radius(); choice++) {
      if (choice != cheapest) {
        take(choice, place, before + cost(place, x, y, choice));
      }
    }
  }

  private void take(int choice, int place, double sum) {
    if (sum > limits.radius()) {
      return;
    }
    letters[place] = branches.letter(choice, place);
    re[place] = alphabet.re(letters[place]);
    im[place] = alphabet.im(letters[place]);
    if (place + 1 < n) {
      extend(choice, place + 1, sum);
    } else {
      best = Optional.of(branches.message(choice, letters));
      limits.shrink(sum - tie);
    }
  }
}
