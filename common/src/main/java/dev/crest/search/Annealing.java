package dev.crest.search;

import dev.crest.stats.Draws;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One attempt of a {@link DistanceSearch} to choose as many offsets as it can, no two of which are
 * too near each other. That is a hard problem, so it is solved only approximately, by simulated
 * annealing.
 *
 * <p>In the {@link ConflictGraph} it looks for a heavy set of vertices without an edge, whose mean
 * energy lies in a range. A move takes a vertex out, or puts one in and its neighbours out. A mean
 * outside the range is fined, at a rate that rises while it stays there and falls while it does
 * not. It counts work and not time, so a seed always gives the same set.
 */
final class Annealing {
  /**
   * @param cap on the vertices' bounds
   * @param pmepr on each vertex's bound over its own energy
   * @param distance no two members may be nearer
   * @param low the least mean energy
   * @param high the highest
   */
  record Aim(double cap, double pmepr, double distance, double low, double high) {
    boolean allows(ConflictGraph.Vertex vertex) {
      return vertex.bound() <= Math.min(cap, SearchOptions.limit(pmepr, vertex.energy()))
          && vertex.own() >= distance;
    }
  }

  // In units of one offset with all its cosets.
  private static final double HOT = 0.35;
  private static final double COLD = 0.08;

  /** The share by which the fine changes after each batch of a short run. */
  private static final double FINE_STEP = 0.05;

  private static final int BATCH = 256;
  private static final double LEAST_FINE = 0.1;
  private static final double MOST_FINE = 1000;

  // The work of trying a move and of flipping a vertex, where 1 is that of following an edge.
  private static final int TRY = 8;
  private static final int FLIP = 32;

  // A short run has the work to flip every vertex so often, within these limits.
  private static final double SWEEPS = 100;
  private static final double LEAST_WORK = 2e5;
  private static final double MOST_WORK = 4e6;

  private final Aim aim;

  /** The graph's numbers of the vertices that the aim allows. The arrays below are of those. */
  private final int[] allowed;

  private final int[][] neighbours;
  private final double[] cosets;
  private final double[] energies;
  private final boolean[] in;

  /** For each vertex, the cosets of its neighbours that are in, and then their energy. */
  private final double[] clashes;

  private double total;
  private double energy;
  private long work;

  Annealing(List<ConflictGraph.Vertex> vertices, Aim aim) {
    this.aim = aim;
    allowed =
        IntStream.range(0, vertices.size()).filter(v -> aim.allows(vertices.get(v))).toArray();
    int[] numbers = new int[vertices.size()];
    Arrays.fill(numbers, -1);
    IntStream.range(0, allowed.length).forEach(v -> numbers[allowed[v]] = v);
    neighbours = new int[allowed.length][];
    Arrays.setAll(neighbours, v -> neighbours(vertices.get(allowed[v]), numbers));
    cosets = Arrays.stream(allowed).mapToDouble(v -> vertices.get(v).cosets()).toArray();
    energies = new double[allowed.length];
    Arrays.setAll(energies, v -> cosets[v] * vertices.get(allowed[v]).energy());
    in = new boolean[allowed.length];
    clashes = new double[2 * allowed.length];
  }

  private int[] neighbours(ConflictGraph.Vertex vertex, int[] numbers) {
    int[] near = new int[vertex.others().length];
    int count = 0;
    for (int at = 0; at < near.length && vertex.distances()[at] < aim.distance; at++) {
      near[count] = numbers[vertex.others()[at]];
      count += near[count] < 0 ? 0 : 1;
    }
    return Arrays.copyOf(near, count);
  }

  /** The heaviest set that it meets in so many short runs' work, by the graph's numbers. */
  BitSet run(long seed, int length) {
    double sweep = Arrays.stream(neighbours).mapToDouble(near -> FLIP + near.length).sum();
    double effort = length * Math.max(LEAST_WORK, Math.min(MOST_WORK, SWEEPS * sweep));
    Draws draws = new Draws(seed, 0);
    boolean[] best = in.clone();
    double most = 0;
    double fine = 1;
    double step = 1 + FINE_STEP / Math.sqrt(length);
    while (work < effort && in.length > 0) {
      double heat = HOT * StrictMath.pow(COLD / HOT, work / effort);
      fine = excess(total, energy) > 0 ? fine * step : fine / step;
      fine = Math.max(LEAST_FINE, Math.min(MOST_FINE, fine));
      for (int k = 0; k < BATCH; k++) {
        if (move(draws.bits(), heat, fine) && total > most + 1e-6 && excess(total, energy) == 0) {
          most = total;
          System.arraycopy(in, 0, best, 0, in.length);
        }
      }
    }
    BitSet chosen = new BitSet();
    IntStream.range(0, best.length).filter(v -> best[v]).forEach(v -> chosen.set(allowed[v]));
    return chosen;
  }

  /** The high half of the bits chooses the vertex, and the low half how much may be lost. */
  private boolean move(long bits, double heat, double fine) {
    work += TRY;
    int v = (int) (((bits >>> 32) * in.length) >>> 32);
    double more = in[v] ? -cosets[v] : cosets[v] - clashes[2 * v];
    double stronger = in[v] ? -energies[v] : energies[v] - clashes[2 * v + 1];
    double gain = more - fine * (excess(total + more, energy + stronger) - excess(total, energy));
    if (gain < -16 * heat
        || (gain < 0 && (bits & 0xFFFFFFFFL) > 0x1p32 * StrictMath.exp(gain / heat))) {
      return false;
    }
    if (!in[v]) {
      for (int other : neighbours[v]) {
        if (in[other]) {
          flip(other);
        }
      }
    }
    flip(v);
    return true;
  }

  private void flip(int v) {
    in[v] = !in[v];
    double more = in[v] ? cosets[v] : -cosets[v];
    double stronger = in[v] ? energies[v] : -energies[v];
    total += more;
    energy += stronger;
    for (int other : neighbours[v]) {
      clashes[2 * other] += more;
      clashes[2 * other + 1] += stronger;
    }
    work += FLIP + neighbours[v].length;
  }

  /** How far a set's energy is outside the range, in offsets of the highest mean. */
  private double excess(double size, double sum) {
    double beyond = Math.max(sum - aim.high * size, aim.low * size - sum) / aim.high;
    return beyond > 1e-7 ? beyond : 0;
  }
}
