package dev.crest.job.read.arrays;

import dev.crest.job.read.arrays.TextArrays.Part;
import dev.crest.job.study.TextFile;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a text file into lists, and into the lines of the tables between them. */
final class Text {
  /** A bracket, with something after it that can be a symbol. */
  static final Pattern LIST =
      Pattern.compile(
          "(?:\\s++|(?:\\.\\.\\.|\\\\) *+\n)*+"
              + Lists.WRAPPER
              + "?+(?=[(\\[{](?:\\s*+(?:[-+.0-9\"'(\\[{]|[ijI]\\b|[\\w.:<>]++[(\\[])|\\s++$))");

  /** A word before a list, or C++'s declaration without an equals sign. */
  private static final Pattern LABEL =
      Pattern.compile(
          " *+(\\p{L}[^\\s,;\"=:(\\[{]*+(?= ++[(\\[{])"
              + "|[a-z][\\w:<>, ]*[ >]\\w++(?:\\[\\w*+\\])?(?= *+\\{)) *+");

  /** What opens a namespace, a class or a function. */
  private static final Pattern SCOPE =
      Pattern.compile(
          "[\\w \t]*?(?:\\b(?:namespace|class|struct|mod|impl|extern)\\b[\\w \":.]*+"
              + "|\\w [\\w:]++\\([^=(){}\\n]*+\\))\\s*+\\{(?!\\s*+[-+.0-9{])");

  private static final Pattern EXPRESSION =
      Pattern.compile("[(\\[{]\\s*+(?:$|[-+]?[0-9.]++[a-z]?[-+,;\\s]++[0-9.])");
  private static final Pattern AFTER_LIST =
      Pattern.compile("(\\.?'|\\.T\\b)?[ \t,;]*+(\\.\\s*+$)?");
  private static final Pattern OPEN_QUOTE =
      Pattern.compile("(?:[^\"\n]*[,;\t])?\"[^\"\n]*+\n[^\"]{0,200}+\"(?=[,;\t\n])");
  private static final Pattern ONE_GROUP = Pattern.compile("\\s*+\\([^()]*+\\)[;,.\\s]*+");
  private static final Pattern SEPARATOR_HINT = Pattern.compile("(?i)\"?sep=.\"?");
  private static final Pattern IDENTIFIER = Pattern.compile("[A-Za-z_]\\w*+");

  static final String NO_ARITHMETIC =
      "is an expression, or stands beside a list, and Crest does not work those out. Keep only the"
          + " lists, or save the result";

  private final Ledger ledger;
  private final Syntax syntax;
  private final Comments comments;
  private final Cursor cursor;
  private final Cells cells;
  private final List<Part> parts = new ArrayList<>();
  private final Set<String> variables = new HashSet<>();
  private boolean scoped;

  Text(String text, Syntax syntax, Ledger ledger) {
    this.ledger = ledger;
    this.syntax = syntax;
    comments = new Comments(text + "\n", ledger);
    cursor = new Cursor(Hex.decimal(comments.rest, syntax, ledger));
    cells = new Cells(comments.rest, syntax.base());
  }

  static String decode(byte[] bytes, Ledger ledger) {
    if (TextFile.isBinary(bytes)) {
      throw ledger.refuse("", "is not a text file. For a recording's samples, give --raw TYPE");
    } else if (!TextFile.isLegacy(bytes)) {
      return tidy(TextFile.decode(bytes, ledger.at("")));
    }
    ledger.note("is not in UTF-8. It was read as Windows-1252, so labels may be garbled");
    String text = TextFile.decode(bytes, Charset.forName("windows-1252"), ledger.at(""));
    // The second byte of a Chinese or Japanese letter may look like a bracket.
    return tidy(text.replaceAll("(?<=[^\\x00-\\x7f\u00a0])[\\[\\]{}|\\\\](?![-+0-9])", "\ufffd"));
  }

  /** With plain minus signs, spaces and commas in place of a word processor's. */
  static String tidy(String text) {
    return text.replaceAll("[\u2010-\u2013\u2212\uff0d]", "-")
        .replaceAll("[\u00a0\u2009\u202f\u3000]", " ")
        .replaceAll("[\u200b\u200e]", "")
        .replace('\uff0c', ',');
  }

