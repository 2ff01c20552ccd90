package dev.crest.family;

import static dev.crest.sequence.Constellation.BPSK;
import static dev.crest.sequence.Constellation.PSK16;
import static dev.crest.sequence.Constellation.PSK8;
import static dev.crest.sequence.Constellation.QAM1024;
import static dev.crest.sequence.Constellation.QAM16;
import static dev.crest.sequence.Constellation.QAM256;
import static dev.crest.sequence.Constellation.QAM64;
import static dev.crest.sequence.Constellation.QPSK;

import dev.crest.InputException;
import dev.crest.offset.Permutations;
import dev.crest.sequence.Constellation;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Families by name. A name may have several variants, of which the first is its default. */
public final class Catalog {
  /**
   * A user's definition may be older than these built-in families, and have the name of one. It
   * then hides that.
   */
  private static final Set<String> YOUNGER = Set.of("liu-qam", "golay", "chen");

  private final List<Family> variants;

  /** The names that {@link #with} has added. */
  private final Set<String> defined;

  private Catalog(List<Family> variants, Set<String> defined) {
    this.variants = List.copyOf(variants);
    this.defined = defined;
  }

  public static Catalog builtIn() {
    List<Constellation> psk = List.of(QPSK, BPSK, PSK8, PSK16);
    List<Constellation> qam = List.of(QAM16, QAM64, QAM256, QAM1024);
    List<Family> all = new ArrayList<>();
    for (Jiang.Variant kind : Jiang.Variant.values()) {
      all.add(new Jiang(kind, Permutations.HALF));
      all.add(new Jiang(kind, Permutations.ALL));
    }
    psk.forEach(c -> all.add(DavisJedwab.of(c)));
    psk.forEach(c -> all.add(DavisJedwab.rudinShapiro(c)));
    all.addAll(Chong.all());
    all.add(new Chong8());
    qam.forEach(c -> all.add(new Li(c)));
    qam.forEach(c -> all.add(new Peng(c)));
    qam.stream().skip(1).forEach(c -> all.add(new Liu(c)));
    all.add(new RoessingTarokh());
    all.add(
        new SumFamily(
            "roessing-tarokh-b",
            "Roessing and Tarokh; (13) of Chong et al.",
            "G^2",
            3.6,
            DavisJedwab.of(QPSK)));
    all.add(new Zhao());
    all.add(new GeneralizedRudinShapiro());
    all.add(
        new SumFamily(
            "grs-16qam",
            "Generalized Rudin-Shapiro paper, Theorem 1",
            "4^(3m + 2)",
            7.2,
            new GeneralizedRudinShapiro()));
    Stream.concat(qam.stream(), psk.stream()).forEach(c -> all.add(new Uncoded(c)));
    all.add(Uncoded.staggeredBpsk());
    psk.forEach(c -> all.add(PairFamily.golay(c)));
    psk.forEach(c -> all.add(new Chen(c)));
    return new Catalog(all, Set.of());
  }

  /** This catalogue and the variants of one more name. */
  public Catalog with(List<Family> added) {
    String name = added.get(0).about().name();
    if (names().contains(name) && !wouldHide(name)) {
      throw new InputException("there is already a family named '" + name + "'");
    }
    Stream<Family> kept = variants.stream().filter(family -> !family.about().name().equals(name));
    return new Catalog(
        Stream.concat(kept, added.stream()).toList(),
        Stream.concat(defined.stream(), Stream.of(name)).collect(Collectors.toSet()));
  }

  /** Whether a family of this name may be added in place of a built-in one. */
  public boolean wouldHide(String name) {
    return YOUNGER.contains(name) && !defined.contains(name);
  }

  public List<String> names() {
    return variants.stream().map(family -> family.about().name()).distinct().toList();
  }

  /** The variants of a name, in any case of letters. */
  public List<Family> variants(String name) {
    List<Family> found =
        variants.stream().filter(family -> family.about().name().equalsIgnoreCase(name)).toList();
    if (found.isEmpty()) {
      throw InputException.unknown("family", name, names());
    }
    return found;
  }

  /** The default variant of a name. */
  public Family find(String name) {
    return variants(name).get(0);
  }

  /**
   * The variant with a constellation and {@code half} or {@code all}; null asks for the default.
   */
  public Family find(String name, @Nullable String constellation, @Nullable String permutations) {
    List<Family> found =
        narrow(variants(name), "constellation", constellation, Family.About::constellation);
    return narrow(
            found,
            "permutations",
            permutations,
            about -> Objects.requireNonNullElse(about.permutations(), "half"))
        .get(0);
  }

  private static List<Family> narrow(
      List<Family> variants,
      String option,
      @Nullable String wanted,
      Function<Family.About, String> value) {
    List<Family> found =
        variants.stream()
            .filter(
                family -> wanted == null || value.apply(family.about()).equalsIgnoreCase(wanted))
            .toList();
    if (found.isEmpty()) {
      String allowed =
          variants.stream()
              .map(family -> value.apply(family.about()))
              .distinct()
              .collect(Collectors.joining(", "));
      throw new InputException(
          variants.get(0).about().name()
              + " does not take "
              + option
              + " = "
              + wanted
              + ". Allowed: "
              + allowed);
    }
    return found;
  }
}
