package dev.crest.job.read.roles;

import dev.crest.job.read.arrays.Cell;
import dev.crest.job.read.arrays.Ledger;
import dev.crest.job.read.arrays.Line;
import dev.crest.job.read.arrays.NamedArray;
import dev.crest.job.read.arrays.NamedArray.Storage;
import java.util.ArrayList;
import java.util.List;

/** Sorts a file's arrays: figures are skipped, and the rest are taken apart into named ones. */
public final class Variables {
  private static final List<String> EXPORT = List.of("index", "pmepr", "star", "scale", "members");

  private Variables() {}

  /** Without single numbers such as N = 8, figures such as papr, and tables of settings. */
  public static List<NamedArray> withoutFigures(List<NamedArray> arrays, Ledger ledger) {
    List<String> names = arrays.stream().map(NamedArray::label).toList();
    if (names.size() == EXPORT.size() && names.containsAll(EXPORT)) {
      return List.of(export(EXPORT.stream().map(key -> arrays.get(names.indexOf(key))).toList()));
    }
    List<Role> roles = Roles.of(names, k -> arrays.get(k).values());
    boolean lists = arrays.stream().anyMatch(array -> array.storage() != Storage.RECORDS);
    List<NamedArray> kept = new ArrayList<>();
    for (int k = 0; k < arrays.size(); k++) {
      NamedArray array = arrays.get(k);
      boolean single = array.values().size() == 1 && array.first().cell(0) instanceof Cell.Value;
      boolean figure = roles.get(k).isFigure() && (array.height() == 1 || array.width() == 1);
      boolean records =
          array.storage() == Storage.RECORDS && !Roles.areParts(Roles.of(array.header()));
      boolean settings =
          records && (lists || array.values().stream().allMatch(c -> c instanceof Cell.Label));
      if (arrays.size() > 1 && (settings || (array.name() != null && (single || figure)))) {
        List<String> rows = array.lines().stream().limit(20).map(Line::text).toList();
        ledger.skip("variables", array.place(), array.label() + ": " + String.join(" ", rows));
      } else {
        kept.add(array);
      }
    }
    return kept;
  }

  /** An export's variables as one table, like its CSV file. */
  private static NamedArray export(List<NamedArray> parts) {
    List<Line> lines = new ArrayList<>();
    for (Line member : parts.get(4).lines()) {
      int row = lines.size();
      Cell symbols = new Cell.Run("[...]", member.cells());
      List<Cell> cells = NamedArray.view(5, k -> k == 4 ? symbols : parts.get(k).first().cell(row));
      lines.add(new Line(member.place(), cells));
    }
    return new NamedArray(null, EXPORT, lines, Storage.ROWS);
  }

  /** What stands in front of a row's symbols, or else nothing. */
  static String label(Line line) {
    boolean word = line.cell(0).isWord() || line.cell(0).isLetter();
    return line.name() != null ? line.name() : word ? line.cell(0).text() : "";
  }

  /** The named vectors, each as a row, or the named matrices that an array consists of; or none. */
  static List<NamedArray> of(NamedArray array) {
    List<String> header = array.header();
    List<NamedArray> found = new ArrayList<>();
    if (array.height() > 1 && array.width() == 1 && !(array.first().cell(0) instanceof Cell.Run)) {
      String name = header.size() == 1 ? header.get(0) : array.label();
      return name.isEmpty() ? found : List.of(row(name, array.place(), array.column(0)));
    } else if (Roles.areParts(Roles.of(header)) || array.storage() == Storage.RECORDS) {
      for (int k = 0; k < header.size() && header.size() < 100; k++) {
        if (array.first().cell(k) instanceof Cell.Run) {
          List<Cell> lists = array.column(k);
          List<Line> rows =
              NamedArray.lines(header.get(k), lists.size(), i -> lists.get(i).items());
          found.add(new NamedArray(header.get(k), rows, Storage.ROWS));
        }
      }
      return found;
    }
    for (Line line : array.lines()) {
      boolean symbol = line.name() == null && line.cell(0).isLetter() && array.height() == 1;
      if (label(line).isEmpty() || symbol || found.size() > 1000) {
        return array.name() == null || !header.isEmpty() ? List.of() : List.of(array);
      }
      List<Cell> cells = line.cells().subList(line.name() == null ? 1 : 0, line.cells().size());
      found.add(row(label(line), line.place(), cells));
    }
    return found;
  }

  private static NamedArray row(String name, String place, List<Cell> cells) {
    return new NamedArray(name, List.of(new Line(place, cells)), Storage.ROWS);
  }
}
