package dev.crest.job.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crest.InputException;
import dev.crest.job.store.Folder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;

/** Decodes text as people save it. Every text that Crest reads from a user comes through here. */
public final class TextFile {
  /** Stands for bytes that are not valid in the file's encoding. */
  public static final char UNREADABLE = '\ufffd';

  /** For a file of sequences or messages, and for what it unpacks to. */
  public static final int MAX_BYTES = 256 << 20;

  private static final int LONGEST_QUOTE = 60;

  private TextFile() {}

  /** A piece of a user's text, fit for a message. */
  public static String quote(String text) {
    String shown = text.strip();
    shown = shown.length() > LONGEST_QUOTE ? shown.substring(0, LONGEST_QUOTE) + "..." : shown;
    return "'" + shown.replaceAll("[\\p{Cc}\\p{Cf}]", " ") + "'";
  }

  /** The name of a file without its folders, fit for a label. */
  public static String shortName(String name) {
    return name.replaceFirst("/+$", "").replaceAll("(?s).*/|\\p{Cc}", "");
  }

  /** Opens a file at a Hadoop URI, or a local one, which may be a pipe. */
  public static InputStream open(String name) {
    try {
      if (!name.matches(Folder.URI)) {
        return Files.newInputStream(Path.of(name));
      }
      Folder place = Folder.at(name);
      if (!place.exists("")) {
        throw new NoSuchFileException(name);
      }
      return place.open("");
    } catch (IOException | InvalidPathException e) {
      throw unreadable(name, e);
    }
  }

  /** What to throw when a file gave an error. */
  public static RuntimeException unreadable(String name, Exception e) {
    if (e instanceof NoSuchFileException) {
      return new InputException("there is no such file").at(name);
    }
    if (e instanceof IOException failure && name.matches(Folder.URI)) {
      return Folder.at(name).refusal("cannot be read", failure);
    }
    boolean denied = e instanceof AccessDeniedException;
    return new InputException(
            denied ? "permission to read it is denied" : "cannot be read: " + e.getMessage())
        .at(name);
  }

  public static byte[] bytes(String name, int limit) {
    try (InputStream in = open(name)) {
      return bytes(in, name, limit);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  public static byte[] bytes(InputStream in, String name, int limit) throws IOException {
    byte[] bytes = in.readNBytes(limit + 1);
    if (bytes.length > limit) {
      throw new InputException("is larger than the limit of " + (limit >> 20) + " MB").at(name);
    }
    return bytes;
  }

  /** UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. Every line ends in a line feed. */
  public static String decode(byte[] bytes, String name) {
    return decode(bytes, charset(bytes), name);
  }

  /** Whether they start with a NUL character among others, which {@link #decode} would refuse. */
  public static boolean isBinary(byte[] bytes) {
    String start = new String(bytes, 0, Math.min(bytes.length, 1 << 16), charset(bytes));
    return start.replaceFirst("[\u0000\u001a\\s]++\\z", "").indexOf(0) >= 0;
  }

  /** Whether the bytes are in some code page, being neither valid UTF-8 nor a wider encoding. */
  public static boolean isLegacy(byte[] bytes) {
    return charset(bytes).equals(UTF_8)
        && !Arrays.equals(new String(bytes, UTF_8).getBytes(UTF_8), bytes);
  }

  public static String decode(byte[] bytes, Charset charset, String name) {
    String text = new String(bytes, charset).replace("\ufeff", "").replaceAll("\r*\n|\r", "\n");
    text = text.replaceFirst("[\u0000\u001a]{1,4096}\\s{0,2}\\z", "");
    if (text.indexOf(0) >= 0) {
      throw new InputException("is not a text file. Save it as plain text or CSV").at(name);
    }
    return text;
  }

  /** Without a mark, the zero bytes of the first character tell, as it is nearly always ASCII. */
  private static Charset charset(byte[] bytes) {
    int start = ByteBuffer.wrap(Arrays.copyOf(bytes, 4)).getInt();
    if (bytes.length >= 4 && (start == 0xFFFE0000 || (start & 0xFFFFFF) == 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (bytes.length >= 4 && start >>> 16 == 0) {
      return Charset.forName("UTF-32BE");
    }
    if (bytes.length >= 2 && (start >>> 16 == 0xFFFE || bytes[1] == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    return start >>> 16 == 0xFEFF || (bytes.length >= 2 && bytes[0] == 0)
        ? StandardCharsets.UTF_16BE
        : UTF_8;
  }
}
