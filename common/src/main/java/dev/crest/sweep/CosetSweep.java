package dev.crest.sweep;

import dev.crest.family.CosetSpace;
import dev.crest.kernel.CosetKernel;
import dev.crest.kernel.Lanes;
import dev.crest.kernel.MemberKernel;
import dev.crest.precise.Resolution;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Every member of a union of cosets. A unit is an {@link OffsetClass}, a permutation and a {@link
 * CosetBlock} of coefficients, numbered in that order.
 */
final class CosetSweep implements Sweep {
  /** The partial sums of a side may take this many points in all. */
  private static final long SUMS = 1 << 21;

  final CosetSpace space;

  /** Whether the time shift fixes c_m at 0. */
  final boolean shifted;

  /** How many coefficients vary within a block. With none, each member is measured on its own. */
  int inner;

  final Curve curve;
  final Cost cost;
  private final List<OffsetClass> classes;

  /** The cosets before each class. */
  private final long[] starts;

  private final int largestClass;

  CosetSweep(Cost cost, CosetSpace space) {
    this.cost = cost;
    curve = cost.curve;
    this.space = space;
    classes = OffsetClass.of(space);
    largestClass = classes.stream().mapToInt(c -> c.images().size()).max().orElseThrow();
    starts = new long[classes.size() + 1];
    for (int c = 0; c < classes.size(); c++) {
      starts[c + 1] =
          starts[c] + space.permutations(classes.get(c).first()).size().longValueExact();
    }
    shifted = curve.allowsShift(space.order());
    // A local offset lets the cut stand near the middle. Another may put all the tables on one
    // side.
    int longestSide = space.isLocal() ? space.m() / 2 + 1 : space.m() - 1;
    boolean fits = (long) cost.sidePoints() << longestSide <= SUMS;
    inner = fits ? Math.min(free(), (space.isLocal() ? 14 : 10) / bits()) : 0;
    while (inner > 1 && (units() < cost.leastShards() || cost.unit(this) > cost.shard())) {
      inner--;
    }
  }

  private int bits() {
    return Integer.numberOfTrailingZeros(space.order());
  }

  private int free() {
    return shifted ? space.m() - 1 : space.m();
  }

  long blocks() {
    return 1L << (bits() * (free() - inner));
  }

  @Override
  public long units() {
    return starts[classes.size()] * blocks();
  }

  @Override
  public long evaluated() {
    return 1L << (bits() * inner);
  }

  @Override
  public long orbitSize() {
    return (long) largestClass << (bits() * (space.m() + 1 - free()));
  }

  @Override
  public double cost() {
    return inner > 0 ? cost.paired() : cost.alone(space.isLocal());
  }

  @Override
  public Worker worker(Lanes lanes) {
    BiConsumer<CosetBlock, ShardCounter> measure = inner > 0 ? inPairs(lanes) : alone(lanes);
    return (from, to, counter) -> {
      int begun = -1;
      long orbitSize = 0;
      for (long unit = from; unit < to; unit++) {
        int c = classOf(unit / blocks());
        OffsetClass offsets = classes.get(c);
        CosetBlock block = block(unit);
        if (c != begun || block.orbitSize() != orbitSize) {
          begun = c;
          orbitSize = block.orbitSize();
          counter.binner().begin(space, offsets.offsets(), orbitSize);
        }
        measure.accept(block, counter);
      }
    };
  }

  private int classOf(long coset) {
    int found = Arrays.binarySearch(starts, coset);
    return found >= 0 ? found : -found - 2;
  }

  CosetBlock block(long unit) {
    long coset = unit / blocks();
    int c = classOf(coset);
    OffsetClass offsets = classes.get(c);
    int[] permutation = space.permutations(offsets.first()).unrank(coset - starts[c]);
    return new CosetBlock(this, offsets, permutation, unit % blocks());
  }

  /** For each offset, the number of the first coset that is evaluated for its class. */
  long[] firstCosets() {
    long[] firsts = new long[space.offsetCount()];
    for (int c = 0; c < classes.size(); c++) {
      for (int offset : classes.get(c).offsets()) {
        firsts[offset] = starts[c];
      }
    }
    return firsts;
  }

  CosetKernel kernel(Lanes lanes) {
    return new CosetKernel(
        Resolution.paired(curve.m(), curve.oversampling()), space.order(), lanes);
  }

  private BiConsumer<CosetBlock, ShardCounter> inPairs(Lanes lanes) {
    CosetKernel kernel = kernel(lanes);
    return (block, counter) -> block.count(kernel, counter);
  }

  private BiConsumer<CosetBlock, ShardCounter> alone(Lanes lanes) {
    MemberKernel memberKernel = new MemberKernel(curve.tones(), curve.oversampling(), lanes);
    return (block, counter) ->
        counter.count(memberKernel.measure(block.get(), counter.binner()::wouldCount), block);
  }
}
