package dev.crest.job.study;

import dev.crest.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A text with one message of 0s and 1s on each line. Blank lines and comments are skipped. */
public final class Messages {
  /** All between the separators that tables and lists have. */
  private static final Pattern TOKEN =
      Pattern.compile("[^\\h\\v,;\"'\u2018\u2019\u201c\u201d\\[\\]]+");

  /** One bit as a program prints a float. */
  private static final Pattern FLOAT = Pattern.compile("[01](\\.0*)?([eE][-+]?0+)?");

  private static final Pattern BITS = Pattern.compile("[01]+");

  /** A comment, but not a spreadsheet's error such as #N/A; or a line that only frames a table. */
  private static final Pattern SKIPPED = Pattern.compile("#(?!N/A|[A-Z/0]+[!?])|%|^sep=|^```");

  private Messages() {}

  /** Reads a file, or standard input for {@code -}. Each message must have so many bits. */
  public static List<boolean[]> read(String name, InputStream standardInput, int bits)
      throws IOException {
    String shown = name.equals("-") ? "standard input" : name;
    byte[] bytes =
        name.equals("-")
            ? TextFile.bytes(standardInput, shown, TextFile.MAX_BYTES)
            : TextFile.bytes(name, TextFile.MAX_BYTES);
    List<boolean[]> messages = new ArrayList<>();
    int number = 0;
    for (String line : TextFile.decode(bytes, shown).lines().toList()) {
      String place = shown + ": line " + ++number;
      String digits = digits(line, place);
      if (digits.length() == bits) {
        boolean[] message = new boolean[bits];
        for (int k = 0; k < bits; k++) {
          message[k] = digits.charAt(k) == '1';
        }
        messages.add(message);
      } else if (!digits.isEmpty()) {
        throw new InputException(
                "the message has " + digits.length() + " bits, and this code takes " + bits)
            .at(place);
      }
    }
    if (messages.isEmpty()) {
      throw new InputException("holds no message. Give a line of " + bits + " bits for each")
          .at(shown);
    }
    return messages;
  }

  private static String digits(String line, String place) {
    StringBuilder digits = new StringBuilder();
    Matcher tokens = TOKEN.matcher(SKIPPED.split(line, 2)[0]);
    while (tokens.find()) {
      String token = tokens.group();
      if (BITS.matcher(token).matches()) {
        digits.append(token);
      } else if (FLOAT.matcher(token).matches()) {
        digits.append(token.charAt(0));
      } else {
        throw new InputException(
                TextFile.quote(token) + " is not made of 0s and 1s. A comment starts with #")
            .at(place);
      }
    }
    return digits.toString();
  }
}
