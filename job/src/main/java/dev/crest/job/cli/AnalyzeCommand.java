package dev.crest.job.cli;

import dev.crest.InputException;
import dev.crest.family.Family;
import dev.crest.family.Membership;
import dev.crest.job.analyze.Analysis;
import dev.crest.job.analyze.Distribution;
import dev.crest.job.analyze.Oversampling;
import dev.crest.job.analyze.Overview;
import dev.crest.job.analyze.SequenceFigures;
import dev.crest.job.analyze.SetFigures;
import dev.crest.job.analyze.Transmission;
import dev.crest.job.console.Progress;
import dev.crest.job.publish.Publisher;
import dev.crest.job.read.sequences.Input;
import dev.crest.job.read.sequences.SequenceFile;
import dev.crest.job.samples.Cutter;
import dev.crest.job.samples.UserFile;
import dev.crest.job.store.Folder;
import dev.crest.job.store.Kind;
import dev.crest.job.study.Definitions;
import dev.crest.job.study.Setting;
import dev.crest.job.tables.Row;
import dev.crest.stats.Bins;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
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
  /** A list of more sequences ends with a summary. */
  private static final int LONG_LIST = 20;

  @Parameters(
      paramLabel = "FILE",
      description =
          "Text, CSV, JSON, .xlsx, .mat, .npy, .npz, Parquet, an export of Crest's, or a recording;"
              + " - for standard input.")
  String file = "";

  @Mixin ReadFlags reading = new ReadFlags();

  @Mixin CutFlags cutting = new CutFlags();

  @Option(
      names = "--oversampling",
      paramLabel = "L",
      description = "Take the peak at L*n points. Default: exact.")
  @Nullable String oversampling;

  @Option(
      names = "--fft-size",
      paramLabel = "N",
      description = "Take the peak at N points, or at L*N. A list has a size for each sequence.")
  @Nullable String fftSize;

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
  @Mixin AnalyzeOut output = new AnalyzeOut();

  @Override
  public Integer call() throws Exception {
    int setSize = setSize();
    ToDoubleFunction<Input> power = power();
    Oversampling grid = Oversampling.of(oversampling, fftSize);
    Bins bins = output.bins();
    String name = output.name(file);
    Definitions definitions = flags.definitions(main());
    Family family = flags.settings.isEmpty() ? null : flags.options().family(definitions);
    Optional<Cutter.Timing> timing = cutting.timing();
    UserFile source =
        reading.file(file, main().in, reading.options(setSize > 1, 0, timing.isPresent()));
    long start = System.nanoTime();
    Transmission symbols = null;
    SequenceFile read;
    if (timing.isPresent()) {
      grid.require(1);
      symbols =
          new Transmission(grid, bins, meanPower == null && symbolEnergy == null ? null : power);
      read = measure(symbols, source, timing.get(), setSize > 0 || family != null);
      power = symbols.power();
    } else {
      read = source.sequences();
      read.inputs().forEach(Analysis::require);
    }
    List<Input> inputs = read.inputs();
    read.notes().forEach(this::note);
    if (!inputs.isEmpty()) {
      note(Overview.reading(inputs));
      warnOfEnergyPerSymbol(inputs.get(0));
      grid.require(inputs.size());
    }
    List<SetFigures> setFigures = setSize == 0 ? List.of() : Analysis.sets(inputs, setSize, power);
    List<SequenceFigures> figures = new ArrayList<>();
    for (Input input : inputs) {
      figures.add(Analysis.sequence(figures.size() + 1, input, power.applyAsDouble(input), grid));
    }
    List<Optional<Membership.Multiple>> matches =
        family == null ? List.of() : lookUp(inputs, family);
    if (output.out != null) {
      double seconds = (System.nanoTime() - start) / 1e9;
      Distribution curve =
          symbols != null ? symbols.distribution() : Distribution.of(figures, grid, bins);
      new Publisher(Folder.at(output.out), output.overwrite, console())
          .publish(Kind.RUN, curve.study(name), to -> curve.write(name, to.stage(), seconds));
    }
    List<Row> rows = rows(figures, matches);
    List<Row> setRows =
        setFigures.stream()
            .map(
                set ->
                    json
                        ? set.row()
                            .with("autocorrelation", ShowCommand.parts(set.autocorrelation()))
                        : set.row())
            .toList();
    Row answer =
        new Row().with("sequences", rows).with("sets", setRows).with("notes", read.notes());
    List<String> tables = new ArrayList<>();
    Stream.of(rows, setRows)
        .filter(table -> !json && !table.isEmpty())
        .forEach(table -> tables.add(TextTable.of(table)));
    if (symbols != null) {
      answer.with("recording", symbols.summary());
      tables.add(TextTable.pairs(symbols.summary()));
    }
    answer(answer, () -> String.join("\n\n", tables));
    if (rows.size() > LONG_LIST && !json) {
      note(
          Overview.summary(
              figures, matches.stream().map(Optional::isPresent).toList(), setFigures));
    }
    return 0;
  }

  /** Gives the symbols if they are few enough to be listed, which some options need. */
  private SequenceFile measure(
      Transmission symbols, UserFile source, Cutter.Timing timing, boolean listNeeded) {
    List<String> notes =
        new ArrayList<>(
            source.cut(
                timing,
                (cutter, expected, ledger) -> {
                  try (Progress progress =
                      expected == 0
                          ? null
                          : new Progress(console(), "Measuring", "symbols", expected)) {
                    symbols.measure(cutter, ledger, progress == null ? () -> {} : progress::step);
                  }
                }));
    notes.add(symbols.meanPower());
    if (symbols.listed().isEmpty()) {
      if (listNeeded) {
        throw new InputException(
                "has too many symbols for --pairs, --sets and --family. Leave those out")
            .at(file);
      }
      notes.add(
          "The symbols are too many to list, but all are measured. For their CCDF, give --out.");
    }
    return new SequenceFile(symbols.listed(), notes);
  }

  private List<Optional<Membership.Multiple>> lookUp(List<Input> inputs, Family family) {
    note("Looking them up in " + Flags.Choice.describe(family) + ".");
    Membership membership = new Membership(family);
    return inputs.stream().map(input -> membership.find(input.symbols())).toList();
  }

  /** There are no matches unless a family was given. */
  private List<Row> rows(
      List<SequenceFigures> figures, List<Optional<Membership.Multiple>> matches) {
    List<Row> rows = new ArrayList<>();
    for (SequenceFigures sequence : figures) {
      Row row = sequence.row();
      if (!matches.isEmpty()) {
        Optional<Membership.Multiple> match = matches.get(rows.size());
        row.with("member", match.isPresent())
            .with("index", match.map(found -> found.member().index().toString()).orElse(null))
            .with(
                "constant",
                match.map(found -> Overview.start(found.constant()).get(0)).orElse(null));
      }
      rows.add(json ? row.with("first_symbols", Overview.start(sequence.input().symbols())) : row);
    }
    return rows;
  }

  private int setSize() {
    if (pairs && sets != null) {
      throw new InputException("give only one of --pairs and --sets");
    }
    return pairs
        ? 2
        : sets == null
            ? 0
            : (int) new Setting(sets, "--sets").whole(1, 1 << 20, "a whole number from 1");
  }

  private ToDoubleFunction<Input> power() {
    if (meanPower != null && symbolEnergy != null) {
      throw new InputException("give only one of --mean-power and --symbol-energy");
    }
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
