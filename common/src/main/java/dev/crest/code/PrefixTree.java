package dev.crest.code;

import dev.crest.family.WordTable;
import java.util.Arrays;
import java.util.stream.LongStream;

/**
 * The words of a table, as a tree of their beginnings. Words that begin alike share the way from
 * the root, so a {@link TreeDecoder} rules them all out at once. Safe to share.
 *
 * <p>There is a node only where the words below it part, or where one word is left. So there are
 * fewer than two nodes for each word, however long those are. The root is node 0, and the children
 * of a node follow each other.
 */
final class PrefixTree {
  // The numbers of a node lie side by side, since a search reads them together.
  private static final int LETTER = 0;
  private static final int DEPTH = 1;
  private static final int WORD = 2;
  private static final int FIRST_CHILD = 3;
  private static final int SIZE = 4;

  final WordTable table;
  private final int[] nodes;

  /**
   * Works through the nodes in the order in which they are made. Until its turn, a node holds the
   * range of its words in a sorted list, in place of its word and its first child.
   */
  PrefixTree(WordTable table) {
    this.table = table;
    long[] sorted = LongStream.range(0, table.size()).toArray();
    int[] all = new int[SIZE * 2 * table.size()];
    all[FIRST_CHILD] = table.size();
    int count = 1;
    for (int at = 0; at < SIZE * count; at += SIZE) {
      int from = all[at + WORD];
      int to = all[at + FIRST_CHILD];
      int depth = parting(table, sorted, from, to, all[at + DEPTH]);
      all[at + DEPTH] = depth;
      all[at + WORD] = (int) sorted[from];
      all[at + FIRST_CHILD] = count;
      if (to - from > 1) {
        count = addChildren(table, sorted, from, to, depth, all, count);
      }
    }
    all[SIZE * count + FIRST_CHILD] = count;
    nodes = Arrays.copyOf(all, SIZE * (count + 1));
  }

  /**
   * The first place, from one on, at which some words differ. For a single word it is the length.
   */
  private static int parting(WordTable table, long[] sorted, int from, int to, int start) {
    for (int place = start; place < table.length() && to - from > 1; place++) {
      int letter = table.letter((int) sorted[from], place);
      for (int k = from + 1; k < to; k++) {
        if (table.letter((int) sorted[k], place) != letter) {
          return place;
        }
      }
    }
    return table.length();
  }

  /**
   * Sorts some words by their letter at a place, which it puts above their numbers. Returns the new
   * count of nodes.
   */
  private static int addChildren(
      WordTable table, long[] sorted, int from, int to, int place, int[] all, int before) {
    for (int k = from; k < to; k++) {
      sorted[k] = (long) table.letter((int) sorted[k], place) << 32 | (int) sorted[k];
    }
    Arrays.sort(sorted, from, to);
    int count = before;
    for (int k = from; k < to; k++) {
      if (k == from || sorted[k] >> 32 != sorted[k - 1] >> 32) {
        int at = SIZE * count++;
        all[at + LETTER] = (int) (sorted[k] >> 32);
        all[at + DEPTH] = place + 1;
        all[at + WORD] = k;
      }
      all[SIZE * (count - 1) + FIRST_CHILD] = k + 1;
    }
    return count;
  }

  /** The letter by which its words differ from those of its parent's other children. */
  int letter(int node) {
    return nodes[SIZE * node + LETTER];
  }

  /** How many first letters its words share. */
  int depth(int node) {
    return nodes[SIZE * node + DEPTH];
  }

  /** One of its words. */
  int word(int node) {
    return nodes[SIZE * node + WORD];
  }

  /** Its children end where those of the next node begin. */
  int firstChild(int node) {
    return nodes[SIZE * node + FIRST_CHILD];
  }
}
