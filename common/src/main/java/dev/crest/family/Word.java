package dev.crest.family;

import dev.crest.sequence.Sequence;
import java.util.Arrays;

/** Symbols in the form that is quickest to get. Symbol i is number {@code letters[i]} of a list. */
@SuppressWarnings("ArrayRecordComponent")
public record Word(Sequence alphabet, int[] letters) {
  /** A member that is made of a few symbols. */
  interface Spelt extends Member {
    Word word();
  }

  public static Word of(Member member) {
    return member instanceof Spelt spelt ? spelt.word() : of(member.symbols());
  }

  public static Word of(Sequence symbols) {
    int[] letters = new int[symbols.length()];
    Arrays.setAll(letters, i -> i);
    return new Word(symbols, letters);
  }
}
