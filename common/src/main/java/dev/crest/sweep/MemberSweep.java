package dev.crest.sweep;

import dev.crest.family.CosetSpace;
import dev.crest.family.Member;
import dev.crest.family.Space;
import dev.crest.kernel.Lanes;
import dev.crest.kernel.MemberKernel;
import dev.crest.kernel.WordBatch;
import dev.crest.precise.Bracket;

/**
 * Goes through members that share no work with each other. Its units are those of {@link
 * MemberOrbits}.
 */
sealed class MemberSweep implements Sweep permits StagedSweep, TailSweep {

  final Curve curve;
  final Cost cost;
  private final Space space;
  final MemberOrbits orbits;

  MemberSweep(Cost cost, Space space) {
    this.cost = cost;
    curve = cost.curve;
    this.space = space;
    orbits = MemberOrbits.of(curve, space);
  }

  @Override
  public long units() {
    return curve.isSampled() ? curve.samples() : space.size().longValueExact() / orbits.size();
  }

  @Override
  public long evaluated() {
    return 1;
  }

  @Override
  public long orbitSize() {
    return orbits.size();
  }

  @Override
  public double cost() {
    return cost.alone(hasPaths());
  }

  /**
   * Whether each member's envelope is a short product along its path, which is quicker than a
   * transform.
   */
  private boolean hasPaths() {
    return curve.tones().isPlain() && space instanceof CosetSpace cosets && cosets.isLocal();
  }

  @Override
  public Worker worker(Lanes lanes) {
    if (!hasPaths() && WordBatch.suits(curve.tones(), curve.oversampling())) {
      return new BatchWorker(curve, space, orbits, lanes);
    }
    MemberKernel memberKernel = new MemberKernel(curve.tones(), curve.oversampling(), lanes);
    return (from, to, counter) -> {
      Bracket.Goal goal = counter.binner()::wouldCount;
      for (long unit = from; unit < to; unit++) {
        Member member = orbits.anchor(unit);
        counter.binner().begin(space, member, orbits.size());
        counter.count(memberKernel.measure(member, goal), orbits.around(member));
      }
    };
  }
}
