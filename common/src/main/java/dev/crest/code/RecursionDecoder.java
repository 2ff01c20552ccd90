package dev.crest.code;

import dev.crest.family.RecursionSpace;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Turn;
import java.util.Arrays;

/**
 * The {@link Decoder} of the generalized Rudin–Shapiro sequences. It undoes their recursion one
 * stage at a time.
 *
 * <p>It works as a {@link FoldDecoder} does, but folds four quarters into one. Symbol 4i + d of a
 * member is its symbol 4i times j^(d·i + e(d)), so a stage has the 64 choices of e(1), e(2) and
 * e(3).
 */
final class RecursionDecoder implements Decoder {
  private static final int CHOICES = 64;

  private final RecursionSpace space;
  private final NormRange norms;
  private final int[] digits;

  RecursionDecoder(RecursionSpace space) {
    this.space = space;
    norms = NormRange.of(space.meanEnergy());
    digits = new int[3 * space.m() / 2 + 1];
  }

  @Override
  public void search(Sequence word, Sphere sphere) {
    double total = word.energy();
    descend(word, 0, total, total, sphere);
  }

  /** e(d) of a choice. */
  private static int exponent(int choice, int d) {
    return choice << 2 >> (2 * d) & 3;
  }

  private void descend(Sequence word, int stage, double energy, double total, Sphere sphere) {
    if (word.length() == 1) {
      for (int c = 0; c < 4; c++) {
        double dx = word.re(0) - Turn.cos(c, 4);
        double dy = word.im(0) - Turn.sin(c, 4);
        double distance = total - energy + space.length() * (dx * dx + dy * dy);
        digits[digits.length - 1] = c;
        if (sphere.admits(distance)) {
          sphere.offer(distance, space.member(digits.clone()));
        }
      }
      return;
    }
    Sequence quarters = word.rotated(4, i -> -(i & 3) * (i >> 2));
    EnergyThreshold gate = new EnergyThreshold(sphere, total);
    FoldChoices choices = choices(quarters, stage, energy, gate);
    sphere.spend(16L * word.length() + 32 * CHOICES);
    for (int k = 0; choices.has(k, gate, norms); k++) {
      int choice = choices.choice(k);
      for (int d = 1; d < 4; d++) {
        digits[digits.length - 1 - 3 * stage - d] = exponent(choice, d);
      }
      Sequence turned = quarters.rotated(4, i -> -exponent(choice, i & 3));
      double[] re = new double[word.length() / 4];
      double[] im = new double[re.length];
      for (int i = 0; i < word.length(); i++) {
        re[i / 4] += turned.re(i) / 4;
        im[i / 4] += turned.im(i) / 4;
      }
      sphere.spend(8L * word.length());
      descend(Sequence.of(re, im), stage + 1, choices.energy(k), total, sphere);
    }
  }

  /** The energy that each choice keeps follows from the six inner products of the quarters. */
  private FoldChoices choices(Sequence quarters, int stage, double energy, EnergyThreshold gate) {
    double[] kept = new double[CHOICES];
    Arrays.fill(kept, energy / 4);
    for (int a = 0; a < 4; a++) {
      for (int b = a + 1; b < 4; b++) {
        double sx = 0;
        double sy = 0;
        for (int i = 0; i < quarters.length(); i += 4) {
          sx += quarters.re(i + a) * quarters.re(i + b) + quarters.im(i + a) * quarters.im(i + b);
          sy += quarters.re(i + a) * quarters.im(i + b) - quarters.im(i + a) * quarters.re(i + b);
        }
        for (int choice = 0; choice < CHOICES; choice++) {
          int turn = exponent(choice, b) - exponent(choice, a);
          kept[choice] +=
              (sx * Turn.cos(turn, 4) + sy * Turn.sin(turn, 4)) * (1 << (2 * stage)) / 2;
        }
      }
    }
    FoldChoices choices = new FoldChoices(CHOICES);
    choices.clear(gate, norms);
    for (int choice = 0; choice < CHOICES; choice++) {
      choices.add(choice, kept[choice]);
    }
    return choices;
  }
}
