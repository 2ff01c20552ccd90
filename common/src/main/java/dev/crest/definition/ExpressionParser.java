package dev.crest.definition;

import dev.crest.InputException;
import dev.crest.definition.Expression.Combination;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the formulas of a definition by recursive descent.
 *
 * <pre>
 * sum     = product { ("+" | "-") product }
 * product = factor { "*" factor }
 * factor  = "-" factor | number | name | "y" "[" sum "]" | "(" sum ")" | series
 * series  = "sum" "(" name "=" sum ".." sum "," sum ")"
 * </pre>
 */
final class ExpressionParser {
  static final int MAX_LENGTH = 2000;
  static final int MAX_DEPTH = 32;

  private static final String SERIES = "a sum is written like sum(k = 1..m-1, y[k]*y[k+1])";
  private static final Pattern NUMBER = Pattern.compile("[0-9]+");
  private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}0-9_]*");
  private static final Pattern MISTYPED_VARIABLE = Pattern.compile("[xyY]_?([0-9]+|m)?");

  private final Source source;
  private final String text;

  /** Of the series that are open, from the outermost. */
  private final List<String> indices = new ArrayList<>();

  private int at;
  private int depth;

  ExpressionParser(Source source) {
    if (source.text().length() > MAX_LENGTH) {
      throw new InputException("a formula may have at most " + MAX_LENGTH + " characters")
          .at(source.place());
    }
    this.source = source;
    text = plain(source.text());
  }

  /** Replaces the signs that arrive when a formula is pasted from a paper. */
  static String plain(String text) {
    return text.replaceAll("[\u2212\u2013]", "-")
        .replaceAll("[\u00b7\u00d7\u22c5]", "*")
        .replace('\u00a0', ' ');
  }

  Expression sum() {
    List<Expression> terms = new ArrayList<>(List.of(product()));
    while (true) {
      if (accept("+")) {
        terms.add(product());
      } else if (accept("-")) {
        terms.add(negated(product()));
      } else {
        return terms.size() == 1 ? terms.get(0) : new Combination(false, terms);
      }
    }
  }

  static Expression negated(Expression expression) {
    return new Combination(true, List.of(new Expression.Literal(-1), expression));
  }

  private Expression product() {
    List<Expression> factors = new ArrayList<>(List.of(factor()));
    while (accept("*")) {
      factors.add(factor());
    }
    if (at < text.length()
        && (Character.isLetterOrDigit(text.charAt(at)) || text.charAt(at) == '(')) {
      throw error("expected an operator; a product is written with *");
    }
    return factors.size() == 1 ? factors.get(0) : new Combination(true, factors);
  }

  private Expression factor() {
    if (++depth > MAX_DEPTH) {
      throw error("a formula may nest at most " + MAX_DEPTH + " deep");
    }
    Expression factor;
    if (accept("-")) {
      factor = negated(factor());
    } else if (accept("(")) {
      factor = sum();
      expect(")");
    } else {
      factor = word();
    }
    depth--;
    return factor;
  }

  private Expression word() {
    int start = at;
    String digits = take(NUMBER);
    if (digits.length() > 9) {
      throw source.error(start, "a number may have at most 9 digits");
    }
    if (!digits.isEmpty()) {
      return new Expression.Literal(Long.parseLong(digits));
    }
    String name = take(NAME);
    if (name.isEmpty()) {
      throw error("expected a number, a name, y[k] or (");
    }
    if (name.equals("y") && accept("[")) {
      Expression position = sum();
      expect("]");
      return new Expression.Variable(position, start);
    }
    if (name.equalsIgnoreCase("sum") && accept("(")) {
      return series();
    }
    if (MISTYPED_VARIABLE.matcher(name).matches() || accept("[")) {
      throw source.error(
          start, "the variables are written y[1], y[2], ..., y[m], and other names take no index");
    }
    int index = indices.indexOf(name);
    return index < 0 ? new Expression.Name(name, start) : new Expression.Index(index);
  }

  private Expression series() {
    accept("");
    int start = at;
    String index = take(NAME);
    if (index.isEmpty() || !accept("=")) {
      throw error(SERIES);
    }
    if (index.equals("m") || index.equals("y") || indices.contains(index)) {
      throw source.error(start, "'" + index + "' is taken: give this sum another index");
    }
    Expression first = sum();
    Expression last = accept("..") ? sum() : null;
    if (last == null || !accept(",")) {
      throw error(SERIES);
    }
    indices.add(index);
    Expression term = sum();
    indices.remove(index);
    expect(")");
    return new Expression.Series(indices.size(), first, last, term);
  }

  private String take(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(at, text.length());
    if (!matcher.lookingAt()) {
      return "";
    }
    at = matcher.end();
    return matcher.group();
  }

  /** Skips blanks, and then the token if it is next. */
  boolean accept(String token) {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    boolean next = text.startsWith(token, at);
    at += next ? token.length() : 0;
    return next;
  }

  void expect(String token) {
    if (!accept(token)) {
      throw error("expected " + token);
    }
  }

  void expectEnd() {
    if (accept("") && at < text.length()) {
      throw error("expected +, -, * or the end of the formula");
    }
  }

  InputException error(String complaint) {
    return source.error(at, complaint);
  }
}
