package dev.crest.definition;

import dev.crest.offset.Polynomial;
import java.io.Serializable;
import java.util.function.IntUnaryOperator;

/** An expression in the y[k], and where the user wrote it. */
record Formula(Expression expression, Source source) implements Serializable {
  static Formula parse(Source source) {
    ExpressionParser parser = new ExpressionParser(source);
    Expression expression = parser.sum();
    parser.expectEnd();
    return new Formula(expression, source);
  }

  /** The polynomial whose variable {@code slot(k)} stands for position k, counted from 0. */
  Polynomial expand(Scope scope, IntUnaryOperator slot) {
    return expression.expand(
        scope,
        y -> {
          long k = y.position().value(scope);
          if (k < 1 || k > scope.m) {
            throw source.error(y.column(), "there is no y[" + k + "] at m = " + scope.m);
          }
          return Polynomial.term(scope.order, 1L << slot.applyAsInt((int) k - 1), 1);
        });
  }
}
