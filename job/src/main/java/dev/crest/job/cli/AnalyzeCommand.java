package dev.crest.job.cli;

import dev.crest.InputException;
import dev.crest.family.Catalog;
import dev.crest.family.Member;
import dev.crest.job.analyze.Analysis;
import dev.crest.job.analyze.Delimiter;
import dev.crest.job.analyze.Input;
import dev.crest.job.analyze.Layout;
import dev.crest.job.analyze.Membership;
import dev.crest.job.analyze.SequenceFile;
import dev.crest.job.study.Setting;
import dev.crest.job.tables.Row;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "analyze",
    description = "Measure your own sequences: PMEPR, sidelobes, complementarity, membership.",
    sortOptions = false)
final class AnalyzeCommand extends JsonCommand {
  @Parameters(
      paramLabel = "FILE",
      description = "Text, CSV, .npy or an export of Crest's; - for standard input.")
  String file = "";

  @Option(
      names = "--layout",
      paramLabel = "LAYOUT",
      description =
          "rows, columns, re-im (pairs of columns) or re-im-rows (parts in turn along each row).")
  @Nullable String layout;

  @Option(
      names = "--delimiter",
      paramLabel = "NAME",
      description = "comma, semicolon, tab or space. Except with comma, a comma is a decimal mark.")
  @Nullable String delimiter;

  @Option(
      names = "--fft-order",
      description = "The input has the DC carrier first and the negative frequencies last.")
  boolean fftOrder;

  @Option(
      names = "--mean-power",
      paramLabel = "P",
      description = "Divide by this mean of the sum of |A_i|^2, or by each sequence's 'own'.")
  @Nullable String meanPower;

  @Option(
      names = "--symbol-energy",
      paramLabel = "E",
      description = "The same as a mean power of n*E.")
  @Nullable String symbolEnergy;

  @Option(names = "--pairs", description = "Test consecutive pairs for complementarity.")
  boolean pairs;

  @Option(names = "--sets", paramLabel = "K", description = "Test consecutive sets of K.")
  @Nullable String sets;

  @Mixin Flags.Choice flags = new Flags.Choice();

  @Override
  public Integer call() throws IOException {
    if ((pairs && sets != null) || (meanPower != null && symbolEnergy != null)) {
      throw new InputException(
          "give only one of "
              + (pairs && sets != null
                  ? "--pairs and --sets"
                  : "--mean-power and --symbol-energy"));
    }
    int setSize =
        pairs
            ? 2
            : sets == null
                ? 0
                : (int) new Setting(sets, "--sets").whole(1, 1 << 20, "a whole number from 1");
    ToDoubleFunction<Input> power = power();
    Catalog catalog = flags.definitions(main()).catalog();
    Membership membership =
        flags.settings.isEmpty() ? null : new Membership(flags.options().family(catalog));
    SequenceFile reader =
        new SequenceFile(
            layout == null ? null : Layout.named(new Setting(layout, "--layout")),
            delimiter == null ? null : Delimiter.named(new Setting(delimiter, "--delimiter")),
            this::note);
    List<Input> inputs =
        reader.read(file, main().in).stream()
            .map(input -> fftOrder ? input.centred() : input)
            .toList();
    warnOfEnergyPerSymbol(inputs.get(0));

    List<Row> setRows = setSize == 0 ? List.of() : Analysis.sets(inputs, setSize, power);
    List<Row> rows = new ArrayList<>();
    for (Input input : inputs) {
      Row row = Analysis.sequence(rows.size() + 1, input, power.applyAsDouble(input));
      if (membership != null) {
        Optional<Member> member = membership.find(input.symbols());
        row.with("member", member.isPresent())
            .with("index", member.map(found -> found.index().toString()).orElse(null));
      }
      rows.add(row);
    }
    return answer(
        new Row().with("sequences", rows).with("sets", setRows),
        () -> TextTable.of(rows) + (setRows.isEmpty() ? "" : "\n\n" + TextTable.of(setRows)));
  }

  private ToDoubleFunction<Input> power() {
    if (symbolEnergy != null) {
      double energy =
          new Setting(symbolEnergy, "--symbol-energy").number(1e-200, 1e200, "a positive number");
      return input -> energy * input.symbols().length();
    }
    if (meanPower == null) {
      return Input::power;
    }
    Setting setting = new Setting(meanPower, "--mean-power");
    double given =
        setting.word().equals("own")
            ? 0
            : setting.number(1e-200, 1e200, "a positive number, or own");
    return input -> given > 0 ? given : input.symbols().energy();
  }

  private void warnOfEnergyPerSymbol(Input first) {
    int n = first.symbols().length();
    if (meanPower != null
        && n >= 4
        && first.symbols().energy() > power().applyAsDouble(first) * Math.max(2, Math.sqrt(n))) {
      note(
          "The first sequence has the power "
              + first.symbols().energy()
              + ", far above --mean-power. For an energy per symbol, use --symbol-energy.");
    }
  }
}
