package dev.crest.code;

import dev.crest.family.Member;
import dev.crest.family.Space;
import dev.crest.sequence.Sequence;
import java.math.BigInteger;
import java.util.Optional;

/**
 * Finds the nearest word of a code whose kind has a {@link Decoder}.
 *
 * <p>The decoder lists the members within a radius of the received word. The radius starts small
 * and grows until a word of the code lies within it, and each such word then makes it smaller.
 */
record NearestBySearch(Space space, Mapping mapping, Decoder decoder) implements NearestWord {
  /**
   * Distances that agree to this share of the energies are a tie, and the first found wins. It is
   * some 900 roundings of a double, since the folds reach equal distances by different sums.
   */
  private static final double TIE = 1e-13;

  /** Some ten seconds. */
  private static final double MOST_STEPS = 5e9;

  @Override
  public BigInteger message(WeightedWord received, boolean forced) {
    ShrinkingSphere sphere = new ShrinkingSphere(received, forced);
    sphere.grow(received.energy(), space.meanEnergy(), () -> decoder.search(received, sphere));
    return sphere.best.orElseThrow();
  }

  /** The distance of the known word is the first radius, so one search is enough. */
  @Override
  public Optional<BigInteger> nearerThan(Sequence known, WeightedWord received, boolean forced) {
    ShrinkingSphere sphere = new ShrinkingSphere(received, forced);
    sphere.open();
    sphere.shrink(received.distance(known) - sphere.tie);
    decoder.search(received, sphere);
    return sphere.best;
  }

  /** Each word of the code that it is offered makes its radius smaller. */
  private final class ShrinkingSphere extends GrowingRadius implements Sphere {
    final double tie;
    Optional<BigInteger> best = Optional.empty();

    ShrinkingSphere(WeightedWord received, boolean forced) {
      super(
          "the nearest word is out of reach: at this length and this far from the code, too many"
              + " words must be ruled out");
      allow(forced ? Double.POSITIVE_INFINITY : MOST_STEPS);
      tie = TIE * (received.energy() + space.meanEnergy());
    }

    @Override
    public void offer(double distance, Member member) {
      spend(64L * space.m() * space.m());
      Optional<BigInteger> message = mapping.message(member.index());
      if (message.isPresent()) {
        best = message;
        shrink(distance - tie);
      }
    }
  }
}
