package dev.crest.code;

import dev.crest.family.PointSpace;
import dev.crest.sequence.Constellation;
import dev.crest.sequence.Sequence;
import java.math.BigInteger;
import java.util.Optional;

/**
 * Finds the nearest word of uncoded symbols, by taking the nearest point of the constellation for
 * each symbol alone.
 */
record NearestBySymbol(PointSpace space, Mapping mapping) implements NearestWord {
  @Override
  public BigInteger message(Sequence received, boolean forced) {
    return messageOf(nearestPoints(received));
  }

  @Override
  public Optional<BigInteger> nearerThan(Sequence known, Sequence received, boolean forced) {
    return Optional.of(nearestPoints(received))
        .filter(points -> !points.isCloseTo(known, 1e-9))
        .map(this::messageOf);
  }

  private BigInteger messageOf(Sequence symbols) {
    return mapping.message(space.find(symbols).orElseThrow().index()).orElseThrow();
  }

  private Sequence nearestPoints(Sequence word) {
    return space.staggered(nearestUnstaggered(space.unstaggered(word)));
  }

  private Sequence nearestUnstaggered(Sequence word) {
    Constellation constellation = space.constellation();
    if (constellation.isPsk()) {
      int order = constellation.order();
      return Sequence.of(word.length(), i -> 1, i -> 0)
          .rotated(
              order,
              i -> (int) Math.rint(Math.atan2(word.im(i), word.re(i)) / (2 * Math.PI) * order));
    }
    int top = (1 << (constellation.bits() / 2)) - 1;
    return Sequence.of(word.length(), i -> level(word.re(i), top), i -> level(word.im(i), top));
  }

  /** The nearest odd number from −top to top. */
  private static double level(double part, int top) {
    return Math.max(-top, Math.min(top, 2 * Math.floor(part / 2) + 1));
  }
}
