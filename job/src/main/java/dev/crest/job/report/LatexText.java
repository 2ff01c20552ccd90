package dev.crest.job.report;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Users' text as LaTeX that needs no package. Nothing in it is taken for a command, and it is all
 * ASCII, since pdflatex refuses most other characters. Greek letters, accents and the usual signs
 * become commands. Any other character becomes its number, such as [U+5E8F].
 */
final class LatexText {
  /** A longer run without a space may be broken anywhere. */
  private static final int LONGEST_WORD = 16;

  private static final Map<Integer, String> SIGNS =
      commands(
          "$\\%s$",
          "≤le ≥ge ≠ne ≈approx ∼sim ≡equiv ≪ll ≫gg ±pm ∓mp ×times ÷div ·cdot ⋅cdot ∗ast ⋆star"
              + " ∞infty √surd →to ←leftarrow ↔leftrightarrow ∈in ⊂subset ⊆subseteq ∪cup ∩cap"
              + " ⊕oplus ⊗otimes ∑Sigma ∏Pi ∆Delta ‖Vert ⌊lfloor ⌋rfloor ⌈lceil ⌉rceil ℓell •bullet"
              + " †dagger αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ιiota"
              + " κkappa λlambda μmu µmu νnu ξxi πpi ρrho σsigma τtau υupsilon φvarphi ϕphi χchi"
              + " ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega");

  private static final Map<Integer, String> LETTERS =
      commands(
          "\\%s{}",
          "ßss øo ØO æae ÆAE œoe ŒOE łl ŁL ıi …dots –textendash —textemdash ‘textquoteleft"
              + " ’textquoteright “textquotedblleft ”textquotedblright \\textbackslash"
              + " ~textasciitilde ^textasciicircum <textless >textgreater |textbar");

  /** By Unicode's combining marks. */
  private static final Map<Integer, String> ACCENTS =
      commands(
          "\\%s",
          "\u0300` \u0301' \u0302^ \u0303~ \u0304= \u0306u \u0307. \u0308\" \u030ar \u030bH \u030cv"
              + " \u0327c");

  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ";
  private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉₊₋ₙ";
  private static final String PLAIN = "0123456789+-n";

  private LatexText() {}

  /** Each word of the list is a character and the name of its command. */
  private static Map<Integer, String> commands(String form, String list) {
    return Stream.of(list.split(" ", -1))
        .collect(
            Collectors.toUnmodifiableMap(
                word -> word.codePointAt(0), word -> form.formatted(word.substring(1))));
  }

  static String of(String text) {
    return of(text, false);
  }

  /** If it is to be broken into lines, long words may be broken too. */
  static String of(String text, boolean inLines) {
    StringBuilder out = new StringBuilder();
    int run = 0;
    int before = ' ';
    for (int c : characters(text).toArray()) {
      run = c == ' ' ? 0 : run + 1;
      out.append(inLines && run > LONGEST_WORD ? "\\allowbreak{}" : "");
      // Two hyphens would join into a dash.
      out.append(c == '-' && before == '-' ? "{}" : "");
      out.append(command(c).orElseGet(() -> "[" + number(c) + "]").replaceFirst("^\\[", "{}["));
      before = c;
    }
    return out.toString();
  }

  /** The characters that only their number can stand for. */
  static IntStream lacking(String text) {
    return characters(text).filter(c -> command(c).isEmpty());
  }

  static String number(int character) {
    return String.format(Locale.ROOT, "U+%04X", character);
  }

  private static IntStream characters(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC).codePoints();
  }

  private static Optional<String> command(int c) {
    String plain = Character.toString(c);
    return Optional.ofNullable(
        switch (c) {
          case '&', '%', '$', '#', '_', '{', '}' -> "\\" + plain;
          case '"' -> "\\texttt{\\char34}";
          // These could be taken for an argument of the line break before them, or join the
          // character before.
          case '*', '`' -> "{}" + plain;
          case '\u2212' -> "$-$";
          case '\u00b0' -> "$^\\circ$";
          case '\u2032' -> "$'$";
          default -> other(c);
        });
  }

  private static @Nullable String other(int c) {
    if (SIGNS.containsKey(c) || LETTERS.containsKey(c)) {
      return SIGNS.getOrDefault(c, LETTERS.get(c));
    } else if (Character.isISOControl(c) || Character.isSpaceChar(c)) {
      return " ";
    } else if (c < 128) {
      return Character.toString(c);
    } else if (RAISED.indexOf(c) >= 0) {
      return "$^{" + PLAIN.charAt(RAISED.indexOf(c)) + "}$";
    } else if (LOWERED.indexOf(c) >= 0) {
      return "$_{" + PLAIN.charAt(LOWERED.indexOf(c)) + "}$";
    }
    String parts = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
    return parts.matches("[A-Za-z].") && ACCENTS.containsKey(parts.codePointAt(1))
        ? ACCENTS.get(parts.codePointAt(1)) + "{" + parts.charAt(0) + "}"
        : null;
  }

  /** At least its width in points, in TeX's own font at 8 points. Times is narrower. */
  static double width(String text) {
    return characters(text).mapToDouble(LatexText::width).sum();
  }

  private static double width(int c) {
    if (command(c).isEmpty()) {
      return width("[" + number(c) + "]");
    } else if (c >= 128) {
      return Character.isLetter(c) ? 8.8 : 10;
    } else if (" .,:;!'[]|ijlf-".indexOf(c) >= 0) {
      return 2.9;
    } else if ("()rst".indexOf(c) >= 0) {
      return 3.4;
    } else if (Character.isDigit(c) || "/aceogz".indexOf(c) >= 0) {
      return 4.3;
    } else if ("MW".indexOf(c) >= 0) {
      return 8.8;
    }
    return Character.isLowerCase(c) && c != 'm' && c != 'w' ? 4.8 : 7.1;
  }
}
