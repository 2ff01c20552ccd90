package dev.crest.kernel;

import static dev.crest.kernel.Lanes.BLOCK;

import dev.crest.family.CosetMember;
import java.util.function.DoublePredicate;

/**
 * The grid of one {@link Product}, walked from both ends towards the variable of bit 0.
 *
 * <p>A row (a, b) is carried as its Stokes vector: s = |a|² + |b|², d = |a|² − |b|² and x + jy =
 * 2b·conj(a). Then a Z just turns x + jy, and [1 1; 1 −1] maps (s, d, x, y) to 2·(s, x, d, −y).
 * Where the two walks meet, 2P = s·s' + d·d' + Re(z·(x + jy)·(x' + jy')), and z changes sign after
 * half a period. A walk whose lowest bit so far is b has the period N/2^b, and is worked out over
 * no more than that. A long grid is taken in passes that fit the cache.
 */
final class PathKernel {
  private static final int LONGEST_PASS = 4096;

  /** Walks take two blocks at a time. */
  private static final int LEAST_POINTS = 2 * BLOCK;

  private final Arena arena;
  private final int half;
  private final int m;
  private final Grid grid;
  private final Refiner refiner;
  private final Walk left;
  private final Walk right;
  private final int zero;

  /** By bit: the table of ξ^c·z for the current member and pass. */
  private final int[] turns;

  /**
   * By bit and by the sixteenths of a turn in ξ^c: the tables made so far. With passes, just one.
   */
  private final int[][] made;

  private final double[] cos;
  private final double[] sin;

  PathKernel(Arena arena, Resolution resolution) {
    this.arena = arena;
    m = resolution.m();
    grid = new Grid(arena, resolution.points(), Math.max(1, resolution.points() / LONGEST_PASS));
    refiner = new Refiner(arena, resolution, grid);
    half = Math.max(LEAST_POINTS, grid.passPoints / 2);
    left = new Walk();
    right = new Walk();
    zero = arena.allocate(2 * BLOCK);
    turns = new int[m];
    made = new int[m][16];
    cos = new double[m];
    sin = new double[m];
  }

  /** Measures a member. It stops early once {@code enough} accepts a lower bound on the peak. */
  Reading measure(CosetMember member, DoublePredicate enough) {
    Product product = new Product(member);
    int middle = 0;
    while (member.bit(middle) != 0) {
      middle++;
    }
    // A step errs by 3 roundings of s·s'/2, which is at most twice the energy, or by 6 when its
    // table
    // is itself a product. The weights and the meeting add 32.
    int roundings = (grid.passes > 1 ? 6 : 3) * m + 32;
    double error = roundings * Lanes.ROUNDING * 2 * member.space().energy(member.offsetNumber());
    float peak = 0;
    for (int r = 0; r < grid.passes; r++) {
      if (r > 0 && enough.test(peak - error)) {
        return refiner.atLeast(peak - error);
      }
      prepareTurns(product, r);
      left.start(product, 0, 1, middle, 1 << m);
      right.start(product, m - 1, -1, m - 1 - middle, 1);
      Walk longer = left.points > right.points ? left : right;
      Walk shorter = longer == left ? right : left;
      shorter.catchUp();
      peak = Math.max(peak, longer.meet(shorter, grid.pass(r)));
    }
    return refiner.start(grid, peak, error, () -> Envelope.of(member));
  }

  private int period(int bit) {
    return Math.max(1, grid.passPoints >> bit);
  }

  private void prepareTurns(Product product, int r) {
    if (grid.passes > 1) {
      product.rotations((double) r / grid.points, cos, sin);
    }
    for (int k = 0; k < m; k++) {
      int b = product.member.bit(k);
      int c =
          grid.passes > 1 ? 0 : 16 * product.member.coefficient(k) / product.member.space().order();
      if (made[b][c] == 0) {
        made[b][c] =
            arena.table(
                Math.max(period(b), 2 * LEAST_POINTS), t -> (double) t / period(b) + c / 16.0);
      }
      turns[b] = made[b][c];
      if (grid.passes > 1) {
        int z = arena.twiddles(period(b));
        int one = arena.twiddles(1);
        int floats = Math.max(period(b), 2 * LEAST_POINTS); // of half a period
        arena.lanes.butterflies(
            arena.data,
            1,
            floats,
            turns[b],
            turns[b] + floats,
            0,
            zero,
            one,
            0,
            2 * BLOCK - 1,
            z,
            Arena.floats(period(b)) - 1,
            (float) cos[b],
            (float) sin[b]);
      }
    }
  }

  /** The Stokes vectors of one end of the product, and the steps that they have still to take. */
  private final class Walk {
    private final int[] steps = new int[2 * m];
    private final float[] weights = new float[16];
    private int table = arena.allocate(4 * half + BLOCK);
    private int spare = arena.allocate(4 * half + BLOCK);
    private int mask;
    private int from;
    private int to;

    /** The period after the steps still to take. */
    private int points;

    /** Sets out from an end, from the row (1, 1) with s = x = {@code scale}. */
    void start(Product product, int end, int direction, int length, float scale) {
      arena.fill(table, scale, 0);
      arena.fill(table + 2 * BLOCK, scale, 0);
      mask = 4 * BLOCK - 1;
      points = LEAST_POINTS;
      from = 0;
      to = 0;
      // The weighted E follows this many steps, if it is on this side.
      int weighted = direction > 0 ? product.weighted : m - product.weighted;
      for (int step = 0; step <= length; step++) {
        if (step == weighted) {
          catchUp();
          product.stokesMatrix(direction < 0, weights);
          arena.lanes.mix(arena.data, table, (mask + 1) / 4, weights);
        }
        if (step < length) {
          int b = product.member.bit(end + direction * step);
          if (period(b) > points) {
            catchUp();
            points = period(b);
          }
          steps[to++] = turns[b];
          steps[to++] = 2 * Math.max(period(b), LEAST_POINTS) - 1;
        }
      }
    }

    void catchUp() {
      if (from < to) {
        arena.lanes.walk(arena.data, spare, points, table, mask, steps, from, to);
        int used = table;
        table = spare;
        spare = used;
        mask = 4 * points - 1;
        from = to;
      }
    }

    /** Joins this walk with one that has caught up. */
    float meet(Walk other, int out) {
      return arena.lanes.meet(
          arena.data, out, half, table, mask, steps, from, to, other.table, other.mask, turns[0]);
    }
  }
}
