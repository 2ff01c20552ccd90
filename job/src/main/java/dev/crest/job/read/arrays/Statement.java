package dev.crest.job.read.arrays;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One statement of a program, in three forms of equal length.
 *
 * @param indent that of its line, or one more if a keyword such as {@code if} stands before it
 *     there
 * @param text as it was typed, without comments
 * @param code the same with quoted texts and the marks of continuation blanked
 * @param outline the same with all that is inside brackets hidden
 * @param signs the equals signs in the outline that assign something
 */
record Statement(
    int line, int indent, String text, String code, String outline, List<MatchResult> signs) {
  /** Stands for each character that an outline hides. */
  static final char HIDDEN = '#';

  private static final String NAME = "(?<![\\w.])[\\p{L}_][\\p{L}\\w]*+";

  /** What opens or continues a block. */
  static final Pattern KEYWORD =
      Pattern.compile(
          "(if|elif|elseif|else|for|while|with|try|except|finally|switch|case|otherwise|default|def|class)\\b");

  /** An equals sign that compares nothing, with any operator before it, or R's arrow. */
  private static final Pattern SIGN =
      Pattern.compile("([-+*/%&|^@.]{1,2}|<<|>>)=|(?<![=!<>~]):?=(?!=)| <- ");

  /** A name with its fields and indices. */
  private static final Pattern PLACE =
      Pattern.compile(NAME + "(?: ?[(\\[{]#*+[)\\]}]|\\.(?:\\w++|(?=\\()))*+");

  /** Names that get a value, or lose it, without an equals sign. */
  private static final Pattern BOUND =
      Pattern.compile("^for (.*?) in |\\bas (\\w++)|^del (.*)|^(.*)(?:\\+\\+|--)$");

  /** A last index that picks some numbers of a list, and no whole row, cell or entry. */
  private static final Pattern PART =
      Pattern.compile(
          ".*(\\((?!\\w++,:\\)|:,\\w++\\)).*\\)|\\[(?!\\w*+(,:|\\*\\w++)?\\]|['\"]).*\\])");

  /**
   * What a statement gives a value to.
   *
   * @param typed without spaces, such as {@code s.a(2,:)}
   * @param path without indices, such as {@code s.a}
   * @param start where it stands in the statement
   */
  record Target(String typed, String path, int start) {
    String root() {
      return path.replaceFirst("\\..*", "");
    }

    String lastName() {
      return path.substring(path.lastIndexOf('.') + 1);
    }

    /** Whether one of the two is the other, or a field of it. */
    boolean overlaps(Target other) {
      return (path + ".").startsWith(other.path + ".") || (other.path + ".").startsWith(path + ".");
    }
  }

  Statement(int line, int indent, String text, String code, String outline) {
    this(line, indent, text, code, outline, SIGN.matcher(outline).results().toList());
  }

  String place() {
    return "line " + line;
  }

  boolean startsWith(String keywords) {
    return Pattern.compile("(" + keywords + ")\\b").matcher(outline).lookingAt();
  }

  boolean opensBlock() {
    return KEYWORD.matcher(outline).lookingAt();
  }

  List<Target> targets() {
    List<Target> targets = new ArrayList<>();
    Matcher bound = BOUND.matcher(outline).region(0, signs.isEmpty() ? outline.length() : 0);
    if (bound.find()) {
      int group = IntStream.rangeClosed(1, 4).filter(k -> bound.group(k) != null).sum();
      targets.addAll(places(outline, bound.start(group), bound.end(group)));
    }
    int from = 0;
    for (MatchResult sign : startsWith("function") ? List.<MatchResult>of() : signs) {
      targets.addAll(targets(from, sign.start()));
      from = sign.end();
    }
    return targets;
  }

  /** Those left of one equals sign. A type may stand before each, or after a colon. */
  private List<Target> targets(int from, int to) {
    String left = outline.substring(from, to);
    if (left.matches("\\s*+[(\\[]#*+[)\\]]\\s*+")) {
      return places(code, from, to);
    }
    List<Target> targets = new ArrayList<>();
    int start = from;
    for (String part : left.replaceFirst("(?<!:):(?!:).*", "").split(",", -1)) {
      List<Target> places = places(outline, start, start + part.length());
      targets.addAll(places.subList(Math.max(0, places.size() - 1), places.size()));
      start += part.length() + 1;
    }
    return targets;
  }

  private List<Target> places(String form, int from, int to) {
    return PLACE
        .matcher(form)
        .region(from, to)
        .results()
        .map(
            place ->
                new Target(
                    text.substring(place.start(), place.end()).replaceAll("\\s", ""),
                    place.group().replaceAll("[^\\p{L}\\w.]", ""),
                    place.start()))
        .toList();
  }

  /** Whether it works on what its target holds, as {@code a *= 2} does. */
  boolean hasOperator() {
    return signs.stream().anyMatch(sign -> sign.group(1) != null);
  }

  /** The code after its last equals sign, or nothing if it has none. */
  String value() {
    return code.substring(valueStart()).strip();
  }

  private int valueStart() {
    return signs.isEmpty() ? code.length() : signs.get(signs.size() - 1).end();
  }

  /**
   * What it gives a typed list to, if it does that. Of a chain such as {@code self.a = a = [1, -1]}
   * that is the last name. An expression may still follow the list.
   */
  Optional<Target> definition() {
    if (!Text.LIST.matcher(text).region(valueStart(), text.length()).lookingAt()) {
      return Optional.empty();
    }
    List<Target> targets = targets();
    boolean single = !targets.isEmpty() && targets.size() == signs.size();
    if (!single || hasOperator() || startsWith("for")) {
      return Optional.empty();
    }
    return Optional.of(targets.get(targets.size() - 1))
        .filter(last -> !PART.matcher(last.typed).matches());
  }
}
