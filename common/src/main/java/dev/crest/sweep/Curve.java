package dev.crest.sweep;

import dev.crest.family.Family;
import dev.crest.family.Lengths;
import dev.crest.family.Space;
import dev.crest.sequence.Normalization;
import dev.crest.sequence.Peak;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Tones;
import dev.crest.stats.Bins;
import java.io.Serializable;

/**
 * Everything that one PMEPR distribution depends on.
 *
 * @param tones where the symbols go, which also gives their number
 * @param samples the number of uniform draws, or 0 for every member
 * @param oversampling a power of two, or {@link Peak#EXACT}
 * @param checkAll whether every member is rebuilt and checked, not just some of each shard
 */
public record Curve(
    Family family,
    Tones tones,
    long samples,
    long seed,
    int oversampling,
    Normalization normalization,
    double binWidth,
    boolean checkAll)
    implements Serializable {
  /** On 2^m adjacent tones. */
  public Curve(
      Family family,
      int m,
      long samples,
      long seed,
      int oversampling,
      Normalization normalization,
      double binWidth,
      boolean checkAll) {
    this(
        family,
        Tones.adjacent(1 << m),
        samples,
        seed,
        oversampling,
        normalization,
        binWidth,
        checkAll);
  }

  /** n. */
  public int length() {
    return tones.count();
  }

  /** log2 of the length, rounded up. */
  public int m() {
    return Lengths.m(length());
  }

  /** Builds it, which may take seconds. */
  public Space space() {
    return family.spaceOfLength(length());
  }

  /** Whether the family's proved and claimed bounds hold on the curve's tones. */
  public boolean keepsBound() {
    return family.keepsBound(tones);
  }

  public boolean isSampled() {
    return samples > 0;
  }

  public Bins bins() {
    return new Bins(binWidth);
  }

  public Curve withBinWidth(double width) {
    return new Curve(family, tones, samples, seed, oversampling, normalization, width, checkAll);
  }

  /** What the peak of some symbols of this space is divided by. */
  public double power(Space space, Sequence symbols) {
    return normalization == Normalization.SEQUENCE ? symbols.energy() : space.meanEnergy();
  }

  /** The PMEPR by the plain reference route. */
  public double pmepr(Space space, Sequence symbols) {
    return tones.peak(symbols, oversampling) / power(space, symbols);
  }

  /** Whether a shift by 1/H of a turn maps the grid onto itself. */
  boolean allowsShift(int order) {
    return oversampling == Peak.EXACT || ((long) oversampling * tones.fftSize()) % order == 0;
  }
}
