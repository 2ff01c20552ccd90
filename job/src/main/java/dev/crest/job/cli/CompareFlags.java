package dev.crest.job.cli;

import static java.util.Objects.requireNonNull;

import dev.crest.InputException;
import dev.crest.family.Family;
import dev.crest.family.PairFamily;
import dev.crest.job.study.Definitions;
import dev.crest.job.study.Placement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags of {@code compare}, which pick its two sides. */
final class CompareFlags extends Flags.Define {
  @Spec(Spec.Target.MIXEE)
  @Nullable CommandSpec spec;

  @Option(names = "--family", paramLabel = "NAME", description = "Twice: A, then B.")
  List<String> families = new ArrayList<>();

  @Option(
      names = "--words",
      paramLabel = "FILE",
      description = "A file of words, in place of either.")
  List<String> words = new ArrayList<>();

  @Option(
      names = {"-m", "--m"},
      paramLabel = "M",
      description = "log2 of the length.")
  @Nullable String m;

  @Option(
      names = {"-n", "--n"},
      paramLabel = "N",
      description = "The length itself, in place of -m.")
  @Nullable String n;

  @Option(
      names = "--constellation",
      paramLabel = "NAME",
      description = "Once for both families, or twice.")
  List<String> constellations = new ArrayList<>();

  @Option(
      names = "--permutations",
      paramLabel = "half|all",
      description = "Once for both families, or twice.")
  List<String> permutations = new ArrayList<>();

  @Option(names = "--blocks", paramLabel = "B", description = "Once for both families, or twice.")
  List<String> blocks = new ArrayList<>();

  @Option(names = "--tones", paramLabel = "LIST", description = "They change no member.")
  @Nullable String tones;

  @Option(names = "--fft-size", paramLabel = "N", description = "Nor does this.")
  @Nullable String fftSize;

  /** A and B, in the order in which they were typed. */
  List<Placement> sides(Definitions definitions) {
    if (families.size() + words.size() != 2
        || Stream.of(constellations, permutations, blocks).anyMatch(values -> values.size() > 2)) {
      throw new InputException(
          "compare takes --family twice, and --constellation and --permutations at most twice."
              + " --words may stand in place of a family");
    }
    boolean wordsFirst =
        requireNonNull(spec).commandLine().getParseResult().matchedOptions().stream()
            .map(OptionSpec::longestName)
            .filter(name -> name.matches("--family|--words"))
            .findFirst()
            .orElseThrow()
            .equals("--words");
    List<Family> both =
        IntStream.range(0, 2)
            .mapToObj(
                side -> {
                  boolean listed =
                      words.size() == 2 || (words.size() == 1 && wordsFirst == (side == 0));
                  return listed ? list(side, definitions) : family(side, definitions);
                })
            .toList();
    Flags.Choice length = new Flags.Choice();
    length.set("m", m);
    length.set(
        "n",
        n != null || m != null
            ? n
            : both.stream()
                .flatMap(family -> family.onlyLength().stream().mapToObj(Integer::toString))
                .findFirst()
                .orElse(null));
    length.set("tones", tones);
    length.set("fft-size", fftSize);
    return both.stream().map(family -> Placement.one(length.options(), family)).toList();
  }

  private static @Nullable String of(List<String> values, int side) {
    return values.isEmpty() ? null : values.get(Math.min(side, values.size() - 1));
  }

  private Family list(int side, Definitions definitions) {
    Flags.Choice choice = new Flags.Choice();
    choice.set("words", of(words, side));
    return choice.options().family(definitions);
  }

  /**
   * A single value of an option that only some families have is meant for whichever of the two has
   * it.
   */
  private Family family(int side, Definitions definitions) {
    Flags.Choice choice = new Flags.Choice();
    choice.set("family", of(families, side));
    Family usual = choice.options().family(definitions);
    choice.set("constellation", of(constellations, side));
    choice.set(
        "permutations",
        permutations.size() == 1 && usual.about().permutations() == null
            ? null
            : of(permutations, side));
    choice.set(
        "blocks", blocks.size() == 1 && !(usual instanceof PairFamily) ? null : of(blocks, side));
    return choice.options().family(definitions);
  }
}
