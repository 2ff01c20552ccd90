package dev.crest.job.read.arrays;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Cuts the text of a program into its statements and its comments. It needs no grammar for that.
 */
final class Statements {
  /** A comment, and the line on which it starts. */
  record Comment(int line, String text) {}

  /** After a comma, MATLAB may go on with another assignment. */
  private static final Pattern ASSIGNMENT =
      Pattern.compile(" *+[\\w.]++([({][^=\n]*[)}])? *+=(?!=)");

  final Dialect dialect;
  final List<Statement> all = new ArrayList<>();
  final List<Comment> comments = new ArrayList<>();

  private final String typed;
  private final StringBuilder text;
  private final StringBuilder code;
  private final StringBuilder outline;
  private final int[] lineStarts;

  /** Where the statement at hand starts, or −1 between two. */
  private int start = -1;

  private boolean assigns;

  /** Where the statement before it ends. */
  private int lastLine;

  /**
   * If the brackets do not match, this is no program that can be followed, and has no statements.
   */
  Statements(String content, Dialect dialect) {
    this.dialect = dialect;
    typed = content + "\n";
    lineStarts =
        IntStream.range(0, typed.length())
            .filter(k -> k == 0 || typed.charAt(k - 1) == '\n')
            .toArray();
    text = new StringBuilder(typed);
    code = new StringBuilder(typed);
    for (Matcher next = dialect.nonCode.matcher(typed); next.find(); ) {
      blank(next);
    }
    outline = new StringBuilder(code);
    if (!cut()) {
      all.clear();
    }
  }

  private void blank(Matcher piece) {
    char filling = piece.start("quoted") < 0 ? ' ' : '"';
    IntStream.range(piece.start(), piece.end()).forEach(k -> code.setCharAt(k, filling));
    String group = piece.start("remark") < 0 ? "comment" : "remark";
    if (piece.start(group) >= 0) {
      comments.add(new Comment(line(piece.start(group)), piece.group(group)));
      IntStream.range(piece.start(group), piece.end(group))
          .filter(k -> typed.charAt(k) != '\n')
          .forEach(k -> text.setCharAt(k, ' '));
    }
  }

  private int line(int at) {
    int found = Arrays.binarySearch(lineStarts, at);
    return found < 0 ? -found - 1 : found + 1;
  }

  /** Returns whether the brackets match. */
  private boolean cut() {
    Deque<Character> closers = new ArrayDeque<>();
    for (int at = 0; at < code.length(); at++) {
      char c = code.charAt(at);
      if (closers.isEmpty() && endsStatement(at)) {
        add(at);
        continue;
      } else if (")]}".indexOf(c) >= 0 && !Objects.equals(closers.poll(), c)) {
        return false;
      }
      if (!closers.isEmpty()) {
        outline.setCharAt(at, Statement.HIDDEN);
      }
      assigns |= c == '=' && closers.isEmpty();
      start = start < 0 && !Character.isWhitespace(c) ? at : start;
      if ("([{".indexOf(c) >= 0) {
        closers.push(")]}".charAt("([{".indexOf(c)));
      }
    }
    return closers.isEmpty();
  }

  /** Whether a character outside all brackets does. The braces of a block count as semicolons. */
  private boolean endsStatement(int at) {
    return switch (code.charAt(at)) {
      case ';', '}' -> true;
      case '\n' ->
          !assigns
              || !outline.substring(start, at).stripTrailing().endsWith("=")
              || at == code.length() - 1;
      case '{' ->
          start < 0
              || (!Character.isLetterOrDigit(code.charAt(at - 1)) && (!assigns || opensBlock(at)));
      case ':' ->
          opensBlock(at)
              && (dialect == Dialect.PYTHON || Character.isWhitespace(code.charAt(at + 1)));
      case ',' ->
          dialect != Dialect.PYTHON
              && (opensBlock(at)
                  || (assigns
                      && ASSIGNMENT.matcher(code).region(at + 1, code.length()).lookingAt()));
      default -> false;
    };
  }

  private boolean opensBlock(int at) {
    return start >= 0 && Statement.KEYWORD.matcher(code).region(start, at).lookingAt();
  }

  private void add(int before) {
    if (start >= 0) {
      int end = start + outline.substring(start, before).stripTrailing().length();
      int line = line(start);
      int indent = start - lineStarts[line - 1];
      if (!all.isEmpty() && line == lastLine) {
        Statement previous = all.get(all.size() - 1);
        indent = previous.indent() + (previous.opensBlock() ? 1 : 0);
      }
      lastLine = line(end - 1);
      all.add(
          new Statement(
              line,
              indent,
              text.substring(start, end),
              code.substring(start, end),
              outline.substring(start, end)));
    }
    start = -1;
    assigns = false;
  }
}
