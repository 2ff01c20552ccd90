package dev.crest.job.study;

import dev.crest.InputException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Curve options that a program gives by name, as those of a Spark table or the keywords of a Python
 * call. The names are the keys of a study file, in any case and with _ or -.
 */
public final class NamedOptions {
  /** The study files that define families, one on each line. */
  private static final String DEFINE = "define";

  /** The options that pick a family and its length. */
  public static final List<String> OF_A_FAMILY =
      List.of("family", "words", "m", "n", "constellation", "permutations", "blocks");

  /** Those, and all that decide which members a curve has and how they are measured. */
  public static final List<String> OF_MEMBERS =
      CurveOptions.KEYS.stream()
          .filter(key -> !SimulatedCurve.KEYS.contains(key) && !key.equals(TailOption.KEY))
          .toList();

  private final CurveOptions options;
  private final Definitions definitions;

  /**
   * Refuses a name that is not among some keys, and adds the files of {@code define} to the
   * definitions.
   */
  public NamedOptions(Map<String, String> given, List<String> keys, Definitions definitions) {
    this.definitions = definitions;
    Map<String, Setting> settings = new HashMap<>();
    given.forEach(
        (name, value) -> {
          String key = name.toLowerCase(Locale.ROOT).replace('_', '-');
          if (key.equals(DEFINE)) {
            value
                .lines()
                .forEach(file -> definitions.add(new StudyFile(StudyFile.text(file), file)));
          } else if (!keys.contains(key)) {
            throw InputException.unknown(
                "option", name, Stream.concat(keys.stream(), Stream.of(DEFINE)).toList());
          } else if (settings.put(key, new Setting(value, key)) != null) {
            throw new InputException("is given twice").at(key);
          }
        });
    options = new CurveOptions(settings, null);
  }

  /** Refuses a list of lengths. */
  public Placement placement() {
    return Placement.one(options, options.family(definitions));
  }

  /** The one curve of the options. */
  public NamedCurve curve() {
    placement();
    return Study.of(null, options, definitions).curves().get(0);
  }
}
