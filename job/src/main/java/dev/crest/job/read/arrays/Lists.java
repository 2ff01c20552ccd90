package dev.crest.job.read.arrays;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads lists in ( ), [ ] or { }, which may be nested, named, and wrapped over lines. */
record Lists(Cursor cursor, ListRows rows, Ledger ledger) {
  /** What may stand right before a bracket without changing the numbers in it. */
  static final String WRAPPER =
      "(?:(?:(?:np|numpy|torch)\\.)?(?:array|asarray|matrix|tensor)(?=\\()|(?:c|list|tuple)(?=\\()"
          + "|(?:vec!|Complex\\w*+(?:\\{\\w++\\})?|(?:Float|Int)[0-9]++)(?=\\[)"
          + "|new \\w++ ?(?:\\[\\])++ ?(?=\\{)|&(?=\\[)|'(?=\\{))";

  private static final Pattern ENDS_IN_WRAPPER = Pattern.compile("(?<![\\w.])" + WRAPPER + ".$");
  private static final Pattern LITERAL =
      Pattern.compile("[\\w.:<>]{0,40}+[(\\[][^()\\[\\]{}\n]{1,100}+[)\\]]");

  /** The length of a number with brackets of its own at the start of a text, or else 0. */
  static int literal(String text) {
    Matcher literal = LITERAL.matcher(text);
    return literal.lookingAt() && Numerals.parse(literal.group()) != null ? literal.end() : 0;
  }

  /** Reads the list whose bracket is at the cursor. */
  Node parse(@Nullable String name, int depth) {
    int line = cursor.line();
    char open = cursor.take(1).charAt(0);
    if (depth > Node.DEEPEST) {
      throw ledger.refuse("line " + line, "'" + open + "' is nested too deeply. Save plain rows");
    }
    List<Node> children = new ArrayList<>();
    List<Line> settings = new ArrayList<>();
    StringBuilder body = new StringBuilder();
    int bodyLine = line;
    while (!cursor.atEnd() && ")]}".indexOf(cursor.peek()) < 0) {
      boolean fresh = body.isEmpty() || !Character.isLetterOrDigit(body.charAt(body.length() - 1));
      int atom = fresh ? atom() : 0;
      if (atom > 0 || "([{".indexOf(cursor.peek()) < 0) {
        body.append(cursor.take(Math.max(1, atom)));
        continue;
      }
      dropDots(body, children.isEmpty() || open == '{' ? "[,;]?" : ";");
      if (name != null && !children.isEmpty() && open == '[' && body.toString().matches(" *+")) {
        String why = "may continue the list before it. Remove the inner brackets, or put ; there";
        throw ledger.refuse(cursor.place(), cursor.restOfLine(), why);
      }
      children.add(parse(nameAtTheEnd(body, bodyLine, settings), depth + 1));
      body.setLength(0);
      bodyLine = cursor.line();
    }
    if (cursor.atEnd() || ")]}".indexOf(cursor.take(1)) != "([{".indexOf(open)) {
      throw ledger.refuse("line " + line, "'" + open + "' is not closed. Close it, or remove it");
    }
    if (children.isEmpty()) {
      return new Node(name, rows.of(body.toString(), line, open, name != null), List.of());
    }
    dropDots(body, "[,;]?");
    settings.addAll(rows.settings(body.toString(), bodyLine));
    return new Node(name, settings, children);
  }

  /** Empties a gap between lists that is only a mark, after which MATLAB continues the line. */
  private static void dropDots(StringBuilder gap, String mark) {
    if (gap.toString().matches(" *+" + mark + " *+\\.\\.\\. *+\n\\s*+")) {
      gap.replace(0, gap.length(), ";");
    }
  }

  /** The length of a quoted text or a number at the cursor, whose brackets open no list. */
  private int atom() {
    if (cursor.peek() == '"') {
      return Math.max(0, cursor.restOfLine(300).indexOf('"', 1) + 1);
    }
    boolean number = cursor.peek() == '(' || Character.isLetter(cursor.peek());
    return number ? literal(cursor.restOfLine(150)) : 0;
  }

  /** The name of the list at the cursor. What is before that name can only be settings. */
  private @Nullable String nameAtTheEnd(StringBuilder body, int line, List<Line> settings) {
    String text = body.toString();
    Matcher wrapper = ENDS_IN_WRAPPER.matcher(text + cursor.peek());
    text = (wrapper.find() ? text.substring(0, wrapper.start()) : text).stripTrailing();
    int start = Math.max(text.lastIndexOf(','), text.lastIndexOf('\n')) + 1;
    LeadingName.Split split = LeadingName.split(text.substring(start));
    boolean named = split.name() != null && split.rest().isBlank();
    settings.addAll(rows.settings(named ? text.substring(0, start) : text, line));
    return named ? split.name() : null;
  }
}
