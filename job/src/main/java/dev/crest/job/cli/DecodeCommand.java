package dev.crest.job.cli;

import dev.crest.InputException;
import dev.crest.code.Code;
import dev.crest.family.Space;
import dev.crest.job.console.Progress;
import dev.crest.job.read.sequences.Input;
import dev.crest.job.read.sequences.SequenceFile;
import dev.crest.job.tables.CurveResult;
import dev.crest.job.tables.Row;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Symbolwise;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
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

  @Mixin Flags.Choice flags = new Flags.Choice();

  @Mixin ReadFlags reading = new ReadFlags();

  @Option(names = "--force", description = "Go on with a word that takes very long.")
  boolean force;

  @Override
  public Integer call() throws IOException {
    Space space = flags.space(main());
    Code code = force ? Code.unlimited(space) : Code.of(space);
    SequenceFile read =
        reading.file(file, main().in, reading.options(false, code.length(), false)).sequences();
    read.notes().forEach(this::note);
    List<Input> words = read.inputs();
    words.forEach(word -> requireLength(word, words.size(), code.length()));
    noteScale(words, code);
    List<Row> rows = new ArrayList<>();
    try (Progress progress = new Progress(console(), "Decoding", "words", words.size())) {
      for (Input word : words) {
        rows.add(decode(code, word));
        progress.step();
      }
    }
    answer(
        rows, () -> rows.stream().map(row -> row.text("bits")).collect(Collectors.joining("\n")));
    return printed();
  }

  private static void requireLength(Input word, int words, int length) {
    int found = word.symbols().length();
    if (found != length) {
      String hint =
          found == 2 * length
              ? ". For real and imaginary parts in turn, give --layout re-im-rows"
              : words == length ? ". For one word in each column, give --layout columns" : "";
      throw new InputException(
              "the word has " + found + " symbols, and this code has " + length + hint)
          .at(word.place());
    }
  }

  private void noteScale(List<Input> words, Code code) {
    if (words.get(0).scale() > 0) {
      note("These are an export's unscaled members, so they were put on the code's scale.");
    } else if (code.scale() != 1 && words.stream().allMatch(word -> word.symbols().isIntegral())) {
      note(
          "These symbols have whole parts. If they are unscaled, multiply them by "
              + code.scale()
              + " first.");
    }
  }

  private Row decode(Code code, Input word) {
    Sequence received =
        word.scale() > 0 ? Symbolwise.scaled(word.symbols(), code.scale()) : word.symbols();
    boolean[] message;
    try {
      message = code.decode(received);
    } catch (InputException e) {
      throw Flags.withForce(e, "Add").at(word.place());
    }
    StringBuilder bits = new StringBuilder();
    for (boolean bit : message) {
      bits.append(bit ? '1' : '0');
    }
    Row row = new Row().with("bits", bits.toString());
    if (json) {
      double distance = Symbolwise.distance(received, code.encode(message));
      row.with("index", code.member(message).index().toString())
          .with("distance_squared", CurveResult.rounded(distance));
    }
    return row;
  }
}
