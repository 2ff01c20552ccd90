package dev.crest.job.read;

import dev.crest.InputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The account of one file: what was skipped, what was assumed, and why it is refused. */
final class Ledger {
  /** So many of each kind are quoted, and the rest are counted. */
  private static final int QUOTED = 10;

  private static final int LONGEST_QUOTE = 60;

  private final String file;
  private final Map<String, List<String>> skipped = new LinkedHashMap<>();
  private final Map<String, Integer> counts = new LinkedHashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();

  Ledger(String file) {
    this.file = file;
  }

  static String quote(String text) {
    String shown = text.strip();
    shown = shown.length() > LONGEST_QUOTE ? shown.substring(0, LONGEST_QUOTE) + "..." : shown;
    return "'" + shown.replaceAll("[\\p{Cc}\\p{Cf}]", " ") + "'";
  }

  /**
   * Records something that is no part of any sequence.
   *
   * @param kind such as "text" or "comments"
   */
  void skip(String kind, String place, String text) {
    if (counts.merge(kind, 1, Integer::sum) <= QUOTED) {
      skipped.computeIfAbsent(kind, key -> new ArrayList<>()).add(place + " " + quote(text));
    }
  }

  void note(String text) {
    if (notes.size() < 10 * QUOTED) {
      notes.add(file + ": " + text);
    }
  }

  String at(String place) {
    return place.isEmpty() ? file : file + ": " + place;
  }

  /** The place is empty for the whole file. */
  InputException refuse(String place, String complaint) {
    return new InputException(complaint).at(at(place));
  }

  InputException ambiguous(Sheet sheet, String readings) {
    return refuse(sheet.place(), "the layout is ambiguous: " + readings);
  }

  List<String> report() {
    List<String> lines = new ArrayList<>();
    skipped.forEach(
        (kind, quotes) -> {
          int more = counts.getOrDefault(kind, 0) - quotes.size();
          lines.add(
              String.format("%s: skipped %s: %s", file, kind, String.join("; ", quotes))
                  + (more > 0 ? "; and " + more + " more" : ""));
        });
    lines.addAll(notes);
    return lines;
  }
}
