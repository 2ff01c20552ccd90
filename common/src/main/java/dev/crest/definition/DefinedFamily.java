package dev.crest.definition;

import dev.crest.InputException;
import dev.crest.family.Claims;
import dev.crest.family.Family;
import dev.crest.family.OpenFamily;
import dev.crest.family.Sizes;
import dev.crest.offset.Offset;
import dev.crest.offset.Permutations;
import dev.crest.offset.Shape;
import dev.crest.sequence.Sequence;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A user's family: w = (1+j)·(r_0 + r_1·j^s_1 + …) for the offsets s of any of its cases. */
public final class DefinedFamily implements OpenFamily.Offsets {
  static final int MAX_CHOICES = 500_000;
  static final int MAX_TRIES = 5_000_000;
  static final int MAX_WEIGHTS = 4_000_000;

  private static final int MAX_RADII = 8;
  private static final int MAX_RADIUS_SUM = 1023;

  private final String name;
  private final int[] radii;
  private final List<OffsetCase> cases;
  private final String place;

  private DefinedFamily(String name, int[] radii, List<OffsetCase> cases, String place) {
    this.name = name;
    this.radii = radii.clone();
    this.cases = List.copyOf(cases);
    this.place = place;
  }

  /** The family with {@code half} and with {@code all} permutations, for {@link Catalog#with}. */
  public static List<Family> variants(
      String name, int[] radii, List<OffsetCase> cases, Claims claims, String place) {
    if (radii.length == 0
        || radii.length > MAX_RADII
        || Arrays.stream(radii).anyMatch(r -> r < 1)
        || Arrays.stream(radii).asLongStream().sum() > MAX_RADIUS_SUM) {
      throw new InputException(
              "radii must be 1 to "
                  + MAX_RADII
                  + " positive whole numbers with a sum of at most "
                  + MAX_RADIUS_SUM)
          .at(place);
    }
    for (OffsetCase offsetCase : cases) {
      if (offsetCase.terms() != radii.length - 1) {
        throw new InputException(
                "a case needs one offset for each radius after the first: "
                    + (radii.length - 1)
                    + ", not "
                    + offsetCase.terms())
            .at(offsetCase.place());
      }
    }
    return Stream.of(Permutations.HALF, Permutations.ALL)
        .<Family>map(
            p ->
                new OpenFamily(
                    new Family.About(
                        name, constellation(radii), p.label(), place, "by census", claims, 2, 1),
                    4,
                    p,
                    new DefinedFamily(name, radii, cases, place)))
        .toList();
  }

  /** Radii that sum to 2^q − 1 keep every symbol within 4^q-QAM. */
  private static String constellation(int[] radii) {
    int side = Arrays.stream(radii).sum() + 1;
    return Integer.bitCount(side) == 1 ? side * side + "qam" : "custom";
  }

  @Override
  public List<Offset> at(int m) {
    requireWithinLimits(m);
    List<Offset> offsets = new ArrayList<>();
    for (OffsetCase offsetCase : cases) {
      offsetCase.forEachChoice(
          m,
          () -> {},
          values -> {
            int[] positions = offsetCase.positions(values);
            List<int[]> s = offsetCase.tables(values, positions);
            Sequence w = Shape.qamTable(radii, 1 << positions.length, s);
            if (IntStream.range(0, w.length()).anyMatch(y -> w.re(y) == 0 && w.im(y) == 0)) {
              throw refusal(
                  "has a zero symbol at "
                      + values
                      + ", where its terms cancel. Zero symbols are not supported: change the"
                      + " radii, or rule that choice out with 'where'",
                  offsetCase.place());
            }
            offsets.add(Shape.of(w, s).at(positions));
          });
    }
    if (offsets.isEmpty()) {
      throw refusal("has no members at m = " + m + ": no choice meets its conditions", place);
    }
    return offsets;
  }

  /** Counts before anything is built, so that a refusal is quick. */
  private void requireWithinLimits(int m) {
    AtomicLong tries = new AtomicLong();
    AtomicLong choices = new AtomicLong();
    AtomicLong weights = new AtomicLong();
    for (OffsetCase offsetCase : cases) {
      offsetCase.forEachChoice(
          m,
          () -> limit(tries.incrementAndGet(), MAX_TRIES, "values to try for its names", m),
          values -> {
            limit(choices.incrementAndGet(), MAX_CHOICES, "parameter choices", m);
            limit(
                weights.addAndGet(1 << offsetCase.positions(values).length),
                MAX_WEIGHTS,
                "entries in its weight tables",
                m);
          });
    }
  }

  private void limit(long count, int max, String what, int m) {
    if (count > max) {
      throw refusal(
          "has more than "
              + Sizes.brief(BigInteger.valueOf(max))
              + " "
              + what
              + " at m = "
              + m
              + ", which is the limit",
          place);
    }
  }

  private InputException refusal(String complaint, String where) {
    return new InputException(name + " " + complaint).at(where);
  }
}
