package dev.crest.channel;

import dev.crest.code.Distances;
import dev.crest.code.Mapping;
import dev.crest.code.NearestWord;
import dev.crest.family.Member;
import dev.crest.family.Space;
import dev.crest.sequence.Sequence;
import dev.crest.stats.Draws;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Supplier;

/** The words of a code by their messages, and its decoders. Safe to share. */
public final class Transmitter {
  final Space space;
  final Supplier<NearestWord> receivers;

  /** Of the code's words. */
  final double meanEnergy;

  private final Mapping mapping;

  public Transmitter(Space space) {
    this.space = space;
    mapping = Mapping.of(space);
    receivers = NearestWord.of(space, mapping);
    meanEnergy = mapping.meanEnergy();
  }

  public int bits() {
    return mapping.bits();
  }

  public int m() {
    return space.m();
  }

  /** The nearest neighbours in the code's family, if they are cheap to find. */
  public Optional<Distances.Shell> nearest() {
    return Distances.nearestIfCheap(space);
  }

  /** A uniform message. */
  BigInteger message(Draws draws) {
    if (bits() < Long.SIZE) {
      return BigInteger.valueOf(draws.bits() >>> -bits());
    }
    byte[] bytes = new byte[(bits() + 7) / 8];
    for (int k = 0; k < bytes.length; k++) {
      bytes[k] = (byte) draws.bits();
    }
    return new BigInteger(1, bytes).shiftRight(8 * bytes.length - bits());
  }

  Member member(BigInteger message) {
    return mapping.member(message);
  }

  Sequence word(BigInteger message) {
    return member(message).symbols();
  }
}
