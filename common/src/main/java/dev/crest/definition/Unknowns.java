package dev.crest.definition;

import static java.util.Objects.requireNonNull;

import dev.crest.InputException;
import dev.crest.Spelling;
import dev.crest.definition.Expression.Literal;
import dev.crest.definition.Expression.Name;
import dev.crest.definition.Expression.Series;
import dev.crest.definition.Expression.Variable;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The names of one case, and the values that they may take together. Positions have ranges of whole
 * numbers. Every other name is free, and ranges over Z_H.
 */
final class Unknowns implements Serializable {
  private static final int MAX_NAMES = 32;

  /** The difference of the two sides is zero, or is not: mod H, unless it has no free name. */
  private record Condition(Expression difference, boolean equal, boolean modular)
      implements Serializable {}

  /** A name, the ends of its range, and the conditions that can be tested once it has a value. */
  private record Loop(String name, Expression first, Expression last, List<Condition> tests)
      implements Serializable {
    Loop(String name, Expression first, Expression last) {
      this(name, first, last, new ArrayList<>());
    }
  }

  /** What looks like a typing error, though it has a meaning. */
  final List<String> warnings = new ArrayList<>();

  private final int order;

  /** m and the positions. */
  private final List<String> whole;

  /** The first loop gives m its one value. Their order fixes that of the offsets. */
  private final List<Loop> loops = new ArrayList<>();

  Unknowns(int order, List<Formula> formulas, Clauses clauses) {
    this.order = order;
    if (clauses.positions().size() + clauses.where().size() > 2 * MAX_NAMES) {
      throw new InputException(
              "a case may have at most " + 2 * MAX_NAMES + " positions and conditions")
          .at(clauses.place());
    }
    loops.add(new Loop("m", new Name("m", 0), new Name("m", 0)));
    addPositions(clauses.positions());
    whole = all();
    for (Formula formula : formulas) {
      requirePositions(formula.expression(), formula.source());
      addFreeNames(formula.expression());
    }
    List<String> used = all();
    clauses.where().forEach(source -> addCondition(source, used));
    if (loops.size() - 1 > MAX_NAMES) {
      throw new InputException("a case may have at most " + MAX_NAMES + " names")
          .at(clauses.place());
    }
  }

  private List<String> all() {
    return loops.stream().map(Loop::name).toList();
  }

  /** Orders the positions so that each range uses earlier ones only. */
  private void addPositions(Map<String, Source> positions) {
    Map<Loop, Source> waiting = new LinkedHashMap<>();
    new TreeMap<>(positions)
        .forEach(
            (name, source) -> {
              if (name.equals("m") || name.equals("y")) {
                throw new InputException("a position cannot be named " + name).at(source.place());
              }
              ExpressionParser parser = new ExpressionParser(source);
              Expression first = parser.sum();
              Expression last = parser.accept("..") ? parser.sum() : first;
              parser.expectEnd();
              waiting.put(new Loop(name, first, last), source);
            });
    while (!waiting.isEmpty()) {
      List<String> known = all();
      Loop next =
          waiting.keySet().stream()
              .filter(
                  loop ->
                      known.containsAll(loop.first.names()) && known.containsAll(loop.last.names()))
              .findFirst()
              .orElse(waiting.keySet().iterator().next());
      Source source = requireNonNull(waiting.remove(next));
      requireWhole(next.first, known, source);
      requireWhole(next.last, known, source);
      loops.add(next);
    }
  }

  /** Refuses free names within y[…] and in the ranges of sums. */
  private void requirePositions(Expression expression, Source source) {
    expression.parts(Variable.class).forEach(y -> requireWhole(y.position(), whole, source));
    for (Series series : expression.parts(Series.class)) {
      requireWhole(series.first(), whole, source);
      requireWhole(series.last(), whole, source);
    }
  }

  private static void requireWhole(Expression position, List<String> allowed, Source source) {
    for (Expression part : position.parts().toList()) {
      if (part instanceof Variable y) {
        throw source.error(y.column(), "a position cannot depend on y");
      }
      if (part instanceof Name name && !allowed.contains(name.text())) {
        throw source.error(
            name.column(),
            "'"
                + name.text()
                + "' needs a range of its own, such as positions { "
                + name.text()
                + " = \"1..m-1\" }");
      }
    }
  }

  /** Refuses a formula that would bring a name of its own. */
  Formula requireKnown(Formula formula) {
    for (Name name : formula.expression().parts(Name.class)) {
      if (!all().contains(name.text())) {
        throw formula
            .source()
            .error(name.column(), "'" + name.text() + "' is no name of every case");
      }
    }
    requirePositions(formula.expression(), formula.source());
    return formula;
  }

  private void addFreeNames(Expression expression) {
    for (String name : expression.names()) {
      if (!all().contains(name)) {
        loops.add(new Loop(name, new Literal(0), new Literal(order - 1)));
      }
    }
  }

  private void addCondition(Source source, List<String> used) {
    ExpressionParser parser = new ExpressionParser(source);
    Expression left = parser.sum();
    boolean equal = parser.accept("==") || parser.accept("=");
    if (!equal && !parser.accept("!=") && !parser.accept("\u2260")) {
      throw parser.error("expected = or !=");
    }
    Expression difference =
        new Expression.Combination(false, List.of(left, ExpressionParser.negated(parser.sum())));
    parser.expectEnd();
    List<Variable> variables = difference.parts(Variable.class);
    if (!variables.isEmpty()) {
      throw source.error(variables.get(0).column(), "a condition cannot depend on y");
    }
    requirePositions(difference, source);
    List<String> names = difference.names();
    names.stream().filter(name -> !all().contains(name)).forEach(name -> warn(name, source, used));
    addFreeNames(difference);
    int last = names.stream().mapToInt(all()::indexOf).max().orElse(0);
    loops
        .get(last)
        .tests
        .add(new Condition(difference, equal, names.isEmpty() || !whole.containsAll(names)));
  }

  private void warn(String name, Source source, List<String> used) {
    // Of names that are equally near, m is the least likely.
    List<String> candidates = Stream.concat(used.stream().skip(1), Stream.of("m")).toList();
    warnings.add(
        source.place()
            + ": '"
            + name
            + "' stands in a condition, but in no offset or position, so any value of it will do."
            + " Did you mean '"
            + Spelling.nearest(name, candidates).orElseThrow()
            + "'?");
  }

  /** Tells of every range and condition, each after the names that it uses. */
  void describe(Anchors anchors) {
    loops.stream().skip(1).forEach(loop -> anchors.range(loop.name, loop.first, loop.last));
    for (Loop loop : loops) {
      loop.tests.forEach(test -> anchors.condition(test.difference, test.modular));
    }
  }

  /** Gives the scope every choice of values that meets the conditions, and runs an action. */
  void forEachChoice(Scope scope, Runnable action) {
    scope.names.clear();
    scope.names.put("m", (long) scope.m);
    choose(0, scope, action);
  }

  private void choose(int depth, Scope scope, Runnable action) {
    if (depth == loops.size()) {
      action.run();
      return;
    }
    Loop loop = loops.get(depth);
    for (long k = loop.first.value(scope), last = loop.last.value(scope); k <= last; k++) {
      scope.put(loop.name, k);
      if (passes(loop.tests, scope)) {
        choose(depth + 1, scope, action);
      }
    }
  }

  private boolean passes(List<Condition> tests, Scope scope) {
    for (Condition test : tests) {
      if (test.equal != ((test.difference.value(scope) & (test.modular ? order - 1 : -1)) == 0)) {
        return false;
      }
    }
    return true;
  }
}
