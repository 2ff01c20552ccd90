package dev.crest.code;

import dev.crest.family.PointSpace;
import dev.crest.sequence.Constellation;
import dev.crest.sequence.Sequence;
import java.math.BigInteger;
import java.util.Optional;

/**
 * Finds the nearest word of uncoded symbols, by taking the nearest point of the constellation for
 * each symbol alone. Weights change nothing in that.
 */
record NearestBySymbol(PointSpace space, Mapping mapping) implements NearestWord {
  @Override
  public BigInteger message(WeightedWord received, boolean forced) {
    return messageOf(nearestPoints(received.symbols()));
  }

  @Override
  public Optional<BigInteger> nearerThan(Sequence known, WeightedWord received, boolean forced) {
    return Optional.of(nearestPoints(received.symbols()))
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
          .rotated(order, i -> phase(word.re(i), word.im(i), order));
    }
    int top = (1 << (constellation.bits() / 2)) - 1;
    return Sequence.of(word.length(), i -> level(word.re(i), top), i -> level(word.im(i), top));
  }

  /**
   * The nearest multiple of 1/order of a turn. BPSK and QPSK need the slow arc tangent only at a
   * tie.
   */
  private static int phase(double re, double im, int order) {
    double margin = 1e-9 * (Math.abs(re) + Math.abs(im));
    double lead = Math.abs(re) - (order == 2 ? 0 : Math.abs(im));
    if (order > 4 || Math.abs(lead) <= margin) {
      return (int) Math.rint(Math.atan2(im, re) / (2 * Math.PI) * order);
    }
    // These are random, so they are not left to a branch.
    int upright = (int) (Double.doubleToRawLongBits(lead) >>> 63);
    int negative = (int) (Double.doubleToRawLongBits(re * (1 - upright) + im * upright) >>> 63);
    return upright + negative * order / 2;
  }

  /** The nearest odd number from −top to top. */
  private static double level(double part, int top) {
    return Math.max(-top, Math.min(top, 2 * Math.floor(part / 2) + 1));
  }
}
