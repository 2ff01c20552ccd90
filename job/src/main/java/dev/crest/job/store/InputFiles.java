package dev.crest.job.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import dev.crest.InputException;
import java.io.IOException;
import java.util.Map;

/**
 * The user's files that a study was computed from, which it has by name and hash under one key. A
 * changed file makes another study. This lets the refusal of its folder say so.
 */
public final class InputFiles {
  /** The key of the study. */
  public static final String KEY = "sha256";

  /** Unfinished work has no manifest, so it keeps that part of its study in a file of this name. */
  static final String NAME = "inputs.json";

  private InputFiles() {}

  static void keep(Folder work, JsonObject study) throws IOException {
    if (study.has(KEY) && !work.exists(NAME)) {
      work.write(NAME, Json.text(Map.of(KEY, study.get(KEY))).getBytes(UTF_8));
    }
  }

  /** What {@link #keep} has stored, if that is there and whole. */
  static JsonObject kept(Folder work) throws IOException {
    try {
      return work.isFile(NAME)
          ? JsonParser.parseString(new String(work.read(NAME), UTF_8)).getAsJsonObject()
          : new JsonObject();
    } catch (JsonParseException | IllegalStateException e) {
      return new JsonObject();
    }
  }

  /** Refuses a study that has one of an earlier study's files with other content. */
  static void requireUnchanged(JsonObject earlier, JsonObject study, Folder folder) {
    if (earlier.has(KEY) && study.has(KEY)) {
      earlier
          .getAsJsonObject(KEY)
          .asMap()
          .forEach(
              (name, hash) -> {
                if (!study.getAsJsonObject(KEY).asMap().getOrDefault(name, hash).equals(hash)) {
                  throw new InputException(
                          "has changed since the work in "
                              + folder
                              + " began, which is kept. Restore the file, choose another --out, or"
                              + " add --overwrite")
                      .at(name);
                }
              });
    }
  }
}
