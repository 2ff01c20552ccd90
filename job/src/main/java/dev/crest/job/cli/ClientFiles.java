package dev.crest.job.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.crest.InputException;
import dev.crest.job.spark.OwnedCluster;
import dev.crest.job.store.Folder;
import dev.crest.job.store.Json;
import dev.crest.job.study.Setting;
import dev.crest.job.study.StudyFile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * The study files of a command. A driver in cluster mode cannot see the client's files, so they
 * travel with the arguments, packed into one word that no shell or cluster manager will alter.
 * submit.sh does that in every mode, which also finds bad input before Spark is loaded. An argument
 * may have only 128 KB, so it sends the rest of a long word in Spark's settings.
 */
final class ClientFiles {
  /** Linux takes 2 MB of arguments and environment in all. */
  private static final int LONGEST_WORD = 1_800_000;

  /** submit.sh knows of lower limits: this machine's, and the cluster's. */
  private static final String ROOM = Objects.requireNonNullElse(System.getenv("CREST_ROOM"), "");

  private final Map<String, String> texts = new TreeMap<>();

  /** Whether the driver will run on another machine. */
  boolean forCluster;

  /** Refuses a file that does not travel, unless the driver can read it where it is. */
  Setting requireShared(Setting name) {
    if (forCluster) {
      requireUri(name);
    }
    return name;
  }

  static void requireUri(Setting name) {
    if (!name.text().matches(Folder.URI)) {
      throw new InputException(
              "in cluster deploy mode it needs a URI, such as hdfs://..., s3a://... or file:///..."
                  + " for a shared mount")
          .at(name.place());
    }
  }

  /** Whether submit.sh has asked for the packed word, and not a user. */
  static boolean isForSubmitScript() {
    return !ROOM.isEmpty();
  }

  StudyFile read(String name) {
    return new StudyFile(texts.computeIfAbsent(name, StudyFile::text), name);
  }

  /**
   * The arguments, with every file that has been read. If that is too long, the driver reads what
   * it can.
   */
  String pack(String[] args) {
    long room =
        Math.min(LONGEST_WORD, ROOM.matches("[0-9]{1,18}") ? Long.parseLong(ROOM) : LONGEST_WORD);
    String word = word(args);
    if (word.length() > room) {
      texts
          .keySet()
          .removeIf(name -> name.matches(Folder.URI) || (!forCluster && isPlainFile(name)));
      word = word(args);
    }
    if (word.length() > room) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "together these files are too large to send to Spark: %s. They have %.2f MB once"
                  + " compressed, and there is room for %.2f. Put them where the driver can read"
                  + " them, and give their URIs",
              String.join(", ", texts.keySet()),
              word.length() * 0.75e-6,
              room * 0.75e-6));
    }
    return word;
  }

  /** Not a pipe, which can be read only once. */
  private static boolean isPlainFile(String name) {
    return !name.startsWith("/dev/") && Files.isRegularFile(Path.of(name));
  }

  private String word(String[] args) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(Json.text(Map.of("args", args, "files", texts)).getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes.toByteArray());
  }

  String[] unpack(String start) {
    StringBuilder word = new StringBuilder(start);
    for (int k = 1; System.getProperty(OwnedCluster.PACKED + k) != null; k++) {
      word.append(System.getProperty(OwnedCluster.PACKED + k));
    }
    try (InputStream in =
        new GZIPInputStream(
            new ByteArrayInputStream(Base64.getUrlDecoder().decode(word.toString())))) {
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
