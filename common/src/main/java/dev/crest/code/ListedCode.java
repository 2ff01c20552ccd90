package dev.crest.code;

import dev.crest.InputException;
import dev.crest.family.ListSpace;
import dev.crest.family.Member;
import dev.crest.family.PhasedSpace;
import dev.crest.family.Sizes;
import dev.crest.family.Space;
import dev.crest.family.WordTable;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A code whose members are all listed, in a {@link PrefixTree}. That is how Crest decodes what it
 * cannot fold: a user's words, a linear code, and a base pair with duplicates. It also gives the
 * distances of the families of other lengths, while those are small enough.
 */
final class ListedCode implements SearchedCode {
  /** The letters of a family's members are stored, in two bytes each. */
  private static final long MOST_SYMBOLS = 1 << 27;

  private final Space space;
  private final Mapping mapping;
  private final Supplier<WordTable> words;

  /** Every so many members, one stands for the neighbours of all of them. */
  private final int alike;

  private @Nullable PrefixTree tree;

  private ListedCode(Space space, Mapping mapping, Supplier<WordTable> words, int alike) {
    this.space = space;
    this.mapping = mapping;
    this.words = words;
    this.alike = alike;
  }

  static ListedCode of(ListSpace space) {
    return new ListedCode(
        space, new ListMapping(space), space::table, space.isUniform() ? space.table().size() : 1);
  }

  /** A constant phase changes no distance, and takes no word out of the code. */
  static ListedCode of(PhasedSpace space) {
    return new ListedCode(space, new PhasedMapping(space), () -> list(space), space.order());
  }

  private static WordTable list(PhasedSpace space) {
    int n = space.length();
    long most = Math.min(WordTable.MAX_WORDS, MOST_SYMBOLS / n);
    if (space.size().compareTo(BigInteger.valueOf(most)) > 0) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "the distances of this family are out of reach: they need a list of its members. It"
                  + " has %s at n = %d, where the limit is %,d",
              Sizes.brief(space.size()),
              n,
              most));
    }
    int size = space.size().intValueExact();
    char[] letters = new char[size * n];
    for (int word = 0; word < size; word++) {
      int[] own = space.letters(BigInteger.valueOf(word));
      for (int place = 0; place < n; place++) {
        letters[word * n + place] = (char) own[place];
      }
    }
    return new WordTable(size, n, space.alphabet(), (word, place) -> letters[word * n + place]);
  }

  private synchronized PrefixTree tree() {
    tree = tree == null ? new PrefixTree(words.get()) : tree;
    return tree;
  }

  @Override
  public Space space() {
    return space;
  }

  @Override
  public Mapping mapping() {
    return mapping;
  }

  @Override
  public Supplier<Decoder> decoders() {
    PrefixTree shared = tree();
    return () -> new TreeDecoder(space, shared);
  }

  @Override
  public NeighbourSearch neighbours() {
    return neighbours(member -> true);
  }

  /** Between the members that pass a test. */
  private NeighbourSearch neighbours(Predicate<Member> counts) {
    Decoder decoder = decoders().get();
    return new NeighbourSearch() {
      @Override
      public int count() {
        return space.size().intValueExact() / alike;
      }

      @Override
      public double population() {
        return count();
      }

      @Override
      public void search(int k, SearchLimits limits, Finds finds) {
        Member origin = space.member(BigInteger.valueOf((long) k * alike));
        if (counts.test(origin)) {
          decoder.search(
              origin.symbols(),
              InnerSphere.same(
                  limits,
                  (found, distance) ->
                      finds.add(
                          distance, counts.test(found) ? 1 : 0, () -> List.of(origin, found))));
        }
      }
    };
  }

  @Override
  public double distanceOfWords(Distances family, double patience) {
    Predicate<BigInteger> isWord = index -> mapping.message(index).isPresent();
    return family.pair().stream().allMatch(isWord)
        ? family.least()
        : new DistanceSurvey(
                neighbours(member -> isWord.test(member.index())), space.meanEnergy(), 1, patience)
            .find()
            .least();
  }
}
