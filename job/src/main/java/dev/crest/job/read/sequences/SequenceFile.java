package dev.crest.job.read.sequences;

import dev.crest.InputException;
import dev.crest.job.read.arrays.Ledger;
import dev.crest.job.read.arrays.NamedArray;
import dev.crest.job.read.roles.Selection;
import dev.crest.job.read.roles.Signals;
import dev.crest.job.read.roles.Variables;
import dev.crest.sequence.Sequence;
import java.util.ArrayList;
import java.util.List;

/** The sequences of a file, with notes on all that was skipped or assumed. */
public record SequenceFile(List<Input> inputs, List<String> notes) {
  /** Takes the arrays of the first step through the other two. */
  public static SequenceFile of(List<NamedArray> all, Options options, Ledger ledger) {
    List<NamedArray> chosen = new Selection(options.select(), ledger).of(all, options.syntax());
    Signals signals =
        new Signals(
            ledger, options.syntax().base(), array -> Doubts.partsRunDown(array, options, ledger));
    List<NamedArray> arrays =
        signals.of(Variables.withoutFigures(chosen, ledger), options.layout() == Layout.ROWS);
    if (arrays.isEmpty()) {
      String skipped = String.join(" ", ledger.report()).replace(ledger.at("") + ": ", "");
      String more = skipped.isEmpty() ? "" : ". Crest " + skipped;
      throw ledger.refuse("", "holds no numbers that make a sequence" + more);
    }
    Symbols symbols = new Symbols(ledger, options.turn());
    boolean sets = options.sets() && arrays.size() == 1;
    List<Input> inputs = new ArrayList<>();
    for (NamedArray array : arrays) {
      List<Input> numbers = Arrangement.read(array, symbols, options, sets);
      double middle = symbols.takeStyle().middle();
      List<Input> found =
          options.integers().decode(numbers, options.timeDomain() ? middle : 0, ledger);
      for (int k = 0; k < found.size(); k++) {
        Input input = found.get(k);
        Sequence a = input.symbols();
        if (a.length() == 1 && found.size() * arrays.size() > 1 && options.layout() == null) {
          String why = " stands alone among sequences. Remove it, or give --layout rows";
          throw new InputException(Ledger.quote(a.symbol(0)) + why).at(input.place());
        }
        String label =
            found.size() > 1 && array.name() != null ? array.name() + " " + (k + 1) : array.name();
        label = input.label() != null ? input.label() : label;
        inputs.add(new Input(a, label, input.place(), input.scale()));
      }
    }
    symbols.noteThousands();
    new Warnings(inputs, options, ledger).give(chosen);
    new Hints(inputs, options, ledger).give(arrays);
    return new SequenceFile(inputs, ledger.report());
  }
}
