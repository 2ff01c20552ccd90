package dev.crest.definition;

import static java.util.Objects.requireNonNull;

import dev.crest.InputException;
import dev.crest.offset.Shape;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;

/**
 * One case of a user's definition: offsets whose free names range over Z_4, conditions on those
 * names, and ranges for the names of positions.
 */
public final class OffsetCase implements Serializable {
  static final int MAX_NAMES = 32;

  private record Formula(Expression expression, Source source) implements Serializable {}

  /** The difference of the two sides is zero, or is not: mod 4, unless it has no free name. */
  private record Condition(Expression difference, boolean equal, boolean modular)
      implements Serializable {}

  /** A name, the ends of its range, and the conditions that can be tested once it has a value. */
  private record Loop(String name, Expression first, Expression last, List<Condition> tests)
      implements Serializable {}

  private final String place;
  private final List<Formula> offsets = new ArrayList<>();

  /** The first loop gives m its one value. */
  private final List<Loop> loops = new ArrayList<>();

  /**
   * Parses a case.
   *
   * @param positions ranges such as {@code 1..m-1}, which may use m and one another
   */
  public OffsetCase(
      List<Source> offsetTexts, List<Source> where, Map<String, Source> positions, String place) {
    this.place = place;
    if (positions.size() + where.size() > 2 * MAX_NAMES) {
      throw new InputException(
              "a case may have at most " + 2 * MAX_NAMES + " positions and conditions")
          .at(place);
    }
    Expression m = new Expression.Name("m", 0);
    loops.add(new Loop("m", m, m, new ArrayList<>()));
    addPositions(positions);
    List<String> whole = loopNames();
    for (Source source : offsetTexts) {
      ExpressionParser parser = new ExpressionParser(source);
      Expression offset = parser.sum();
      parser.expectEnd();
      offset.variables().forEach(y -> requireWhole(y.position(), whole, source));
      offsets.add(new Formula(offset, source));
      addFreeNames(offset);
    }
    where.forEach(source -> addCondition(source, whole));
    if (loops.size() - 1 > MAX_NAMES) {
      throw new InputException("a case may have at most " + MAX_NAMES + " names").at(place);
    }
  }

  private List<String> loopNames() {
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
              waiting.put(new Loop(name, first, last, new ArrayList<>()), source);
            });
    while (!waiting.isEmpty()) {
      List<String> known = loopNames();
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

  private static void requireWhole(Expression position, List<String> allowed, Source source) {
    position
        .parts()
        .forEach(
            part -> {
              if (part instanceof Expression.Variable y) {
                throw source.error(y.column(), "a position cannot depend on y");
              }
              if (part instanceof Expression.Name name && !allowed.contains(name.text())) {
                throw source.error(
                    name.column(),
                    "'"
                        + name.text()
                        + "' needs a range of its own, such as positions { "
                        + name.text()
                        + " = \"1..m-1\" }");
              }
            });
  }

  private void addFreeNames(Expression expression) {
    for (String name : expression.names()) {
      if (!loopNames().contains(name)) {
        loops.add(
            new Loop(
                name, new Expression.Literal(0), new Expression.Literal(3), new ArrayList<>()));
      }
    }
  }

  private void addCondition(Source source, List<String> whole) {
    ExpressionParser parser = new ExpressionParser(source);
    Expression left = parser.sum();
    boolean equal = parser.accept("==") || parser.accept("=");
    if (!equal && !parser.accept("!=") && !parser.accept("\u2260")) {
      throw parser.error("expected = or !=");
    }
    Expression difference =
        new Expression.Combination(false, List.of(left, ExpressionParser.negated(parser.sum())));
    parser.expectEnd();
    if (!difference.variables().isEmpty()) {
      throw source.error(difference.variables().get(0).column(), "a condition cannot depend on y");
    }
    addFreeNames(difference);
    List<String> names = difference.names();
    int last = names.stream().mapToInt(loopNames()::indexOf).max().orElse(0);
    loops
        .get(last)
        .tests
        .add(new Condition(difference, equal, names.isEmpty() || !whole.containsAll(names)));
  }

  String place() {
    return place;
  }

  int terms() {
    return offsets.size();
  }

  /**
   * Calls {@code tried} for every value that a name is given, and {@code found} for every choice.
   */
  void forEachChoice(int m, Runnable tried, Consumer<Map<String, Long>> found) {
    choose(0, new LinkedHashMap<>(Map.of("m", (long) m)), tried, found);
  }

  private void choose(
      int depth, Map<String, Long> values, Runnable tried, Consumer<Map<String, Long>> found) {
    if (depth == loops.size()) {
      found.accept(values);
      return;
    }
    Loop loop = loops.get(depth);
    for (long value = value(loop.first, values), last = value(loop.last, values);
        value <= last;
        value++) {
      tried.run();
      values.put(loop.name, value);
      if (passes(loop.tests, values)) {
        choose(depth + 1, values, tried, found);
      }
    }
  }

  private static boolean passes(List<Condition> tests, Map<String, Long> values) {
    for (Condition test : tests) {
      if (test.equal != ((value(test.difference, values) & (test.modular ? 3 : -1)) == 0)) {
        return false;
      }
    }
    return true;
  }

  private static long value(Expression expression, Map<String, Long> values) {
    return expression.value(name -> requireNonNull(values.get(name)), k -> 0);
  }

  /** The positions, counted from 0, that the offsets use under a choice. */
  int[] positions(Map<String, Long> values) {
    long m = requireNonNull(values.get("m"));
    SortedSet<Integer> used = new TreeSet<>();
    for (Formula offset : offsets) {
      offset.expression.value(
          name -> requireNonNull(values.get(name)),
          k -> {
            if (k < 1 || k > m) {
              int column =
                  offset.expression.variables().stream()
                      .filter(y -> value(y.position(), values) == k)
                      .findFirst()
                      .orElseThrow()
                      .column();
              throw offset.source.error(column, "there is no y[" + k + "] at m = " + m);
            }
            used.add((int) k - 1);
            return 0;
          });
    }
    if (used.size() > Shape.MAX_VARIABLES) {
      throw new InputException("a case may use at most " + Shape.MAX_VARIABLES + " different y[k]")
          .at(place);
    }
    return used.stream().mapToInt(Integer::intValue).toArray();
  }

  /** The table of each offset under a choice, over its {@link #positions}. */
  List<int[]> tables(Map<String, Long> values, int[] positions) {
    List<int[]> tables = new ArrayList<>();
    for (Formula offset : offsets) {
      int[] table = new int[1 << positions.length];
      Arrays.setAll(
          table,
          y ->
              (int)
                      offset.expression.value(
                          name -> requireNonNull(values.get(name)),
                          k -> (y >> Arrays.binarySearch(positions, (int) k - 1)) & 1)
                  & 3);
      tables.add(table);
    }
    return tables;
  }
}
