package dev.crest.code;

import dev.crest.family.CosetSpace;
import dev.crest.offset.Offset;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Turn;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds which offsets of a space have members near each other, and how near they come. A search
 * with a least distance must not take two such offsets together.
 *
 * <p>It runs the decoder once around each offset, within a fixed radius.
 */
public final class NearOffsets {
  /** So many offsets are enough to estimate the work with. */
  private static final int SAMPLED = 48;

  private static final int BATCH = 64;

  private final CosetSpace space;
  private final FoldMove root;
  private final double radius;

  /** Searches nothing yet. The radius is a squared distance. */
  public NearOffsets(CosetSpace space, double radius) {
    this.space = space;
    this.radius = radius;
    root = FoldMove.root(space);
  }

  /**
   * The offsets near one, each with the least squared distance of two different members. It may
   * lack those that are no nearer than the offset is to itself.
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Near(int[] offsets, double[] distances, double steps) {}

  /**
   * Whether, by a sample, {@link #all} takes at most so many steps of a nanosecond or two, and
   * lists at most so many pairs.
   */
  public boolean isWithin(double steps, double pairs) {
    int count = space.offsetCount();
    int sampled = Math.min(count, SAMPLED);
    CosetNeighbours origins = new CosetNeighbours(space, root);
    double left = steps * sampled / count;
    double listed = 0;
    try {
      for (int k = 0; k < sampled; k++) {
        Near near = near(origins, (int) ((2L * k + 1) * count / (2L * sampled)), left);
        left -= near.steps;
        listed += near.offsets.length;
      }
    } catch (TooLong e) {
      return false;
    }
    return listed <= pairs * sampled / count;
  }

  /** For each offset, which may be near itself. Any thread may call the step, once after each. */
  public List<Near> all(Runnable step) {
    Near[] all = new Near[space.offsetCount()];
    IntStream.rangeClosed(0, all.length / BATCH)
        .parallel()
        .forEach(
            batch -> {
              CosetNeighbours origins = new CosetNeighbours(space, root);
              for (int k = batch * BATCH; k < Math.min(all.length, (batch + 1) * BATCH); k++) {
                all[k] = near(origins, k, Double.POSITIVE_INFINITY);
                step.run();
              }
            });
    return Arrays.asList(all);
  }

  private Near near(CosetNeighbours origins, int k, double allowed) {
    double[] least = new double[space.offsetCount()];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    double own = withinCoset(space.offset(k));
    least[k] = own <= radius ? own : least[k];
    GrowingRadius limits = limits(Math.min(radius, own * (1 - 1e-9)));
    limits.allow(allowed);
    // These steps depend on the order of the finds, and so on the machine. They do not count.
    SearchLimits free = limits(0);
    double none = Distances.EQUAL * space.meanEnergy();
    origins.around(
        k,
        limits,
        (neighbour, distance) -> {
          if (distance > none
              && distance < least[neighbour.offsetNumber()]
              && origins.renamings(k, neighbour, free).count() > 0) {
            least[neighbour.offsetNumber()] = distance;
          }
        });
    int[] near = IntStream.range(0, least.length).filter(at -> least[at] <= radius).toArray();
    return new Near(
        near, Arrays.stream(near).mapToDouble(at -> least[at]).toArray(), limits.spent());
  }

  private static GrowingRadius limits(double radius) {
    GrowingRadius limits = new GrowingRadius("too many members lie near each other");
    limits.open();
    limits.shrink(radius);
    return limits;
  }

  /** A distance within each of its cosets: that of turning the weakest half of a member by ξ. */
  private double withinCoset(Offset offset) {
    Sequence w = offset.weights();
    double weakest = offset.symbolEnergy();
    for (int s = 0; s < 2 * offset.positions().length; s++) {
      int bit = s / 2;
      int value = s % 2;
      int[] half = IntStream.range(0, w.length()).filter(y -> (y >> bit & 1) == value).toArray();
      weakest = Math.min(weakest, w.pick(half).energy() / half.length);
    }
    return (1 - Turn.cos(1, space.order())) * space.length() * weakest;
  }
}
