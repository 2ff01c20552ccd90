package dev.crest.code;

/** The choices at one node of a search that may be within the sphere, by falling kept energy. */
final class Branches {
  private final double[] energies;
  private final int[] choices;
  private int count;
  private double needed;
  private double bestDropped;

  Branches(int most) {
    energies = new double[most];
    choices = new int[most];
  }

  /** Starts anew, to take the choices that keep at least this energy. */
  void clear(double needed) {
    this.needed = needed;
    count = 0;
    bestDropped = Double.NEGATIVE_INFINITY;
  }

  void add(int choice, double energy) {
    if (energy < needed) {
      drop(energy);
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

  /** Leaves out choices that keep no more than this. */
  void drop(double energy) {
    bestDropped = energy > bestDropped ? energy : bestDropped;
  }

  /**
   * Whether there is a k-th choice within the sphere, as that is now. If not, the sphere hears of
   * the best that is left.
   */
  boolean has(int k, Sphere sphere, Norms norms, double total) {
    double energy = k < count ? energies[k] : bestDropped;
    if (energy == Double.NEGATIVE_INFINITY) {
      return false;
    }
    double distance = norms.distance(total, energy);
    if (k < count && distance <= sphere.radius()) {
      return true;
    }
    sphere.cut(distance);
    return false;
  }

  int choice(int k) {
    return choices[k];
  }

  double energy(int k) {
    return energies[k];
  }
}
