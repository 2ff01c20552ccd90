package dev.crest.job.read.arrays;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes the comments out of a text, and reports them. Every line keeps its number. */
final class Comments {
  /** {@code #N/A} and the like are a spreadsheet's errors. */
  private static final String HASH = "(?<!\\S)#(?![A-Z/0]++[!?]|N/A)";

  private static final String PERCENT_OR_SLASHES = "(?:(?<![^\\s;\\]}])|(?<=\\.\\.\\.))(?:%|//)";

  /** A quoted text, or else a comment. */
  private static final Pattern NEXT =
      Pattern.compile(
          "(?=[\"#%/(])(?:(?<![^\\s,;\\[{(])\"[^\"\n]*+\""
              + ("|(?<comment>(?:" + HASH + "|" + PERCENT_OR_SLASHES + ")[^\n]*+")
              + "|/\\*(?s:.*?)\\*/|\\(\\*\\s(?s:.*?)\\*\\)))");

  /** MATLAB's block comment. */
  private static final Pattern BLOCK = Pattern.compile("(?m)^ *+%\\{ *+$(?s:.*?)^ *+%\\} *+$");

  /** The text without them. */
  final String rest;

  /** The comments that have a line to themselves, by its number. */
  final Map<Integer, String> alone = new HashMap<>();

  Comments(String content, Ledger ledger) {
    Matcher blocks = BLOCK.matcher(content);
    String text =
        blocks.replaceAll(block -> Matcher.quoteReplacement(block.group().replace("\n", "\n%")));
    StringBuilder kept = new StringBuilder(text.length());
    Cursor cursor = new Cursor(text);
    Matcher next = NEXT.matcher(text);
    for (int from = 0, copied = 0; next.find(from); ) {
      String comment = next.group("comment");
      String near = text.substring(Math.max(0, next.start() - 100), next.start());
      String before = near.substring(near.lastIndexOf('\n') + 1);
      from = comment != null && isPartOfALabel(before, comment) ? next.start() + 1 : next.end();
      if (comment != null && from == next.end()) {
        kept.append(cursor.take(next.start() - copied));
        if (before.isBlank() && text.startsWith("\n", from)) {
          alone.put(cursor.line(), comment);
        }
        ledger.skip("comments", cursor.place(), comment);
        kept.append(cursor.take(comment.length()).replaceAll("[^\n]++", " "));
        copied = from;
      }
    }
    rest = kept.append(cursor.take(text.length())).toString();
  }

  /** As in {@code Pair #1,1,1,-1}, or in Crest's own header after its first column has moved. */
  private static boolean isPartOfALabel(String before, String comment) {
    if (comment.matches("# (re_0|index)\\b.*") && before.matches(".*\\w[,;\t] *+")) {
      return true;
    }
    boolean words = before.matches("\\s*+\\p{L}[\\p{L} ]*+");
    return words && !comment.startsWith("/*") && Numerals.areMostOf(comment);
  }
}
