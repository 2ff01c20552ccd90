package dev.crest.job.read.arrays;

import dev.crest.job.read.arrays.NamedArray.Storage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What Octave's {@code save} writes by default: comments describe each variable, and values follow.
 */
final class Octave {
  private static final Pattern VARIABLE =
      Pattern.compile("(?m)^# name: (.*)\n# type: (?:global )?(.*)\n");
  private static final Pattern SHAPE =
      Pattern.compile(
          "(?:# nnz: .*\n"
              + ")?(?:# ndims: .*\n"
              + "(.*)\n"
              + "|(# rows: .*\n"
              + "# columns: .*\n"
              + "))?(?:# length: ([0-9]{1,9})\n"
              + ")?");

  private final String text;
  private final Matcher next;
  private final Cells cells = new Cells("", 0);
  private final Ledger ledger;
  private final List<NamedArray> arrays = new ArrayList<>();
  private boolean more;

  Octave(String text, Ledger ledger) {
    this.text = text + "\n";
    this.ledger = ledger;
    next = VARIABLE.matcher(this.text);
    more = next.find();
  }

  /** Only comments may stand above the first variable. */
  static boolean is(String text) {
    Matcher first = VARIABLE.matcher(text);
    return first.find() && text.substring(0, first.start()).replaceAll("(?m)^#.*", "").isBlank();
  }

  List<NamedArray> arrays() {
    text.substring(0, next.start())
        .lines()
        .forEach(line -> ledger.skip("comments", "at the top", line));
    while (more) {
      variable(next.group(1));
    }
    return arrays;
  }

  private void variable(String name) {
    String type = next.group(2);
    int start = next.end();
    more = next.find();
    String body = text.substring(start, more ? next.start() : text.length());
    Matcher head = SHAPE.matcher(body);
    int[] shape = Numerals.wholes(head.lookingAt() ? head.group(1) + " " + head.group(2) : "");
    ledger.skip("comments", Ledger.quote(name), "# type: " + type + " " + head.group());
    if (type.endsWith("struct") || type.equals("cell")) {
      double count =
          type.equals("cell")
              ? NamedArray.size(shape)
              : Integer.parseInt(Objects.requireNonNullElse(head.group(3), "0"));
      for (int k = 1; k <= count && more && name.length() < 1000; k++) {
        variable(name + (type.equals("cell") ? "{" + k + "}" : "." + next.group(1)));
      }
    } else if (type.contains("diagonal")
        || !type.matches(".*(scalar|matrix|range|bool)")
        || NamedArray.size(shape) == 0) {
      ledger.skip("variables", Ledger.quote(name), body);
    } else {
      String data = body.substring(head.end()).replace("# base, limit, increment", "");
      List<Line> rows =
          data.lines()
              .filter(line -> !line.isBlank())
              .map(
                  line -> new Line(Ledger.quote(name), null, cells.of(Delimiter.SPACE.split(line))))
              .toList();
      arrays.add(array(name, type, shape, head.group(1) != null, rows));
    }
  }

  private NamedArray array(
      String name, String type, int[] shape, boolean byColumns, List<Line> rows) {
    List<Cell> values = rows.stream().flatMap(row -> row.cells().stream()).toList();
    if (type.endsWith("range") && values.size() == 3) {
      double first = values.get(0).real();
      double step = values.get(2).real();
      int[] length = {(int) Math.min((values.get(1).real() - first) / step + 1 + 1e-9, 1 << 24)};
      return NamedArray.shaped(
          name, Storage.STORED, length, true, k -> Cell.of(first + k * step, 0));
    }
    if (type.startsWith("sparse") && shape.length == 2 && NamedArray.size(shape) <= 1 << 24) {
      Map<Double, Cell> filled = new HashMap<>();
      rows.forEach(
          row ->
              filled.put(
                  row.cell(0).real() - 1 + (row.cell(1).real() - 1) * shape[0], row.cell(2)));
      values =
          NamedArray.view(shape[0] * shape[1], k -> filled.getOrDefault((double) k, Cell.of(0, 0)));
      byColumns = true;
    } else if (shape.length == 0 && !rows.isEmpty()) {
      return new NamedArray(name, rows, Storage.STORED);
    }
    if (values.size() != NamedArray.size(shape)) {
      throw ledger.damaged("the values of " + name);
    }
    return NamedArray.shaped(name, Storage.STORED, shape, byColumns, values::get);
  }
}
