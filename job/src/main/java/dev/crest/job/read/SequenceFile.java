package dev.crest.job.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.crest.job.store.Folder;
import dev.crest.job.study.TextFile;
import java.io.File;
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
      return read(TextFile.bytes(standardInput, shown, Zip.MAX_BYTES), shown, options);
    }
    File file = new File(name);
    boolean exported =
        name.matches(Folder.URI)
            ? ExportedMembers.isAt(name)
            : file.isDirectory() || (file.isFile() && name.endsWith(".parquet"));
    if (!exported) {
      return read(TextFile.bytes(name, Zip.MAX_BYTES), name, options);
    }
    if (options.phases() > 0 || options.timeDomain()) {
      throw new Ledger(name).refuse("", "holds symbols. Leave out --phases and --time-domain");
    }
    List<Input> inputs = ExportedMembers.read(name);
    requirePower(inputs, options);
    return new SequenceFile(
        options.fftOrder() ? inputs.stream().map(Input::centred).toList() : inputs, List.of());
  }

  static SequenceFile read(byte[] bytes, String name, Options options) {
    Ledger ledger = new Ledger(name);
    Variables variables = new Variables(ledger);
    List<Sheet> sheets = variables.withoutFigures(sheets(bytes, name, ledger, options));
    if (sheets.isEmpty()) {
      String skipped = String.join(" ", ledger.report()).replace(name + ": ", "");
      throw ledger.refuse(
          "",
          "holds no numbers that make a sequence"
              + (skipped.isEmpty() ? "" : ". Crest " + skipped));
    }
    Symbols symbols = new Symbols(ledger, options.phases());
    List<Input> inputs = new ArrayList<>();
    boolean several = sheets.size() > 1;
    Options each = several ? options.withoutSets() : options;
    for (Sheet sheet : options.layout() == Layout.ROWS ? sheets : variables.joined(sheets)) {
      List<Input> found = new Arrangement(sheet, new Columns(sheet), symbols, ledger, each).read();
      for (int k = 0; k < found.size(); k++) {
        Input input = found.get(k);
        if (input.symbols().length() == 1
            && (several || found.size() > 1)
            && options.layout() == null) {
          throw ledger.refuse(
              sheet.lines().get(Math.min(k, sheet.lines().size() - 1)).place(),
              Ledger.quote(input.symbols().symbol(0))
                  + " stands alone among sequences. Remove it, or give --layout rows");
        }
        String label = sheet.name();
        if (label != null && found.size() > 1) {
          label += " " + (k + 1);
        }
        inputs.add(
            input.label() == null
                ? new Input(input.symbols(), label, input.place(), input.scale())
                : input);
      }
      Hints.onHeader(sheet, options, ledger);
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

  private static List<Sheet> sheets(byte[] bytes, String name, Ledger ledger, Options options) {
    String magic = new String(bytes, 0, Math.min(bytes.length, 8), ISO_8859_1);
    if (Npy.is(bytes)) {
      return Npy.read(bytes, null, ledger).stream().toList();
    }
    if (magic.startsWith("PK\u0003\u0004")) {
      return Zip.read(bytes, ledger, options);
    }
    if (Mat.is(bytes)) {
      return Mat.read(bytes, ledger, options);
    }
    if (new String(bytes, 0, Math.min(bytes.length, 19), ISO_8859_1)
        .equals("MATLAB 5.0 MAT-file")) {
      throw ledger.refuse("", "is a .mat file whose header is damaged or cut short. Save it again");
    }
    if (Mat4.is(bytes, name)) {
      return Mat4.read(bytes, ledger, options);
    }
    if (Complex64.is(bytes, name)) {
      return List.of(Complex64.read(bytes, ledger));
    }
    if (magic.startsWith("\u00d0\u00cf\u0011\u00e0")
        || magic.startsWith("\u001f\u008b")
        || magic.startsWith("\u0089HDF")) {
      throw ledger.refuse(
          "", "is in a format that Crest does not read. Save it as CSV, .xlsx, .npy or .mat");
    }
    return new Text(bytes, ledger, options).sheets();
  }
}
