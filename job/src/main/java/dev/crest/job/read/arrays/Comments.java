package dev.crest.job.read.arrays;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes the comments out of a text, and reports them. Every line keeps its number. */
final class Comments {
  /** A quoted text, or else a comment. {@code #N/A} and the like are a spreadsheet's errors. */
  private static final Pattern NEXT =
      Pattern.compile(
          "(?=[\"#%/(])(?:(?<![^\\s,;\\[{(])\"[^\"\n]*+\""
              + "|(?<comment>(?:(?<!\\S)#(?![A-Z/0]++[!?]|N/A)|(?<![^\\s;\\]}])(?:%|//))[^\n]*+"
              + "|/\\*(?s:.*?)\\*/|\\(\\*\\s(?s:.*?)\\*\\)))");

  /** MATLAB's block comment. */
  private static final Pattern BLOCK = Pattern.compile("(?m)^ *+%\\{ *+$(?s:.*?)^ *+%\\} *+$");

  /** The text without them. */
  final String rest;

  /** The comments that have a line to themselves, by its number. */
  final Map<Integer, String> alone = new HashMap<>();

  Comments(String content, Ledger ledger) {
    String text =
        BLOCK
            .matcher(content)
            .replaceAll(block -> Matcher.quoteReplacement(block.group().replace("\n", "\n%")));
    StringBuilder kept = new StringBuilder(text.length());
    int copied = 0;
    int line = 1;
    int lineStart = 0;
    int counted = 0;
    Matcher next = NEXT.matcher(text);
    for (int from = 0; next.find(from); ) {
      String comment = next.group("comment");
      from = next.end();
      for (; counted < next.start(); counted++) {
        if (text.charAt(counted) == '\n') {
          line++;
          lineStart = counted + 1;
        }
      }
      if (comment == null) {
        continue;
      }
      String before = text.substring(Math.max(lineStart, next.start() - 100), next.start());
      if (isPartOfALabel(before, comment)) {
        from = next.start() + 1;
        continue;
      }
      if (before.isBlank() && text.startsWith("\n", next.end())) {
        alone.put(line, comment);
      }
      ledger.skip("comments", "line " + line, comment);
      kept.append(text, copied, next.start()).append(comment.replaceAll("[^\n]++", " "));
      copied = next.end();
    }
    rest = copied == 0 ? text : kept.append(text, copied, text.length()).toString();
  }

  /** As in {@code Pair #1,1,1,-1}. */
  private static boolean isPartOfALabel(String before, String comment) {
    return before.matches("\\s*+\\p{L}[\\p{L} ]*+")
        && !comment.startsWith("/*")
        && Numerals.areMostOf(comment);
  }
}
