package dev.crest.code;

import dev.crest.family.ListSpace;
import dev.crest.family.Member;
import dev.crest.family.WordTable;
import java.math.BigInteger;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The mapping of a list. Its code is the first 2^k words, and a message is the number of its word.
 */
record ListMapping(ListSpace space) implements Mapping {
  @Override
  public int bits() {
    return space.size().bitLength() - 1;
  }

  @Override
  public Member member(BigInteger message) {
    return space.member(message);
  }

  @Override
  public Optional<BigInteger> message(BigInteger index) {
    return Optional.of(index).filter(number -> number.bitLength() <= bits());
  }

  @Override
  public double meanEnergy() {
    WordTable table = space.table();
    return table.size() == 1 << bits() || space.hasEqualEnergies()
        ? space.meanEnergy()
        : IntStream.range(0, 1 << bits())
            .mapToDouble(k -> table.word(k).energy())
            .average()
            .orElseThrow();
  }

  @Override
  public double peakBound() {
    return space.peakBound();
  }
}
