package dev.crest.sweep;

import dev.crest.family.Member;
import dev.crest.family.SumSpace;
import dev.crest.family.SymmetricSpace;
import dev.crest.family.Word;
import dev.crest.kernel.Lanes;
import dev.crest.kernel.SumKernel;
import dev.crest.precise.Envelope;
import dev.crest.precise.Resolution;
import dev.crest.sequence.Sequence;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Every 2U + V. Constant phase and time shift fix U as an anchor, and the constant of V is the
 * kernel's turn. A unit is a square of anchors U and members V with constant 0.
 */
final class SumSweep implements Sweep {
  private static final int ORBIT_SIZE = 16;

  private final Curve curve;
  private final Cost cost;
  private final SumSpace space;
  private final long anchors;
  private int side = 128;

  SumSweep(Cost cost, SumSpace space) {
    this.cost = cost;
    curve = cost.curve;
    this.space = space;
    anchors = space.base().size().longValueExact() / ORBIT_SIZE;
    while (side > 1
        && (anchors % side != 0
            || units() < cost.leastShards()
            || cost.unit(this) > cost.shard())) {
      side /= 2;
    }
  }

  @Override
  public long units() {
    return 4 * (anchors / side) * (anchors / side);
  }

  @Override
  public long evaluated() {
    return 4L * side * side;
  }

  @Override
  public long orbitSize() {
    return ORBIT_SIZE;
  }

  @Override
  public double cost() {
    return cost.paired();
  }

  @Override
  public Worker worker(Lanes lanes) {
    SumKernel kernel = new SumKernel(Resolution.paired(curve.m(), curve.oversampling()), lanes);
    SymmetricSpace base = space.base();
    long columns = 4 * anchors / side;
    return (from, to, counter) -> {
      counter.binner().begin(space.meanEnergy(), space.peakBound(), ORBIT_SIZE);
      for (long unit = from; unit < to; unit++) {
        long firstU = unit / columns * side;
        long firstV = unit % columns * side;
        List<Member> us = LongStream.range(firstU, firstU + side).mapToObj(base::anchor).toList();
        List<Member> vs =
            LongStream.range(4 * firstV, 4 * (firstV + side))
                .mapToObj(v -> base.member(BigInteger.valueOf(v)))
                .toList();
        List<Sequence> uSymbols = us.stream().map(Member::symbols).toList();
        List<Sequence> vSymbols = vs.stream().map(Member::symbols).toList();
        List<Sequence> unturned =
            IntStream.range(0, side).mapToObj(v -> vSymbols.get(4 * v)).toList();
        kernel.build(uSymbols, unturned, space.peakBound());
        new Pairs() {
          /** At small m many peaks lie on the edge of a bin, and each of those needs this. */
          @Override
          Envelope envelope() {
            return new Envelope.Sum(
                Word.of(SumSpace.sum(uSymbols.get(left), vSymbols.get(4 * right + turn))));
          }

          @Override
          public Member image(long k) {
            Member member = space.member(us.get(left), vs.get(4 * right + turn));
            return k == 0 ? member : space.image(member, k);
          }
        }.count(kernel, cost.tile(), 1, counter);
      }
    };
  }
}
