package dev.crest.job.tables;

import dev.crest.job.store.Folder;
import dev.crest.job.tables.ErrorCurve.Amplified;
import dev.crest.job.tables.ErrorCurve.Distortion;
import dev.crest.job.tables.ErrorCurve.Effort;
import dev.crest.job.tables.ErrorCurve.LargestPmepr;
import dev.crest.job.tables.ErrorCurve.PeakPower;
import dev.crest.job.tables.ErrorCurve.Point;
import dev.crest.job.tables.ErrorCurve.Rate;
import dev.crest.job.tables.ErrorCurve.SentCode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Writes and reads the table {@code errors}, which has a row for each point of each {@link
 * ErrorCurve}.
 */
public final class ErrorRows {
  private ErrorRows() {}

  public static void write(List<ErrorCurve> curves, Folder folder) throws IOException {
    Tables.ERRORS.write(
        folder,
        curves.stream()
            .flatMap(curve -> curve.points().stream().map(point -> row(curve, point)))
            .toList());
  }

  public static List<ErrorCurve> read(Folder folder) throws IOException {
    Map<String, List<Row>> curves = new LinkedHashMap<>();
    Tables.ERRORS.read(
        folder,
        row ->
            curves
                .computeIfAbsent(row.text("curve"), name -> new ArrayList<>())
                .add(OlderResults.errorRow(row)));
    return curves.values().stream().map(ErrorRows::curve).toList();
  }

  private static Row row(ErrorCurve curve, Point point) {
    SentCode code = curve.code();
    Row row =
        new Row()
            .with("curve", curve.name())
            .with("figure", curve.figure())
            .with("family", code.family())
            .with("constellation", code.constellation())
            .with("permutations", code.permutations())
            .with("m", code.m())
            .with("n", code.n())
            .with("seed", curve.effort().seed())
            .with("errors", curve.effort().errors())
            .with("max_words", curve.effort().maxWords())
            .with("bits", code.bits())
            .with("ebn0_db", point.ebn0())
            .with("peak_ebn0_db", point.peakEbn0())
            .with("words", point.words())
            .with("wer_estimate", point.estimate())
            .with("evm", curve.distortion().evm())
            .with("amplifier_sample", curve.distortion().sample())
            .with("seconds", point.seconds());
    code.placement().addTo(row);
    curve.stages().addTo(row);
    curve.channel().addTo(row);
    addRate(row, "word_errors", "wer", point.wordRate());
    addRate(row, "bit_errors", "ber", point.bitRate());
    if (curve.peak() instanceof LargestPmepr pmepr) {
      row.with("pmepr_low", pmepr.low())
          .with("pmepr_high", Double.isFinite(pmepr.high()) ? pmepr.high() : null);
    } else if (curve.peak() instanceof Amplified amplified) {
      row.with("backoff_db", amplified.backoff())
          .with("smoothness", amplified.smoothness())
          .with("output_backoff_db", amplified.outputBackoff())
          .with("out_of_band_db", amplified.outOfBand())
          .with("max_out_of_band", amplified.limit());
    }
    return row;
  }

  private static void addRate(Row row, String count, String name, Rate rate) {
    row.with(count, rate.errors())
        .with(name, rate.value())
        .with(name + "_low", rate.low())
        .with(name + "_high", rate.high());
  }

  /** Every row of a curve repeats what its points share. */
  private static ErrorCurve curve(List<Row> rows) {
    Row row = rows.get(0);
    Double sample = row.optionalNumber("amplifier_sample");
    return new ErrorCurve(
        row.text("curve"),
        row.optionalText("figure"),
        new SentCode(
            row.text("family"),
            row.text("constellation"),
            row.optionalText("permutations"),
            (int) row.whole("m"),
            (int) row.whole("n"),
            PlacementColumns.read(row),
            (int) row.whole("bits")),
        StageColumns.read(row),
        ChannelColumns.read(row),
        new Effort(row.whole("seed"), row.whole("errors"), row.whole("max_words")),
        peak(row),
        new Distortion(row.optionalNumber("evm"), sample == null ? null : sample.intValue()),
        rows.stream().map(ErrorRows::point).toList());
  }

  private static PeakPower peak(Row row) {
    Double backoff = row.optionalNumber("backoff_db");
    if (backoff == null) {
      return new LargestPmepr(
          row.number("pmepr_low"),
          Objects.requireNonNullElse(row.optionalNumber("pmepr_high"), Double.POSITIVE_INFINITY));
    }
    return new Amplified(
        backoff,
        row.number("smoothness"),
        row.number("output_backoff_db"),
        row.number("out_of_band_db"),
        row.optionalNumber("max_out_of_band"));
  }

  private static Point point(Row row) {
    return new Point(
        row.number("ebn0_db"),
        row.number("peak_ebn0_db"),
        row.whole("words"),
        rate(row, "word_errors", "wer"),
        rate(row, "bit_errors", "ber"),
        row.optionalNumber("wer_estimate"),
        row.number("seconds"));
  }

  private static Rate rate(Row row, String count, String name) {
    return new Rate(
        row.whole(count), row.number(name), row.number(name + "_low"), row.number(name + "_high"));
  }
}
