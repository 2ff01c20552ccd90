package dev.crest.kernel;

import dev.crest.sequence.Sequence;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Does the decoder's arithmetic: it holds a received word, and the ever shorter words that the
 * decoder folds it into. For one thread.
 *
 * <p>A word of 2^k symbols goes by its k, its number of <b>bits</b>, and holds its real parts
 * before its imaginary ones. To fold it, {@link #correlate} splits it into halves by one bit of the
 * symbols' numbers, and {@link #fold} joins those into a word of one bit fewer.
 *
 * <p>In the halves, and so in the next word, the top bit takes the place of the bit by which the
 * word was split. That needs no shuffle within a vector.
 */
public final class WordFolder {
  /**
   * {@link #bestCorrelation} takes PSK up to this order. With more points it would rule out too
   * little.
   */
  public static final int LARGEST_ORDER = 8;

  private static final FoldLoops SCALAR = new FoldLoops();

  private final Lanes lanes;
  private final double[][] words;

  /** Of each word: r_0 and then r_1. */
  private final double[][] halves;

  /**
   * Of each word: the mean weight of the symbols that each value stands for, if they have weights.
   */
  private final double[][] weights;

  private boolean weighted;
  private double meanKept;
  private final double[] ones;
  private final double[] terms;
  private final double[] sums;

  public WordFolder(int m, Lanes lanes) {
    this.lanes = lanes;
    words = new double[m + 1][];
    halves = new double[m + 1][];
    weights = new double[m + 1][];
    for (int bits = 0; bits <= m; bits++) {
      words[bits] = new double[2 << bits];
      halves[bits] = new double[2 << bits];
      weights[bits] = new double[1 << bits];
    }
    ones = new double[1 << m];
    Arrays.fill(ones, 1);
    terms = new double[1 << m];
    sums = new double[2 * m];
  }

  /** Takes the longest word, with a positive weight for each symbol or with none. */
  public void load(Sequence word, double @Nullable [] ofSymbols) {
    weighted = ofSymbols != null;
    if (ofSymbols != null) {
      weights[weights.length - 1] = ofSymbols;
    }
    double[] parts = words[words.length - 1];
    for (int i = 0, n = word.length(); i < n; i++) {
      parts[i] = word.re(i);
      parts[n + i] = word.im(i);
    }
  }

  /** Not to be changed. */
  public double[] word(int bits) {
    return words[bits];
  }

  /** Those of a word that has weights. Not to be changed. */
  public double[] weights(int bits) {
    return weights[bits];
  }

  /** Short words do not repay a call of the vector loops. */
  private FoldLoops loops(int bits) {
    return 1 << bits >= 2 * lanes.width ? lanes.folds : SCALAR;
  }

  /**
   * Splits a word into r_0 and (−1)^u·r_1, where u is the sum of some bits of a half. Returns the
   * two parts of Σ conj(r_0)·r_1·(−1)^(u + x_b) for each bit b of a half, and then those without
   * x_b. They last until the next call. With weights, the halves are scaled so that their mean is
   * the weighted one, and the sums are weighted too.
   */
  public double[] correlate(int bits, int by, int neighbours) {
    FoldLoops chosen = loops(bits);
    chosen.split(words[bits], 1 << by, neighbours, halves[bits], terms);
    if (weighted) {
      meanKept = chosen.weigh(weights[bits], 1 << by, halves[bits], terms, weights[bits - 1]);
    }
    chosen.sums(terms, bits - 1, sums);
    return sums;
  }

  /**
   * Makes the next word from the latest halves: their mean, after the second is turned back by an
   * angle and multiplied by (−1)^u.
   */
  public void fold(int bits, int neighbours, double cos, double sin) {
    loops(bits).fold(halves[bits], neighbours, cos, sin, words[bits - 1]);
  }

  /**
   * For a word with weights: the energy that a fold of the latest halves keeps, apart from its sum.
   */
  public double meanKept() {
    return meanKept;
  }

  /** The largest Σ w_i·Re(r_i·conj(p_i)) for any points p_i of BPSK, QPSK or 8-PSK. */
  public double bestCorrelation(int bits, int order) {
    return loops(bits).bestCorrelation(words[bits], weighted ? weights[bits] : ones, order);
  }
}
