package dev.crest.definition;

import dev.crest.family.Claims;
import dev.crest.family.Family;
import dev.crest.family.OpenFamily;
import dev.crest.family.Reach;
import dev.crest.offset.Offset;
import dev.crest.offset.Permutations;
import dev.crest.offset.Polynomial;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/** A user's family: the offsets of all its cases, in their order. */
public final class Definition implements OpenFamily.Offsets {
  public static final int MAX_CHOICES = 1_000_000;

  private static final int MAX_WEIGHTS = 8_000_000;

  private final String name;
  private final Alphabet alphabet;
  private final List<Case> cases;
  private final String place;

  public Definition(String name, Alphabet alphabet, List<Case> cases, String place) {
    this.name = name;
    this.alphabet = alphabet;
    this.cases = List.copyOf(cases);
    this.place = place;
  }

  /** Why a text cannot name a family, if it cannot. */
  public static Optional<String> faultOfName(String name) {
    return name.matches("[\\p{L}0-9][\\p{L}0-9._-]{0,63}")
        ? Optional.empty()
        : Optional.of("is no name for a family: use up to 64 letters, digits, '-', '_' and '.'");
  }

  /** The family with {@code half} and with {@code all} permutations, for a catalogue. */
  public List<Family> variants(Claims claims) {
    return Stream.of(Permutations.HALF, Permutations.ALL)
        .<Family>map(
            p ->
                new OpenFamily(
                    new Family.About(
                        name, alphabet.label(), p.label(), place, "by census", claims, 2, 1),
                    alphabet.order,
                    p,
                    this))
        .toList();
  }

  /** What looks like a typing error, each with its place in front. */
  public List<String> warnings() {
    return cases.stream().flatMap(part -> part.names.warnings.stream()).distinct().toList();
  }

  @Override
  public List<Offset> at(int m) {
    requireWithinLimits(m);
    List<Offset> offsets = new ArrayList<>();
    Scope scope = new Scope(m, alphabet.order, name, place);
    for (Case part : cases) {
      part.names.forEachChoice(scope, () -> offsets.addAll(part.offsets(scope)));
    }
    if (offsets.isEmpty()) {
      throw scope.refusal("has no members at m = " + m + ": no choice meets its conditions", place);
    }
    return offsets;
  }

  @Override
  public Optional<Reach> reach() {
    return cases.stream()
        .map(Case::reach)
        .reduce((a, b) -> a.flatMap(first -> b.map(first::and)))
        .orElseThrow();
  }

  /** Counts before anything is built, so that a refusal is quick. */
  private void requireWithinLimits(int m) {
    Scope scope = new Scope(m, alphabet.order, name, place);
    scope.require(alphabet.isPsk() ? m : 0, Polynomial.MAX_VARIABLES, "variables in its phase");
    AtomicLong choices = new AtomicLong();
    AtomicLong weights = new AtomicLong();
    for (Case part : cases) {
      part.names.forEachChoice(
          scope,
          () -> {
            scope.require(choices.addAndGet(part.count()), MAX_CHOICES, "parameter choices");
            scope.require(
                weights.addAndGet(part.entries(scope)),
                MAX_WEIGHTS,
                "entries in its weight tables");
          });
    }
  }
}
