package dev.crest.job.read.roles;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The table of names: what a column or a variable holds. The first line that fits counts. */
public enum Role {
  TIME("(sample[_ ])?(t|times?|timestamp|seconds|zeit|temps)([ _]?([mun]?s|sec|axis|vec))?"),
  /** A figure of a sequence or of a column. */
  OTHER(
      "(\\w+_)?(papr|pmepr|par|crest([ _]factor)?|cf|star|scale|max|peak|energy|length|len|size"
          + "|shape|snr|time|t)([ _]?(db|lin(ear)?|l[0-9]+|exact|[mun]?s))*|"
          + Role.TOTALS),
  CARRIER(
      "((sub[-_ ]?)?(carrier|tone)s?|sc|(fft[_ ])?bins?|harmonics?|k)"
          + "([_ ]?(index|idx|indices|no|nr|num(bers?)?|k|list))?"),
  FREQUENCY(
      "(f|freqs?|fr[e\u00e9]quen\\p{L}+|frecuencias?|hz|\u9891\u7387)([_ ](offsets?|list))?([_"
          + " ][kmg]?hz)?"),
  INDEX(
      "#+|(sample[_ ])?(ind(ex(es)?|ices)?|idxs?|pos(itions?)?|locs?|locations?)|n|u|sample"
          + "|unnamed: 0|_*index_level_0__"),
  NAME("((seq|sequence|code)[_ ]?)?(name|label|id|no|nr)"),
  /** Real and imaginary parts in turn. */
  INTERLEAVED("iq|i[/_]q|re[/_]?im|interleaved"),
  REAL("re|reals?|realteil|r[e\u00e9]elle|i|in[-_ ]?phase|\u5b9e\u90e8"),
  IMAGINARY("im|imags?|imagin\\p{L}+|q|quad(rature)?|\u865a\u90e8"),
  /** A size in decibels or as a square. It counts where nothing gives the size plainly. */
  POWER("powers?|pow|pwrs?|psd|leistung|dbm?|dbfs|dbc"),
  MAGNITUDE(
      "mags?|magnitudes?|amps?|ampls?|amplitud\\p{L}*|abs|modulus|gains?|levels?|weights?|betrag"
          + "|radius|\u5e45\u5ea6|^(a|r|rho)$"),
  PHASE(
      "phase[sn]?|fases?|ph|angles?|angs?|winkel|arg|phis?|thetas?|degs?|degrees|rads?|radians"
          + "|[\u03c6\u03b8]|\u76f8\u4f4d"),
  SYMBOL("sym(bol)?s?|val(ue)?s?|seq(uence)?|data");

  private static final String TOTALS =
      "(sub|grand )?totals?|sum|summe|gesamt|mean|average|avg|min|max|papr|pmepr|\u5408\u8ba1";
  private static final Pattern TOTAL = Pattern.compile("(?i)(" + TOTALS + ")([ :].*)?");
  private static final Pattern DECLARATION =
      Pattern.compile(
          "^.*\\b(const|static|let|var|float|double|u?int\\w*+|auto)\\b\\S*+ +|\\[[^\\]]*+\\]$|:"
              + " .*");
  private static final Pattern UNIT =
      Pattern.compile(" ?[(\\[][^0-9]*[)\\]]$| ?/ ?\\p{L}{1,4}$|[.:]$");

  private final Pattern names;

  Role(String names) {
    this.names = Pattern.compile("(?<![a-z])(?:" + names + ")(?![a-z])");
  }

  /**
   * A word anywhere in a name tells what part of a symbol it is. Other roles take the whole name.
   */
  public static Role of(String name) {
    String plain = plain(name);
    String bare = plain(bare(name)).replaceFirst("^.*\\w\\.(?=\\w)", "");
    return Arrays.stream(values())
        .filter(
            role ->
                role.isData()
                    ? role.names.matcher(plain).find()
                    : role.names.matcher(bare).matches())
        .findFirst()
        .orElse(SYMBOL);
  }

  /** The position that a word of a longer name suggests, as in {@code pilot_carriers}. */
  static Role within(String name) {
    return Stream.of(FREQUENCY, CARRIER, INDEX)
        .filter(role -> role.names.matcher(plain(bare(name))).find())
        .findFirst()
        .orElse(SYMBOL);
  }

  /** What a name says apart from this role: {@code ltf} for {@code ltf_re} and {@code ltf_im}. */
  String stem(String name) {
    String rest = names.matcher(plain(bare(name))).replaceAll("");
    return SYMBOL
        .names
        .matcher(rest)
        .replaceAll("")
        .replaceAll("[^\\p{L}0-9]|(?<![a-z])(hz|db)", "");
  }

  /** Whether it says on which subcarrier a row's symbols lie. */
  public boolean isPosition() {
    return this == CARRIER || this == FREQUENCY || this == INDEX;
  }

  /** Whether it holds symbols, or parts of them. */
  public boolean isData() {
    return compareTo(INTERLEAVED) >= 0;
  }

  /** Whether a row with this label sums up those above it. */
  static boolean isTotal(String label) {
    return TOTAL.matcher(label).matches();
  }

  /** Without a program's type and size, and without a unit. */
  static String bare(String name) {
    String start = name.substring(0, Math.min(name.length(), 100));
    return UNIT.matcher(DECLARATION.matcher(start).replaceAll("").strip()).replaceFirst("");
  }

  /** In lower case, with words apart. */
  public static String plain(String name) {
    return name.substring(0, Math.min(name.length(), 100))
        .replaceAll("(?<=mag|amp|gain|pow|pwr|power|level)(?=dB)", "_")
        .replaceAll("(?<![a-z])dB(m|c|FS|V|W)?", "db")
        .replaceAll("[kMG]Hz", "Hz")
        .replaceAll("(?<=[a-z])(?=[A-Z][a-z]|(?:[IQVW]|IQ)$)", "_")
        .toLowerCase(Locale.ROOT)
        .replaceFirst("^# ?(?=[a-z])", "")
        .strip();
  }
}
