package dev.crest.definition;

import java.io.Serializable;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** A formula of a user's definition. It is only ever evaluated as arithmetic on integers. */
sealed interface Expression extends Serializable {
  /**
   * The value. Overflow wraps around, which keeps it right mod 4.
   *
   * @param y gives the value of y[k]
   */
  long value(ToLongFunction<String> names, LongUnaryOperator y);

  /** This expression and all those within it. */
  Stream<Expression> parts();

  default List<String> names() {
    return parts()
        .flatMap(part -> part instanceof Name name ? Stream.of(name.text) : Stream.empty())
        .distinct()
        .toList();
  }

  default List<Variable> variables() {
    return parts()
        .flatMap(part -> part instanceof Variable variable ? Stream.of(variable) : Stream.empty())
        .toList();
  }

  record Literal(long number) implements Expression {
    @Override
    public long value(ToLongFunction<String> names, LongUnaryOperator y) {
      return number;
    }

    @Override
    public Stream<Expression> parts() {
      return Stream.of(this);
    }
  }

  record Name(String text, int column) implements Expression {
    @Override
    public long value(ToLongFunction<String> names, LongUnaryOperator y) {
      return names.applyAsLong(text);
    }

    @Override
    public Stream<Expression> parts() {
      return Stream.of(this);
    }
  }

  /** y[position]. */
  record Variable(Expression position, int column) implements Expression {
    @Override
    public long value(ToLongFunction<String> names, LongUnaryOperator y) {
      return y.applyAsLong(position.value(names, y));
    }

    @Override
    public Stream<Expression> parts() {
      return Stream.concat(Stream.of(this), position.parts());
    }
  }

  /** The product of the terms, or their sum. */
  record Combination(boolean product, List<Expression> terms) implements Expression {
    @Override
    public long value(ToLongFunction<String> names, LongUnaryOperator y) {
      long value = product ? 1 : 0;
      for (Expression term : terms) {
        long next = term.value(names, y);
        value = product ? value * next : value + next;
      }
      return value;
    }

    @Override
    public Stream<Expression> parts() {
      return terms.stream().flatMap(Expression::parts);
    }
  }
}
