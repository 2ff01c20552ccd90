package dev.crest.sequence;

import java.util.Optional;

/**
 * Symbols written as base_i·ξ^phase_i, where ξ = e^(2πj/H) and the base is a Gaussian integer whose
 * angle lies in [0, 2π/H). Multiplying a symbol by a power of ξ changes its phase alone.
 */
public final class Polar {
  private final Sequence base;
  private final int[] phase;

  private Polar(Sequence base, int[] phase) {
    this.base = base;
    this.phase = phase;
  }

  public Sequence base() {
    return base;
  }

  public int[] phases() {
    return phase.clone();
  }

  /** The polar form, or nothing if some symbol is zero or has no such form. */
  public static Optional<Polar> of(Sequence a, int order) {
    int[] phase = new int[a.length()];
    for (int i = 0; i < phase.length; i++) {
      if (a.re(i) == 0 && a.im(i) == 0) {
        return Optional.empty();
      }
      double sectors = Math.atan2(a.im(i), a.re(i)) / (2 * Math.PI) * order;
      phase[i] = Math.floorMod((int) Math.floor(sectors + 1e-9), order);
    }
    Sequence turned = a.rotated(order, i -> -phase[i]);
    Sequence base =
        Sequence.of(phase.length, i -> Math.rint(turned.re(i)), i -> Math.rint(turned.im(i)));
    return base.isCloseTo(turned, 1e-9) ? Optional.of(new Polar(base, phase)) : Optional.empty();
  }
}
