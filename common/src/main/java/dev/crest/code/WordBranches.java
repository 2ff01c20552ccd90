package dev.crest.code;

import dev.crest.family.ListSpace;
import dev.crest.family.PointSpace;
import dev.crest.family.Space;
import dev.crest.family.WordTable;
import dev.crest.sequence.Sequence;
import java.math.BigInteger;

/**
 * A code's words as the choices that each beginning leaves for the next symbol. A choice is a
 * number, and also stands for the beginning that it ends. The empty beginning is 0. Safe to share.
 */
interface WordBranches {
  /** Uncoded words of more bits take too long to search at a low Eb/N0. */
  int MOST_UNCODED_BITS = 48;

  /** The letters of a listed code are stored, in two bytes each. */
  long MOST_SYMBOLS = 1 << 27;

  Sequence alphabet();

  /** The first of the choices after a beginning of so many symbols. */
  int first(int beginning, int place);

  /** The one after the last. */
  int end(int beginning, int place);

  int letter(int choice, int place);

  /** That of a whole word, from its last choice and its letters. */
  BigInteger message(int last, int[] letters);

  static boolean areInReach(Space space, int bits) {
    return space instanceof PointSpace
        ? bits <= MOST_UNCODED_BITS
        : bits <= Integer.numberOfTrailingZeros(WordTable.MAX_WORDS)
            && (space instanceof ListSpace || (long) space.length() << bits <= MOST_SYMBOLS);
  }

  /** For a code that is in reach. Listing its words can take some seconds. */
  static WordBranches of(Space space, Mapping mapping) {
    return space instanceof PointSpace points
        ? new PointBranches(points, mapping)
        : ListedBranches.of(space, mapping);
  }
}
