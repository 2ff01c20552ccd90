package dev.crest.family;

import dev.crest.InputException;
import dev.crest.sequence.Sequence;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;

/** The words that a user has brought, as a family. */
public final class WordList extends ListFamily {
  /** The kernels work in floats, which need the mean energy of a symbol within this factor of 1. */
  private static final double LARGEST_ENERGY = 1e20;

  /** A word with a lower share of the mean energy could have a PMEPR below the lowest bin. */
  private static final double WEAKEST = 1e-6;

  private final int size;
  private final double meanEnergy;
  private final boolean equalEnergies;

  // The symbols that occur, and the number of each symbol of each word among them.
  private final double[] re;
  private final double[] im;
  private final int[] letters;

  private record Point(double re, double im) {}

  /**
   * Refuses words that differ in length, repeat, or cannot be measured.
   *
   * @param source where they are from
   * @param places says where the word with a number stands, for a refusal
   */
  public static WordList of(String source, List<Sequence> words, IntFunction<String> places) {
    if (words.size() < 2
        || words.size() > WordTable.MAX_WORDS
        || words.get(0).length() > Lengths.MAX) {
      throw new InputException(
              String.format(
                  Locale.ROOT,
                  "a list needs 2 to %,d words of up to %,d symbols, one in each row. This has %,d"
                      + " of %,d",
                  WordTable.MAX_WORDS,
                  Lengths.MAX,
                  words.size(),
                  words.get(0).length()))
          .at(source);
    }
    double mean = words.stream().mapToDouble(Sequence::energy).average().orElseThrow();
    int length = words.get(0).length();
    if (!(mean / length < LARGEST_ENERGY && mean / length > 1 / LARGEST_ENERGY)) {
      throw new InputException(
              "the mean energy of a symbol must be between 1e-20 and 1e20. Rescale the words")
          .at(source);
    }
    Map<Sequence, Integer> seen = new HashMap<>();
    for (int k = 0; k < words.size(); k++) {
      Sequence word = words.get(k);
      Integer earlier = seen.putIfAbsent(word, k);
      String fault = null;
      if (word.length() != length) {
        fault = "has " + word.length() + " symbols, and the first has " + length;
      } else if (earlier != null) {
        fault = "repeats word " + (earlier + 1) + ". The words of a list must differ";
      } else if (word.energy() < WEAKEST * mean) {
        fault = "is all zeros, or nearly, so it has no PMEPR";
      }
      if (fault != null) {
        throw new InputException("word " + (k + 1) + " " + fault).at(places.apply(k));
      }
    }
    return new WordList(source, words, mean);
  }

  private WordList(String source, List<Sequence> words, double meanEnergy) {
    super("file", "any", source, words.size(), Claims.NONE, words.get(0).length());
    this.meanEnergy = meanEnergy;
    size = words.size();
    equalEnergies =
        words.stream().allMatch(word -> Math.abs(word.energy() / meanEnergy - 1) < 1e-12);
    int length = words.get(0).length();
    Map<Point, Integer> numbers = new LinkedHashMap<>();
    letters = new int[size * length];
    Arrays.setAll(
        letters,
        at ->
            numbers.computeIfAbsent(
                new Point(
                    words.get(at / length).re(at % length), words.get(at / length).im(at % length)),
                point -> numbers.size()));
    re = numbers.keySet().stream().mapToDouble(Point::re).toArray();
    im = numbers.keySet().stream().mapToDouble(Point::im).toArray();
  }

  @Override
  Space buildLength(int n) {
    WordTable table =
        new WordTable(size, n, Sequence.of(re, im), (word, place) -> letters[word * n + place]);
    return new ListSpace(table, meanEnergy, equalEnergies, false);
  }
}
