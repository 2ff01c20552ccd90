package dev.crest.code;

import dev.crest.family.CosetSpace;
import dev.crest.kernel.Lanes;
import dev.crest.kernel.WordFolder;
import dev.crest.offset.Permutations;
import dev.crest.sequence.Turn;
import java.util.Arrays;

/**
 * The {@link Decoder} of a union of cosets. It runs their generator backwards, and finds the path
 * and the coefficients one variable at a time.
 *
 * <p>Let v be a variable that the offset does not use, c its coefficient, and u the sum of its
 * neighbours on the path. The halves of a member, by x_v, are A_1 = ξ^c·(−1)^u·A_0. So
 * <i>folding</i> a word r into (r_0 + ξ^(−c)·(−1)^u·r_1)/2 takes every member with that v, u and c
 * to its A_0, and is an orthogonal projection onto them.
 *
 * <p>A right guess keeps nearly all of the word's energy, and a wrong one about half. Exactly, a
 * fold keeps ‖r‖²/2 + Re(ξ^(−c)·S), where S = Σ conj(r_0)·r_1·(−1)^u. A branch ends when that is
 * too little for the sphere. The {@link FoldMove}s say what to fold next, and a {@link LeafSearch}
 * matches what is left at the end.
 *
 * <p>With weights, a fold is the weighted mean of the halves, and its weights are their sums. All
 * else stays the same.
 *
 * <p>A variable goes by its bit of a symbol's number. In a folded word it may have another bit.
 */
final class FoldDecoder implements Decoder {
  private final CosetSpace space;
  private final FoldMove root;
  private final SymbolRange range;
  private final boolean membersOnly;
  private final boolean fixed;
  private final int m;
  private final int order;

  private final WordFolder folds;

  /** By the number of bits of the word. */
  private final FoldChoices[] branches;

  // By position on the path.
  private final int[] variables;
  private final int[] coefficients;

  // The layout of the word in hand.
  private final int[] bitOfVariable;
  private final int[] variableOfBit;

  /**
   * Makes room for words of the space's length.
   *
   * @param membersOnly false to offer an offset with permutations that it does not keep, too,
   *     unless the space has just one
   */
  FoldDecoder(CosetSpace space, FoldMove root, SymbolRange range, boolean membersOnly) {
    this.space = space;
    this.range = range;
    this.root = root;
    this.membersOnly = membersOnly;
    fixed = space.census().permutations() == Permutations.IDENTITY;
    m = space.m();
    order = space.order();
    folds = new WordFolder(m, Lanes.best());
    branches = new FoldChoices[m + 1];
    Arrays.setAll(branches, bits -> new FoldChoices(m * order));
    variables = new int[m];
    coefficients = new int[m];
    bitOfVariable = new int[m + 1];
    variableOfBit = new int[m];
  }

  @Override
  public void search(WeightedWord word, Sphere sphere) {
    folds.load(word.symbols(), word.weights());
    for (int k = 0; k < m; k++) {
      bitOfVariable[k] = k;
      variableOfBit[k] = k;
    }
    double total = word.energy();
    sphere.spend(4L << m);
    new Descent(sphere, total, word).follow(root, m, (1 << m) - 1, total);
  }

  /** Those of some variables that may stand at a position. */
  private int candidates(int unnamed, int position) {
    return fixed ? 1 << (m - 1 - position) : unnamed;
  }

  /**
   * Adds each open variable with each coefficient. They keep a mean energy, and more or less by S.
   * Most S are too small for any.
   */
  private void choose(FoldChoices choices, double[] sums, int bits, int open, double mean) {
    double symbols = 1 << (m - bits);
    for (int rest = open; rest != 0; rest &= rest - 1) {
      int next = Integer.numberOfTrailingZeros(rest);
      double sx = symbols * sums[2 * bitOfVariable[next]];
      double sy = symbols * sums[2 * bitOfVariable[next] + 1];
      double lacking = choices.floor() - mean;
      if (sx * sx + sy * sy >= lacking * Math.abs(lacking)) {
        for (int c = 0; c < order; c++) {
          choices.add(next << 4 | c, mean + sx * Turn.cos(c, order) + sy * Turn.sin(c, order));
        }
      }
    }
  }

  /** One search. Its methods take the word's number of bits, and the mask of unnamed variables. */
  private final class Descent {
    private final Sphere sphere;
    private final double total;
    private final EnergyThreshold gate;

    /** The weighted energy of every member, if the symbols are those of PSK. */
    private final double own;

    private final boolean weighted;

