package dev.crest.job.read.sequences;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.crest.InputException;
import dev.crest.job.samples.UserFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Random and damaged files are read or refused, and no token vanishes: if a file is read, then a
 * change to any number or word in it changes the symbols, the labels or the notes.
 */
class FuzzTest {
  private static final int TRIALS = Integer.getInteger("fuzz.trials", 12_000);

  private static final List<String> PIECES =
      List.of(
          ("1|-1|0|2.5|1e3|3|j|i|+|-|,|,|, |;| | |\t|\n"
                  + "|\n"
                  + "|\n\n"
                  + "|\r"
                  + "|\"|'|(|)|[|]|{|}|#|%|//|/*|*/|re|im|k|phase|nan|Ga|x = |Gb:"
                  + " |Total|PAPR|index,pmepr,star,scale|...|=|*|&|\u00e9")
              .split("\\|", -1));

  private static final Pattern TOKEN = Pattern.compile("(?<![\\w.])(?:[1-9]\\b|G[ab]\\b)");

  /** All that the user is told, or nothing for a refusal. */
  private static Optional<String> outcome(byte[] bytes, String name, Options options) {
    return outcome(
        () -> Reads.file(bytes, name, options),
        name + ": ",
        new String(bytes, UTF_8) + " " + options);
  }

  private static Optional<String> outcome(Supplier<SequenceFile> read, String place, String shown) {
    try {
      SequenceFile file = read.get();
      assertThat(file.inputs()).isNotEmpty().allMatch(input -> input.power() > 0);
      return Optional.of(file.toString());
    } catch (InputException e) {
      assertThat(e.getMessage()).startsWith(place);
      return Optional.empty();
    } catch (RuntimeException | AssertionError e) {
      throw new AssertionError(shown, e);
    }
  }

  private static boolean isReadWithEveryToken(String text, Options options) {
    Optional<String> outcome = outcome(text.getBytes(UTF_8), "f", options);
    // A long note quotes only the start of what it is about, and a zero has no phase.
    if (outcome.isEmpty()
        || outcome.get().contains("...'")
        || (text.matches("(?is).*(phase|angle).*")
            && outcome.get().matches("(?s).*[ =]0\\+0j.*"))) {
      return outcome.isPresent();
    }
    for (MatchResult token : TOKEN.matcher(text).results().toList()) {
      String other = token.group().startsWith("G") ? "Gz" : token.group().equals("8") ? "9" : "8";
      String changed = text.substring(0, token.start()) + other + text.substring(token.end());
      assertThat(outcome(changed.getBytes(UTF_8), "f", options))
          .as("%s%nagainst%n%s%nwith %s", text, changed, options)
          .isNotEqualTo(outcome);
    }
    return true;
  }

  private static Options options(Random random) {
    Layout layout = random.nextInt(4) > 0 ? null : List.of(Layout.values()).get(random.nextInt(4));
    return Reads.options(layout, random.nextInt(6) > 0 ? 0 : 97);
  }

  @Test
  void randomTexts() {
    Random random = new Random(12);
    int read = 0;
    for (int trial = 0; trial < 2 * TRIALS; trial++) {
      String text =
          String.join(
              "", random.ints(random.nextInt(12), 0, PIECES.size()).mapToObj(PIECES::get).toList());
      read += isReadWithEveryToken(text, options(random)) ? 1 : 0;
    }
    assertThat(read).isGreaterThan(TRIALS / 50);
  }

  @Test
  @Tag("slow")
  void ordinaryFormsWithSlips() throws IOException {
    List<String> forms = FormsTest.forms().map(FormsTest.Form::text).toList();
    Random random = new Random(13);
    int read = 0;
    for (int trial = 0; trial < TRIALS / 2; trial++) {
      StringBuilder text = new StringBuilder(forms.get(trial % forms.size()));
      for (int slips = trial < forms.size() ? 0 : 1 + random.nextInt(3); slips > 0; slips--) {
        int at = random.nextInt(text.length() + 1);
        text.replace(
            at,
            at + random.nextInt(2),
            random.nextBoolean() ? "" : PIECES.get(random.nextInt(PIECES.size())));
      }
      read += isReadWithEveryToken(text.toString(), options(random)) ? 1 : 0;
    }
    assertThat(read).isGreaterThan(TRIALS / 20);
  }

  /** A damaged program is read or refused, and never crashes the reader. */
  @Test
  void programsWithSlips() throws IOException {
    List<FormsTest.Form> programs =
        FormsTest.forms().filter(form -> form.flags().contains("=a")).toList();
    List<String> pieces =
        Stream.concat(PIECES.stream(), Stream.of("a", "\\", ":", "if ", "def ", ".")).toList();
    Random random = new Random(15);
    int read = 0;
    for (int trial = 0; trial < TRIALS / 3; trial++) {
      FormsTest.Form form = programs.get(trial % programs.size());
      StringBuilder text = new StringBuilder(form.text());
      for (int slips = 1 + random.nextInt(3); slips > 0; slips--) {
        int at = random.nextInt(text.length() + 1);
        text.replace(at, at + random.nextInt(2), pieces.get(random.nextInt(pieces.size())));
      }
      FormsTest.Form slipped = new FormsTest.Form(text.toString(), form.flags(), "");
      read += outcome(slipped::read, "f: ", slipped.text()).isPresent() ? 1 : 0;
    }
    assertThat(read).isGreaterThan(TRIALS / 50);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "inputs/pair-v5.mat",
        "inputs/pair.npz",
        "inputs/pair.xlsx",
        "inputs/symbols.cfile",
        "binary/plain.mat",
        "binary/v4.mat",
        "binary/fortran.npy",
        "kinds/sparse.mat",
        "kinds/singleton-axis.npy",
        "kinds/pandas.parquet",
        "kinds/frame-struct.parquet",
        "kinds/frame-table.json",
        "kinds/frame-split.json",
        "kinds/octave-struct.txt",
        "kinds/octave-sparse.txt",
        "kinds/multisine.wav",
        "kinds/burst-double.wav",
        "kinds/framed.sigmf-meta",
        "kinds/archive.sigmf",
        "kinds/archive.sigmf.gz",
        "kinds/archive.sigmf.xz",
        "kinds/archive.sigmf.zip",
        "kinds/piped.wav"
      })
  @Tag("slow")
  void damagedFiles(String name, @TempDir Path dir) throws IOException {
    Path resources = Path.of("src/test/resources");
    byte[] whole = Files.readAllBytes(resources.resolve(name));
    Path file = dir.resolve(Path.of(name).getFileName());
    Files.copy(resources.resolve("kinds/framed.dat"), dir.resolve("framed.dat"));
    Options options =
        new Options(null, null, 0, false, false, true, 0, List.of(), IntegerCoding.UNSTATED);
    Random random = new Random(14);
    List<Boolean> read = new ArrayList<>();
    for (int trial = 0; trial < TRIALS / (name.endsWith("parquet") ? 200 : 40); trial++) {
      byte[] bytes =
          Arrays.copyOf(whole, trial % 4 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
      // Every other fault lies near the start, where a header is.
      int at = random.nextInt(Math.min(bytes.length, trial % 2 == 0 ? bytes.length : 160));
      bytes[at] = (byte) random.nextInt(256);
      UserFile user =
          new UserFile(
              Files.write(file, bytes).toString(), InputStream.nullInputStream(), null, options);
      read.add(
          outcome(() -> Reads.checked(user.sequences()), dir.toString(), "trial " + trial)
              .isPresent());
    }
    assertThat(read).contains(true, false);
  }
}
