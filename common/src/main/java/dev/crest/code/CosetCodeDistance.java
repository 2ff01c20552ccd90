package dev.crest.code;

import dev.crest.family.CosetMember;
import dev.crest.family.CosetSpace;
import dev.crest.offset.PermutationSet;
import java.math.BigInteger;

/**
 * Finds the least distance between the words of a code of cosets. The code leaves some cosets out,
 * so it may lack every pair of the family's nearest members. Then its words lie further apart.
 *
 * <p>It lists the neighbours of each offset's origin, as {@link CosetNeighbours} does. A neighbour
 * counts if some renaming of the variables takes both it and the origin into the code.
 */
final class CosetCodeDistance {
  /** Some ten seconds. */
  private static final double MOST_STEPS = 5e9;

  private final CosetSpace space;
  private final Mapping mapping;
  private final double patience;
  private final double tolerance;
  private double least = Double.POSITIVE_INFINITY;

  CosetCodeDistance(CosetSpace space, Mapping mapping, double patience) {
    this.space = space;
    this.mapping = mapping;
    this.patience = patience;
    tolerance = Distances.EQUAL * space.meanEnergy();
  }

  double find(Distances family) {
    if (family.pair().stream().allMatch(index -> mapping.message(index).isPresent())) {
      return family.least();
    }
    CosetNeighbours origins = new CosetNeighbours(space, FoldMove.root(space));
    double floor = family.least() + tolerance;
    GrowingRadius atFloor = limits();
    atFloor.open();
    atFloor.shrink(floor);
    pass(origins, atFloor, floor);
    if (least <= floor) {
      return family.least();
    }
    GrowingRadius beyond = limits();
    beyond.grow(space.meanEnergy(), space.meanEnergy(), () -> pass(origins, beyond, floor));
    return least;
  }

  private GrowingRadius limits() {
    GrowingRadius limits = new GrowingRadius("the distance of the code is out of reach");
    limits.allow(patience * MOST_STEPS);
    return limits;
  }

  /** It ends early at the floor, below which there is no distance. */
  private void pass(CosetNeighbours origins, GrowingRadius limits, double floor) {
    for (int next = 0; next < space.offsetCount() && least > floor; next++) {
      int offset = next;
      origins.around(
          offset,
          limits,
          (neighbour, distance) -> {
            if (distance > tolerance
                && distance < least
                && isInCode(origins, offset, neighbour, limits)) {
              least = distance;
              limits.shrink(distance - tolerance);
            }
          });
    }
  }

  /**
   * Tries each permutation that the offset keeps. Those of neighbouring ranks are alike and would
   * fail together, so it goes round them in long strides.
   */
  private boolean isInCode(
      CosetNeighbours origins, int offset, CosetMember neighbour, SearchLimits limits) {
    if (origins.renamings(offset, neighbour, limits).count() == 0) {
      return false;
    }
    PermutationSet kept = space.permutations(offset);
    long size = kept.size().longValueExact();
    long stride = (long) (0.618 * (double) size);
    while (!BigInteger.valueOf(stride).gcd(kept.size()).equals(BigInteger.ONE)) {
      stride++;
    }
    for (long tried = 0, rank = 0; tried < size; tried++, rank = (rank + stride) % size) {
      limits.spend(256L * space.m() * space.m());
      if (origins.pair(offset, neighbour, kept.unrank(rank)).stream().allMatch(this::isWord)) {
        return true;
      }
    }
    return false;
  }

  private boolean isWord(CosetMember member) {
    return space.permutations(member.offsetNumber()).contains(member.permutation())
        && mapping.message(member.index()).isPresent();
  }
}
