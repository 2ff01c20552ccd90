package dev.crest.code;

import dev.crest.family.CosetSpace;
import java.util.function.Supplier;

/**
 * A union of cosets as a code. A message chooses a coset and its coefficients, and a word is
 * decoded by folding it.
 */
record CosetCode(CosetSpace space) implements SearchedCode {
  @Override
  public Mapping mapping() {
    return new CosetMapping(space);
  }

  @Override
  public Supplier<Decoder> decoders() {
    FoldMove root = FoldMove.root(space);
    SymbolRange range = new SymbolRange(space);
    return () -> new FoldDecoder(space, root, range, true);
  }

  @Override
  public NeighbourSearch neighbours() {
    return new CosetNeighbours(space, FoldMove.root(space));
  }

  @Override
  public double distanceOfWords(Distances family, double patience) {
    return new CosetCodeDistance(space, mapping(), patience).find(family);
  }
}
