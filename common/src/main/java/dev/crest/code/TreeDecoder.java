package dev.crest.code;

import dev.crest.family.Space;
import dev.crest.family.WordTable;
import dev.crest.sequence.Sequence;
import java.math.BigInteger;

/**
 * The {@link Decoder} of any list of words. It walks their {@link PrefixTree}, adds up the squared
 * distances of the symbols on its way, and turns back where that is beyond the sphere.
 *
 * <p>Each symbol costs at least its distance from the nearest letter. That much is counted from the
 * start, so that a beginning is judged with what the rest must add. Words that share no small
 * alphabet all part at the root, and so are compared one by one.
 */
final class TreeDecoder implements Decoder {
  /** With more letters than this, their costs take longer to list than most searches do. */
  private static final int MOST_LETTERS = 1024;

  /** Nor are more costs than this listed. */
  private static final int MOST_COSTS = 1 << 22;

  private final Space space;
  private final PrefixTree tree;
  private final WordTable table;
  private final Sequence alphabet;

  /** By place and letter, less the least at that place. Empty if they are not listed. */
  private final double[] costs;

  TreeDecoder(Space space, PrefixTree tree) {
    this.space = space;
    this.tree = tree;
    table = tree.table;
    alphabet = table.alphabet();
    long count = (long) alphabet.length() * table.length();
    costs = new double[alphabet.length() <= MOST_LETTERS && count <= MOST_COSTS ? (int) count : 0];
  }

  @Override
  public void search(WeightedWord word, Sphere sphere) {
    Walk walk = new Walk(word, sphere);
    walk.enter(0, 0, walk.listCosts());
    sphere.cut(walk.nearestCut);
    sphere.spend(4 * walk.steps + costs.length);
  }

  /** One search. */
  private final class Walk {
    private final WeightedWord word;
    private final Sphere sphere;
    private final int letters = alphabet.length();
    private double radius;
    private double nearestCut = Double.POSITIVE_INFINITY;
    private long steps;

    Walk(WeightedWord word, Sphere sphere) {
      this.word = word;
      this.sphere = sphere;
      radius = sphere.radius();
    }

    /** Returns the sum of the least costs, which it has taken out. */
    double listCosts() {
      double sum = 0;
      for (int place = 0, row = 0; row < costs.length; place++, row += letters) {
        double least = Double.POSITIVE_INFINITY;
        for (int letter = 0; letter < letters; letter++) {
          costs[row + letter] = distance(place, letter);
          least = Math.min(least, costs[row + letter]);
        }
        for (int letter = 0; letter < letters; letter++) {
          costs[row + letter] -= least;
        }
        sum += least;
      }
      return sum;
    }

    private double distance(int place, int letter) {
      double dx = word.symbols().re(place) - alphabet.re(letter);
      double dy = word.symbols().im(place) - alphabet.im(letter);
      return word.weight(place) * (dx * dx + dy * dy);
    }

    private double cost(int place, int letter) {
      return costs.length == 0 ? distance(place, letter) : costs[place * letters + letter];
    }

    /** Goes into a node whose letters before some place have been counted. */
    void enter(int node, int from, double before) {
      int depth = tree.depth(node);
      double sum = before;
      int place = from;
      for (; place < depth && sum <= radius; place++) {
        sum += cost(place, table.letter(tree.word(node), place));
      }
      steps += 1 + place - from;
      if (sum > radius) {
        cut(sum);
      } else if (depth == table.length()) {
        sphere.offer(sum, space.member(BigInteger.valueOf(tree.word(node))));
        radius = sphere.radius();
      } else {
        for (int child = tree.firstChild(node), end = tree.firstChild(node + 1);
            child < end;
            child++, steps++) {
          double further = sum + cost(depth, tree.letter(child));
          if (further <= radius) {
            enter(child, depth + 1, further);
          } else {
            cut(further);
          }
        }
      }
    }

    private void cut(double distance) {
      nearestCut = distance < nearestCut ? distance : nearestCut;
    }
  }
}
