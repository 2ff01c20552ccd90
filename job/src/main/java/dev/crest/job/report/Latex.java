package dev.crest.job.report;

import dev.crest.job.tables.Row;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tables for a paper of two columns. They need no package, and users' text stays text. */
final class Latex {
  private static final Pattern NUMBER = Pattern.compile("-?[0-9][0-9.,]*(e[-+]?[0-9]+)?");

  private Latex() {}

  static String table(String caption, List<Row> rows) {
    StringBuilder columns = new StringBuilder();
    for (String column : rows.get(0).keySet()) {
      boolean numbers =
          rows.stream()
              .allMatch(
                  row -> row.get(column) == null || NUMBER.matcher(row.text(column)).matches());
      columns.append(numbers ? 'r' : 'l');
    }
    StringBuilder text =
        new StringBuilder("\\begin{table*}\n\\caption{" + escaped(caption) + "}\n");
    text.append("\\centering\\footnotesize\\setlength{\\tabcolsep}{3pt}\n\\begin{tabular}{")
        .append(columns)
        .append("}\n\\hline\n");
    text.append(line(rows.get(0).keySet().stream().map(Latex::heading))).append("\\hline\n");
    rows.forEach(row -> text.append(line(row.values().stream().map(Latex::cell))));
    return text + "\\hline\n\\end{tabular}\n\\end{table*}\n";
  }

  private static String line(Stream<String> cells) {
    return cells.collect(Collectors.joining(" & ", "", " \\\\\n"));
  }

  /** Two lines keep the columns narrow. */
  private static String heading(String name) {
    if (name.equals("d^2/Es")) {
      return "$d^2/E_s$";
    }
    String[] words = escaped(name).split(" ", 2);
    return words.length == 1
        ? words[0]
        : "\\shortstack{\\strut " + words[0] + "\\\\" + words[1] + "}";
  }

  private static String cell(@Nullable Object value) {
    if (value == null) {
      return "--";
    }
    String text = value.toString();
    return text.startsWith("-") && NUMBER.matcher(text).matches()
        ? "$-$" + text.substring(1)
        : escaped(text);
  }

  private static String escaped(String text) {
    StringBuilder out = new StringBuilder();
    for (int k = 0; k < text.length(); k++) {
      char c = text.charAt(k);
      out.append(
          switch (c) {
            case '&', '%', '$', '#', '_', '{', '}' -> "\\" + c;
            case '\\' -> "\\textbackslash{}";
            case '~' -> "\\textasciitilde{}";
            case '^' -> "\\textasciicircum{}";
            case '<' -> "\\textless{}";
            case '>' -> "\\textgreater{}";
            case '|' -> "\\textbar{}";
            case '"' -> "\\texttt{\\char34}";
            // These could be taken for an argument of the line break before them, or join the
            // character before.
            case '[', '*', '`' -> "{}" + c;
            case '-' -> out.isEmpty() || out.charAt(out.length() - 1) != '-' ? "-" : "{}-";
            default -> Character.isISOControl(c) ? " " : String.valueOf(c);
          });
    }
    return out.toString();
  }
}
