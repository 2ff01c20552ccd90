package dev.crest.job.study;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.typesafe.config.ConfigRenderOptions;
import dev.crest.definition.DefinedFamily;
import dev.crest.definition.OffsetCase;
import dev.crest.definition.Source;
import dev.crest.family.Catalog;
import dev.crest.family.Claims;
import dev.crest.family.Family;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The built-in families, and those that the user's files define. */
public final class Definitions {
  private final Map<String, JsonElement> texts = new TreeMap<>();
  private Catalog catalog = Catalog.builtIn();

  public Catalog catalog() {
    return catalog;
  }

  /** Adds the families of a file. The same definition may come more than once. */
  public void add(StudyFile file) {
    file.families()
        .forEach(
            (name, definition) -> {
              JsonElement text =
                  JsonParser.parseString(definition.value().render(ConfigRenderOptions.concise()));
              if (!text.equals(texts.put(name, text))) {
                List<Family> variants = parse(name, definition);
                catalog = new Setting(name, definition.line()).locate(() -> catalog.with(variants));
              }
            });
  }

  /** What defines those of these families that are the user's. */
  JsonObject texts(Collection<String> names) {
    JsonObject used = new JsonObject();
    texts.forEach(
        (name, text) -> {
          if (names.contains(name.toLowerCase(Locale.ROOT))) {
            used.add(name, text);
          }
        });
    return used;
  }

  private static List<Family> parse(String name, Hocon definition) {
    if (!name.matches("[\\p{L}0-9][\\p{L}0-9._-]{0,63}")) {
      throw definition.error(
          "is no name for a family: use up to 64 letters, digits, '-', '_' and '.'");
    }
    Map<String, Hocon> keys = definition.entries(List.of("radii", "cases", "claims"));
    Hocon radii = keys.get("radii");
    Hocon cases = keys.get("cases");
    if (radii == null || cases == null) {
      throw definition.error("needs radii and cases");
    }
    return DefinedFamily.variants(
        name.toLowerCase(Locale.ROOT),
        radii.items().stream()
            .mapToInt(
                radius -> (int) radius.setting().whole(1, 1023, "whole numbers from 1 to 1023"))
            .toArray(),
        cases.items().stream().map(Definitions::offsetCase).toList(),
        claims(keys.get("claims")),
        definition.line());
  }

  private static OffsetCase offsetCase(Hocon block) {
    Map<String, Hocon> keys = block.entries(List.of("offsets", "where", "positions"));
    Map<String, Source> positions = new TreeMap<>();
    Hocon ranges = keys.get("positions");
    if (ranges != null) {
      ranges.entries().forEach((name, range) -> positions.put(name, source(range)));
    }
    return new OffsetCase(
        sources(keys.get("offsets")), sources(keys.get("where")), positions, block.line());
  }

  private static List<Source> sources(@Nullable Hocon list) {
    return list == null ? List.of() : list.items().stream().map(Definitions::source).toList();
  }

  private static Source source(Hocon formula) {
    return new Source(formula.setting().text(), formula.line());
  }

  private static Claims claims(@Nullable Hocon block) {
    if (block == null) {
      return Claims.NONE;
    }
    Map<String, Hocon> keys = block.entries(List.of("pmepr", "golay"));
    Hocon pmepr = keys.get("pmepr");
    Hocon golay = keys.get("golay");
    return new Claims(
        pmepr == null ? null : pmepr.setting().number(1e-9, 1e9, "a positive number"),
        false,
        golay != null
            && List.of("true", "yes")
                .contains(golay.setting().oneOf("true", "false", "yes", "no")));
  }
}
