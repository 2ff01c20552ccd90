package dev.crest.definition;

import dev.crest.InputException;
import dev.crest.family.Reach;
import dev.crest.offset.Offset;
import dev.crest.offset.Polynomial;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;

/** One part of a definition, which gives some offsets for each choice of values for its names. */
public abstract class Case implements Serializable {
  private static final int MAX_FLIPS = 3;

  final List<Formula> formulas;
  final Unknowns names;
  final String place;

  private final List<Formula> flips;

  Case(Alphabet alphabet, List<Source> texts, Clauses clauses) {
    formulas = texts.stream().map(Formula::parse).toList();
    names = new Unknowns(alphabet.order, formulas, clauses);
    place = clauses.place();
    flips = clauses.flips().stream().map(Formula::parse).map(names::requireKnown).toList();
    if (flips.size() > MAX_FLIPS) {
      throw new InputException("flips takes 1, 2 or 3 variables, for sets of 2, 4 or 8")
          .at(flips.get(0).source().place());
    }
    for (Formula flip : flips) {
      if (flip.expression().parts(Expression.Variable.class).isEmpty()) {
        throw flip.source().error(0, "expected a variable, such as y[1] or y[m]");
      }
    }
  }

  /** How many offsets a choice gives. */
  int count() {
    return 1;
  }

  /** How many weights they have in all, under the scope's choice. It builds no table. */
  abstract long entries(Scope scope);

  /** The offsets of the scope's choice. */
  abstract List<Offset> offsets(Scope scope);

  /** Tells where its offsets have their variables. */
  abstract void describe(Anchors anchors);

  final Optional<Reach> reach() {
    Anchors anchors = new Anchors();
    names.describe(anchors);
    describe(anchors);
    return anchors.reach();
  }

  /** None where m is so large that members can only be counted. */
  final List<Polynomial> flips(Scope scope) {
    return flips.isEmpty() || scope.m > Polynomial.MAX_VARIABLES
        ? List.of()
        : flips.stream().map(flip -> flip.expand(scope, k -> k)).toList();
  }
}
