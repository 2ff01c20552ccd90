package dev.crest.channel;

import dev.crest.code.UnscaledCode;
import dev.crest.family.Space;
import dev.crest.sequence.Sequence;
import dev.crest.stats.Draws;
import java.math.BigInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The words that enter some stages, as far as their mean energy depends on them: those of a whole
 * family in a run, and those of its code in a simulation.
 *
 * @param numbered gives each of them by a number below their size
 * @param sampled gives uniform random ones, which are the same in every study
 */
public record WordSource(
    double meanEnergy,
    BigInteger size,
    IntFunction<Sequence> numbered,
    IntFunction<Sequence> sampled) {
  private static final long SEED = 0;

  public static WordSource of(Space space) {
    return new WordSource(
        space.meanEnergy(),
        space.size(),
        k -> space.member(BigInteger.valueOf(k)).symbols(),
        k -> space.sample(SEED, k).symbols());
  }

  public static WordSource of(UnscaledCode code) {
    return new WordSource(
        code.meanEnergy(),
        BigInteger.ONE.shiftLeft(code.bits()),
        k -> code.word(BigInteger.valueOf(k)),
        k -> code.word(code.randomMessage(new Draws(SEED, k))));
  }

  /** All of them if they are no more than so many, and else a sample of that size. */
  Stream<Sequence> upTo(int words) {
    return size.compareTo(BigInteger.valueOf(words)) <= 0
        ? IntStream.range(0, size.intValue()).mapToObj(numbered)
        : IntStream.range(0, words).mapToObj(sampled);
  }
}
