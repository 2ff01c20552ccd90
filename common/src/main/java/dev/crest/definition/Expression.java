package dev.crest.definition;

import dev.crest.offset.Offset;
import dev.crest.offset.Polynomial;
import java.io.Serializable;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A formula of a user's definition. It is only ever evaluated as arithmetic on integers. */
sealed interface Expression extends Serializable {
  /** The most terms of a polynomial, and of those on the way to it: all that 10 variables have. */
  int MAX_TERMS = 1 << Offset.MAX_TABLED;

  /** The value of one without y. Overflow wraps around, which keeps it right mod H. */
  long value(Scope scope);

  /** It multiplied out mod H, given what each y[k] stands for. */
  default Polynomial expand(Scope scope, Function<Variable, Polynomial> y) {
    return Polynomial.term(scope.order, 0, value(scope));
  }

  /** This expression and all those within it. */
  default Stream<Expression> parts() {
    return Stream.of(this);
  }

  default <T extends Expression> List<T> parts(Class<T> kind) {
    return parts().filter(kind::isInstance).map(kind::cast).toList();
  }

  default List<String> names() {
    return parts(Name.class).stream().map(Name::text).distinct().toList();
  }

  private static Polynomial limited(Polynomial polynomial, Scope scope) {
    scope.require(polynomial.size(), MAX_TERMS, "terms in a formula that is multiplied out");
    return polynomial;
  }

  record Literal(long number) implements Expression {
    @Override
    public long value(Scope scope) {
      return number;
    }
  }

  record Name(String text, int column) implements Expression {
    @Override
    public long value(Scope scope) {
      return scope.get(text);
    }
  }

  /** The index of the sum that has so many others around it. */
  record Index(int depth) implements Expression {
    @Override
    public long value(Scope scope) {
      return scope.indices[depth];
    }
  }

  /** y[position]. */
  record Variable(Expression position, int column) implements Expression {
    @Override
    public long value(Scope scope) {
      throw new IllegalStateException("the parser lets no y into a number");
    }

    @Override
    public Polynomial expand(Scope scope, Function<Variable, Polynomial> y) {
      return y.apply(this);
    }

    @Override
    public Stream<Expression> parts() {
      return Stream.concat(Stream.of(this), position.parts());
    }
  }

  /** The product of the terms, or their sum. */
  record Combination(boolean product, List<Expression> terms) implements Expression {
    @Override
    public long value(Scope scope) {
      long value = product ? 1 : 0;
      for (Expression term : terms) {
        long next = term.value(scope);
        value = product ? value * next : value + next;
      }
      return value;
    }

    @Override
    public Polynomial expand(Scope scope, Function<Variable, Polynomial> y) {
      Polynomial whole = terms.get(0).expand(scope, y);
      for (Expression term : terms.subList(1, terms.size())) {
        Polynomial next = term.expand(scope, y);
        whole = limited(product ? whole.times(next) : whole.plus(next), scope);
      }
      return whole;
    }

    @Override
    public Stream<Expression> parts() {
      return terms.stream().flatMap(Expression::parts);
    }
  }

  /** The sum of a term while an {@link Index} runs through a range. It is 0 if that is empty. */
  record Series(int depth, Expression first, Expression last, Expression term)
      implements Expression {
    @Override
    public long value(Scope scope) {
      long sum = 0;
      for (long k = first.value(scope), end = last.value(scope); k <= end; k++) {
        sum += term.value(scope.withIndex(depth, k));
      }
      return sum;
    }

    @Override
    public Polynomial expand(Scope scope, Function<Variable, Polynomial> y) {
      Polynomial sum = Polynomial.term(scope.order, 0, 0);
      for (long k = first.value(scope), end = last.value(scope); k <= end; k++) {
        sum = limited(sum.plus(term.expand(scope.withIndex(depth, k), y)), scope);
      }
      return sum;
    }

    @Override
    public Stream<Expression> parts() {
      return Stream.concat(
          Stream.of(this), Stream.of(first, last, term).flatMap(Expression::parts));
    }
  }
}
