package dev.crest.code;

import dev.crest.family.SumSpace;
import java.util.function.Supplier;

/**
 * The sums (1+j)(2U + V) as a code. It is built from the code of U and V, which each carry a
 * message.
 */
record SumCode(SumSpace space) implements SearchedCode {
  private SearchedCode parts() {
    if (CodeKind.of(space.base()) instanceof SearchedCode parts) {
      return parts;
    }
    throw new IllegalArgumentException("the parts of a sum need a decoder");
  }

  @Override
  public Mapping mapping() {
    return new SumMapping(space, parts().mapping());
  }

  @Override
  public Supplier<Decoder> decoders() {
    Supplier<Decoder> base = parts().decoders();
    return () -> new SumDecoder(space, base.get(), base.get());
  }

  @Override
  public NeighbourSearch neighbours() {
    return new SumNeighbours(space, parts().decoders());
  }

  /**
   * No two sums are nearer than those with the same U and the nearest V, as {@link SumNeighbours}
   * shows.
   */
  @Override
  public double distanceOfWords(Distances family, double patience) {
    return 2 * parts().distanceOfWords(parts().distances(1, patience), patience);
  }
}
