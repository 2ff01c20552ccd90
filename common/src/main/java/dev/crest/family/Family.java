package dev.crest.family;

import dev.crest.InputException;
import dev.crest.sequence.Tones;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A construction with its constellation and permutations chosen. */
public abstract class Family implements Serializable {
  /** The largest m at which members are counted. */
  public static final int MAX_M = 4096;

  /**
   * What is known of a family without building it.
   *
   * @param permutations {@code half} or {@code all} where that is a choice, else null
   * @param size the number of distinct members, as a formula
   * @param minM the least m
   * @param stepM 2 if m must be even, else 1
   */
  public record About(
      String name,
      String constellation,
      @Nullable String permutations,
      String source,
      String size,
      Claims claims,
      int minM,
      int stepM)
      implements Serializable {
    public boolean takes(int m) {
      return m >= minM && m % stepM == 0;
    }

    /** The values of m, in words. */
    public String lengths() {
      return stepM == 2 ? "even m from " + minM : "m from " + minM;
    }
  }

  /**
   * The size of a family at one m.
   *
   * @param distinct false if the number is one of parameter choices, some of which may coincide
   * @param claimed the size that the source prints, if it prints one
   */
  public record Count(BigInteger size, boolean distinct, @Nullable BigInteger claimed) {
    static Count asClaimed(BigInteger size) {
      return new Count(size, true, size);
    }
  }

  private final About about;

  Family(About about) {
    this.about = about;
  }

  public final About about() {
    return about;
  }

  public final Count count(int m) {
    return size(requireCountable(m));
  }

  /** The size that the source prints, or null. Unlike {@link #count} it never needs a census. */
  public @Nullable BigInteger claimedSize(int m) {
    return count(m).claimed();
  }

  /** Builds the space, which takes seconds for a family with a million offsets: keep it. */
  public final Space space(int m) {
    return build(requireBuildable(m));
  }

  /** Every choice of parameters that the source allows, with its duplicates left in. */
  public Space parameterChoices(int m) {
    return space(m);
  }

  /** Returns m, or refuses it with the values that {@link #count} takes. */
  public final int requireCountable(int m) {
    return require(m, maxCountedM());
  }

  /** Returns m, or refuses it with the values that {@link #space} takes. */
  public final int requireBuildable(int m) {
    return require(m, Space.MAX_M);
  }

  /** Whether it has members of n symbols. */
  public boolean takesLength(int n) {
    return Lengths.isPowerOfTwo(n) && n <= Lengths.MAX && about.takes(Lengths.m(n));
  }

  /** The lengths that it takes, in words. */
  public String lengths() {
    return about.lengths();
  }

  /** Its length, if it has just one. */
  public OptionalInt onlyLength() {
    return OptionalInt.empty();
  }

  /** Returns n, or refuses it with the nearest lengths that the family has. */
  public final int requireLength(int n) {
    if (takesLength(n)) {
      return n;
    }
    String nearest =
        Stream.of(
                IntStream.iterate(Math.min(n, Lengths.MAX), k -> k > 0, k -> k - 1),
                IntStream.rangeClosed(Math.max(1, n), Lengths.MAX))
            .flatMap(lengths -> lengths.filter(this::takesLength).limit(1).boxed())
            .map(String::valueOf)
            .collect(Collectors.joining(" and "));
    throw new InputException(
        about.name
            + " in "
            + about.constellation
            + (blocks() > 1 ? " with " + blocks() + " blocks" : "")
            + " has no members of length n = "
            + n
            + (nearest.isEmpty() ? "" : ". The nearest: " + nearest));
  }

  /** As {@link #count}, by the length itself, which need be no power of two. */
  public final Count countOfLength(int n) {
    return sizeOfLength(requireLength(n));
  }

  /** As {@link #space}, by the length itself. */
  public final Space spaceOfLength(int n) {
    return buildLength(requireLength(n));
  }

  /**
   * Into how many equal blocks every member can be cut, to be moved apart without losing its bound.
   */
  public int blocks() {
    return 1;
  }

  /** The members that allow for so many {@link #blocks}, a power of two. */
  public Family withBlocks(int blocks) {
    if (blocks != 1) {
      throw new InputException(
          about.name
              + " takes no blocks. Those are for golay, and for definitions with a base pair");
    }
    return this;
  }

  /** Whether the proof of its bound, and so its claim, holds on these tones. */
  public boolean keepsBound(Tones tones) {
    return tones.hasEvenSteps(1, 0);
  }

  /**
   * The least number of blocks with which it would keep its bound on these tones, if more would
   * help.
   */
  public OptionalInt blocksToKeepBound(Tones tones) {
    return OptionalInt.empty();
  }

  Count sizeOfLength(int n) {
    return size(Lengths.m(n));
  }

  Space buildLength(int n) {
    return build(Lengths.m(n));
  }

  int require(int m, int max) {
    if (!about.takes(m) || m > max) {
      throw new InputException(
          about.name + " does not take m = " + m + ". Allowed: " + about.lengths() + " to " + max);
    }
    return m;
  }

  int maxCountedM() {
    return MAX_M;
  }

  /** At least the size, without a census. It refuses all that {@link #build} would. */
  BigInteger sizeAtMost(int m) {
    return size(m).size();
  }

  abstract Count size(int m);

  abstract Space build(int m);
}
