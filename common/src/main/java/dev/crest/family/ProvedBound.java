package dev.crest.family;

import dev.crest.offset.Bounds;
import dev.crest.sequence.Normalization;
import dev.crest.sequence.Tones;
import dev.crest.stats.Bins;
import java.util.BitSet;
import java.util.Optional;

/** The largest PMEPR that a space's bounds allow, and which of them hold for every m. */
public final class ProvedBound {
  public static final ProvedBound NONE =
      new ProvedBound(Double.POSITIVE_INFINITY, false, new BitSet());

  private final double pmepr;
  private final boolean everyM;
  private final BitSet lasting;

  private ProvedBound(double pmepr, boolean everyM, BitSet lasting) {
    this.pmepr = pmepr;
    this.everyM = everyM && Double.isFinite(pmepr);
    this.lasting = lasting;
  }

  /**
   * On some tones. Unless those are adjacent they belong to one length, so nothing is said of
   * others.
   */
  public static ProvedBound of(
      Family family, Space space, Normalization normalization, Tones tones) {
    if (tones.isAdjacent()) {
      return of(family, space, normalization);
    }
    return family.keepsBound(tones)
        ? new ProvedBound(pmepr(space, normalization), false, new BitSet())
        : NONE;
  }

  /** On adjacent tones. */
  public static ProvedBound of(Family family, Space space, Normalization normalization) {
    double pmepr = pmepr(space, normalization);
    // Without offsets, the bound on the peak and the mean power are both fixed multiples of n.
    ProvedBound sameAtEveryM = new ProvedBound(pmepr, true, new BitSet());
    return new SpaceCases<ProvedBound>() {
      @Override
      public ProvedBound cosets(CosetSpace cosets) {
        return ofOffsets((CosetFamily) family, cosets.bounds(), normalization, pmepr);
      }

      @Override
      public ProvedBound sums(SumSpace sums) {
        return sameAtEveryM;
      }

      @Override
      public ProvedBound recursion(RecursionSpace recursion) {
        return sameAtEveryM;
      }

      @Override
      public ProvedBound points(PointSpace points) {
        return sameAtEveryM;
      }

      @Override
      public ProvedBound phased(PhasedSpace phased) {
        return sameAtEveryM;
      }

      @Override
      public ProvedBound list(ListSpace list) {
        return NONE;
      }
    }.of(space);
  }

  private static ProvedBound ofOffsets(
      CosetFamily family, Bounds bounds, Normalization normalization, double pmepr) {
    Optional<EveryM> all = family.everyM(bounds, normalization);
    return new ProvedBound(
        pmepr,
        all.filter(every -> every.pmepr() <= pmepr + Bins.TOLERANCE).isPresent(),
        all.filter(
                every ->
                    normalization == Normalization.SEQUENCE
                        || every.energy() >= bounds.symbolEnergy() * (1 - 1e-11))
            .map(every -> bounds.lastingIn(every.longPath()))
            .orElseGet(BitSet::new));
  }

  /** The bound alone. */
  public static double pmepr(Space space, Normalization normalization) {
    if (space instanceof CosetSpace cosets) {
      return cosets.bounds().pmepr(normalization);
    }
    return normalization == Normalization.CODE || space.hasEqualEnergies()
        ? space.peakBound() / space.meanEnergy()
        : Double.POSITIVE_INFINITY;
  }

  /** Infinite if there is none. */
  public double pmepr() {
    return pmepr;
  }

  /** Whether the family keeps within it at every other m too. */
  public boolean everyM() {
    return everyM;
  }

  /** Whether the weights of an offset keep its bound, at the same kind of place, at every m. */
  public boolean everyM(int offset) {
    return lasting.get(offset);
  }
}
