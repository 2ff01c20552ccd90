package dev.crest.job.read.roles;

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
  FREQUENCY(
      "(f[kn]?|freqs?|fr[e\u00e9]quen\\p{L}+|[km]?hz|\u9891\u7387)([_ ](offsets?|list))?([_"
          + " ][kmg]?hz)?"),
  CARRIER(
      "((sub[-_ ]?)?(carrier|tone)s?|sc|(fft[_ ])?bins?|harmonics?|lines|k)"
          + "([_ ]?(index|idx|indices|no|nr|num(bers?)?|k|list))?"),
  INDEX(
      "#+|(sample[_ ])?(ind(ex(es)?|ices)?|idxs?|pos(itions?)?|loc(ation)?s?)|n|u|sample"
          + "|unnamed: 0|_*index_level_0__"),
  NAME("((seq|sequence|code)[_ ]?)?(name|label|id|no|nr)"),
  /** Real and imaginary parts in turn. */
  INTERLEAVED("iq|i[/_]q|re[/_]?im|interleaved"),
  REAL("re|reals?|realteil|r[e\u00e9]elle|i|in[-_ ]?phase|\u5b9e\u90e8"),
  IMAGINARY("im|imags?|imagin\\p{L}+|q|quad(rature)?|\u865a\u90e8"),
  /** A size in decibels or as a square. It counts where nothing gives the size plainly. */
  POWER(Unit.POWERS + "|(?<![0-9] ?|(att|loss).{0,12})db(m|c|fs)?"),
  MAGNITUDE(
      "mags?|magnitudes?|ampl?s?|amplitud\\p{L}*|abs|modulus|gains?|levels?|weights?|betrag|\u5e45\u5ea6"
          + "|^(a|r|rho)_?[kn]?$"),
  PHASE(
      "phase[sn]?|fases?|ph|angles?|angs?|winkel|arg(ument)?s?|(phi|theta)[kns]?|[\u03c6\u03b8]|\u76f8\u4f4d|(?<![0-9]"
          + " ?)(deg(ree)?s?|rad(ian)?s?)"),
  SYMBOL("sym(bol)?s?|val(ue)?s?|seq(uence)?|data");

  private static final String TOTALS =
      "(sub|grand )?totals?|sum|summe|gesamt|mean|average|avg|min|max|papr|pmepr|\u5408\u8ba1";

  /** The label of a row that sums up those above it. */
  static final Pattern TOTAL = Pattern.compile("(?i)(" + TOTALS + ")([ :].*)?");

  /** A program's type and size around a name, and a unit after it. */
  private static final Pattern FRAME =
      Pattern.compile(
          "^.*\\b(const|static|let|var|float|double|u?int\\w*+|auto)\\b\\S*+ +|\\[[^\\]]*+\\]$"
              + "|(?<!Unnamed): .*| ?[(\\[][^0-9]*[)\\]]$| ?/ ?\\p{L}{1,4}$|[.:]$");

  /** Where one word ends and the next begins, in a name such as magdB, freqHz or syncIQ. */
  private static final Pattern BETWEEN =
      Pattern.compile(
          "(?<=mag|amp|gain|pow|pwr|power|level)(?=dB)|(?<=[a-z])(?=[A-Z][a-z]|[IQVW]$|IQ$)");

  private final Pattern names;

  Role(String names) {
    this.names = Pattern.compile("(?<![a-z])(?:" + names + ")(?![a-z])");
  }

  /** A word anywhere in a name tells a part of a symbol. The other roles take the whole name. */
  public static Role of(String name) {
    String plain = plain(name);
    String own = plain(bare(name)).replaceFirst("^.*\\w\\.(?=\\w)", "");
    for (Role role : values()) {
      if (role.isData() ? role.names.matcher(plain).find() : role.names.matcher(own).matches()) {
        return role;
      }
    }
    return SYMBOL;
  }

  /** The position that a word of a longer name suggests, as in {@code pilot_carriers}. */
  static Role within(String name) {
    Stream<Role> positions = Stream.of(FREQUENCY, CARRIER, INDEX);
    String own = plain(bare(name));
    return positions.filter(role -> role.names.matcher(own).find()).findFirst().orElse(SYMBOL);
  }

  /** What a name says apart from this role: {@code ltf} for {@code ltf_re} and {@code ltf_im}. */
  String stem(String name) {
    String rest = names.matcher(plain(bare(name))).replaceAll("");
    return rest.replaceAll(SYMBOL.names + "|[^\\p{L}0-9]|(?<![a-z])(hz|db)", "");
  }

  /** Whether it says on which subcarrier a row's symbols lie. */
  public boolean isPosition() {
    return this == CARRIER || this == FREQUENCY || this == INDEX;
  }

  public boolean isFigure() {
    return this == TIME || this == OTHER;
  }

  /** Whether it holds symbols, or parts of them. */
  boolean isData() {
    return compareTo(INTERLEAVED) >= 0;
  }

  static String bare(String name) {
    return FRAME.matcher(name.substring(0, Math.min(name.length(), 100))).replaceAll("").strip();
  }

  /** In lower case, with words apart. */
  public static String plain(String name) {
    String start = name.substring(0, Math.min(name.length(), 100)).replaceAll("[kMG]Hz", "Hz");
    String words = BETWEEN.matcher(start.replaceAll("(?<=dB)(m|c|FS|V|W)", "")).replaceAll("_");
    return words.toLowerCase(Locale.ROOT).replaceFirst("^# ?(?=[a-z])", "").strip();
  }
}
