package dev.crest.family;

import dev.crest.sequence.Sequence;
import dev.crest.sequence.Tones;

/** Symbols in the form that is quickest to get. Symbol i is number {@code letters[i]} of a list. */
@SuppressWarnings("ArrayRecordComponent")
public record Word(Sequence alphabet, int[] letters) {
  /** A member that is made of a few symbols. */
  interface Spelt extends Member {
    Word word();

    @Override
    default Sequence symbols() {
      Word word = word();
      return word.alphabet.pick(word.letters);
    }
  }

  public static Word of(Member member) {
    return member instanceof Spelt spelt ? spelt.word() : of(member.symbols());
  }

  /** A member's symbols in their bins, with zeros in the others. */
  public static Word placed(Member member, Tones tones) {
    return tones.isPlain() ? of(member) : of(tones.place(member.symbols()));
  }

  public static Word of(Sequence symbols) {
    int[] letters = new int[symbols.length()];
    for (int i = 0; i < letters.length; i++) {
      letters[i] = i;
    }
    return new Word(symbols, letters);
  }
}
