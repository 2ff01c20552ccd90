package dev.crest.code;

import dev.crest.family.CosetMember;
import dev.crest.family.PairRows;
import dev.crest.family.PairSpace;
import dev.crest.sequence.Sequence;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The {@link Decoder} of the families from base pairs. It tries each place of the digit, each form,
 * and each choice of the variables that choose the row. For each it sums the digit out of the
 * received word, and leaves the path and the coefficients to the decoder of the Davis–Jedwab
 * sequences.
 *
 * <p>Let w be the received word's correlations with the rows, one for each value of the m bits,
 * over the mean energy κ of a row. For the member A whose Davis–Jedwab part is g, ‖r − A‖² = ‖r‖² −
 * κ·‖w‖² + κ·‖w − g‖². Wrong rows keep so little energy in w that they are dropped at once. With
 * weights, each entry of w has its own κ, which becomes its weight.
 */
final class PairDecoder implements Decoder {
  /** A user's pair may have an empty row. This share of κ keeps its weight positive. */
  private static final double EMPTY_ROW = 1e-60;

  private final List<PairRows> groups;
  private final Decoder golay;
  private final int bits;
  private final int size;
  private final double rowEnergy;

  // By row and value of the bits: the correlations over the entry's κ, and that over the mean one.
  private final double[] re;
  private final double[] im;
  private final double[] weights;

  PairDecoder(PairSpace space, List<PairRows> groups, Decoder golay) {
    this.groups = groups;
    this.golay = golay;
    bits = space.bits();
    size = 1 << bits;
    rowEnergy = space.meanEnergy() / size;
    re = new double[4 * size];
    im = new double[4 * size];
    weights = new double[4 * size];
  }

  @Override
  public void search(WeightedWord word, Sphere sphere) {
    double total = word.energy();
    for (PairRows group : groups) {
      correlate(word, group);
      sphere.spend((long) group.rows().size() * word.length() + (long) bits * bits * size);
      for (int first = PairRows.NONE; first < (group.rows().size() > 2 ? bits : 0); first++) {
        for (int second = 0; second < bits; second++) {
          if (first != second) {
            search(group, first, second, total, word.weights() != null, sphere);
          }
        }
      }
    }
  }

  private void correlate(WeightedWord received, PairRows group) {
    Sequence word = received.symbols();
    for (int number = 0; number < group.rows().size(); number++) {
      Sequence row = group.rows().get(number);
      for (int x = 0; x < size; x++) {
        double sumRe = 0;
        double sumIm = 0;
        double energy = 0;
        for (int i = 0, at = group.start(x); i < row.length(); i++, at += group.stride()) {
          double weight = received.weight(at);
          sumRe += weight * (word.re(at) * row.re(i) + word.im(at) * row.im(i));
          sumIm += weight * (word.im(at) * row.re(i) - word.re(at) * row.im(i));
          energy += weight * (row.re(i) * row.re(i) + row.im(i) * row.im(i));
        }

        double own =
            received.weights() == null ? rowEnergy : Math.max(energy, EMPTY_ROW * rowEnergy);
        re[number * size + x] = sumRe / own;
        im[number * size + x] = sumIm / own;
        weights[number * size + x] = own / rowEnergy;
      }
    }
  }

  /**
   * With the row chosen by two variables. Their edge has no sign in a member, so it is given one
   * here.
   */
  private void search(
      PairRows group, int first, int second, double total, boolean weighted, Sphere sphere) {
    int u = first == PairRows.NONE ? 0 : size >> (first + 1);
    int v = size >> (second + 1);
    double kept = 0;
    double norm = 0;
    for (int x = 0; x < size; x++) {
      int at = entry(x, u, v);
      kept += weights[at] * (re[at] * re[at] + im[at] * im[at]);
      norm += weights[at];
    }
    double lost = total - rowEnergy * kept;
    double gap = Math.sqrt(kept) - Math.sqrt(norm);
    if (sphere.admits(lost + rowEnergy * gap * gap)) {
      Sequence w =
          Sequence.of(size, x -> re[entry(x, u, v)], x -> im[entry(x, u, v)])
              .rotated(2, x -> (x & u) != 0 && (x & v) != 0 ? 1 : 0);
      golay.search(
          new WeightedWord(
              w,
              weighted
                  ? IntStream.range(0, size).mapToDouble(x -> weights[entry(x, u, v)]).toArray()
                  : null),
          new InnerSphere(
              sphere,
              radius -> (radius - lost) / rowEnergy,
              distance -> lost + rowEnergy * distance,
              (found, distance) ->
                  group
                      .member(first, second, (CosetMember) found)
                      .ifPresent(member -> sphere.offer(lost + rowEnergy * distance, member))));
    }
  }

  private int entry(int x, int u, int v) {
    return ((x & u) == 0 ? 0 : 2 * size) + ((x & v) == 0 ? 0 : size) + x;
  }
}
