package dev.crest.definition;

import dev.crest.Fixtures;
import dev.crest.stats.Draws;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Seeded definitions whose places, and sometimes whose coefficients, change with m. */
public final class RandomPlaces {
  private static final String[] PLACES = {
    "first", "last", "inner", "all", "2", "3", "m-2", "m-3", "1..2", "3..m-2", "2..m-4", "6..m-2"
  };
  private static final String[] RANGES = {"1..m-1", "2..m-2", "1", "m-1", "m-3..m-1", "7..m-1"};
  private static final String[] VARIABLES = {"1", "2", "3", "m", "m-1", "w", "w", "w+1", "w+1"};
  private static final String[] FACTORS = {"1", "2", "3", "2", "1", "3", "d", "(m-2)*(m-3)", "w"};
  private static final String[] POINTS = {"3+3j", "1+1j", "1+3j", "3+1j"};

  private final Random random;

  public RandomPlaces(long seed) {
    random = new Random(Draws.mix(seed));
  }

  /** Of 16-QAM tables alone. */
  public Definition tables() {
    Alphabet qam = Fixtures.alphabet("16qam");
    List<Case> cases = new ArrayList<>();
    for (int c = random.nextInt(3); c >= 0; c--) {
      int size = 2 << random.nextInt(3);
      cases.addAll(
          TableCase.of(
              qam,
              Fixtures.sources(table(size), table(size)),
              Fixtures.sources(pick(PLACES), pick(PLACES)),
              List.of()));
    }
    return new Definition("random", qam, cases, "");
  }

  /** Of tables, of QAM formulas or of phases. */
  public Definition any() {
    int kind = random.nextInt(3);
    if (kind == 0) {
      return tables();
    }
    Alphabet alphabet = Fixtures.alphabet(kind == 1 ? "16qam" : "qpsk");
    List<Case> cases = new ArrayList<>();
    for (int c = random.nextInt(2); c >= 0; c--) {
      List<Source> where = Fixtures.sources(pick("1 = 1", "1 = 1", "w != 2", "m != 4", "m = 7"));
      Clauses clauses =
          new Clauses(where, Map.of("w", new Source(pick(RANGES), "")), List.of(), "");
      String terms = term() + " + " + term();
      String path =
          "2*sum(k = " + pick("1..m-1", "1..m-1", "2..m-1", "1..9", "1..1") + ", y[k]*y[k+1]) + ";
      cases.add(
          kind == 1
              ? new QamCase(alphabet, Fixtures.sources(terms), clauses)
              : new PhaseCase(alphabet, new Source(path + terms, ""), clauses));
    }
    return new Definition("random", alphabet, cases, "");
  }

  /** Many have signs alone, which move the edges of the path and so make duplicates. */
  private String table(int size) {
    String level = random.nextBoolean() ? pick(POINTS) : null;
    return Stream.generate(() -> level == null ? pick(POINTS) : level)
        .map(point -> random.nextInt(3) > 0 ? point : "-" + point.replace('+', '-'))
        .limit(size)
        .collect(Collectors.joining(", "));
  }

  private String term() {
    return pick(FACTORS) + "*y[" + pick(VARIABLES) + "]" + pick("", "*y[" + pick(VARIABLES) + "]");
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
