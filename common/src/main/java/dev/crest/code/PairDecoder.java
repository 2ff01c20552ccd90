package dev.crest.code;

import dev.crest.family.CosetMember;
import dev.crest.family.PairRows;
import dev.crest.family.PairSpace;
import dev.crest.sequence.Sequence;
import java.util.List;

/**
 * The {@link Decoder} of the families from base pairs. It tries each place of the digit, each form,
 * and each choice of the variables that choose the row. For each it sums the digit out of the
 * received word, and leaves the path and the coefficients to the decoder of the Davis–Jedwab
 * sequences.
 *
 * <p>Let w be the received word's correlations with the rows, one for each value of the m bits,
 * over the mean energy κ of a row. For the member A whose Davis–Jedwab part is g, ‖r − A‖² = ‖r‖² −
 * κ·‖w‖² + κ·‖w − g‖². Wrong rows keep so little energy in w that they are dropped at once.
 */
final class PairDecoder implements Decoder {
  private final List<PairRows> groups;
  private final Decoder golay;
  private final int bits;
  private final int size;
  private final double rowEnergy;

  // By row and value of the bits: the correlations over κ.
  private final double[] re;
  private final double[] im;

  PairDecoder(PairSpace space, List<PairRows> groups, Decoder golay) {
    this.groups = groups;
    this.golay = golay;
    bits = space.bits();
    size = 1 << bits;
    rowEnergy = space.meanEnergy() / size;
    re = new double[4 * size];
    im = new double[4 * size];
  }

  @Override
  public void search(Sequence word, Sphere sphere) {
    double total = word.energy();
    for (PairRows group : groups) {
      correlate(word, group);
      sphere.spend((long) group.rows().size() * word.length() + (long) bits * bits * size);
      for (int first = PairRows.NONE; first < (group.rows().size() > 2 ? bits : 0); first++) {
        for (int second = 0; second < bits; second++) {
          if (first != second) {
            search(group, first, second, total, sphere);
          }
        }
      }
    }
  }

  private void correlate(Sequence word, PairRows group) {
    for (int number = 0; number < group.rows().size(); number++) {
      Sequence row = group.rows().get(number);
      for (int x = 0; x < size; x++) {
        double sumRe = 0;
        double sumIm = 0;
        for (int i = 0, at = group.start(x); i < row.length(); i++, at += group.stride()) {
          sumRe += word.re(at) * row.re(i) + word.im(at) * row.im(i);
          sumIm += word.im(at) * row.re(i) - word.re(at) * row.im(i);
        }
        re[number * size + x] = sumRe / rowEnergy;
        im[number * size + x] = sumIm / rowEnergy;
      }
    }
  }

  /**
   * With the row chosen by two variables. Their edge has no sign in a member, so it is given one
   * here.
   */
  private void search(PairRows group, int first, int second, double total, Sphere sphere) {
    int u = first == PairRows.NONE ? 0 : size >> (first + 1);
    int v = size >> (second + 1);
    double kept = 0;
    for (int x = 0; x < size; x++) {
      int at = entry(x, u, v);
      kept += re[at] * re[at] + im[at] * im[at];
    }
    double lost = total - rowEnergy * kept;
    double gap = Math.sqrt(kept) - Math.sqrt(size);
    if (sphere.admits(lost + rowEnergy * gap * gap)) {
      Sequence w =
          Sequence.of(size, x -> re[entry(x, u, v)], x -> im[entry(x, u, v)])
              .rotated(2, x -> (x & u) != 0 && (x & v) != 0 ? 1 : 0);
      golay.search(
          w,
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
