package dev.crest.job.read.arrays;

import dev.crest.InputException;
import dev.crest.job.study.TextFile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The account of one file: what was skipped, what was assumed, and why it is refused. */
public final class Ledger {
  /** So many of each kind are quoted, and the rest are counted. */
  private static final int QUOTED = 10;

  private final String file;
  private final Map<String, List<String>> skipped = new LinkedHashMap<>();
  private final Map<String, Integer> counts = new LinkedHashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();

  public Ledger(String file) {
    this.file = file;
  }

  public static String quote(String text) {
    return TextFile.quote(text);
  }

  /** Records something of a kind such as "text" or "comments" that is no part of any sequence. */
  public void skip(String kind, String place, String text) {
    if (counts.merge(kind, 1, Integer::sum) <= QUOTED) {
      skipped.computeIfAbsent(kind, key -> new ArrayList<>()).add(place + " " + quote(text));
    }
  }

  /** Whether what was quoted of the skipped comments, text or settings has a match. */
  public boolean mentions(Pattern words) {
    return Stream.of("comments", "text", "settings")
        .anyMatch(kind -> words.matcher("" + skipped.get(kind)).find());
  }

  public void note(String text) {
    if (notes.size() < 10 * QUOTED) {
      notes.add(file + ": " + text);
    }
  }

  public String at(String place) {
    return place.isEmpty() ? file : file + ": " + place;
  }

  /** The place is empty for the whole file. */
  public InputException refuse(String place, String complaint) {
    return new InputException(complaint).at(at(place));
  }

  public InputException refuse(String place, String token, String complaint) {
    return refuse(place, quote(token) + " " + complaint);
  }

  public InputException refuse(Line line, int column, String complaint) {
    return refuse(line.at(column), line.cell(column).text(), complaint);
  }

  public InputException ambiguous(NamedArray array, String readings) {
    return refuse(array.place(), "the layout is ambiguous: " + readings);
  }

  public InputException damaged(@Nullable String cause) {
    return refuse("", "is damaged or cut short: " + quote("" + cause) + ". Save it again");
  }

  InputException tooLarge() {
    return refuse("", "unpacks to more than the limit of " + (TextFile.MAX_BYTES >> 20) + " MB");
  }

  public List<String> report() {
    List<String> lines = new ArrayList<>();
    for (String kind : skipped.keySet()) {
      int more = counts.getOrDefault(kind, 0) - QUOTED;
      String rest = more > 0 ? "; and " + more + " more" : "";
      lines.add(file + ": skipped " + kind + ": " + String.join("; ", skipped.get(kind)) + rest);
    }
    lines.addAll(notes);
    return lines;
  }
}
