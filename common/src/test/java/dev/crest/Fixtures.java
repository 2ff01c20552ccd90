package dev.crest;

import dev.crest.definition.Alphabet;
import dev.crest.definition.Case;
import dev.crest.definition.Clauses;
import dev.crest.definition.Definition;
import dev.crest.definition.PhaseCase;
import dev.crest.definition.QamCase;
import dev.crest.definition.Source;
import dev.crest.family.Catalog;
import dev.crest.family.Claims;
import dev.crest.family.Family;
import dev.crest.family.Member;
import dev.crest.family.Space;
import dev.crest.sequence.Normalization;
import dev.crest.sequence.Sequence;
import dev.crest.stats.Tally;
import dev.crest.sweep.Curve;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Shorthand that the tests share. */
public final class Fixtures {
  public static final Catalog CATALOG = Catalog.builtIn();

  private Fixtures() {}

  /**
   * A family from words such as {@code davis-jedwab 8psk} or {@code jiang-16qam all}, or the 16-QAM
   * family of one offset, such as {@code = d*y[2]}, or that of one phase, such as {@code 8psk =
   * y[1]*y[2]}.
   */
  public static Family family(String words) {
    if (words.startsWith("=")) {
      Alphabet qam = Alphabet.of(new int[] {2, 1}, "");
      return defined(qam, new QamCase(qam, sources(words.substring(1)), clauses())).get(0);
    }
    if (words.contains(" = ")) {
      String[] sides = words.split(" = ", 2);
      Alphabet psk = alphabet(sides[0]);
      return defined(psk, new PhaseCase(psk, new Source(sides[1], ""), clauses())).get(0);
    }
    List<String> parts = List.of(words.split(" ", -1));
    String option = parts.size() > 1 ? parts.get(1) : null;
    return "all".equals(option)
        ? CATALOG.find(parts.get(0), null, option)
        : CATALOG.find(parts.get(0), option, null);
  }

  public static Alphabet alphabet(String name) {
    return Alphabet.named(new Source(name, "f:1"), null);
  }

  public static List<Source> sources(String... texts) {
    return Stream.of(texts).map(text -> new Source(text, "f:1")).toList();
  }

  public static Clauses clauses(String... flips) {
    return new Clauses(List.of(), Map.of(), sources(flips), "f:3");
  }

  /** The family with half and with all permutations. */
  public static List<Family> defined(Alphabet alphabet, Case... cases) {
    return new Definition("mine", alphabet, List.of(cases), "f:4").variants(Claims.NONE);
  }

  /** One of Jiang's offsets, whose bound is 2.4, with any claims. */
  public static Family claiming(Claims claims) {
    Alphabet qam = alphabet("16qam");
    Case jiang = new QamCase(qam, sources("2*y[1]*y[2] + 2*y[1] + y[2]"), clauses());
    return new Definition("mine", qam, List.of(jiang), "").variants(claims).get(0);
  }

  /** Those that have lengths 2^m. */
  public static Stream<Family> variants() {
    return CATALOG.names().stream()
        .flatMap(name -> CATALOG.variants(name).stream())
        .filter(family -> family.takesLength(16));
  }

  public static List<String> names() {
    return variants().map(family -> family.about().name()).distinct().toList();
  }

  public static Curve curve(Family family, int m, long samples, int oversampling, double binWidth) {
    return new Curve(family, m, samples, 1, oversampling, Normalization.CODE, binWidth, false);
  }

  public static Stream<Member> members(Space space) {
    return LongStream.range(0, space.size().longValueExact())
        .mapToObj(i -> space.member(BigInteger.valueOf(i)));
  }

  public static Set<Sequence> symbols(Space space) {
    return members(space).map(Member::symbols).collect(Collectors.toSet());
  }

  public static Map<Long, Long> histogram(Tally tally) {
    Map<Long, Long> counts = new TreeMap<>();
    Arrays.stream(tally.histogram().keys())
        .forEach(bin -> counts.put(bin, tally.histogram().get(bin)));
    return counts;
  }

  /** A sequence from real and imaginary parts in turn. */
  public static Sequence complex(double... parts) {
    return Sequence.of(parts.length / 2, i -> parts[2 * i], i -> parts[2 * i + 1]);
  }

  public static Sequence real(double... parts) {
    return Sequence.of(parts, new double[parts.length]);
  }
}
