package dev.crest.job.samples;

import dev.crest.job.read.arrays.Encoding;
import dev.crest.job.study.Setting;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names of samples' encodings: SigMF's, such as ci16_le, and those of UHD and SoapySDR. */
public final class SampleType {
  private static final Pattern NAME = Pattern.compile("([cr])(f32|f64|[iu](?:8|16|32))(_le|_be)?");

  private SampleType() {}

  public static Encoding named(Setting name) {
    return find(name.word())
        .orElseThrow(
            () ->
                name.refuse(
                    "c (I and Q) or r (real), then f32, f64, i8, i16, i32, u8, u16 or u32, and _be"
                        + " if the high byte comes first. 16-bit I/Q is ci16"));
  }

  /** Without an order, the low byte comes first. */
  static Optional<Encoding> find(String word) {
    Matcher name =
        NAME.matcher(
            word.replaceFirst("^(cs|sc)", "ci")
                .replaceFirst("^fc", "cf")
                .replaceFirst("^(cfile|c64|complex64)$", "cf32"));
    if (!name.matches()) {
      return Optional.empty();
    }
    ByteOrder order = word.endsWith("_be") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    int bits = Integer.parseInt(name.group(2).substring(1));
    return Optional.of(
        new Encoding(name.group(1).equals("c"), name.group(2).charAt(0), bits / 8, order));
  }
}
