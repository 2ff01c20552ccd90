package dev.crest.offset;

import dev.crest.sequence.Sequence;
import java.util.function.Function;

/** A weight table w(y) on some positions of the path. No weight is zero. */
public final class Offset {
  private final Sequence weights;
  private final int[] positions;
  private final int[] named;
  private final Function<int[], String> formula;

  Offset(Sequence weights, int[] positions, int[] named, Function<int[], String> formula) {
    this.weights = weights;
    this.positions = positions;
    this.named = named;
    this.formula = formula;
  }

  /** The weights. Bit s of an entry's number is the variable at {@code positions()[s]}. */
  public Sequence weights() {
    return weights;
  }

  /** The positions that the weights depend on, in increasing order. Not to be changed. */
  public int[] positions() {
    return positions;
  }

  /** The entry of {@link #weights} for the path values whose bit k is y_(k+1). */
  public int entry(int y) {
    int entry = 0;
    for (int s = 0; s < positions.length; s++) {
      entry |= ((y >> positions[s]) & 1) << s;
    }
    return entry;
  }

  /** Whether w depends on at most two variables, and those are neighbours. */
  public boolean isLocal() {
    return positions.length == 0 || positions[positions.length - 1] - positions[0] <= 1;
  }

  /** The mean of |w|². */
  public double symbolEnergy() {
    return weights.energy() / weights.length();
  }

  public String formula() {
    return formula.apply(named);
  }
}
