package dev.crest.job.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.crest.InputException;
import dev.crest.job.store.Json;
import dev.crest.job.study.StudyFile;
import dev.crest.job.study.TextFile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * The study files of a command. A driver in cluster mode cannot see the client's files, so they
 * travel with the arguments, packed into one word that no shell or cluster manager will alter.
 * submit.sh does that in every mode, which also finds bad input before Spark is loaded.
 */
final class ClientFiles {
  private final Map<String, String> texts = new TreeMap<>();

  StudyFile read(String name) {
    return new StudyFile(
        texts.computeIfAbsent(
            name, key -> TextFile.decode(TextFile.bytes(name, StudyFile.MAX_BYTES), name)),
        name);
  }

  /** The arguments, with every file that has been read. */
  String pack(String[] args) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(Json.text(Map.of("args", args, "files", texts)).getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes.toByteArray());
  }

  String[] unpack(String word) {
    try (InputStream in =
        new GZIPInputStream(new ByteArrayInputStream(Base64.getUrlDecoder().decode(word)))) {
      JsonObject json =
          JsonParser.parseString(new String(in.readAllBytes(), UTF_8)).getAsJsonObject();
      json.getAsJsonObject("files")
          .asMap()
          .forEach((name, text) -> texts.put(name, text.getAsString()));
      return json.getAsJsonArray("args").asList().stream()
          .map(JsonElement::getAsString)
          .toArray(String[]::new);
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException("--packed takes the word that --pack prints");
    }
  }
}
