package dev.crest.sweep;

import dev.crest.family.CosetMember;
import dev.crest.family.CosetSpace;
import dev.crest.family.Member;
import dev.crest.family.SymmetricSpace;
import dev.crest.kernel.Gauge;
import dev.crest.kernel.Lanes;
import dev.crest.precise.Reading;
import java.math.BigInteger;

/** One member a unit: a sample, or the anchor of an orbit under constant phase and time shift. */
final class MemberSweep implements Sweep {
  private final Curve curve;
  private final SymmetricSpace space;
  private final long weight;

  MemberSweep(Curve curve, SymmetricSpace space) {
    this.curve = curve;
    this.space = space;
    boolean symmetric = !curve.isSampled() && curve.allowsShift(space.order());
    weight = symmetric ? (long) space.order() * space.order() : 1;
  }

  @Override
  public long units() {
    return curve.isSampled() ? curve.samples() : space.size().longValueExact() / weight;
  }

  @Override
  public long evaluated() {
    return 1;
  }

  @Override
  public long weight() {
    return weight;
  }

  @Override
  public double cost() {
    return Cost.alone(curve, space instanceof CosetSpace cosets && cosets.isLocal());
  }

  @Override
  public Worker worker(Lanes lanes) {
    Gauge gauge = new Gauge(curve.m(), curve.oversampling(), lanes);
    return (from, to, meter) -> {
      Reading.Goal goal = meter::wouldCount;
      for (long unit = from; unit < to; unit++) {
        Member member = member(unit);
        if (member instanceof CosetMember coset) {
          meter.begin(coset.space(), new int[] {coset.offsetNumber()}, weight);
        } else {
          meter.begin(
              curve.ownPower() ? member.symbols().energy() : space.meanEnergy(),
              space.peakBound(),
              weight);
        }
        meter.count(gauge.measure(member, goal), k -> k == 0 ? member : space.image(member, k));
      }
    };
  }

  private Member member(long unit) {
    if (curve.isSampled()) {
      return space.sample(curve.seed(), unit);
    }
    return weight > 1 ? space.anchor(unit) : space.member(BigInteger.valueOf(unit));
  }
}
