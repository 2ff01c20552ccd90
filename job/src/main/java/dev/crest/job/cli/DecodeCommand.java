package dev.crest.job.cli;

import dev.crest.InputException;
import dev.crest.code.Code;
import dev.crest.code.TooLong;
import dev.crest.family.Family;
import dev.crest.family.ListSpace;
import dev.crest.family.Space;
import dev.crest.job.console.Progress;
import dev.crest.job.read.sequences.Input;
import dev.crest.job.read.sequences.Options;
import dev.crest.job.read.sequences.SequenceFile;
import dev.crest.job.study.Placement;
import dev.crest.job.tables.CurveResult;
import dev.crest.job.tables.Row;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Symbolwise;
import dev.crest.sequence.Tones;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "decode",
    description = "Give the bits of the nearest word of a code, for each received word.",
    sortOptions = false)
final class DecodeCommand extends JsonCommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description =
          "Words on the scale of 'encode', in any file that 'analyze' reads. Default: - for"
              + " standard input.")
  String file = "-";

  @Mixin Flags.Placed flags = new Flags.Placed();

  @Mixin ReadFlags reading = new ReadFlags();

  @Mixin GainFlag gain = new GainFlag();
  @Mixin ChannelGainsFlag channel = new ChannelGainsFlag();

  @Option(names = "--force", description = "Go on with a word that takes very long.")
  boolean force;

  @Override
  public Integer call() throws IOException {
    gain.given();
    channel.check(file);
    Placement placement = flags.placement(main());
    Space space = placement.space();
    Code code = force ? Code.unlimited(space) : Code.of(space);
    Tones named =
        flags.options().has("tones") || flags.options().has("fft-size") ? placement.tones() : null;
    Options options = reading.options(false, code.length(), false);
    SequenceFile read =
        reading.file(file, main().in, options).words(isReal(placement.family(), space), named);
    read.notes().forEach(this::note);
    List<Input> words = read.inputs();
    List<Sequence> gains = channel.read(words.size(), options, main().in, this::note);
    // After gains, only the words of PSK still have equal energies.
    boolean scaleMatters =
        gains.isEmpty()
            ? !space.hasEqualEnergies()
            : !placement.family().about().constellation().endsWith("psk");
    noteUnscaled(words, code, scaleMatters);
    double divisor =
        gain.of(
            words.stream().map(word -> symbols(word, code)).toList(),
            gains,
            scaleMatters,
            this::note);
    List<Row> rows = new ArrayList<>();
    try (Progress progress = new Progress(console(), "Decoding", "words", words.size())) {
      for (Input word : words) {
        rows.add(
            decode(
                code,
                Symbolwise.scaled(symbols(word, code), 1 / divisor),
                gains.isEmpty() ? null : gains.get(rows.size()),
                word.place()));
        progress.step();
      }
    }
    answer(
        rows, () -> rows.stream().map(row -> row.text("bits")).collect(Collectors.joining("\n")));
    return printed();
  }

  private static boolean isReal(Family family, Space space) {
    if (space instanceof ListSpace list) {
      Sequence alphabet = list.table().alphabet();
      return IntStream.range(0, alphabet.length()).allMatch(k -> alphabet.im(k) == 0);
    }
    return family.about().constellation().equals("bpsk");
  }

  /** An export says that its members are unscaled. */
  private static Sequence symbols(Input word, Code code) {
    return word.scale() > 0 ? Symbolwise.scaled(word.symbols(), code.scale()) : word.symbols();
  }

  private void noteUnscaled(List<Input> words, Code code, boolean scaleMatters) {
    if (words.get(0).scale() > 0) {
      note("These are an export's unscaled members, so they were put on the code's scale.");
    } else if (scaleMatters
        && gain.given().equals(OptionalDouble.of(1))
        && words.stream().allMatch(word -> word.symbols().isIntegral())) {
      note(
          "These symbols have whole parts. If they are unscaled members, give --gain "
              + 1 / code.scale()
              + ".");
    }
  }

  private Row decode(Code code, Sequence received, @Nullable Sequence gains, String place) {
    boolean[] message;
    try {
      message = gains == null ? code.decode(received) : code.decode(received, gains);
    } catch (TooLong e) {
      throw Flags.withForce(e, "Add").at(place);
    } catch (InputException e) {
      // Either the word is far too strong, or the code has no decoder.
      if (gains != null) {
        throw e.at(place);
      }
      throw received.energy() < 1e10 * received.length()
          ? e
          : new InputException(e.getMessage() + ". Give --gain X or --gain auto").at(place);
    }
    StringBuilder bits = new StringBuilder();
    for (boolean bit : message) {
      bits.append(bit ? '1' : '0');
    }
    Row row = new Row().with("bits", bits.toString());
    if (json) {
      Sequence word = code.encode(message);
      double distance =
          Symbolwise.distance(received, gains == null ? word : Symbolwise.of(gains, word));
      row.with("index", code.member(message).index().toString())
          .with("distance_squared", CurveResult.rounded(distance));
    }
    return row;
  }
}
