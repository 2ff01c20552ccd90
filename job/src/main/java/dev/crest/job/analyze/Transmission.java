package dev.crest.job.analyze;

import dev.crest.job.read.arrays.Ledger;
import dev.crest.job.read.sequences.Input;
import dev.crest.job.samples.Cutter;
import dev.crest.job.samples.TimeDomain;
import dev.crest.job.tables.CurveSummary;
import dev.crest.job.tables.Population;
import dev.crest.job.tables.Row;
import dev.crest.sequence.Normalization;
import dev.crest.sequence.Sequence;
import dev.crest.stats.Bins;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The peaks of a recording's OFDM symbols, in one pass and in memory that does not grow. The mean
 * power is known only at the end, so the peaks wait for it in a temporary file.
 */
public final class Transmission {
  /** A recording of no more symbols and samples is also listed symbol by symbol. */
  private static final int LISTED = 10_000;

  private static final int LISTED_SAMPLES = 1 << 22;

  /** So many samples are shared among the cores at a time. */
  private static final int BATCH = 1 << 18;

  private record OfdmSymbol(Input input, double peak) {}

  private final Oversampling grid;
  private final @Nullable ToDoubleFunction<Input> given;
  private final Spread spread;
  private final List<Input> listed = new ArrayList<>();
  private final DoubleSummaryStatistics energies = new DoubleSummaryStatistics();
  private long count;
  private long fingerprint;
  private int length;
  private boolean own = true;
  private double frequencyOffset;

  /** The power to divide by is null for the mean of all symbols. */
  public Transmission(Oversampling grid, Bins bins, @Nullable ToDoubleFunction<Input> power) {
    this.grid = grid;
    given = power;
    spread = new Spread(bins);
  }

  /** Takes all the symbols. The step is told of each. */
  public void measure(Cutter cutter, Ledger ledger, Runnable step) {
    try {
      spool(cutter, ledger, step);
      frequencyOffset = cutter.frequencyOffset();
    } catch (IOException e) {
      throw new UncheckedIOException(
          new IOException("the temporary file of peaks failed: " + e.getMessage()));
    }
  }

  private void spool(Cutter cutter, Ledger ledger, Runnable step) throws IOException {
    Path path = Files.createTempFile("crest-peaks", "");
    try (FileChannel file =
        FileChannel.open(
            path,
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE)) {
      DataOutputStream out =
          new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(file)));
      List<Sequence> batch = new ArrayList<>();
      for (Sequence x = cutter.next(); x != null; x = cutter.next()) {
        length = x.length();
        batch.add(x);
        step.run();
        if (batch.size() >= Math.min(4096, BATCH / length)) {
          take(batch, ledger, out);
        }
      }
      take(batch, ledger, out);
      out.flush();
      if (energies.getCount() == 0) {
        throw ledger.refuse("", "has only symbols that are all zeros, and those have no PMEPR");
      }
      DataInputStream in =
          new DataInputStream(new BufferedInputStream(Channels.newInputStream(file.position(0))));
      for (long number = 1; number <= count && given == null; number++) {
        double peak = in.readDouble();
        if (peak > 0) {
          spread.add(number, peak / energies.getAverage(), energies.getAverage());
        }
      }
    }
    if (energies.getCount() < count) {
      ledger.note(
          "skipped "
              + (count - energies.getCount())
              + " symbols that are all zeros, also for the mean power");
    }
  }

  private void take(List<Sequence> batch, Ledger ledger, DataOutputStream peaks)
      throws IOException {
    long first = count + 1;
    List<OfdmSymbol> symbols =
        IntStream.range(0, batch.size())
            .parallel()
            .mapToObj(k -> symbol(batch.get(k), "symbol " + (first + k), ledger))
            .toList();
    batch.clear();
    for (OfdmSymbol symbol : symbols) {
      count++;
      if (given == null) {
        peaks.writeDouble(symbol.peak);
      }
      if (symbol.peak > 0) {
        keep(symbol);
      }
    }
  }

  private OfdmSymbol symbol(Sequence samples, String label, Ledger ledger) {
    Sequence a = TimeDomain.ofUnitGain(samples);
    double peak = a.energy() == 0 ? 0 : grid.peak(1, a);
    return new OfdmSymbol(new Input(a, label, ledger.at(label), 0), peak);
  }

  private void keep(OfdmSymbol symbol) {
    Sequence a = symbol.input.symbols();
    Analysis.require(symbol.input);
    energies.accept(a.energy());
    fingerprint = 31 * fingerprint + a.hashCode();
    if (given != null) {
      double power = given.applyAsDouble(symbol.input);
      spread.add(count, symbol.peak / power, power);
      own &= power == a.energy();
    }
    if (energies.getCount() <= Math.min(LISTED, LISTED_SAMPLES / length)) {
      listed.add(symbol.input);
    } else {
      listed.clear();
    }
  }

  /** All the symbols, or none if they are too many. */
  public List<Input> listed() {
    return listed;
  }

  /** What the peaks were divided by. */
  public ToDoubleFunction<Input> power() {
    return given != null ? given : input -> energies.getAverage();
  }

  private String normalization() {
    return given == null ? "recording" : own ? "own" : "given";
  }

  /** As it is printed, in a table or in JSON. */
  public Row summary() {
    return peaks().with("frequency_offset", Analysis.tidy(frequencyOffset));
  }

  /** These are part of what identifies a recording's results in their folder, so they stay. */
  private Row peaks() {
    CurveSummary.Peaks all = spread.peaks();
    return new Row()
        .with("symbols", all.members())
        .with("normalization", normalization())
        .with("mean_power", Analysis.tidy(all.meanPower()))
        .with("oversampling", grid.label())
        .with("min_pmepr", Analysis.tidy(all.min()))
        .with("max_pmepr", Analysis.tidy(all.max()))
        .with("max_pmepr_db", Analysis.tidy(10 * Math.log10(all.max())))
        .with("max_symbol", spread.largest());
  }

  /** Which mean power was used, in words. */
  public String meanPower() {
    double mean = Analysis.tidy(spread.peaks().meanPower());
    return switch (normalization()) {
      case "recording" ->
          "Each peak is divided by the mean power of all symbols without their prefixes, "
              + mean
              + ". For each symbol's own, give --mean-power own.";
      case "own" -> "Each peak is divided by the mean power of its own symbol.";
      default ->
          "Each peak is divided by the given mean power, "
              + mean
              + ". The symbols have "
              + Analysis.tidy(energies.getAverage())
              + ".";
    };
  }

  public Distribution distribution() {
    return new Distribution(
        new Population.OfRecording(Long.toString(energies.getCount())),
        length,
        normalization().equals("own") ? Normalization.SEQUENCE : Normalization.CODE,
        spread,
        grid,
        fingerprint + " " + peaks());
  }
}
