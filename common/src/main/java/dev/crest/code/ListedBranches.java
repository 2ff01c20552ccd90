package dev.crest.code;

import dev.crest.InputException;
import dev.crest.family.ListSpace;
import dev.crest.family.Space;
import dev.crest.family.WordTable;
import dev.crest.sequence.Sequence;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The words of any small code, listed by their messages. A choice is a node of their {@link
 * PrefixTree}.
 */
record ListedBranches(PrefixTree tree) implements WordBranches {
  static ListedBranches of(Space space, Mapping mapping) {
    int size = 1 << mapping.bits();
    int n = space.length();
    return new ListedBranches(
        new PrefixTree(
            space instanceof ListSpace list
                ? new WordTable(size, n, list.table().alphabet(), list.table().letters())
                : spell(mapping, size, n)));
  }

  private record Point(double re, double im) {}

  private static WordTable spell(Mapping mapping, int size, int n) {
    Map<Point, Character> known = new LinkedHashMap<>();
    char[] letters = new char[size * n];
    for (int message = 0; message < size; message++) {
      Sequence word = mapping.member(BigInteger.valueOf(message)).symbols();
      for (int place = 0; place < n; place++) {
        letters[message * n + place] =
            known.computeIfAbsent(
                new Point(word.re(place), word.im(place)), point -> (char) known.size());
      }
    }
    if (known.size() > Character.MAX_VALUE) {
      throw new InputException(
          "the code has over 65,535 different symbols, too many to decode after spreading and"
              + " fading");
    }
    List<Point> points = List.copyOf(known.keySet());
    return new WordTable(
        size,
        n,
        Sequence.of(points.size(), k -> points.get(k).re, k -> points.get(k).im),
        (word, place) -> letters[word * n + place]);
  }

  @Override
  public Sequence alphabet() {
    return tree.table.alphabet();
  }

  /** Where a node's words do not part, it is its own only choice. */
  @Override
  public int first(int beginning, int place) {
    return place < tree.depth(beginning) ? beginning : tree.firstChild(beginning);
  }

  @Override
  public int end(int beginning, int place) {
    return place < tree.depth(beginning) ? beginning + 1 : tree.firstChild(beginning + 1);
  }

  @Override
  public int letter(int choice, int place) {
    return tree.table.letter(tree.word(choice), place);
  }

  @Override
  public BigInteger message(int last, int[] letters) {
    return BigInteger.valueOf(tree.word(last));
  }
}
