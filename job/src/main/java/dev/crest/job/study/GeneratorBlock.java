package dev.crest.job.study;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.crest.definition.Alphabet;
import dev.crest.family.Claims;
import dev.crest.family.Family;
import dev.crest.family.LinearCode;
import dev.crest.sequence.Constellation;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code generator} and the {@code scrambler} of a definition, which give a linear code. */
final class GeneratorBlock {
  private GeneratorBlock() {}

  static Family parse(
      String name, Alphabet alphabet, Claims claims, Hocon generator, @Nullable Hocon scrambler) {
    Constellation constellation =
        Stream.of(Constellation.values())
            .filter(known -> known.label().equals(alphabet.label()))
            .findFirst()
            .orElseThrow(
                () ->
                    generator.error(
                        "needs a constellation with labels: bpsk to 16psk, or 16qam to 1024qam"));
    // One text may hold all the rows, on lines of their own or between semicolons as in MATLAB.
    List<String> rows =
        generator.items().stream()
            .flatMap(
                item ->
                    Stream.of(text(item).split("[\\n;]", -1))
                        .filter(row -> !row.isBlank())
                        .map(row -> bits(row, item)))
            .toList();
    String added = scrambler == null ? "" : bits(text(scrambler), scrambler);
    return new Setting(name, generator.line())
        .locate(() -> LinearCode.of(name, generator.line(), claims, constellation, rows, added));
  }

  /**
   * A row without quotes looks like a number, and two long numbers may compare as equal. A study
   * must tell them apart.
   */
  static void keepBitsAsText(JsonElement definition) {
    if (definition instanceof JsonObject keys) {
      keys.asMap()
          .replaceAll(
              (key, value) -> key.matches("(?i)generator|scrambler") ? asText(value) : value);
    }
  }

  private static JsonElement asText(JsonElement value) {
    if (value instanceof JsonArray items) {
      items.asList().replaceAll(GeneratorBlock::asText);
    }
    return value.isJsonPrimitive() ? new JsonPrimitive(value.getAsString()) : value;
  }

  /** Of one value, or of a list of single bits. */
  private static String text(Hocon value) {
    return value.items().stream()
        .map(item -> item.setting().text())
        .collect(Collectors.joining(" "));
  }

  private static String bits(String text, Hocon place) {
    String bits = text.replaceAll("[\\h\\v,\\[\\]]", "");
    if (!bits.matches("[01]+")) {
      throw place.error("must be made of 0s and 1s, not " + TextFile.quote(text));
    }
    return bits;
  }
}
