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

  private final int[] digits;

  /** The weighted norm of every member, in the search at hand. */
  private NormRange norms = NormRange.of(0);

  RecursionDecoder(RecursionSpace space) {
    this.space = space;

    digits = new int[3 * space.m() / 2 + 1];
  }

  @Override
  public void search(WeightedWord word, Sphere sphere) {
    norms = NormRange.of(word.totalWeight());
    double total = word.energy();
    descend(word, 0, total, total, sphere);
  }

  /** e(d) of a choice. */
  private static int exponent(int choice, int d) {
    return choice << 2 >> (2 * d) & 3;
  }

  /** The weight of a folded symbol is the sum of those that it stands for. */
  private void descend(WeightedWord folded, int stage, double energy, double total, Sphere sphere) {
    Sequence word = folded.symbols();
    if (word.length() == 1) {
      for (int c = 0; c < 4; c++) {
        double dx = word.re(0) - Turn.cos(c, 4);
        double dy = word.im(0) - Turn.sin(c, 4);
        double distance = total - energy + folded.weight(0) * (dx * dx + dy * dy);
        digits[digits.length - 1] = c;
        if (sphere.admits(distance)) {
          sphere.offer(distance, space.member(digits.clone()));
        }
      }
      return;
    }
    Sequence quarters = word.rotated(4, i -> -(i & 3) * (i >> 2));
    EnergyThreshold gate = new EnergyThreshold(sphere, total);
    double[] weights = new double[word.length() / 4];
    for (int i = 0; i < word.length(); i++) {
      weights[i / 4] += folded.weight(i);
    }
    FoldChoices choices = choices(folded.with(quarters), weights, gate);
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
        double share = folded.weight(i) / weights[i / 4];
        re[i / 4] += share * turned.re(i);
        im[i / 4] += share * turned.im(i);
      }
      sphere.spend(8L * word.length());
      descend(
          new WeightedWord(Sequence.of(re, im), weights),
          stage + 1,
          choices.energy(k),
          total,
          sphere);
    }
  }

  /** The energy that each choice keeps follows from the six inner products of the quarters. */
  private FoldChoices choices(WeightedWord word, double[] joined, EnergyThreshold gate) {
    Sequence quarters = word.symbols();
    double[] shares = new double[word.length()];
    Arrays.setAll(shares, i -> word.weight(i) * (word.weight(i) / joined[i / 4]));
    double[] kept = new double[CHOICES];
    Arrays.fill(kept, new WeightedWord(quarters, shares).energy());
    for (int a = 0; a < 4; a++) {
      for (int b = a + 1; b < 4; b++) {
        double sx = 0;
        double sy = 0;
        for (int i = 0; i < quarters.length(); i += 4) {
          double weight = word.weight(i + a) * (word.weight(i + b) / joined[i / 4]);
          sx +=
              weight
                  * (quarters.re(i + a) * quarters.re(i + b)
                      + quarters.im(i + a) * quarters.im(i + b));
          sy +=
              weight
                  * (quarters.re(i + a) * quarters.im(i + b)
                      - quarters.im(i + a) * quarters.re(i + b));
        }
        for (int choice = 0; choice < CHOICES; choice++) {
          int turn = exponent(choice, b) - exponent(choice, a);
          kept[choice] += 2 * (sx * Turn.cos(turn, 4) + sy * Turn.sin(turn, 4));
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
