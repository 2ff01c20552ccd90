package dev.crest.sweep;

import dev.crest.channel.Stage;
import dev.crest.family.CosetSpace;
import dev.crest.family.Family;
import dev.crest.family.Lengths;
import dev.crest.family.Member;
import dev.crest.family.Space;
import dev.crest.sequence.Normalization;
import dev.crest.sequence.Peak;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Tones;
import dev.crest.stats.Bins;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.List;

/**
 * Everything that one PMEPR distribution depends on.
 *
 * @param tones where the symbols go, which also gives their number
 * @param samples the number of draws, or 0 for every member
 * @param oversampling a power of two, or {@link Peak#EXACT}
 * @param checkAll whether every member is rebuilt and checked, not just some of each shard
 * @param stages what a member goes through before its peak is measured
 * @param tail the level of the CCDF that weighted draws should reach, or 0 for uniform ones
 */
public record Curve(
    Family family,
    Tones tones,
    long samples,
    long seed,
    int oversampling,
    Normalization normalization,
    double binWidth,
    boolean checkAll,
    List<Stage> stages,
    double tail)
    implements Serializable {
  /** Without stages. */
  public Curve(
      Family family,
      Tones tones,
      long samples,
      long seed,
      int oversampling,
      Normalization normalization,
      double binWidth,
      boolean checkAll) {
    this(
        family,
        tones,
        samples,
        seed,
        oversampling,
        normalization,
        binWidth,
        checkAll,
        List.of(),
        0);
  }

  /** Without stages, on 2^m adjacent tones. */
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

  /**
   * Whether it has no stage, and so measures the members as they are. A family's claims speak only
   * of those.
   */
  public boolean isBare() {
    return stages.isEmpty();
  }

  /**
   * Whether the family's proved and claimed bounds hold: without a stage, on tones that keep them.
   */
  public boolean keepsBound() {
    return isBare() && family.keepsBound(tones);
  }

  /** Whether it draws its members, with or without weights. */
  public boolean isSampled() {
    return samples > 0;
  }

  public Mode mode() {
    return tail > 0 ? Mode.WEIGHTED : isSampled() ? Mode.SAMPLED : Mode.EXHAUSTIVE;
  }

  public Bins bins() {
    return new Bins(binWidth);
  }

  public Curve withBinWidth(double width) {
    return new Curve(
        family, tones, samples, seed, oversampling, normalization, width, checkAll, stages, tail);
  }

  public Curve withStages(List<? extends Stage> others) {
    return new Curve(
        family,
        tones,
        samples,
        seed,
        oversampling,
        normalization,
        binWidth,
        checkAll,
        List.copyOf(others),
        tail);
  }

  /**
   * The same with weighted draws. It must be a sample of uncoded symbols over their mean power,
   * without stages.
   */
  public Curve withTail(double depth) {
    return new Curve(
        family,
        tones,
        samples,
        seed,
        oversampling,
        normalization,
        binWidth,
        checkAll,
        stages,
        depth);
  }

  /**
   * The PMEPR of a member of this space, by the plain reference route. For many, keep the {@link
   * SentWords}.
   */
  public double pmepr(Space space, Sequence symbols) {
    return new SentWords(this, space).pmepr(symbols);
  }

  /** The member of this space that has a number: an index, or that of a sample. */
  Member member(Space space, long number) {
    return isSampled() ? space.sample(seed, number) : space.member(BigInteger.valueOf(number));
  }

  /**
   * The number of a member that has the same peak as this one. In a coset, an orbit of constant
   * phases and time shifts shares one such number, which is close to those of its members.
   */
  long anchor(Space space, long number) {
    return !isSampled() && isBare() && tones.isPlain() && space instanceof CosetSpace cosets
        ? cosets.anchorOf(number, allowsShift(cosets.order()))
        : number;
  }

  /** Whether a shift by 1/H of a turn maps the grid onto itself. */
  boolean allowsShift(int order) {
    return oversampling == Peak.EXACT || ((long) oversampling * tones.fftSize()) % order == 0;
  }
}
