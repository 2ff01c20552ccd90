package dev.crest.code;

import dev.crest.family.ChenSpace;
import dev.crest.family.CosetSpace;
import dev.crest.family.PairRows;
import dev.crest.family.PairSpace;
import dev.crest.family.PhasedSpace;
import dev.crest.offset.Census;
import dev.crest.offset.Permutations;
import dev.crest.offset.Shape;
import java.util.List;
import java.util.function.Supplier;

/**
 * A family of other lengths as a code. Its members are built on Davis–Jedwab sequences, and so are
 * its decoders. Its distances come from a list of the members, since hardly any symmetry holds
 * between all of them.
 */
record PhasedCode(PhasedSpace space, ListedCode listed) implements SearchedCode {
  PhasedCode(PhasedSpace space) {
    this(space, ListedCode.of(space));
  }

  @Override
  public Mapping mapping() {
    return listed.mapping();
  }

  @Override
  public Supplier<Decoder> decoders() {
    if (space instanceof ChenSpace chen) {
      Supplier<Decoder> firsts = golay(chen.m() - 1);
      Supplier<Decoder> seconds = golay(chen.lowBits());
      return () -> new ChenDecoder(chen, firsts.get(), seconds.get());
    } else if (space instanceof PairSpace pairs) {
      List<PairRows> groups = pairs.byRows();
      Supplier<Decoder> golay = golay(pairs.bits());
      if (!groups.isEmpty()) {
        return () -> new PairDecoder(pairs, groups, golay.get());
      }
    }
    return listed.decoders();
  }

  /** Of the Davis–Jedwab sequences of length 2^m, with the space's H. */
  private Supplier<Decoder> golay(int m) {
    return new CosetCode(
            new CosetSpace(
                new Census(List.of(Shape.unit().at()), m, space.order(), Permutations.HALF, true)))
        .decoders();
  }

  @Override
  public NeighbourSearch neighbours() {
    return listed.neighbours();
  }

  @Override
  public double distanceOfWords(Distances family, double patience) {
    return listed.distanceOfWords(family, patience);
  }
}
