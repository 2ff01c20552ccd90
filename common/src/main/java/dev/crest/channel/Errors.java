package dev.crest.channel;

import dev.crest.stats.Interval;

/**
 * The counts of some words.
 *
 * @param squares the sum of the squares of each word's bit errors, which shows how they bunch
 */
public record Errors(long words, long wordErrors, long bitErrors, long squares) {
  public static final Errors NONE = new Errors(0, 0, 0, 0);

  /** Of one word with so many wrong bits. */
  static Errors of(long bits) {
    return new Errors(1, Long.signum(bits), bits, bits * bits);
  }

  public Errors plus(Errors more) {
    return new Errors(
        words + more.words,
        wordErrors + more.wordErrors,
        bitErrors + more.bitErrors,
        Math.addExact(squares, more.squares));
  }

  public Interval wordInterval() {
    return Interval.clopperPearson(wordErrors, words);
  }

  /** The words are the trials, each with its share of wrong bits. */
  public Interval bitInterval(int bits) {
    return Interval.ofShares((double) bitErrors / bits, (double) squares / bits / bits, words);
  }
}
