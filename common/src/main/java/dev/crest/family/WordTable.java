package dev.crest.family;

import dev.crest.sequence.Sequence;
import java.util.function.IntBinaryOperator;

/**
 * Some equally long words, each of whose symbols can be looked up alone. They may be stored, or be
 * worked out when they are asked for. Safe to share.
 *
 * @param letters gives the number in the alphabet of a word's symbol at a place
 */
public record WordTable(int size, int length, Sequence alphabet, IntBinaryOperator letters) {
  /** No table has more words. */
  public static final int MAX_WORDS = 1 << 22;

  public int letter(int word, int place) {
    return letters.applyAsInt(word, place);
  }

  public Sequence word(int number) {
    int[] all = new int[length];
    for (int place = 0; place < length; place++) {
      all[place] = letter(number, place);
    }
    return alphabet.pick(all);
  }
}
