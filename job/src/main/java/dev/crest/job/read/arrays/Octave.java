package dev.crest.job.read.arrays;

import dev.crest.job.read.arrays.NamedArray.Storage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Octave's text format: comments describe each variable, and its values follow. */
final class Octave {
  private static final Pattern VARIABLE =
      Pattern.compile(
          "(?m)^# name: (?<name>.*)\n# type: (?<type>.*)\n(# nnz: .*\n)?"
              + "(?<shape># ndims: .*\n(?<axes>.*)\n|# rows: .*\n# columns: .*\n|)"
              + "(# length: (?<length>[0-9]{1,9})\n|# base, limit, increment\n)?");

  private final String text;
  private final Matcher next;
  private final Ledger ledger;
  private final Cells cells = new Cells("", 0);
  private final List<NamedArray> arrays = new ArrayList<>();
  private boolean more;

  Octave(String text, Ledger ledger) {
    this.text = text.replaceAll("(?m)(?<![ \t])[ \t]++$", "");
    this.ledger = ledger;
    next = VARIABLE.matcher(this.text);
  }

  /** Only comments may stand above the first variable. */
  static boolean is(String text) {
    return text.matches("\\s*+(#(?! name: ).*+\\s*+){0,20}# name: .*\n# type: (?s).*");
  }

  List<NamedArray> arrays() {
    more = next.find();
    ledger.skip("comments", "at the top", text.substring(0, more ? next.start() : text.length()));
    while (more) {
      variable(next.group("name"));
    }
    return arrays;
  }

  private void variable(String name) {
    String type = next.group("type");
    boolean down = next.group("axes") != null;
    int[] shape = Numerals.wholes(next.group(down ? "axes" : "shape"));
    int[] fields = Numerals.wholes(next.group("length") + " 0");
    ledger.skip("comments", "before", next.group());
    int start = next.end();
    more = next.find();
    String body = text.substring(start, more ? next.start() : text.length());
    if (type.matches("(?!.*diagonal).*(scalar|matrix|range|bool)") && NamedArray.size(shape) > 0) {
      List<String> rows = body.lines().filter(row -> !row.isBlank()).toList();
      List<Cell> values = new ArrayList<>();
      rows.forEach(row -> values.addAll(cells.of(Delimiter.SPACE.split(row))));
      Cell.Notation style = Cell.Notation.ofType(type.replaceFirst(" .*", ""));
      if (style != Cell.Notation.PLAIN) {
        values.replaceAll(cell -> Cell.of(cell.real(), 0, style));
      }
      int[] found = {rows.size(), values.size() / Math.max(1, rows.size())};
      arrays.add(array(name, type, shape.length == 0 ? found : shape, down, values));
    } else if (!body.isBlank()) {
      ledger.skip("variables", Ledger.quote(name), body);
    }
    double parts =
        type.endsWith("cell") ? NamedArray.size(shape) : type.endsWith("struct") ? fields[0] : 0;
    for (int k = 1; k <= parts && more && name.length() < 1000; k++) {
      variable(name + (type.endsWith("cell") ? "{" + k + "}" : "." + next.group("name")));
    }
  }

  private NamedArray array(String name, String type, int[] shape, boolean down, List<Cell> values) {
    double size = NamedArray.size(shape);
    if (type.endsWith("range") && values.size() == 3) {
      double first = values.get(0).real();
      double step = values.get(2).real();
      int[] length = {(int) Math.min((values.get(1).real() - first) / step + 1 + 1e-9, 1 << 24)};
      return NamedArray.shaped(
          name, Storage.STORED, length, true, k -> Cell.of(first + k * step, 0));
    } else if (type.contains("sparse") && values.size() % 3 == 0 && size <= 1 << 24) {
      Map<Double, Cell> filled = new HashMap<>();
      for (int k = 0; k + 2 < values.size(); k += 3) {
        double at = values.get(k).real() - 1 + (values.get(k + 1).real() - 1) * shape[0];
        filled.put(at, values.get(k + 2));
      }
      IntFunction<Cell> cell = k -> filled.getOrDefault((double) k, Cell.of(0, 0));
      return NamedArray.shaped(name, Storage.STORED, shape, true, cell);
    } else if (values.size() != size) {
      throw ledger.damaged("the values of " + name);
    }
    return NamedArray.shaped(name, Storage.STORED, shape, down, values::get);
  }
}
