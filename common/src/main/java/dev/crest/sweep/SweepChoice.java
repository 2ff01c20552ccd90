package dev.crest.sweep;

import dev.crest.family.CosetSpace;
import dev.crest.family.ListSpace;
import dev.crest.family.PhasedSpace;
import dev.crest.family.PointSpace;
import dev.crest.family.RecursionSpace;
import dev.crest.family.Space;
import dev.crest.family.SpaceCases;
import dev.crest.family.SumSpace;
import dev.crest.sequence.Normalization;

/**
 * Chooses the quickest way through a curve's members. Samples share no work, and the kernels that
 * share it need 2^m adjacent tones. All else is measured one by one.
 */
record SweepChoice(Cost cost) implements SpaceCases<Sweep> {
  @Override
  public Sweep cosets(CosetSpace space) {
    return sharesWork() ? new CosetSweep(cost, space) : oneByOne(space);
  }

  /** The pairs of U and V give the peaks, but not each member's own power. */
  @Override
  public Sweep sums(SumSpace space) {
    return !sharesWork() || cost.curve.normalization() == Normalization.SEQUENCE
        ? oneByOne(space)
        : new SumSweep(cost, space);
  }

  @Override
  public Sweep recursion(RecursionSpace space) {
    return oneByOne(space);
  }

  @Override
  public Sweep points(PointSpace space) {
    return cost.curve.mode() == Mode.WEIGHTED ? new TailSweep(cost, space) : oneByOne(space);
  }

  @Override
  public Sweep phased(PhasedSpace space) {
    return oneByOne(space);
  }

  @Override
  public Sweep list(ListSpace space) {
    return oneByOne(space);
  }

  private boolean sharesWork() {
    return !cost.curve.isSampled() && cost.curve.tones().isPlain();
  }

  private Sweep oneByOne(Space space) {
    return new MemberSweep(cost, space);
  }
}
