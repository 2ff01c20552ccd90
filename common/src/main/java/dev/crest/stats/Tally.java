package dev.crest.stats;

import java.math.BigInteger;
import java.util.Arrays;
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

  /** Members by bin. */
  public final Counts histogram = new Counts();

  /** Members by offset. */
  public final Counts offsetMembers = new Counts();

  /** The highest bin by offset. */
  public final Counts offsetTops = new Counts();

  /** The inner loops that did the work. */
  public final Set<String> kernels = new TreeSet<>();

  public long checked;
  public long violations;
  public @Nullable Extreme min;
  public @Nullable Extreme max;
  public @Nullable Violation violation;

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
    Arrays.stream(other.histogram.keys()).forEach(k -> histogram.add(k, other.histogram.get(k)));
    for (long offset : other.offsetMembers.keys()) {
      offsetMembers.add(offset, other.offsetMembers.get(offset));
      offsetTops.raise(offset, other.offsetTops.get(offset));
    }
    kernels.addAll(other.kernels);
    checked += other.checked;
    violations += other.violations;
    min = first(min, other.min, LOWEST);
    max = first(max, other.max, HIGHEST);
    violation = first(violation, other.violation, Comparator.comparingLong(Violation::shard));
    return this;
  }

  private static <T> @Nullable T first(@Nullable T a, @Nullable T b, Comparator<T> order) {
    return a == null || (b != null && order.compare(b, a) < 0) ? b : a;
  }
}
