package dev.crest.sweep;

import dev.crest.family.Member;
import dev.crest.family.PointSpace;
import dev.crest.family.Word;
import dev.crest.kernel.Lanes;
import dev.crest.kernel.SymbolKernel;
import dev.crest.precise.Bracket;
import dev.crest.sequence.Tones;
import dev.crest.stats.Ccdf;
import dev.crest.stats.Tally;
import dev.crest.stats.WeightedCcdf;
import dev.crest.tail.TailSampler;

/**
 * Goes through the samples of a weighted curve. It counts each in its bin, and with it its weight.
 */
final class TailSweep extends MemberSweep {
  private final PointSpace space;
  private final TailSampler sampler;

  TailSweep(Cost cost, PointSpace space) {
    super(cost, space);
    this.space = space;
    sampler = new TailSampler(space, curve.tones(), curve.oversampling(), curve.tail());
  }

  @Override
  public double cost() {
    return cost.weighted();
  }

  @Override
  public Worker worker(Lanes lanes) {
    Tones tones = curve.tones();
    SymbolKernel kernel = new SymbolKernel(tones, curve.oversampling(), lanes);
    return (from, to, counter) -> {
      for (long unit = from; unit < to; unit++) {
        TailSampler.Sample sample = sampler.sample(curve.seed(), unit);
        Member member = sample.member();
        Bracket peak = kernel.measure(Word.placed(member, tones));
        int grade = sampler.grade(sample, kernel);
        counter.binner().begin(space, member, 1);
        counter.count(peak, k -> member);
        counter.binner().weighLatest(grade);
      }
    };
  }

  /**
   * The weighted estimate. It is known to be 0 from the largest PMEPR that the constellation
   * allows.
   */
  Ccdf ccdf(Tally tally) {
    return new WeightedCcdf(
        tally.weights(), curve.bins().of(space.largestPeak() / space.meanEnergy()));
  }
}
