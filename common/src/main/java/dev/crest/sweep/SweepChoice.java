package dev.crest.sweep;

import dev.crest.family.CosetSpace;
import dev.crest.family.PointSpace;
import dev.crest.family.RecursionSpace;
import dev.crest.family.SpaceCases;
import dev.crest.family.SumSpace;
import dev.crest.family.SymmetricSpace;
import dev.crest.sequence.Normalization;

/**
 * Chooses the quickest way through a curve's members. Samples share no work, so they are always
 * measured one by one.
 */
record SweepChoice(Cost cost) implements SpaceCases<Sweep> {
  @Override
  public Sweep cosets(CosetSpace space) {
    return cost.curve.isSampled() ? oneByOne(space) : new CosetSweep(cost, space);
  }

  /** The pairs of U and V give the peaks, but not each member's own power. */
  @Override
  public Sweep sums(SumSpace space) {
    return cost.curve.isSampled() || cost.curve.normalization() == Normalization.SEQUENCE
        ? oneByOne(space)
        : new SumSweep(cost, space);
  }

  @Override
  public Sweep recursion(RecursionSpace space) {
    return oneByOne(space);
  }

  @Override
  public Sweep points(PointSpace space) {
    return oneByOne(space);
  }

  private Sweep oneByOne(SymmetricSpace space) {
    return new MemberSweep(cost, space);
  }
}
