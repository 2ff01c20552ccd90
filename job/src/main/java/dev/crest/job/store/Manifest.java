package dev.crest.job.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import dev.crest.InputException;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The file that marks a result as finished, and says what it is. It is written last. */
public record Manifest(Kind kind, JsonObject json) {
  static final String NAME = "manifest.json";

  /**
   * Covers the tables, the manifest, the indices and the samples. A {@link CheckpointFile} has its
   * own.
   */
  static final int FORMAT_VERSION = 1;

  /** That of the Crest that is running. */
  public static String crestVersion() {
    String version = Manifest.class.getPackage().getImplementationVersion();
    return version == null ? "unpackaged" : version;
  }

  /** A new manifest. {@code tables} has the size in bytes of each file of a table. */
  static Manifest of(Kind kind, JsonObject study, JsonObject facts, JsonObject tables) {
    JsonObject json = new JsonObject();
    json.addProperty("format_version", FORMAT_VERSION);
    json.addProperty("crest", kind.label());
    json.add("study", study);
    facts.entrySet().forEach(fact -> json.add(fact.getKey(), fact.getValue()));
    json.add("tables", tables);
    return new Manifest(kind, json);
  }

  /** Nothing if the folder has no manifest of Crest's. */
  static Optional<Manifest> find(Folder folder) throws IOException {
    if (!folder.isFile(NAME)) {
      return Optional.empty();
    }
    JsonObject json;
    try {
      json = JsonParser.parseString(new String(folder.read(NAME), UTF_8)).getAsJsonObject();
    } catch (JsonParseException | IllegalStateException e) {
      return Optional.empty();
    }
    if (!Stream.of("format_version", "crest", "study", "tables").allMatch(json::has)) {
      return Optional.empty();
    }
    if (json.get("format_version").getAsInt() > FORMAT_VERSION) {
      throw new InputException(
              "was written by a newer Crest, in format version " + json.get("format_version"))
          .at(folder.toString());
    }
    return Arrays.stream(Kind.values())
        .filter(kind -> kind.label().equals(json.get("crest").getAsString()))
        .findFirst()
        .map(kind -> new Manifest(kind, json));
  }

  public static boolean isOf(Folder folder, Kind kind) throws IOException {
    return find(folder).filter(found -> found.kind == kind).isPresent();
  }

  /** The version of the Crest that wrote the result in a folder, if it holds one. */
  public static Optional<String> writtenBy(Folder folder) throws IOException {
    return find(folder)
        .map(manifest -> manifest.json.getAsJsonObject("versions"))
        .map(versions -> versions.get("crest").getAsString());
  }

  /** The manifest of a folder that must hold a whole result of any kind. */
  public static Manifest require(Folder folder) throws IOException {
    return requireWhole(folder, find(folder).orElse(null), "Crest's");
  }

  /** The same for one kind. */
  public static Manifest require(Folder folder, Kind kind) throws IOException {
    return requireWhole(
        folder,
        find(folder).filter(found -> found.kind == kind).orElse(null),
        "'" + kind.label() + "'");
  }

  private static Manifest requireWhole(Folder folder, @Nullable Manifest manifest, String maker)
      throws IOException {
    if (manifest == null || !manifest.isWhole(folder)) {
      String complaint =
          !folder.exists("")
              ? "there is no such folder"
              : manifest != null
                  ? "some of its tables are missing or damaged. Run the same command again"
                  : folder.exists(Output.WORK)
                      ? "is unfinished. Run the same command again to finish it"
                      : "holds no result of " + maker;
      throw new InputException(complaint).at(folder.toString());
    }
    return manifest;
  }

  /** Whether every file of the tables is there, at its full size. */
  boolean isWhole(Folder folder) throws IOException {
    Map<String, JsonElement> files = json.getAsJsonObject("tables").asMap();
    Map<String, Long> sizes = folder.sizes(files.keySet());
    // Users may edit the definition, so its size is not kept.
    return (kind != Kind.SEARCH || folder.isFile(Kind.DEFINITION))
        && files.entrySet().stream()
            .allMatch(
                file -> sizes.getOrDefault(file.getKey(), -1L) == file.getValue().getAsLong());
  }

  /** The names of the Parquet files of each table, in their order. */
  public Map<String, List<String>> tableFiles() {
    return json.getAsJsonObject("tables").keySet().stream()
        .filter(kind::isInTable)
        .sorted()
        .collect(
            Collectors.groupingBy(
                name -> name.substring(0, name.indexOf('/')), TreeMap::new, Collectors.toList()));
  }

  public JsonObject study() {
    return json.getAsJsonObject("study");
  }

  byte[] bytes() {
    return (Json.text(json) + "\n").getBytes(UTF_8);
  }
}
