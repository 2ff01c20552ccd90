package dev.crest.sweep;

import dev.crest.family.CosetMember;
import dev.crest.family.CosetSpace;
import dev.crest.kernel.CosetKernel;
import dev.crest.kernel.Lanes;
import dev.crest.kernel.MemberKernel;
import dev.crest.stats.Counts;
import java.math.BigInteger;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.LongFunction;
import java.util.stream.LongStream;

/**
 * The least and the largest PMEPR of each coset of a curve, to nine decimals. It has the shards of
 * the curve's plan, and evaluates one coset for each {@link OffsetClass} and permutation. Their sum
 * is {@link Counts} that are only raised: under 2k the largest PMEPR of the evaluated coset k in
 * billionths, and under 2k + 1 the least, counted down from the largest long.
 */
public final class CosetRanges {
  /** One coset, by its first member. */
  public record CosetRange(CosetMember first, double least, double largest) {}

  private static final double UNITS = PeakRange.UNITS;

  private final Plan plan;
  private final CosetSweep sweep;

  public CosetRanges(Plan plan) {
    this.plan = plan;
    sweep = (CosetSweep) plan.sweep();
  }

  /** Adds the shards from one up to another to a sum. */
  public Counts run(long from, long to, Counts sum, Lanes lanes) {
    Curve curve = plan.curve();
    CosetSpace space = sweep.space;
    Checks checks = new Checks(curve, space);
    BiConsumer<CosetBlock, PeakRange> measure = sweep.inner > 0 ? inPairs(lanes) : alone(lanes);
    long end = plan.firstUnit(to);
    for (long unit = plan.firstUnit(from); unit < end; ) {
      long coset = unit / sweep.blocks();
      int offset = sweep.block(unit).image(0).offsetNumber();
      PeakRange range =
          new PeakRange(
              space.bounds().proved(offset), space.bounds().power(offset, curve.normalization()));
      for (; unit < end && unit / sweep.blocks() == coset; unit++) {
        if (Thread.currentThread().isInterrupted()) {
          throw new CancellationException("interrupted in coset " + coset);
        }
        measure.accept(sweep.block(unit), range);
      }
      double[] pmeprs = range.confirmed(checks);
      sum.raise(2 * coset, Math.round(pmeprs[1] * UNITS));
      sum.raise(2 * coset + 1, Long.MAX_VALUE - Math.round(pmeprs[0] * UNITS));
    }
    return sum;
  }

  private BiConsumer<CosetBlock, PeakRange> inPairs(Lanes lanes) {
    CosetKernel kernel = sweep.kernel(lanes);
    return (block, range) -> block.offer(kernel, range);
  }

  private BiConsumer<CosetBlock, PeakRange> alone(Lanes lanes) {
    MemberKernel kernel =
        new MemberKernel(plan.curve().tones(), plan.curve().oversampling(), lanes);
    return (block, range) -> range.offer(kernel.measure(block.get(), range::covers), block);
  }

  /** Every coset in the order of the indices, from the sum of all the shards. */
  public Iterable<CosetRange> of(Counts sum) {
    CosetSpace space = sweep.space;
    long[] firsts = sweep.firstCosets();
    long size = space.cosetSize().longValueExact();
    LongFunction<CosetRange> range =
        number -> {
          CosetMember first = (CosetMember) space.member(BigInteger.valueOf(number * size));
          int offset = first.offsetNumber();
          long coset = firsts[offset] + space.permutations(offset).rank(first.permutation());
          double least = (Long.MAX_VALUE - sum.get(2 * coset + 1)) / UNITS;
          return new CosetRange(first, least, sum.get(2 * coset) / UNITS);
        };
    return () -> LongStream.range(0, plan.members() / size).mapToObj(range).iterator();
  }
}
