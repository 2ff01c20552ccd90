package dev.crest.job.read.sequences;

import dev.crest.InputException;
import dev.crest.job.read.arrays.Ledger;
import dev.crest.job.read.arrays.NamedArray;
import dev.crest.job.read.roles.Columns;
import dev.crest.job.read.roles.Selection;
import dev.crest.job.read.roles.Variables;
import java.util.ArrayList;
import java.util.List;

/**
 * The sequences of a file.
 *
 * @param notes all that was skipped or assumed
 */
public record SequenceFile(List<Input> inputs, List<String> notes) {
  /** Takes the arrays of the first step through the other two. */
  public static SequenceFile of(List<NamedArray> all, Options options, Ledger ledger) {
    Variables variables = new Variables(ledger);
    List<NamedArray> chosen = new Selection(options.select(), ledger).of(all, options.syntax());
    List<NamedArray> arrays = variables.withoutFigures(chosen);
    if (arrays.isEmpty()) {
      String skipped = String.join(" ", ledger.report()).replace(ledger.at("") + ": ", "");
      throw ledger.refuse(
          "",
          "holds no numbers that make a sequence"
              + (skipped.isEmpty() ? "" : ". Crest " + skipped));
    }
    boolean vectors =
        arrays.stream()
            .flatMap(array -> Variables.variables(array).stream())
            .allMatch(array -> array.height() == 1);
    if (options.layout() != Layout.ROWS || !vectors) {
      arrays = variables.joined(arrays, array -> Doubts.runsDown(array, options, ledger));
    }
    Symbols symbols = new Symbols(ledger, options.turn());
    List<Input> inputs = new ArrayList<>();
    for (NamedArray array : arrays) {
      boolean sets = options.sets() && arrays.size() == 1;
      List<Input> found =
          new Arrangement(array, new Columns(array), symbols, ledger, options, sets).read();
      for (int k = 0; k < found.size(); k++) {
        Input input = found.get(k);
        if (input.symbols().length() == 1
            && found.size() * arrays.size() > 1
            && options.layout() == null) {
          String complaint = " stands alone among sequences. Remove it, or give --layout rows";
          throw new InputException(Ledger.quote(input.symbols().symbol(0)) + complaint)
              .at(input.place());
        }
        String label =
            array.name() == null || found.size() == 1 ? array.name() : array.name() + " " + (k + 1);
        inputs.add(
            input.label() == null
                ? new Input(input.symbols(), label, input.place(), input.scale())
                : input);
      }
    }
    symbols.noteThousands();
    new Hints(inputs, options, ledger).give(chosen);
    return new SequenceFile(inputs, ledger.report());
  }
}
