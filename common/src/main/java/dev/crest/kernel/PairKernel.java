package dev.crest.kernel;

import static dev.crest.kernel.Lanes.BLOCK;

import dev.crest.family.Member;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * Many members at once, where A = L_0·R_0 + j^c·z·L_1·R_1 for any of several left sides L, any of
 * several right sides R and four turns c. Then
 *
 * <p>P = |L_0|²·|R_0|² + |L_1|²·|R_1|² + Re(j^c · z·L_1·conj(L_0) · 2·R_1·conj(R_0)),
 *
 * <p>so each side is a table of four reals a point, and a pair of tables gives four members for 6
 * multiplications a point. For one thread.
 */
public abstract class PairKernel {
  /** The right sides that are kept in the second-level cache together, in floats. */
  private static final int TILE = 1 << 17;

  final Arena arena;
  final int points;

  /** Tables of a side lie this far apart. */
  final int stride;

  /** Set by the subclass for the sides that it has built. */
  int lefts;

  int rights;
  int leftMask = -1;
  int rightMask = -1;
  double error;

  private final boolean direct;
  private final Grid[] grids = new Grid[4];
  private final Refiner refiner;
  private final float[] peaks = new float[4];
  private int tables;
  private int capacity;
  private int left;
  private int right;
  private boolean stored;

  PairKernel(Resolution resolution, Lanes lanes) {
    arena = new Arena(lanes);
    points = Math.max(resolution.points(), BLOCK);
    stride = 4 * points + 4 * BLOCK;
    direct = resolution.isDirect();
    Arrays.setAll(grids, turn -> new Grid(arena, resolution.points(), 1));
    refiner = new Refiner(arena, resolution, grids[0]);
  }

  /** Makes room for this many sides. Returns false if the tables had to move, and so were lost. */
  final boolean reserve(int lefts, int rights) {
    this.lefts = lefts;
    this.rights = rights;
    if (lefts + rights <= capacity) {
      return true;
    }
    capacity = lefts + rights;
    tables = arena.allocate(capacity * stride);
    return false;
  }

  final int leftTable(int number) {
    return tables + number * stride;
  }

  final int rightTable(int number) {
    return tables + (capacity - 1 - number) * stride;
  }

  public final int lefts() {
    return lefts;
  }

  public final int rights() {
    return rights;
  }

  /** How many right sides to pair with every left side before going on to the next ones. */
  public final int tile() {
    return Math.max(1, TILE / (4 * points));
  }

  /** Evaluates the four members of two sides. */
  public final void scan(int leftNumber, int rightNumber) {
    left = leftTable(leftNumber);
    right = rightTable(rightNumber);
    scan(!direct);
  }

  private void scan(boolean store) {
    stored = store;
    arena.lanes.pair(
        arena.data,
        left,
        leftMask,
        right,
        rightMask,
        points,
        peaks,
        store ? grids[0].pass(0) : -1,
        Grid.stride(points));
  }

  /** The first bracket of a scanned member, which {@link #reading} starts from. */
  public final double low(int turn) {
    return peaks[turn] - error;
  }

  public final double high(int turn) {
    return direct ? peaks[turn] + error : refiner.ceiling(peaks[turn] + error);
  }

  public final Reading reading(int turn, Supplier<Member> member) {
    if (!stored) {
      scan(true);
    }
    return refiner.start(grids[turn], peaks[turn], error, () -> Envelope.of(member.get()));
  }
}
