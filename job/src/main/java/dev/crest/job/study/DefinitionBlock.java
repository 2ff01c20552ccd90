package dev.crest.job.study;

import static java.util.Objects.requireNonNull;

import dev.crest.InputException;
import dev.crest.definition.Alphabet;
import dev.crest.definition.Case;
import dev.crest.definition.Clauses;
import dev.crest.definition.Definition;
import dev.crest.definition.PhaseCase;
import dev.crest.definition.QamCase;
import dev.crest.definition.Source;
import dev.crest.definition.TableCase;
import dev.crest.family.BasePairs;
import dev.crest.family.Claims;
import dev.crest.family.Family;
import dev.crest.family.PairFamily;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a study file's {@code families}, parsed: the variants of its family, and what looks
 * like a typing error.
 */
record DefinitionBlock(List<Family> variants, List<String> warnings) {
  private static final List<String> CASE_KEYS =
      List.of("offsets", "phase", "weights", "at", "where", "positions");

  static DefinitionBlock parse(String name, Hocon block) {
    Optional<String> fault = Definition.faultOfName(name);
    if (fault.isPresent()) {
      throw block.error(fault.get());
    }
    Map<String, Hocon> keys =
        block.entries(
            List.of("radii", "constellation", "cases", "base", "generator", "scrambler", "claims"));
    Alphabet alphabet = alphabet(keys, block);
    List<String> kinds = Stream.of("cases", "base", "generator").filter(keys::containsKey).toList();
    if (alphabet == null || kinds.isEmpty()) {
      throw block.error(
          "needs cases, and radii or a constellation. A base or a generator may stand in place of"
              + " the cases");
    }
    if (kinds.size() > 1) {
      throw block.error("has " + String.join(" and ", kinds) + ". Keep one");
    }
    if (keys.containsKey("scrambler") && !keys.containsKey("generator")) {
      throw block.error("has a scrambler, which needs a generator");
    }
    Hocon claimed = keys.get("claims");
    Map<String, Hocon> claims =
        claimed == null
            ? Map.of()
            : claimed.entries(
                switch (kinds.get(0)) {
                  case "cases" -> List.of("pmepr", "golay", "flips");
                  case "base" -> List.of("pmepr", "golay");
                  default -> List.of("pmepr");
                });
    String family = name.toLowerCase(Locale.ROOT);
    Hocon members = requireNonNull(keys.get(kinds.get(0)));
    if (kinds.contains("generator")) {
      return new DefinitionBlock(
          List.of(
              GeneratorBlock.parse(
                  family, alphabet, claims(claims), members, keys.get("scrambler"))),
          List.of());
    } else if (kinds.contains("base")) {
      return new DefinitionBlock(
          List.of(
              PairFamily.of(
                  family, alphabet.label(), block.line(), claims(claims), base(members, alphabet))),
          List.of());
    }
    List<Source> flips = sources(claims.get("flips"));
    List<Case> parsed =
        members.items().stream().flatMap(item -> cases(item, alphabet, flips).stream()).toList();
    Definition definition = new Definition(family, alphabet, parsed, block.line());
    return new DefinitionBlock(definition.variants(claims(claims)), definition.warnings());
  }

  private static BasePairs base(Hocon pair, Alphabet alphabet) {
    if (pair.items().size() != 2) {
      throw pair.error("needs two sequences, such as [\"1, 1, 1\", \"1, 1, -1\"]");
    }
    return alphabet.basePair(points(pair.items().get(0)), points(pair.items().get(1)));
  }

  /** A text of points, or a list of them. */
  private static Source points(Hocon list) {
    return new Source(
        sources(list).stream().map(Source::text).collect(Collectors.joining(",")), list.line());
  }

  private static @Nullable Alphabet alphabet(Map<String, Hocon> keys, Hocon block) {
    Hocon radii = keys.get("radii");
    Hocon name = keys.get("constellation");
    Alphabet ofRadii =
        radii == null
            ? null
            : Alphabet.of(
                radii.items().stream()
                    .mapToInt(r -> (int) r.setting().whole(1, 1023, "whole numbers from 1 to 1023"))
                    .toArray(),
                block.line());
    return name == null ? ofRadii : Alphabet.named(source(name), ofRadii);
  }

  private static List<Case> cases(Hocon block, Alphabet alphabet, List<Source> flips) {
    Map<String, Hocon> keys = block.entries(CASE_KEYS);
    if (keys.containsKey("weights") || keys.containsKey("at")) {
      return tables(block, keys, alphabet, flips);
    }
    Map<String, Source> positions = new TreeMap<>();
    Hocon ranges = keys.get("positions");
    if (ranges != null) {
      ranges.entries().forEach((name, range) -> positions.put(name, source(range)));
    }
    Clauses clauses = new Clauses(sources(keys.get("where")), positions, flips, block.line());
    Hocon phase = keys.get("phase");
    if (phase == null) {
      return List.of(new QamCase(alphabet, sources(keys.get("offsets")), clauses));
    }
    if (keys.containsKey("offsets")) {
      throw phase.error("and offsets cannot stand in one case");
    }
    List<Source> phases = sources(phase);
    if (phases.size() != 1) {
      throw phase.error("must be one formula. Give each phase a case of its own");
    }
    return List.of(new PhaseCase(alphabet, phases.get(0), clauses));
  }

  private static List<Case> tables(
      Hocon block, Map<String, Hocon> keys, Alphabet alphabet, List<Source> flips) {
    Hocon weights = keys.get("weights");
    List<Source> places = sources(keys.get("at"));
    if (weights == null || weights.items().isEmpty() || places.isEmpty() || keys.size() > 2) {
      throw new InputException(
              "a case of tables has weights and at, and no other key, such as"
                  + " { weights = \"3+3j, 1+1j\", at = first }")
          .at(block.line());
    }
    List<Source> tables = weights.items().stream().map(DefinitionBlock::points).toList();
    return TableCase.of(alphabet, tables, places, flips);
  }

  private static List<Source> sources(@Nullable Hocon list) {
    return list == null ? List.of() : list.items().stream().map(DefinitionBlock::source).toList();
  }

  private static Source source(Hocon formula) {
    return new Source(formula.setting().text(), formula.line());
  }

  private static Claims claims(Map<String, Hocon> keys) {
    Hocon pmepr = keys.get("pmepr");
    Hocon golay = keys.get("golay");
    Hocon flips = keys.get("flips");
    boolean pairs =
        golay != null
            && List.of("true", "yes").contains(golay.setting().oneOf("true", "false", "yes", "no"));
    if (flips != null && (pairs || flips.items().isEmpty())) {
      throw flips.error(
          pairs
              ? "and golay = true are two claims of a set: keep one"
              : "needs 1, 2 or 3 variables, such as [\"y[1]\", \"y[m]\"]");
    }
    return new Claims(
        pmepr == null ? null : pmepr.setting().number(1e-9, 1e9, "a positive number or fraction"),
        false,
        pairs || flips != null);
  }
}
