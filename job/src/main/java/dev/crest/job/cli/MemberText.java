package dev.crest.job.cli;

import dev.crest.family.CosetMember;
import dev.crest.family.Member;
import dev.crest.job.tables.Row;
import dev.crest.offset.PhaseOffset;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A member's parameters for a reader: by their names, and as the function that papers write. */
final class MemberText {
  private MemberText() {}

  static Row of(Member member) {
    Row row = new Row();
    if (!member.parts().isEmpty()) {
      of(member.parts().get(0)).forEach((key, value) -> row.with("u." + key, value));
      of(member.parts().get(1)).forEach((key, value) -> row.with("v." + key, value));
      return row;
    }
    member.parameters().forEach(row::with);
    if (member instanceof CosetMember coset) {
      describe(coset, row);
    } else if (row.containsKey("permutation")) {
      double[] values = row.numbers("coefficients");
      row.with("coefficients", named(values, left -> "c" + (values.length - left)));
    } else if (row.containsKey("coefficients")) {
      row.with("coefficients", named(row.numbers("coefficients"), MemberText::stage));
    }
    return row;
  }

  /** The last coefficient is the constant, and a name goes by the distance from it. */
  private static String named(double[] values, IntFunction<String> name) {
    StringJoiner all = new StringJoiner(", ");
    for (int k = 0, left = values.length - 1; left >= 0; k++, left--) {
      all.add((left == 0 ? "c" : name.apply(left)) + " = " + (int) values[k]);
    }
    return all.toString();
  }

  /** In a generalized Rudin–Shapiro sequence, the exponent for digit d in stage k. */
  private static String stage(int left) {
    return "e" + (left - 1) / 3 + "(" + ((left - 1) % 3 + 1) + ")";
  }

  private static void describe(CosetMember member, Row row) {
    int m = member.space().m();
    int order = member.space().order();
    int[] path = member.permutation();
    int[] c = member.coefficients();
    row.with("coefficients", named(row.numbers("coefficients"), left -> "c" + (m + 1 - left)));
    StringJoiner f = new StringJoiner(" + ").setEmptyValue("0");
    String offset =
        Pattern.compile("\\*?y\\[([0-9]+)\\]")
            .matcher(row.text("offset"))
            .replaceAll(y -> "x" + (path[Integer.parseInt(y.group(1)) - 1] + 1));
    // A user's phase takes the place of the path.
    boolean phase = member.space().offset(member.offsetNumber()) instanceof PhaseOffset;
    if (phase && !offset.endsWith("= 0")) {
      f.add(offset.replaceFirst(".*= ", ""));
    } else if (!phase && m > 1) {
      StringJoiner edges =
          order == 2 ? new StringJoiner(" + ") : new StringJoiner(" + ", order / 2 + "(", ")");
      IntStream.range(1, m).forEach(k -> edges.add("x" + (path[k - 1] + 1) + "x" + (path[k] + 1)));
      f.add(edges.toString());
    }
    for (int k = 0; k <= m; k++) {
      if (c[k] != 0) {
        f.add((c[k] == 1 && k < m ? "" : c[k]) + (k < m ? "x" + (k + 1) : ""));
      }
    }
    row.with("function", f + " (mod " + order + ")");
    if (!phase && !offset.equals(row.text("offset"))) {
      row.with("offset_in_x", offset);
    }
  }
}
