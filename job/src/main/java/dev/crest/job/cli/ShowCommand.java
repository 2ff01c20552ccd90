package dev.crest.job.cli;

import dev.crest.family.Member;
import dev.crest.family.Space;
import dev.crest.family.Star;
import dev.crest.job.report.Rounding;
import dev.crest.job.study.CurveOptions;
import dev.crest.job.study.NamedCurve;
import dev.crest.job.study.Placement;
import dev.crest.job.study.Setting;
import dev.crest.job.study.TextFile;
import dev.crest.job.tables.CurveResult;
import dev.crest.job.tables.Row;
import dev.crest.sequence.Sequence;
import dev.crest.sweep.Curve;
import dev.crest.sweep.SentWords;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "show",
    description = "Show one member: parameters, symbols, mate, PMEPR and star.",
    sortOptions = false)
final class ShowCommand extends JsonCommand {
  private static final int MAX_DIGITS = 4 << 20;

  @Mixin Flags.Measure flags = new Flags.Measure();

  @Option(
      names = "--index",
      required = true,
      paramLabel = "I",
      description = "The member's number from 0, or - to read it from standard input.")
  String index = "";

  @Override
  public Integer call() throws IOException {
    CurveOptions options = flags.options();
    Placement placement = flags.placement(main());
    Curve curve = options.curve(placement);
    Setting number =
        new Setting(
            index.equals("-")
                ? TextFile.decode(TextFile.bytes(main().in, "--index", MAX_DIGITS), "--index")
                : index,
            "--index");
    if (!number.word().matches("[0-9]+")) {
      throw number.refuse("a whole number from 0, in digits");
    }
    Space space = curve.space();
    Row row =
        describe(
            curve,
            placement,
            space,
            number.locate(() -> space.member(new BigInteger(number.word()))));
    placement.lostBound().ifPresent(remark -> note("Note: " + remark));
    return answer(row, () -> TextTable.pairs(row));
  }

  private Row describe(Curve curve, Placement placement, Space space, Member member) {
    Sequence symbols = member.symbols();
    double power = new SentWords(curve, space).power(symbols);
    double pmepr = curve.pmepr(space, symbols);
    Row row =
        new Row()
            .with("family", curve.family().about().name())
            .with("constellation", curve.family().about().constellation());
    LengthColumns.add(row, curve.length(), json);
    placement.details().forEach((key, value) -> row.with(key.replace('-', '_'), value));
    if (json) {
      row.with("tones", curve.tones().toString())
          .with("fft_size", curve.tones().fftSize())
          .with("blocks", curve.family().blocks());
    }
    row.with("index", member.index().toString());
    (json ? member.parameters() : MemberText.of(member)).forEach(row::with);
    row.with("symbols", symbols(symbols));
    Star star = Star.of(member, symbols).orElse(null);
    List<Object> mates =
        star == null ? List.of() : star.set().stream().skip(1).map(this::symbols).toList();
    if (mates.size() > 1) {
      row.with("set", mates);
    } else {
      row.with("mate", mates.isEmpty() ? null : mates.get(0));
    }
    return row.with("energy", CurveResult.rounded(symbols.energy()))
        .with("mean_power", space.meanEnergy())
        .with("oversampling", NamedCurve.oversampling(curve))
        .with("normalization", curve.normalization().label())
        .with("pmepr", CurveResult.rounded(pmepr))
        .with("pmepr_db", CurveResult.rounded(10 * Math.log10(pmepr)))
        .with(
            "star",
            star == null ? null : bound(star.on(curve.tones()).correlation().star() / power))
        .with("complementary", star == null ? null : complementary(star));
  }

  private @Nullable Object bound(double value) {
    return json ? (Object) CurveResult.rounded(value) : Rounding.up(value, 6);
  }

  /**
   * Crest looks for no mate beyond those of the construction, so a plain "no" would say too much.
   */
  private Object complementary(Star star) {
    boolean complementary = star.correlation().isComplementary();
    return json || complementary
        ? complementary
        : "not with "
            + (star.set().size() > 2 ? "this set" : "this mate")
            + ". Only sign flips were tried, and another may exist";
  }

  private Object symbols(Sequence symbols) {
    return json ? parts(symbols) : symbols.toString();
  }

  /** Symbols for JSON: the real and the imaginary parts, as integers where they are. */
  static Row parts(Sequence symbols) {
    Function<IntToDoubleFunction, List<BigDecimal>> list =
        part ->
            IntStream.range(0, symbols.length())
                .mapToObj(i -> new BigDecimal(Sequence.text(part.applyAsDouble(i))))
                .toList();
    return new Row().with("re", list.apply(symbols::re)).with("im", list.apply(symbols::im));
  }
}
