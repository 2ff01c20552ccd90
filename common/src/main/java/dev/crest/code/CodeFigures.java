package dev.crest.code;

import dev.crest.family.CosetSpace;
import dev.crest.family.Space;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;

/**
 * The figures of a family's code, which need not be those of the family. A code has a power of two
 * of words, so it leaves some members out. Its mean power is then its own, and both its bound on
 * the PMEPR and its d²/Es are over that power.
 */
public final class CodeFigures {
  /** The share of the usual limit on the work that a mere remark is worth: under a second. */
  private static final double QUICK = 0.003;

  private final Space space;
  private final CodeKind kind;
  private final Mapping mapping;
  private final double meanEnergy;

  /** Refuses a space in which two members may be equal. */
  public CodeFigures(Space space) {
    this.space = space;
    kind = CodeKind.of(space);
    mapping = kind.mapping();
    meanEnergy = mapping.meanEnergy();
  }

  /** The mean power of the code's words over that of all the members. */
  public double meanPowerRatio() {
    return meanEnergy / space.meanEnergy();
  }

  /**
   * No word has a higher PMEPR. Nothing if there is no bound, or it would take long and is not
   * forced.
   */
  public OptionalDouble bound(boolean forced) {
    if (!forced && space instanceof CosetSpace cosets && !cosets.bounds().isQuick()) {
      return OptionalDouble.empty();
    }
    double bound = mapping.peakBound() / meanEnergy;
    return Double.isFinite(bound) ? OptionalDouble.of(bound) : OptionalDouble.empty();
  }

  /**
   * The least d²/Es of two words, given the family's distances. Nothing if it would take long and
   * is not forced.
   */
  public OptionalDouble distance(Distances family, boolean forced) {
    return overSymbolEnergy(
        () -> kind.distanceOfWords(family, forced ? Double.POSITIVE_INFINITY : 1));
  }

  /** The same from the start, if it takes under a second. */
  public OptionalDouble distanceIfQuick() {
    return overSymbolEnergy(() -> kind.distanceOfWords(kind.distances(1, QUICK), QUICK));
  }

  private OptionalDouble overSymbolEnergy(DoubleSupplier distance) {
    try {
      return OptionalDouble.of(distance.getAsDouble() * space.length() / meanEnergy);
    } catch (TooLong e) {
      return OptionalDouble.empty();
    }
  }
}
