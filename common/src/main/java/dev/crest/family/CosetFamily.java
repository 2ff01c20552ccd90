package dev.crest.family;

import java.util.List;

/** A construction that is a list of offsets. The {@link Census} finds its duplicates. */
abstract class CosetFamily extends Family {
  private final int order;
  private final Permutations permutations;

  CosetFamily(About about, int order, Permutations permutations) {
    super(about);
    this.order = order;
    this.permutations = permutations;
  }

  /** The offsets at m, duplicates and all. Their order fixes the indices of the members. */
  abstract List<Offset> offsets(int m);

  final Census census(int m) {
    return new Census(offsets(m), m, order, permutations);
  }

  @Override
  final Space build(int m) {
    return new CosetSpace(census(m));
  }
}
