package dev.crest.sweep;

import dev.crest.family.CosetSpace;
import dev.crest.family.Member;
import dev.crest.family.PhaseOrbits;
import dev.crest.family.Space;
import dev.crest.family.SymmetricSpace;
import dev.crest.kernel.Lanes;
import dev.crest.kernel.MemberKernel;
import dev.crest.precise.Bracket;
import java.math.BigInteger;
import java.util.function.BiFunction;
import java.util.function.LongFunction;

/**
 * One member a unit: a sample, or the anchor of an orbit. On 2^m adjacent tones an orbit has the
 * constant phases and the time shifts, if the space does. Elsewhere it has just the phases.
 */
final class MemberSweep implements Sweep {
  /** How many members an orbit has, the one of them that a unit measures, and the others. */
  private record Orbits(
      long size, LongFunction<Member> anchor, BiFunction<Member, Long, Member> image) {}

  private final Curve curve;
  private final Cost cost;
  private final Space space;
  private final Orbits orbits;

  MemberSweep(Cost cost, Space space) {
    this.cost = cost;
    curve = cost.curve;
    this.space = space;
    orbits = orbits(curve, space);
  }

  private static Orbits orbits(Curve curve, Space space) {
    if (curve.isSampled()) {
      return new Orbits(1, unit -> space.sample(curve.seed(), unit), (member, k) -> member);
    } else if (curve.tones().isPlain() && space instanceof SymmetricSpace symmetric) {
      return curve.allowsShift(symmetric.order())
          ? new Orbits(
              (long) symmetric.order() * symmetric.order(), symmetric::anchor, symmetric::image)
          : new Orbits(1, unit -> space.member(BigInteger.valueOf(unit)), (member, k) -> member);
    }
    PhaseOrbits phases = new PhaseOrbits(space);
    return new Orbits(
        phases.size(), phases::anchor, (member, k) -> phases.image(member, k.intValue()));
  }

  @Override
  public long units() {
    return curve.isSampled() ? curve.samples() : space.size().longValueExact() / orbits.size;
  }

  @Override
  public long evaluated() {
    return 1;
  }

  @Override
  public long orbitSize() {
    return orbits.size;
  }

  @Override
  public double cost() {
    return cost.alone(
        curve.tones().isPlain() && space instanceof CosetSpace cosets && cosets.isLocal());
  }

  @Override
  public Worker worker(Lanes lanes) {
    MemberKernel memberKernel = new MemberKernel(curve.tones(), curve.oversampling(), lanes);
    return (from, to, counter) -> {
      Bracket.Goal goal = counter.binner()::wouldCount;
      for (long unit = from; unit < to; unit++) {
        Member member = orbits.anchor.apply(unit);
        counter.binner().begin(space, member, orbits.size);
        counter.count(
            memberKernel.measure(member, goal),
            k -> k == 0 ? member : orbits.image.apply(member, k));
      }
    };
  }
}
