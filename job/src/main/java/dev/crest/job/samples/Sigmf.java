package dev.crest.job.samples;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import dev.crest.job.read.arrays.Encoding;
import dev.crest.job.read.arrays.Ledger;
import dev.crest.job.study.Setting;
import dev.crest.job.study.TextFile;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** A recording in the Signal Metadata Format, version 1: its two files, or an archive of them. */
record Sigmf(Ledger ledger) {
  private static final String META = ".sigmf-meta";
  private static final String DATA = ".sigmf-data";
  private static final String ARCHIVE = "(?s).*\\.sigmf(\\.tar)?(\\.(gz|xz|zip))?";

  static boolean is(String name) {
    return name.endsWith(META) || name.endsWith(DATA) || name.matches(ARCHIVE);
  }

  Dataset open(String name) throws IOException {
    try {
      return name.matches(ARCHIVE)
          ? archive(name)
          : pair(name.substring(0, name.length() - META.length()));
    } catch (JsonParseException
        | IllegalStateException
        | UnsupportedOperationException
        | ClassCastException
        | NumberFormatException e) {
      throw ledger.refuse(
          "",
          "has metadata that are not SigMF: "
              + Ledger.quote("" + e.getMessage())
              + ". Correct them, or give --raw and the data file");
    } catch (EOFException | IllegalArgumentException e) {
      throw ledger.damaged(Objects.toString(e.getMessage(), "the archive"));
    }
  }

  private Dataset pair(String base) throws IOException {
    JsonObject meta = parse(TextFile.bytes(base + META, TextFile.MAX_BYTES));
    String data = dataset(base, meta);
    return describe(meta, Recording.buffered(TextFile.open(data)), new File(data).length());
  }

  /** The samples may come before their metadata, so it is opened twice. */
  private Dataset archive(String name) throws IOException {
    Map<String, JsonObject> found = new LinkedHashMap<>();
    try (Archive archive = Archive.open(name)) {
      for (Archive.Entry entry = archive.next(); entry != null; entry = archive.next()) {
        if (entry.name().endsWith(META) && !entry.name().matches("(.*/)?\\._[^/]*")) {
          JsonObject meta = parse(TextFile.bytes(archive.content(), name, TextFile.MAX_BYTES));
          found.put(dataset(entry.name().replaceFirst("\\.[^.]*$", ""), meta), meta);
        }
      }
    }
    Archive archive = Archive.open(name);
    for (Archive.Entry entry = archive.next(); entry != null; entry = archive.next()) {
      JsonObject meta = found.get(entry.name());
      if (meta != null && found.size() == 1) {
        return describe(meta, archive.content(), entry.size());
      }
    }
    archive.close();
    throw ledger.refuse(
        "", "does not hold just one recording. Unpack it, and give the one that you want");
  }

  private JsonObject parse(byte[] bytes) {
    return JsonParser.parseString(TextFile.decode(bytes, ledger.at(""))).getAsJsonObject();
  }

  /** A dataset with a name of its own lies beside its metadata. */
  private String dataset(String base, JsonObject meta) {
    String own = field(field(meta, "global", "{}"), "core:dataset", "''").getAsString();
    if (own.contains("/") || own.contains("\\")) {
      throw new JsonParseException("core:dataset names a folder");
    }
    return own.isEmpty() ? base + DATA : base.substring(0, base.lastIndexOf('/') + 1) + own;
  }

  private Dataset describe(JsonObject meta, InputStream in, long size) throws IOException {
    JsonElement global = field(meta, "global", "{}");
    Encoding type =
        SampleType.named(
            new Setting(
                field(global, "core:datatype", "''").getAsString(), ledger.at("core:datatype")));
    int channels = (int) whole(global, "core:num_channels", 1, 1 << 16);
    for (JsonElement extension : field(global, "core:extensions", "[]").getAsJsonArray()) {
      if (!field(extension, "optional", "true").getAsBoolean()) {
        throw ledger.refuse(
            "",
            "needs the extension "
                + Ledger.quote(field(extension, "name", "''").getAsString())
                + ". If its samples are plain, give --raw and the data file");
      }
    }
    NavigableMap<Long, Long> headers = headers(meta, size / channels / type.size());
    long trailing = whole(global, "core:trailing_bytes", 0, Integer.MAX_VALUE);
    long bytes = size - trailing - headers.values().stream().mapToLong(Long::longValue).sum();
    if (trailing > 0 && (bytes <= 0 || bytes % ((long) channels * type.size()) != 0)) {
      throw ledger.refuse(
          "", "has core:trailing_bytes that do not fit its size, or is not a local file");
    }
    long frames = trailing > 0 ? bytes / channels / type.size() : -1;
    String hash = field(global, "core:sha512", "''").getAsString();
    if (hash.isEmpty()) {
      return new Dataset(in, size, type, type.size(), channels, frames, headers, () -> false);
    }
    DigestInputStream summed = new DigestInputStream(in, sha512());
    Dataset.Ending end =
        () -> {
          summed.transferTo(OutputStream.nullOutputStream());
          if (!HexFormat.of()
              .formatHex(summed.getMessageDigest().digest())
              .equalsIgnoreCase(hash)) {
            throw ledger.refuse(
                "",
                "does not have the core:sha512 that its metadata state. To measure it as it is,"
                    + " give --raw and the data file");
          }
          return false;
        };
    return new Dataset(summed, size, type, type.size(), channels, frames, headers, end);
  }

  /**
   * The bytes in front of each capture, by the number of its first sample in this file.
   *
   * <p>The standard counts the start of a capture from {@code core:offset} in one place, and from
   * the start of the file in another. A start below the offset shows that the writer meant the
   * second, unless the last capture would then lie beyond the file.
   *
   * @param most no fewer samples than the file holds, or 0 if that is not known
   */
  private NavigableMap<Long, Long> headers(JsonObject meta, long most) {
    NavigableMap<Long, Long> stated = new TreeMap<>();
    for (JsonElement capture : field(meta, "captures", "[]").getAsJsonArray()) {
      long bytes = whole(capture, "core:header_bytes", 0, Integer.MAX_VALUE);
      stated.merge(whole(capture, "core:sample_start", 0, Long.MAX_VALUE), bytes, Long::sum);
    }
    if (stated.size() > 1) {
      ledger.note("has " + stated.size() + " captures, which were taken as one run of samples");
    }
    long offset = whole(field(meta, "global", "{}"), "core:offset", 0, Long.MAX_VALUE);
    if (stated.isEmpty() || offset == 0) {
      return stated;
    } else if (stated.firstKey() < offset && (most == 0 || stated.lastKey() < most)) {
      ledger.note("has a capture below core:offset, so all were counted from the file's start");
      return stated;
    }
    // Of the captures that began in an earlier file, only the last reaches into this one.
    long first = Objects.requireNonNullElse(stated.floorKey(offset), offset);
    NavigableMap<Long, Long> headers = new TreeMap<>();
    stated
        .tailMap(first)
        .forEach((start, bytes) -> headers.put(Math.max(0, start - offset), bytes));
    return headers;
  }

  private static MessageDigest sha512() {
    try {
      return MessageDigest.getInstance("SHA-512");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError(e);
    }
  }

  /** The least value is also the one for a field that is absent. */
  private long whole(JsonElement object, String key, long least, long most) {
    return new Setting(field(object, key, "" + least).getAsString(), ledger.at(key))
        .whole(least, most, "a whole number from " + least + " to " + most);
  }

  private static JsonElement field(JsonElement object, String key, String absent) {
    return Objects.requireNonNullElse(
        object.getAsJsonObject().get(key), JsonParser.parseString(absent));
  }
}
