package dev.crest.sweep;

import dev.crest.family.Family;
import dev.crest.family.Space;
import dev.crest.sequence.Normalization;
import dev.crest.sequence.Peak;
import dev.crest.sequence.Sequence;
import dev.crest.stats.Bins;
import java.io.Serializable;

/**
 * Everything that one PMEPR distribution depends on.
 *
 * @param samples the number of uniform draws, or 0 for every member
 * @param oversampling a power of two, or {@link Peak#EXACT}
 * @param checkAll whether every member is rebuilt and checked, not just some of each shard
 */
public record Curve(
    Family family,
    int m,
    long samples,
    long seed,
    int oversampling,
    Normalization normalization,
    double binWidth,
    boolean checkAll)
    implements Serializable {
  public boolean isSampled() {
    return samples > 0;
  }

  public Bins bins() {
    return new Bins(binWidth);
  }

  public Curve withBinWidth(double width) {
    return new Curve(family, m, samples, seed, oversampling, normalization, width, checkAll);
  }

  /** What the peak of some symbols of this space is divided by. */
  public double power(Space space, Sequence symbols) {
    return normalization == Normalization.SEQUENCE ? symbols.energy() : space.meanEnergy();
  }

  /** The PMEPR by the plain reference route. */
  public double pmepr(Space space, Sequence symbols) {
    return Peak.of(symbols, oversampling) / power(space, symbols);
  }

  /** Whether a shift by 1/H of a turn maps the grid onto itself. */
  boolean allowsShift(int order) {
    return oversampling == Peak.EXACT || ((long) oversampling << m) % order == 0;
  }
}
