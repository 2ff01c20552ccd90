package dev.crest.job.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Treats named vectors as a header treats columns: {@code re} and {@code im} are one sequence. */
record Variables(Ledger ledger) {
  private record Vector(String name, String place, List<Cell> cells) {}

  /** Without single numbers such as N = 8, and without figures such as papr. */
  List<Sheet> withoutFigures(List<Sheet> sheets) {
    List<Sheet> kept = new ArrayList<>();
    for (Sheet sheet : sheets) {
      String name = sheet.name();
      List<Cell> first = sheet.lines().get(0).cells();
      boolean single =
          sheet.lines().size() == 1 && first.size() == 1 && first.get(0) instanceof Cell.Value;
      boolean figure =
          name != null
              && Role.of(name) == Role.OTHER
              && (sheet.lines().size() == 1 || first.size() == 1)
              && !Sheet.areSigned(first.size() == 1 ? sheet.column(0) : first);
      if (name != null && sheets.size() > 1 && (single || figure)) {
        ledger.skip("variables", sheet.place(), name + ": " + texts(sheet));
      } else {
        kept.add(sheet);
      }
    }
    return kept;
  }

  private static String texts(Sheet sheet) {
    return String.join(" ", sheet.lines().stream().limit(20).map(Line::text).toList());
  }

  /** One table with the vectors as its columns, if their names belong together. */
  List<Sheet> joined(List<Sheet> sheets) {
    List<Vector> vectors = new ArrayList<>();
    for (Sheet sheet : sheets) {
      Optional<List<Vector>> more = vectors(sheet);
      if (more.isEmpty()) {
        return sheets;
      }
      vectors.addAll(more.get());
    }
    List<String> names = vectors.stream().map(Vector::name).toList();
    List<Role> roles = Role.of(names);
    boolean parts = roles.contains(Role.REAL);
    boolean polar = roles.contains(Role.PHASE) && roles.contains(Role.MAGNITUDE);
    boolean placed =
        vectors.size() > 1
            && IntStream.range(0, roles.size())
                .anyMatch(
                    k ->
                        roles.get(k).isPosition()
                            && (names.get(k).length() > 3 || Sheet.rise(vectors.get(k).cells)));
    if (!parts && !polar && !placed) {
      return sheets;
    }
    Vector first = vectors.get(0);
    for (int k = 0; k < vectors.size(); k++) {
      Vector vector = vectors.get(k);
      if (vector.cells.size() != first.cells.size()
          || ((parts || polar) && roles.get(k) == Role.SYMBOL)) {
        throw ledger.refuse(
            vector.place,
            Ledger.quote(vector.name)
                + " does not fit the parts or subcarriers beside it. Keep one kind of vector in a"
                + " file, or give --layout rows");
      }
    }
    ledger.note("took " + Ledger.quote(String.join(", ", names)) + " for the columns of one table");
    List<Line> lines =
        Sheet.view(
            first.cells.size(),
            i ->
                new Line(
                    "item " + (i + 1),
                    null,
                    Sheet.view(vectors.size(), k -> vectors.get(k).cells.get(i))));
    return List.of(new Sheet(null, names, lines, parts ? Layout.RE_IM : Layout.COLUMNS));
  }

  /** Nothing unless the sheet consists of named vectors. */
  private static Optional<List<Vector>> vectors(Sheet sheet) {
    List<Line> lines = sheet.lines();
    boolean column = lines.size() > 1 && lines.get(0).cells().size() == 1 && sheet.width() == 1;
    String own = column && sheet.header().size() == 1 ? sheet.header().get(0) : sheet.name();
    if (column) {
      return Optional.ofNullable(own)
          .map(name -> List.of(new Vector(name, sheet.place(), sheet.column(0))));
    }
    if (Role.of(sheet.header()).contains(Role.REAL)) {
      return Optional.empty();
    }
    List<Vector> vectors = new ArrayList<>();
    for (Line line : lines) {
      boolean labelled = line.cell(0).isWord() || (line.cell(0).isLetter() && lines.size() > 1);
      String name =
          line.name() != null
              ? line.name()
              : labelled ? line.cell(0).text() : lines.size() == 1 ? own : null;
      List<Cell> cells =
          line.cells().subList(labelled && line.name() == null ? 1 : 0, line.cells().size());
      if (name == null || vectors.size() > 1000) {
        return Optional.empty();
      }
      vectors.add(new Vector(name, line.place(), cells));
    }
    return Optional.of(vectors);
  }
}
