package dev.crest.job.read.roles;

import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The unit in a name. The first that fits counts. */
public enum Unit {
  DECIBEL("(?<![a-z])db(m|c|fs|v|w)?(?![a-z])", 0),
  SQUARE("(?<![a-z])(" + Unit.POWERS + "|sq|squared)(?![a-z])|\\^2|\u00b2", 0),
  DEGREE("deg|(?<![a-z])grad(os)?(?![a-z])|[\u00b0\u00ba]", 360),
  TURN("cycles|turns|/ ?\\(?2\\*?(pi|\u03c0)", 1),
  PI("[^a-z0-9]pi\\b|[^2]\u03c0", 2),
  MILLIRADIAN("mrad", 2000 * Math.PI),
  RADIAN("rad", 2 * Math.PI),
  NONE("", 0);

  static final String POWERS = "(?<!low.|high.)(powers?|pow|pwrs?|psd|leistung|watts|m_?w)";

  private final Pattern names;

  /** How many of it make a turn, if it is an angle. */
  public final double turn;

  Unit(String names, double turn) {
    this.names = Pattern.compile(names);
    this.turn = turn;
  }

  public static Unit of(String name) {
    Stream<Unit> all = Stream.of(values());
    return all.filter(unit -> unit.names.matcher(Role.plain(name)).find()).findFirst().orElse(NONE);
  }

  /** The size of a symbol that has this value. */
  public double magnitude(double value) {
    return this == DECIBEL ? Math.pow(10, value / 20) : this == SQUARE ? Math.sqrt(value) : value;
  }
}
