package dev.crest.code;

import dev.crest.family.CosetSpace;
import dev.crest.family.RecursionSpace;
import dev.crest.family.Space;
import dev.crest.family.SumSpace;
import dev.crest.sequence.Sequence;
import java.util.function.Supplier;

/** Searches a family around a word, without trying each member. For one thread. */
interface Decoder {
  /** Offers each member within the sphere once, and reports the rest as cut. */
  void search(Sequence word, Sphere sphere);

  /** Decoders that share their tables, for any space but that of uncoded symbols. */
  static Supplier<Decoder> of(Space space) {
    if (space instanceof SumSpace sum) {
      Supplier<Decoder> base = of(sum.base());
      return () -> new SumDecoder(sum, base.get(), base.get());
    }
    if (space instanceof RecursionSpace stages) {
      return () -> new RecursionDecoder(stages);
    }
    CosetSpace cosets = (CosetSpace) space;
    FoldMove root = FoldMove.root(cosets);
    return () -> new FoldDecoder(cosets, root, true);
  }
}
