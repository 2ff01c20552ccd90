package dev.crest.code;

import dev.crest.sequence.Turn;
import org.jspecify.annotations.Nullable;

/**
 * The last step of a {@link FoldDecoder}: it finds the offsets, and the coefficients of their
 * variables, that fit what is left of a word.
 *
 * <p>It matches the word against the patterns of a {@link TableLeaf}, with any affine phase. Small
 * tables are compared entry by entry, so that one bad entry rules out many at once. Large ones are
 * taken one by one, by a Hadamard transform that stops where it cannot succeed.
 */
final class LeafSearch {
  /** Takes a pattern within the sphere, with a coefficient for each variable and the constant. */
  interface Hit {
    void accept(TableLeaf.Pattern pattern, int[] coefficients, double distance);
  }

  /** A pattern of more variables has too many entries to go through for each phase. */
  private static final int NARROW = 3;

  /** So many patterns are quicker to measure one by one than in their trie. */
  private static final int FEW = 16;

  private final TableLeaf.Pattern[] patterns;
  private final double[] word;
  private final double @Nullable [] weights;
  private final int order;
  private final int symbols;
  private final Sphere sphere;
  private final Hit hit;
  private final int variables;
  private final int[] coefficients;
  private double nearestCut = Double.POSITIVE_INFINITY;
  private long steps;

  /**
   * Searches nothing yet.
   *
   * @param word laid out like a pattern
   * @param weights the mean weight of the symbols of each entry, or null if all are 1
   * @param symbols how many symbols each of its entries stands for
   */
  LeafSearch(
      TableLeaf leaf,
      double[] word,
      double @Nullable [] weights,
      int order,
      int symbols,
      Sphere sphere,
      Hit hit) {
    patterns = leaf.patterns();
    this.word = word;
    this.weights = weights;
    this.order = order;
    this.symbols = symbols;
    this.sphere = sphere;
    this.hit = hit;
    variables = leaf.positions.length;
    coefficients = new int[variables + 1];
  }

  /** Starts from the distance that the folds have cost. */
  void run(double lost) {
    if (variables == 2
        && order == 4
        && patterns.length <= FEW
        && !isWithin(lost + symbols * TwoVariableDistance.least(word, weights, patterns))) {
      steps += 16L * patterns.length;
    } else if (variables <= NARROW) {
      byEntries(0, 0, patterns.length, lost);
    } else {
      for (TableLeaf.Pattern pattern : patterns) {
        byVariables(pattern, lost);
      }
    }
    sphere.cut(nearestCut);
    sphere.spend(steps + 8L * word.length);
  }

  private double weight(int entry) {
    return weights == null ? 1 : weights[entry];
  }

  private boolean isWithin(double distance) {
    steps += 4;
    if (distance <= sphere.radius()) {
      return true;
    }
    nearestCut = distance < nearestCut ? distance : nearestCut;
    return false;
  }

  /**
   * Goes on with the patterns from one up to another, which agree in the entries before y. Entry 0
   * chooses the constant, and entry 2^s the coefficient of variable s. The distances of the entries
   * add up, so one that is too far rules out all the patterns that begin alike.
   */
  private void byEntries(int y, int from, int to, double distance) {
    if (y == 1 << variables) {
      for (int t = from; t < to && isWithin(distance); t++) {
        hit.accept(patterns[t], coefficients, distance);
      }
      return;
    }
    boolean free = Integer.bitCount(y) <= 1;
    for (int c = 0; c < (free ? order : 1); c++) {
      if (free) {
        coefficients[y == 0 ? variables : Integer.numberOfTrailingZeros(y)] = c;
      }
      int turn = coefficients[variables];
      for (int rest = y; rest != 0; rest &= rest - 1) {
        turn += coefficients[Integer.numberOfTrailingZeros(rest)];
      }
      double weight = symbols * weight(y);
      double re = turnedRe(word, y, turn);
      double im = turnedIm(word, y, turn);
      for (int t = from; t < to; t = patterns[t].ends()[y]) {
        double dx = re - patterns[t].parts()[2 * y];
        double dy = im - patterns[t].parts()[2 * y + 1];
        double further = distance + weight * (dx * dx + dy * dy);
        if (isWithin(further)) {
          byEntries(y + 1, t, patterns[t].ends()[y], further);
        }
      }
    }
  }

  /** A Hadamard transform of the word times the pattern's conjugate, as far as it is needed. */
  private void byVariables(TableLeaf.Pattern pattern, double lost) {
    double[] parts = pattern.parts();
    double[] terms = new double[2 * word.length];
    double energies = 0;
    for (int at = 0; at < word.length; at += 2) {
      double weight = weight(at / 2);
      terms[word.length + at] = weight * (word[at] * parts[at] + word[at + 1] * parts[at + 1]);
      terms[word.length + at + 1] = weight * (word[at + 1] * parts[at] - word[at] * parts[at + 1]);
      energies +=
          weight
              * (word[at] * word[at]
                  + word[at + 1] * word[at + 1]
                  + parts[at] * parts[at]
                  + parts[at + 1] * parts[at + 1]);
    }
    steps += 2L * word.length;
    halve(pattern, terms, variables, lost + symbols * energies);
  }

  /**
   * Sums out the last of some variables. The terms of k variables are the entries from 2^k on. A
   * member's distance is the uncorrelated one, less twice their sum for each symbol, and that sum
   * is at most the sum of their sizes.
   */
  private void halve(TableLeaf.Pattern pattern, double[] terms, int left, double uncorrelated) {
    for (int c = 0, half = 1 << left >> 1; c < order; c++) {
      double most = left == 0 ? turnedRe(terms, 1, c) : 0;
      for (int y = half; y < 2 * half; y++) {
        terms[2 * y] = terms[2 * (y + half)] + turnedRe(terms, y + 2 * half, c);
        terms[2 * y + 1] = terms[2 * (y + half) + 1] + turnedIm(terms, y + 2 * half, c);
        most += Math.sqrt(terms[2 * y] * terms[2 * y] + terms[2 * y + 1] * terms[2 * y + 1]);
      }
      steps += 4L * half;
      coefficients[left == 0 ? variables : left - 1] = c;
      double distance = uncorrelated - 2.0 * symbols * most;
      if (!isWithin(distance)) {
        continue;
      }
      if (left == 0) {
        hit.accept(pattern, coefficients, distance);
      } else {
        halve(pattern, terms, left - 1, uncorrelated);
      }
    }
  }

  /** The real part of entry y times ξ^(−turn). */
  private double turnedRe(double[] parts, int y, int turn) {
    return parts[2 * y] * Turn.cos(turn, order) + parts[2 * y + 1] * Turn.sin(turn, order);
  }

  private double turnedIm(double[] parts, int y, int turn) {
    return parts[2 * y + 1] * Turn.cos(turn, order) - parts[2 * y] * Turn.sin(turn, order);
  }
}
