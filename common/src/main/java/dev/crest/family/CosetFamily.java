package dev.crest.family;

import dev.crest.offset.Bounds;
import dev.crest.offset.Census;
import dev.crest.offset.Offset;
import dev.crest.offset.Permutations;
import dev.crest.sequence.Normalization;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** A construction that is a list of offsets. The {@link Census} finds its duplicates. */
public abstract class CosetFamily extends SymmetricFamily {
  private final int order;
  private final Permutations permutations;

  CosetFamily(About about, int order, Permutations permutations) {
    super(about);
    this.order = order;
    this.permutations = permutations;
  }

  /** The offsets at m, duplicates and all. Their order fixes the indices of the members. */
  abstract List<Offset> offsets(int m);

  /**
   * What follows for every m, given the bounds at one. Unless this is overridden, the construction
   * must have the same mean symbol energy at every m, and the same largest bound of an offset.
   */
  Optional<EveryM> everyM(Bounds here, Normalization normalization) {
    return Optional.of(new EveryM(here.pmepr(normalization), here.symbolEnergy(), here));
  }

  /** The number of parameter choices. */
  final BigInteger choices(int m) {
    BigInteger cosets = permutations.set(m).size().multiply(BigInteger.valueOf(offsets(m).size()));
    return cosets.multiply(Census.cosetSize(order, m));
  }

  final Census census(int m) {
    return census(offsets(m), m, true);
  }

  final Census census(List<Offset> offsets, int m, boolean sift) {
    return new Census(offsets, m, order, permutations, sift);
  }

  /**
   * Where half of the permutations is no option but a way to avoid duplicates, this takes them all.
   */
  @Override
  public final Space parameterChoices(int m) {
    boolean all = permutations == Permutations.HALF && about().permutations() == null;
    return new CosetSpace(
        new Census(
            offsets(requireBuildable(m)), m, order, all ? Permutations.ALL : permutations, false));
  }

  @Override
  final CosetSpace build(int m) {
    return new CosetSpace(census(m));
  }
}
