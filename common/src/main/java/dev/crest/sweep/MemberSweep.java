package dev.crest.sweep;

import dev.crest.family.CosetMember;
import dev.crest.family.CosetSpace;
import dev.crest.family.Member;
import dev.crest.family.SymmetricSpace;
import dev.crest.kernel.Lanes;
import dev.crest.kernel.MemberKernel;
import dev.crest.precise.Bracket;
import dev.crest.sequence.Normalization;
import java.math.BigInteger;

/** One member a unit: a sample, or the anchor of an orbit under constant phase and time shift. */
final class MemberSweep implements Sweep {
  private final Curve curve;
  private final Cost cost;
  private final SymmetricSpace space;
  private final long orbitSize;

  MemberSweep(Cost cost, SymmetricSpace space) {
    this.cost = cost;
    curve = cost.curve;
    this.space = space;
    boolean symmetric = !curve.isSampled() && curve.allowsShift(space.order());
    orbitSize = symmetric ? (long) space.order() * space.order() : 1;
  }

  @Override
  public long units() {
    return curve.isSampled() ? curve.samples() : space.size().longValueExact() / orbitSize;
  }

  @Override
  public long evaluated() {
    return 1;
  }

  @Override
  public long orbitSize() {
    return orbitSize;
  }

  @Override
  public double cost() {
    return cost.alone(space instanceof CosetSpace cosets && cosets.isLocal());
  }

  @Override
  public Worker worker(Lanes lanes) {
    MemberKernel memberKernel = new MemberKernel(curve.m(), curve.oversampling(), lanes);
    return (from, to, counter) -> {
      Bracket.Goal goal = counter.binner()::wouldCount;
      for (long unit = from; unit < to; unit++) {
        Member member = member(unit);
        if (member instanceof CosetMember coset) {
          counter.binner().begin(coset.space(), new int[] {coset.offsetNumber()}, orbitSize);
        } else {
          counter
              .binner()
              .begin(
                  curve.normalization() == Normalization.SEQUENCE
                      ? member.symbols().energy()
                      : space.meanEnergy(),
                  space.peakBound(),
                  orbitSize);
        }
        counter.count(
            memberKernel.measure(member, goal), k -> k == 0 ? member : space.image(member, k));
      }
    };
  }

  private Member member(long unit) {
    if (curve.isSampled()) {
      return space.sample(curve.seed(), unit);
    }
    return orbitSize > 1 ? space.anchor(unit) : space.member(BigInteger.valueOf(unit));
  }
}
