package dev.crest.code;

import dev.crest.family.CosetSpace;
import dev.crest.offset.PhaseOffset;
import dev.crest.sequence.Polar;
import dev.crest.sequence.Sequence;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link FoldDecoder} knows of a space's symbols before it knows the member. Safe to share.
 */
final class SymbolRange {
  /** Whether every symbol is a power of ξ. */
  final boolean isPsk;

  private final CosetSpace space;

  /**
   * The least and the largest |A_i|². Only weights need them, and a family may have a million
   * tables.
   */
  private volatile @Nullable DoubleSummaryStatistics powers;

  SymbolRange(CosetSpace space) {
    this.space = space;
    isPsk =
        IntStream.range(0, space.offsetCount())
            .mapToObj(space::offset)
            .allMatch(offset -> offset instanceof PhaseOffset || hasOnlyRoots(offset.weights()));
  }

  private boolean hasOnlyRoots(Sequence table) {
    return Polar.of(table, space.order())
        .map(Polar::base)
        .filter(base -> base.isCloseTo(Sequence.of(base.length(), i -> 1, i -> 0), 1e-15))
        .isPresent();
  }

  private DoubleSummaryStatistics powers() {
    DoubleSummaryStatistics known = powers;
    if (known == null) {
      known =
          isPsk
              ? DoubleStream.of(1).summaryStatistics()
              : IntStream.range(0, space.offsetCount())
                  .mapToObj(k -> space.offset(k).weights())
                  .flatMapToDouble(
                      table ->
                          IntStream.range(0, table.length())
                              .mapToDouble(
                                  y -> table.re(y) * table.re(y) + table.im(y) * table.im(y)))
                  .summaryStatistics();
      powers = known;
    }
    return known;
  }

  /**
   * Turns a range of plain norms into one of weighted norms. With the mean weight u, Σ w_i·|A_i|²
   * is u·‖A‖² + Σ (w_i − u)·|A_i|². The weights exceed u by as much as they fall short of it, so
   * the last sum is at most that much times the spread of the powers.
   */
  UnaryOperator<NormRange> weighing(double[] weights) {
    double total = Arrays.stream(weights).sum();
    double mean = total / weights.length;
    double excess = 0;
    for (double weight : weights) {
      excess += Math.abs(weight - mean) / 2;
    }
    double least = powers().getMin();
    double most = powers().getMax();
    double slack = excess * (most - least);
    return plain ->
        new NormRange(
            Math.sqrt(Math.max(total * least, mean * plain.least() * plain.least() - slack)),
            Math.sqrt(Math.min(total * most, mean * plain.most() * plain.most() + slack)));
  }
}
