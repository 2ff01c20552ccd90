package dev.crest.code;

import dev.crest.family.CosetSpace;
import dev.crest.offset.Permutations;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Turn;
import java.util.Arrays;

/**
 * Searches a union of cosets by running its generator backwards.
 *
 * <p>Let v be a variable that the offset does not use, c its coefficient, and u the sum of its
 * neighbours on the path. The halves of a member, by x_v, are A_1 = ξ^c·(−1)^u·A_0. So
 * <i>folding</i> a word r into (r_0 + ξ^(−c)·(−1)^u·r_1)/2 takes every member with that v, u and c
 * to its A_0, and is an orthogonal projection onto them. It keeps the energy ‖r‖²/2 + Re(ξ^(−c)·S),
 * where S = Σ conj(r_0)·r_1·(−1)^u. A branch ends when that is too little for the sphere.
 *
 * <p>A variable goes by its bit of a symbol's number. A folded word has the bits that are still
 * <i>live</i>, in their old order.
 */
final class FoldDecoder implements Decoder {
  private final CosetSpace space;
  private final Move root;
  private final boolean membersOnly;
  private final boolean fixed;
  private final int m;
  private final int order;

  // By the number of folds.
  private final double[][] re;
  private final double[][] im;
  private final Branches[] branches;

  // By position on the path.
  private final int[] variables;
  private final int[] coefficients;

  // The terms of S, and then S with each bit of the folded word as a further neighbour.
  private final double[] termRe;
  private final double[] termIm;
  private final double[] sumRe;
  private final double[] sumIm;

  /**
   * Makes room for words of the space's length.
   *
   * @param membersOnly false to offer an offset with permutations that it does not keep, too,
   *     unless the space has just one
   */
  FoldDecoder(CosetSpace space, Move root, boolean membersOnly) {
    this.space = space;
    this.root = root;
    this.membersOnly = membersOnly;
    fixed = space.census().permutations() == Permutations.IDENTITY;
    m = space.m();
    order = space.order();
    re = new double[m + 1][];
    im = new double[m + 1][];
    branches = new Branches[m];
    Arrays.setAll(re, folds -> new double[1 << (m - folds)]);
    Arrays.setAll(im, folds -> new double[1 << (m - folds)]);
    Arrays.setAll(branches, folds -> new Branches(m * order));
    variables = new int[m];
    coefficients = new int[m];
    termRe = new double[1 << (m - 1)];
    termIm = new double[1 << (m - 1)];
    sumRe = new double[m];
    sumIm = new double[m];
  }

  @Override
  public void search(Sequence word, Sphere sphere) {
    Arrays.setAll(re[0], word::re);
    Arrays.setAll(im[0], word::im);
    double total = word.energy();
    sphere.spend(4L << m);
    new Descent(sphere, total).follow(root, (1 << m) - 1, (1 << m) - 1, total);
  }

  /** The bit of a folded word that a variable has. */
  private static int bit(int variable, int live) {
    return Integer.bitCount(live & ((1 << variable) - 1));
  }

  /** Those of some variables that may stand at a position. */
  private int candidates(int unnamed, int position) {
    return fixed ? 1 << (m - 1 - position) : unnamed;
  }

  /**
   * Works out S for a split by one bit, where u is the sum of a mask of the folded word's bits. The
   * last of the sums is S itself.
   */
  private void correlate(int folds, int split, int neighbours) {
    double[] x = re[folds];
    double[] y = im[folds];
    for (int i = 0; i < x.length / 2; i++) {
      int low = i + (i & -split);
      double sign = 1 - 2 * (Integer.bitCount(i & neighbours) & 1);
      termRe[i] = sign * (x[low] * x[low + split] + y[low] * y[low + split]);
      termIm[i] = sign * (x[low] * y[low + split] - y[low] * x[low + split]);
    }
    int bits = m - folds - 1;
    for (int bit = bits - 1; bit >= 0; bit--) {
      double sx = 0;
      double sy = 0;
      for (int i = 0, half = 1 << bit; i < half; i++) {
        sx += termRe[i] - termRe[i + half];
        sy += termIm[i] - termIm[i + half];
        termRe[i] += termRe[i + half];
        termIm[i] += termIm[i + half];
      }
      sumRe[bit] = sx;
      sumIm[bit] = sy;
    }
    sumRe[bits] = termRe[0];
    sumIm[bits] = termIm[0];
  }

  /** Makes the next word. */
  private void fold(int folds, int split, int neighbours, int coefficient) {
    double[] x = re[folds];
    double[] y = im[folds];
    double[] keptX = re[folds + 1];
    double[] keptY = im[folds + 1];
    double cos = Turn.cos(coefficient, order) / 2;
    double sin = Turn.sin(coefficient, order) / 2;
    for (int i = 0; i < keptX.length; i++) {
      int low = i + (i & -split);
      double sign = 1 - 2 * (Integer.bitCount(i & neighbours) & 1);
      keptX[i] = x[low] / 2 + sign * (x[low + split] * cos + y[low + split] * sin);
      keptY[i] = y[low] / 2 + sign * (y[low + split] * cos - x[low + split] * sin);
    }
  }

