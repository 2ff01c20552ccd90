package dev.crest.offset;

import dev.crest.sequence.Sequence;
import java.util.List;

/** The weights w(y) on some positions of the path. No weight is zero. */
public abstract class Offset {
  /** Beyond so many variables an offset has no star and no bound, and only a phase may go there. */
  public static final int MAX_TABLED = 10;

  private final int[] positions;
  private final List<Polynomial> flips;

  Offset(int[] positions, List<Polynomial> flips) {
    this.positions = positions;
    this.flips = flips;
  }

  /**
   * The weights, which may be worked out anew. Bit s of an entry's number is the variable at {@code
   * positions()[s]}.
   */
  public abstract Sequence weights();

  /** The mean of |w|². */
  public abstract double symbolEnergy();

  public abstract String formula();

  /** For each i, that entry of the weights times ξ^turns[i]. */
  public abstract Sequence symbols(int[] entries, int order, int[] turns);

  /** The positions that the weights depend on, in increasing order. Not to be changed. */
  public final int[] positions() {
    return positions;
  }

  /**
   * If a definition names any: the f for which the A·(−1)^(Σ e_i·f_i(y)) over all e are claimed to
   * be a complementary set.
   */
  public final List<Polynomial> flips() {
    return flips;
  }

  /** The entry of {@link #weights} for the path values whose bit k is y_(k+1). */
  public final int entry(int y) {
    int entry = 0;
    for (int s = 0; s < positions.length; s++) {
      entry |= ((y >> positions[s]) & 1) << s;
    }
    return entry;
  }

  /** How many variables there are from its first to its last. */
  public final int width() {
    return positions.length == 0 ? 0 : positions[positions.length - 1] - positions[0] + 1;
  }

  /** Whether w depends on at most two variables, and those are neighbours. */
  public final boolean isLocal() {
    return width() <= 2;
  }

  /** Whether its weights are few enough to work with one by one. */
  public final boolean isTabled() {
    return positions.length <= MAX_TABLED;
  }
}
