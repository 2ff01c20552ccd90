package dev.crest.job.read.sequences;

import dev.crest.job.read.arrays.Containers;
import dev.crest.job.read.arrays.Ledger;
import dev.crest.job.read.arrays.NamedArray;
import dev.crest.job.read.arrays.Parquet;
import dev.crest.job.read.roles.Columns;
import dev.crest.job.read.roles.Sections;
import dev.crest.job.read.roles.Variables;
import dev.crest.job.study.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * The sequences of a file, in whichever format it comes.
 *
 * @param notes all that was skipped or assumed
 */
public record SequenceFile(List<Input> inputs, List<String> notes) {
  /** Reads a file, an export's folder, or standard input for {@code -}. */
  public static SequenceFile read(String name, InputStream standardInput, Options options)
      throws IOException {
    if (name.equals("-")) {
      String shown = "standard input";
      return read(TextFile.bytes(standardInput, shown, TextFile.MAX_BYTES), shown, options);
    }
    if (!Containers.isTable(name)) {
      return read(TextFile.bytes(name, TextFile.MAX_BYTES), name, options);
    }
    Ledger ledger = new Ledger(name);
    return of(Parquet.read(name, ledger), name, options, ledger);
  }

  static SequenceFile read(byte[] bytes, String name, Options options) {
    Ledger ledger = new Ledger(name);
    return of(Containers.read(bytes, name, options.syntax(), ledger), name, options, ledger);
  }

  private static SequenceFile of(
      List<NamedArray> all, String name, Options options, Ledger ledger) {
    Variables variables = new Variables(ledger);
    List<NamedArray> arrays = variables.withoutFigures(Sections.of(all, options.phases(), ledger));
    if (arrays.isEmpty()) {
      String skipped = String.join(" ", ledger.report()).replace(name + ": ", "");
      throw ledger.refuse(
          "",
          "holds no numbers that make a sequence"
              + (skipped.isEmpty() ? "" : ". Crest " + skipped));
    }
    Symbols symbols = new Symbols(ledger, options.phases());
    List<Input> inputs = new ArrayList<>();
    boolean several = arrays.size() > 1;
    Options each = several ? options.withoutSets() : options;
    for (NamedArray array : options.layout() == Layout.ROWS ? arrays : variables.joined(arrays)) {
      List<Input> found = new Arrangement(array, new Columns(array), symbols, ledger, each).read();
      for (int k = 0; k < found.size(); k++) {
        Input input = found.get(k);
        if (input.symbols().length() == 1
            && (several || found.size() > 1)
            && options.layout() == null) {
          throw ledger.refuse(
              array.lines().get(Math.min(k, array.height() - 1)).place(),
              Ledger.quote(input.symbols().symbol(0))
                  + " stands alone among sequences. Remove it, or give --layout rows");
        }
        String label = array.name();
        if (label != null && found.size() > 1) {
          label += " " + (k + 1);
        }
        inputs.add(
            input.label() == null
                ? new Input(input.symbols(), label, input.place(), input.scale())
                : input);
      }
      Hints.onHeader(array, options, ledger);
    }
    symbols.noteThousands();
    requirePower(inputs, options);
    if (options.timeDomain()) {
      inputs.replaceAll(input -> TimeDomain.symbols(input, ledger));
      requirePower(inputs, options);
    }
    Hints.onSymbols(inputs, options, ledger);
    return new SequenceFile(inputs, ledger.report());
  }

  /** A received word needs none. */
  private static void requirePower(List<Input> inputs, Options options) {
    if (options.wordLength() == 0) {
      inputs.forEach(Input::requirePower);
    }
  }
}
