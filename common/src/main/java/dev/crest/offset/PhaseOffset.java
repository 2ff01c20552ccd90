package dev.crest.offset;

import dev.crest.sequence.Sequence;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * The PSK members ξ^f(y), as the weights ξ^(f − path) on the path. The coefficients take up the
 * linear terms of f, so those are dropped.
 */
public final class PhaseOffset extends Offset {
  final Polynomial phase;

  private final Polynomial excess;

  /** For the whole phase f at m. */
  public static PhaseOffset of(Polynomial phase, int m, List<Polynomial> flips) {
    Polynomial kept = phase.nonlinear();
    return new PhaseOffset(kept, kept.plus(Polynomial.path(phase.order, m)), flips);
  }

  /** For the weights ξ^exponents[y] on the path, where bit s of y is at {@code positions[s]}. */
  public static PhaseOffset ofTable(
      int order, int[] exponents, int[] positions, int m, List<Polynomial> flips) {
    return of(Polynomial.of(order, exponents, positions).plus(Polynomial.path(order, m)), m, flips);
  }

  private PhaseOffset(Polynomial phase, Polynomial excess, List<Polynomial> flips) {
    super(excess.variables(), flips);
    this.phase = phase;
    this.excess = excess;
  }

  @Override
  public Sequence weights() {
    int[] values = excess.values(positions());
    return roots(values.length, y -> values[y]);
  }

  @Override
  public double symbolEnergy() {
    return 1;
  }

  @Override
  public String formula() {
    return "phase = " + phase;
  }

  /** The exponents are added, so that equal symbols are equal doubles. */
  @Override
  public Sequence symbols(int[] entries, int order, int[] turns) {
    int[] values = excess.values(positions());
    return roots(turns.length, i -> values[entries[i]] + turns[i]);
  }

  private Sequence roots(int length, IntUnaryOperator exponent) {
    return Sequence.of(length, i -> 1, i -> 0).rotated(phase.order, exponent);
  }
}
