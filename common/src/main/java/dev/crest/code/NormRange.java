package dev.crest.code;

/**
 * Gives the bound by which a decoder drops a branch: how near to a word some members can be at
 * best.
 *
 * <p>It is the least and the largest norm ‖A‖ of those members. If they lie in a subspace that
 * holds the energy K² of a word r, then ‖r − A‖² ≥ ‖r‖² − K² + (K − ‖A‖)².
 */
record NormRange(double least, double most) {
  static NormRange of(double energy) {
    return new NormRange(Math.sqrt(energy), Math.sqrt(energy));
  }

  NormRange and(NormRange other) {
    return new NormRange(Math.min(least, other.least), Math.max(most, other.most));
  }

  /** That bound, for ‖r‖² and K². */
  double distance(double total, double kept) {
    double norm = kept > 0 ? Math.sqrt(kept) : 0;
    double gap = norm < least ? least - norm : norm > most ? norm - most : 0;
    return total - kept + gap * gap;
  }

  /** The K² below which the bound is above a radius. */
  double energy(double total, double radius) {
    double gain = total - radius;
    if (gain >= least * least && gain <= most * most) {
      return gain;
    }
    double own = gain < least * least ? least : most;
    double norm = (gain + own * own) / (2 * own);
    return norm > 0 ? norm * norm : Double.NEGATIVE_INFINITY;
  }
}
