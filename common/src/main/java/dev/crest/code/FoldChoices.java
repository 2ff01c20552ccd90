package dev.crest.code;

/**
 * The ways to fold a word at one node of a decoder's search, with the most promising first. Trying
 * them in that order finds a near member early, which shrinks the sphere and rules out the rest.
 *
 * <p>A choice is ranked by the energy that the folded word keeps. Those that keep too little for
 * the sphere are not stored.
 */
final class FoldChoices {
  private final double[] energies;
  private final int[] choices;
  private int count;
  private double needed;
  private double bestDropped;

  FoldChoices(int most) {
    energies = new double[most];
    choices = new int[most];
  }

  /** Starts anew, to take the choices that pass a gate. */
  void clear(EnergyThreshold gate, NormRange norms) {
    needed = gate.needed(norms);
    count = 0;
    bestDropped = gate.wantsCuts ? Double.NEGATIVE_INFINITY : needed;
  }

  /** A choice that keeps less than this need not be added. */
  double floor() {
    return bestDropped;
  }

  void add(int choice, double energy) {
    if (energy < needed) {
      bestDropped = energy > bestDropped ? energy : bestDropped;
      return;
    }
    int at = count++;
    for (; at > 0 && energies[at - 1] < energy; at--) {
      energies[at] = energies[at - 1];
      choices[at] = choices[at - 1];
    }
    energies[at] = energy;
    choices[at] = choice;
  }

  /**
   * Whether there is a k-th choice within the sphere, as that is now. If not, the sphere hears of
   * the best that is left.
   */
  boolean has(int k, EnergyThreshold gate, NormRange norms) {
    if (k < count) {
      return gate.admits(norms, energies[k]);
    }
    gate.cut(norms, bestDropped);
    return false;
  }

  int choice(int k) {
    return choices[k];
  }

  double energy(int k) {
    return energies[k];
  }
}
