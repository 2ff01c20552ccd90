package dev.crest.job.read.arrays;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds a name in front of a sequence: {@code Ga:}, {@code x <-}, {@code float ltf[64] =}. */
final class LeadingName {
  private static final Pattern SIGN = Pattern.compile(":?=|<-|(?<!:):(?!:)");
  private static final Pattern START =
      Pattern.compile("(?s)[\\p{L}_\"'$\\\\\\u00a1-\\uffff].*|[0-9]++");
  private static final int LONGEST = 120;

  private LeadingName() {}

  /** A text cut after its name, if it has one. */
  record Split(@Nullable String name, String rest) {}

  /** The longest name that does not swallow numbers, such as those of a row with a remark. */
  static Split split(String text) {
    Split split = new Split(null, text);
    if (text.indexOf('=') < 0 && text.indexOf(':') < 0 && text.indexOf('<') < 0) {
      return split;
    }
    Matcher sign = SIGN.matcher(text).region(0, Math.min(text.length(), LONGEST));
    int end = 0;
    while (sign.find() && (end == 0 || numbers(text.substring(end, sign.start())) < 2)) {
      String name = text.substring(0, sign.start()).strip();
      String rest = text.substring(sign.end());
      long inName = numbers(name);
      if (START.matcher(name).matches()
          && name.chars().filter(c -> c == '"').count() % 2 == 0
          && depth(name) == 0
          && (inName == 0 || isFollowed(name, inName, rest))) {
        split = new Split(Delimiter.unquoted(name), rest);
        end = sign.end();
      }
    }
    return split;
  }

  /** Apart from the size in a declaration, such as [64] or [i8; 64]. */
  private static long numbers(String name) {
    return Numerals.count(name.replaceAll("\\[(\\w++; )?[0-9]*+\\]", ""));
  }

  private static boolean isFollowed(String name, long inName, String rest) {
    return inName <= 2
        && (Character.isLetter(name.charAt(0)) || rest.matches("(?s)\\s.*"))
        && (Numerals.count(rest) > inName || rest.matches("[-+\\s\\[{(]*+"));
  }

  private static int depth(String text) {
    return text.chars().map(c -> "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0).sum();
  }
}