    Descent(Sphere sphere, double total, WeightedWord word) {
      double[] weights = word.weights();
      weighted = weights != null;
      own = range.isPsk ? word.totalWeight() : 0;
      this.sphere = sphere;
      this.total = total;
      gate =
          weights == null
              ? new EnergyThreshold(sphere, total)
              : new EnergyThreshold(sphere, total, range.weighing(weights));
    }

    /** Does all that comes after a move, on a word that has kept some energy. */
    void follow(FoldMove done, int bits, int unnamed, double energy) {
      for (int k = 0; k < done.leaves.size(); k++) {
        TableLeaf leaf = done.leaves.get(k);
        if (gate.admits(leaf.norms, energy)) {
          match(leaf, energy);
        }
      }
      for (int k = 0; k < done.next.size(); k++) {
        FoldMove move = done.next.get(k);
        if (move.operation instanceof FoldMove.Naming name) {
          for (int rest = candidates(unnamed, name.position());
              rest != 0 && gate.admits(move.norms, energy);
              rest &= rest - 1) {
            variables[name.position()] = Integer.numberOfTrailingZeros(rest);
            follow(move, bits, unnamed & ~Integer.lowestOneBit(rest), energy);
          }
        } else if (move.operation instanceof FoldMove.Fold fold
            && gate.admits(move.norms, energy)) {
          int variable = variables[fold.position()];
          int by = bitOfVariable[variable];
          int top = variableOfBit[bits - 1];
          bitOfVariable[top] = by;
          variableOfBit[by] = top;
          branch(move, fold, bits, by, unnamed, energy);
          bitOfVariable[top] = bits - 1;
          variableOfBit[by] = variable;
        }
      }
    }

    private void branch(
        FoldMove move, FoldMove.Fold fold, int bits, int by, int unnamed, double energy) {
      int named = 0;
      for (int rest = fold.named(); rest != 0; rest &= rest - 1) {
        named |= 1 << bitOfVariable[variables[Integer.numberOfTrailingZeros(rest)]];
      }
      // Variable m stands for no further neighbour: its bit is that of the last sum.
      bitOfVariable[m] = bits - 1;
      int open = fold.open() < 0 ? 1 << m : candidates(unnamed, fold.open());
      FoldChoices choices = branches[bits];
      choices.clear(gate, move.norms);
      double[] sums = folds.correlate(bits, by, named);
      choose(
          choices, sums, bits, open, weighted ? (1 << (m - bits)) * folds.meanKept() : energy / 2);
      sphere.spend((3L << bits) + 2L * order * Integer.bitCount(open) + 32);
      for (int k = 0; choices.has(k, gate, move.norms); k++) {
        int next = choices.choice(k) >> 4;
        int c = choices.choice(k) & 15;
        coefficients[fold.position()] = c;
        if (fold.open() >= 0) {
          variables[fold.open()] = next;
        }
        int neighbour = fold.open() < 0 ? 0 : 1 << bitOfVariable[next];
        folds.fold(bits, neighbour, Turn.cos(c, order), Turn.sin(c, order));
        if (!range.isPsk || isNearThePoints(bits - 1)) {
          follow(move, bits - 1, unnamed & ~(1 << next), choices.energy(k));
        }
      }
    }

    /** No member is nearer than if each value of the folded word could take its own best point. */
    private boolean isNearThePoints(int bits) {
      return order > WordFolder.LARGEST_ORDER
          || sphere.admits(total + own - (2 << (m - bits)) * folds.bestCorrelation(bits, order));
    }

    private void match(TableLeaf leaf, double energy) {
      int[] positions = leaf.positions;
      int[] symbols = new int[1 << positions.length];
      for (int s = 0; s < positions.length; s++) {
        for (int y = 0, stride = 1 << bitOfVariable[variables[positions[s]]]; y < 1 << s; y++) {
          symbols[y + (1 << s)] = symbols[y] + stride;
        }
      }
      double[] word = folds.word(positions.length);
      double[] parts = new double[word.length];
      double[] weights = weighted ? new double[symbols.length] : null;
      for (int y = 0; y < symbols.length; y++) {
        parts[2 * y] = word[symbols[y]];
        parts[2 * y + 1] = word[symbols.length + symbols[y]];
        if (weights != null) {
          weights[y] = folds.weights(positions.length)[symbols[y]];
        }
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
      new LeafSearch(leaf, parts, weights, order, 1 << (m - positions.length), sphere, hit)
          .run(total - energy);
    }

    private void offer(TableLeaf.Use use, int constant, double distance) {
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