  List<NamedArray> arrays() {
    Lists lists = new Lists(cursor, new ListRows(cells, ledger), ledger);

    while (!cursor.atEnd()) {
      Matcher scope = SCOPE.matcher(cursor.ahead(200));
      if (cursor.ahead(200).indexOf('{') >= 0 && scope.lookingAt()) {
        scoped = true;
        ledger.skip("text", cursor.place(), cursor.take(scope.end()));
      } else if (readList(lists)) {
        while (!cursor.restOfLine(200).isBlank() && readList(lists)) {
          // several on one line
        }
        endOfList();
      } else {
        readLine();
      }
    }
    return new TextArrays(ledger, cells, syntax).of(parts, comments.alone);
  }

  /** Reads a list with its name, if one starts at the cursor. */
  private boolean readList(Lists lists) {
    String near = cursor.restOfLine(300);
    if (near.chars().noneMatch(c -> "([{=:".indexOf(c) >= 0)) {
      return false;
    }
    LeadingName.Split split = LeadingName.split(near);
    String name = split.name();
    int start = near.length() - split.rest().length();
    Matcher label = LABEL.matcher(near);
    if (name == null && label.lookingAt() && Numerals.count(near) > 2) {
      name = label.group(1);
      start = label.end();
    }
    String ahead = cursor.ahead(start + 300);
    Matcher list = LIST.matcher(ahead).region(start, ahead.length());
    if (!list.lookingAt()) {
      return false;
    }
    // A row may start with a number in brackets, but A = (1,1) is a short list.
    int literal = Lists.literal(ahead.substring(start).stripLeading());
    if (literal > 0 && (name == null || !ONE_GROUP.matcher(near.substring(start)).matches())) {
      return false;
    }
    int line = cursor.line();
    cursor.take(list.end());
    parts.add(new Part(line, name, "", lists.parse(name, 0).arrays(ledger)));
    if (name != null) {
      variables.add(name.replaceAll("\\[.*", "").strip().replaceAll(".*\\s", ""));
    }
    Matcher after = AFTER_LIST.matcher(cursor.restOfLine(200));
    if (after.lookingAt() && after.group(1) != null) {
      ledger.skip("transpositions", cursor.place(), after.group(1));
    }
    cursor.take(after.end());
    return true;
  }

  private void endOfList() {
    String rest = cursor.restOfLine();
    if (rest.matches("\\(?\\p{L}{2}[\\p{L} ]*+[).;]?\\s*+") && !mentionsAList(rest)) {
      ledger.skip("text", cursor.place(), rest);
    } else if (!rest.isBlank() && !closesScopes(rest)) {
      throw expression(rest);
    }
    cursor.take(rest.length() + 1);
  }

  private boolean closesScopes(String text) {
    return scoped && text.matches("\\s*+\\}[};\\s]*+");
  }

  private boolean mentionsAList(String code) {
    return !variables.isEmpty()
        && IDENTIFIER.matcher(code).results().anyMatch(word -> variables.contains(word.group()));
  }

  private RuntimeException expression(String text) {
    return ledger.refuse(cursor.place(), text, NO_ARITHMETIC);
  }

  private void readLine() {
    int line = cursor.line();
    String text = cursor.restOfLine();
    if (text.indexOf('"') >= 0) {
      Matcher open = OPEN_QUOTE.matcher(cursor.ahead(Math.min(text.length(), 300) + 300));
      if (open.lookingAt() && text.chars().filter(c -> c == '"').count() == 1) {
        text = cursor.take(open.end()).replace('\n', ' ');
        text += cursor.restOfLine();
      }
    }
    LeadingName.Split split = LeadingName.split(text);
    boolean named = split.name() != null && text.indexOf('=') > 0;
    boolean computed = named && Lists.literal(split.rest().strip()) == 0;
    if ((computed && EXPRESSION.matcher(split.rest()).find())
        || (text.indexOf('=') > 0 && mentionsAList(text))) {
      throw expression(text);
    }
    if (text.strip().equals("\"\"")) {
      throw ledger.refuse("line " + line, Cells.complaint(Cell.Label.EMPTY));
    }
    if (!SEPARATOR_HINT.matcher(text).matches() && !closesScopes(text)) {
      parts.add(new Part(line, split.name(), split.rest(), List.of()));
    }
    cursor.take(cursor.restOfLine().length() + 1);
  }
}
