package dev.crest.stats;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What some shards found. Everything in it is integral, and ties between witnesses go to the
 * earlier shard, so the sum of the same shards is the same in any order.
 */
public final class Tally {
  /** Extremes are told apart at this width, so that rounding never decides between two members. */
  public static final Bins EXTREMES = new Bins(5e-7);

  /**
   * The first member, in the order of the work, in the lowest or highest bin of {@link #EXTREMES}.
   */
  public record Extreme(long bin, long shard, BigInteger index) {}

  /** The first member that broke a claim. */
  public record Violation(long shard, BigInteger index, String reason) {}

  private static final Comparator<Extreme> LOWEST =
      Comparator.comparingLong(Extreme::bin).thenComparingLong(Extreme::shard);
  private static final Comparator<Extreme> HIGHEST =
      Comparator.comparingLong((Extreme e) -> -e.bin).thenComparingLong(Extreme::shard);

  private final Counts histogram = new Counts();
  private final Counts offsetMembers = new Counts();
  private final Counts offsetTops = new Counts();
  private final Weights weights = new Weights();
  private final Set<String> kernels = new TreeSet<>();
  private long checked;
  private long violations;
  private @Nullable Extreme min;
  private @Nullable Extreme max;
  private @Nullable Violation violation;

  /** Members by bin. */
  public Counts histogram() {
    return histogram;
  }

  /** Members by offset. */
  public Counts offsetMembers() {
    return offsetMembers;
  }

  /** The highest bin by offset. */
  public Counts offsetTops() {
    return offsetTops;
  }

  /** Those of the members, if the curve is weighted. Otherwise it is empty. */
  public Weights weights() {
    return weights;
  }

  /** The inner loops that did the work. */
  public Set<String> kernels() {
    return Collections.unmodifiableSet(kernels);
  }

  public long checked() {
    return checked;
  }

  public long violations() {
    return violations;
  }

  public @Nullable Extreme min() {
    return min;
  }

  public @Nullable Extreme max() {
    return max;
  }

  public @Nullable Violation violation() {
    return violation;
  }

  public void addKernel(String kernel) {
    kernels.add(kernel);
  }

  public void addChecked(long members) {
    checked += members;
  }

  public void addViolations(long members) {
    violations += members;
  }

  /** Keeps a member as the minimum, the maximum or both, if it beats them. */
  public void offer(@Nullable Extreme member) {
    min = first(min, member, LOWEST);
    max = first(max, member, HIGHEST);
  }

  /** Keeps a counterexample, unless it has one that is as early. */
  public void offer(@Nullable Violation member) {
    violation = first(violation, member, Comparator.comparingLong(Violation::shard));
  }

  public long members() {
    return Arrays.stream(histogram.keys()).map(histogram::get).sum();
  }

  /** An empty tally for later shards, which spares them looking for witnesses that cannot win. */
  public Tally successor() {
    Tally next = new Tally();
    next.min = min;
    next.max = max;
    next.violation = violation;
    return next;
  }

  /** Adds another tally to this one, and returns this one. */
  public Tally merge(Tally other) {
    histogram.addAll(other.histogram);
    weights.counts().addAll(other.weights.counts());
    for (long offset : other.offsetMembers.keys()) {
      offsetMembers.add(offset, other.offsetMembers.get(offset));
      offsetTops.raise(offset, other.offsetTops.get(offset));
    }
    kernels.addAll(other.kernels);
    checked += other.checked;
    violations += other.violations;
    offer(other.min);
    offer(other.max);
    offer(other.violation);
    return this;
  }

  private static <T> @Nullable T first(@Nullable T a, @Nullable T b, Comparator<T> order) {
    return a == null || (b != null && order.compare(b, a) < 0) ? b : a;
  }
}
