package dev.crest.job.read.arrays;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The rows between two brackets. A line break ends a row in MATLAB, and in no other language. */
record ListRows(Cells cells, Ledger ledger) {
  private static final Pattern TIGHT_COMMA = Pattern.compile(",\\S");

  /** It may follow an array's numbers without its keyword. */
  private static final Pattern NUMPY_TYPE =
      Pattern.compile("['\"]?((np|numpy)\\.)?(int|float|complex|double)[0-9_]*+['\"]?");

  /** The width at which NumPy wraps what it prints. */
  private static final int NUMPY_WIDTH = 75;

  /** Its rows, or else its settings. */
  List<Line> of(String body, int firstLine, char bracket, boolean named) {
    if (LeadingName.split(body.strip()).name() != null) {
      return settings(body, firstLine);
    }
    List<Line> rows = new ArrayList<>();
    boolean commas = body.contains(",");
    boolean continued = false;
    boolean dots = false;
    boolean dotted = false;
    boolean broken = false;
    int number = firstLine;
    for (String line : body.split("\n", -1)) {
      String text = line.strip();
      if (text.startsWith(",") && !rows.isEmpty() && !continued) {
        continued = true;
        text = text.substring(1);
      }
      // Dots on a line of their own stand for left-out rows, unless they continue a line.
      boolean joins = text.length() > 3 || number == firstLine || dots;
      dots = bracket == '[' && joins && text.endsWith("...");
      boolean slash = text.endsWith("\\");
      String[] pieces =
          text.substring(0, text.length() - (dots ? 3 : slash ? 1 : 0)).split(";", -1);
      for (int k = 0; k < pieces.length; k++) {
        List<Cell> found = items(pieces[k], number, commas, !continued || k > 0);
        if (!found.isEmpty() && continued && k == 0) {
          rows.get(rows.size() - 1).cells().addAll(found);
        } else if (!found.isEmpty()) {
          broken |= k == 0 && !rows.isEmpty();
          rows.add(new Line("line " + number, found));
        }
      }
      if (!text.isEmpty() && !text.equals("...")) {
        boolean marked = dots || slash || text.endsWith(",");
        continued = marked && !rows.isEmpty() && !pieces[pieces.length - 1].isBlank();
      }
      dotted |= dots;
      number++;
    }
    if (dotted && !named && rows.size() == 1 && rows.get(0).cells().size() == 6) {
      throw ledger.refuse(rows.get(0).place(), Cells.complaint(new Cell.Bad("...")));
    }
    if (!broken || body.contains(";")) {
      return runs(rows);
    }
    boolean full = rows.get(rows.size() - 1).cells().size() >= rows.get(0).cells().size();
    boolean matrix = bracket == '[' && body.matches("(?s) *+(\\.\\.\\. *+)?\n.*") && full;
    return runs(matrix ? rows : unwrapped(rows, body, bracket, named));
  }

  /** The numbers of a piece of a line. They are checked here, where their line is known. */
  private List<Cell> items(String piece, int line, boolean commas, boolean startsRow) {
    if (piece.strip().replace(" ", "").endsWith(",,") || piece.strip().equals(",")) {
      throw ledger.refuse("line " + line, Cells.complaint(Cell.Label.EMPTY));
    }
    List<Cell> found = new ArrayList<>();
    boolean mixed = !TIGHT_COMMA.matcher(piece).find();
    for (String item : Delimiter.COMMA.split(piece)) {
      boolean several =
          item.matches("(?s).*\\s.*") && mixed && (!commas || Numerals.parse(item) == null);
      found.addAll(cells.of(several ? Delimiter.SPACE.split(item) : List.of(item)));
    }
    for (int k = 0; k < found.size(); k++) {
      boolean label = k == 0 && startsRow && piece.matches("(?s)\\s*+[\"'].*");
      if (found.get(k) instanceof Cell.Bad || (found.get(k) instanceof Cell.Label && !label)) {
        throw ledger.refuse("line " + line + ", item " + (k + 1), Cells.complaint(found.get(k)));
      }
    }
    return found;
  }

  /** Lines that nothing ends or continues are one sequence, unless they could be a matrix. */
  private List<Line> unwrapped(List<Line> rows, String body, char bracket, boolean named) {
    int width = rows.get(0).cells().size();
    int last = rows.get(rows.size() - 1).cells().size();
    int filled = body.indexOf('\n') + 1;
    boolean even = rows.stream().limit(rows.size() - 1).allMatch(r -> r.cells().size() == width);
    boolean printed = !named && filled <= NUMPY_WIDTH && filled + filled / width >= NUMPY_WIDTH - 3;
    boolean wrapped = !body.contains(",") && even && (last < width || (last == width && printed));
    if (bracket == '[' && width > 1 && !wrapped) {
      String why = "may continue the line above, so this may be one sequence or several. ";
      String how = "End each sequence with ; and each line that goes on with ...";
      throw ledger.refuse(rows.get(1).place(), rows.get(1).text(), why + how);
    }
    List<Cell> all = rows.stream().flatMap(row -> row.cells().stream()).toList();
    return List.of(new Line(rows.get(0).place(), all));
  }

  /** A list of strings of signs or digits has a sequence in each. */
  static List<Line> runs(List<Line> rows) {
    if (rows.size() != 1 || !rows.get(0).cells().stream().allMatch(Cell.Run.class::isInstance)) {
      return rows;
    }
    Line row = rows.get(0);
    return row.cells().stream().map(run -> new Line(row.place(), List.of(run))).toList();
  }

  /** Takes such items as {@code dtype=int} and {@code "n": 8}, and refuses any others. */
  List<Line> settings(String text, int firstLine) {
    List<Line> settings = new ArrayList<>();
    int number = firstLine;
    for (String line : text.split("\n", -1)) {
      String place = "line " + number++;
      for (String item : line.split("[,;](?=(?:[^\"]*+\"[^\"]*+\")*+[^\"]*+$)", -1)) {
        LeadingName.Split split = LeadingName.split(item.strip());
        if (split.name() != null && Numerals.count(split.rest()) <= 2) {
          Cell value = cells.of(Delimiter.unquoted(split.rest()));
          settings.add(new Line(place, split.name(), List.of(value)));
        } else if (NUMPY_TYPE.matcher(item.strip()).matches()) {
          settings.add(new Line(place, "dtype", List.of(new Cell.Label(item.strip()))));
        } else if (!item.isBlank()) {
          String why = "stands beside a list or a setting. Write each sequence as a plain list";
          throw ledger.refuse(place, item, why);
        }
      }
    }
    return settings;
  }
}
