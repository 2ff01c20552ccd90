package dev.crest.job.study;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.typesafe.config.ConfigRenderOptions;
import dev.crest.family.Catalog;
import dev.crest.family.Family;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The built-in families, and those that the user's files define or list. */
public final class Definitions {
  private final Map<String, JsonElement> texts = new TreeMap<>();
  private final Map<String, WordFiles.WordFile> lists = new TreeMap<>();
  private final Consumer<String> warn;
  private final WordFiles wordFiles;
  private Catalog catalog = Catalog.builtIn();

  /** Warnings about what may be a typing error go to {@code warn}. */
  public Definitions(Consumer<String> warn, WordFiles wordFiles) {
    this.warn = warn;
    this.wordFiles = wordFiles;
  }

  /** Without lists of words. */
  public Definitions(Consumer<String> warn) {
    this(warn, WordFiles.NONE);
  }

  /** Those of a {@link Study#resolved} study, such as a manifest has. */
  public static Definitions of(JsonObject study) {
    JsonObject file = new JsonObject();
    file.add("families", study.get("families"));
    Definitions definitions = new Definitions(warning -> {});
    definitions.add(new StudyFile(file.toString(), "manifest.json"));
    return definitions;
  }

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
              GeneratorBlock.keepBitsAsText(text);
              if (!text.equals(texts.put(name, text))) {
                DefinitionBlock block = DefinitionBlock.parse(name, definition);
                block.warnings().forEach(warning -> warn.accept("Warning: " + warning));
                List<Family> variants = block.variants();
                if (catalog.wouldHide(variants.get(0).about().name())) {
                  warn.accept(
                      "Note: "
                          + definition.line()
                          + ": your family '"
                          + name
                          + "' hides the built-in one of that name.");
                }
                catalog = new Setting(name, definition.line()).locate(() -> catalog.with(variants));
              }
            });
  }

  /** The words of a file as a family. Each file is read once. */
  Family words(Setting name) {
    return lists.computeIfAbsent(name.text(), key -> wordFiles.read(name)).family();
  }

  /** The hash of each file of words that has been read, by its name. */
  JsonObject hashes() {
    JsonObject hashes = new JsonObject();
    lists.forEach((name, file) -> hashes.addProperty(name, file.sha256()));
    return hashes;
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
}