  /** One search. Its methods take the masks of the live and of the unnamed variables. */
  private final class Descent {
    private final Sphere sphere;
    private final double total;

    Descent(Sphere sphere, double total) {
      this.sphere = sphere;
      this.total = total;
    }

    /** Does all that comes after a move, on a word that has kept some energy. */
    void follow(Move done, int live, int unnamed, double energy) {
      for (Leaf leaf : done.leaves) {
        if (reaches(leaf.norms, energy)) {
          match(leaf, live, energy);
        }
      }
      for (Move move : done.next) {
        if (move.operation instanceof Move.Naming name) {
          for (int rest = candidates(unnamed, name.position());
              rest != 0 && reaches(move.norms, energy);
              rest &= rest - 1) {
            variables[name.position()] = Integer.numberOfTrailingZeros(rest);
            follow(move, live, unnamed & ~Integer.lowestOneBit(rest), energy);
          }
        } else if (move.operation instanceof Move.Fold fold && reaches(move.norms, energy)) {
          branch(move, fold, live, unnamed, energy);
        }
      }
    }

    private boolean reaches(Norms norms, double energy) {
      return sphere.admits(norms.distance(total, energy));
    }

    private void branch(Move move, Move.Fold fold, int live, int unnamed, double energy) {
      int folds = m - Integer.bitCount(live);
      int variable = variables[fold.position()];
      int split = 1 << bit(variable, live);
      int left = live & ~(1 << variable);
      int named = 0;
      for (int rest = fold.named(); rest != 0; rest &= rest - 1) {
        named |= 1 << bit(variables[Integer.numberOfTrailingZeros(rest)], left);
      }
      correlate(folds, split, named);

      // Variable m stands for no further neighbour: its bit is that of the last sum.
      int open = fold.open() < 0 ? 1 << m : candidates(unnamed, fold.open());
      Branches choices = branches[folds];
      choices.clear(move.norms.energy(total, sphere.radius()));
      for (int rest = open; rest != 0; rest &= rest - 1) {
        int next = Integer.numberOfTrailingZeros(rest);
        double sx = sumRe[bit(next, left)] * (1 << folds);
        double sy = sumIm[bit(next, left)] * (1 << folds);
        for (int c = 0; c < order; c++) {
          choices.add(
              next << 4 | c, energy / 2 + sx * Turn.cos(c, order) + sy * Turn.sin(c, order));
        }
      }
      sphere.spend((3L << (m - folds)) + 2L * order * Integer.bitCount(open) + 32);

      for (int k = 0; choices.has(k, sphere, move.norms, total); k++) {
        int next = choices.choice(k) >> 4;
        coefficients[fold.position()] = choices.choice(k) & 15;
        if (fold.open() >= 0) {
          variables[fold.open()] = next;
        }
        fold(folds, split, named | 1 << bit(next, left), coefficients[fold.position()]);
        follow(move, left, unnamed & ~(1 << next), choices.energy(k));
      }
    }

    private void match(Leaf leaf, int live, double energy) {
      int[] positions = leaf.positions;
      int folds = m - positions.length;
      int[] symbols = new int[1 << positions.length];
      for (int s = 0; s < positions.length; s++) {
        for (int y = 0, stride = 1 << bit(variables[positions[s]], live); y < 1 << s; y++) {
          symbols[y + (1 << s)] = symbols[y] + stride;
        }
      }
      double[] parts = new double[2 * symbols.length];
      for (int y = 0; y < symbols.length; y++) {
        parts[2 * y] = re[folds][symbols[y]];
        parts[2 * y + 1] = im[folds][symbols[y]];
      }
      LeafSearch.Hit hit =
          (pattern, phase, distance) -> {
            int[] removed = pattern.removed();
            for (int s = 0; s < positions.length; s++) {
              coefficients[positions[s]] = (phase[s] - removed[s]) & (order - 1);
            }
            int constant = (phase[positions.length] - removed[positions.length]) & (order - 1);
            offer(pattern.use(), constant, distance);
          };
      new LeafSearch(leaf, parts, order, 1 << folds, sphere, hit).run(total - energy);
    }

    private void offer(Leaf.Use use, int constant, double distance) {
      int[] permutation = new int[m];
      int[] byVariable = new int[m + 1];
      for (int position = 0; position < m; position++) {
        int variable = m - 1 - variables[position];
        permutation[use.reversed() ? m - 1 - position : position] = variable;
        byVariable[variable] = coefficients[position];
      }
      byVariable[m] = constant;
      sphere.spend(8L * m);
      if (!membersOnly || space.permutations(use.offset()).contains(permutation)) {
        sphere.offer(distance, space.member(use.offset(), permutation, byVariable));
      }
    }
  }
}
