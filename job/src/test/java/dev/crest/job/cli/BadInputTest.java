package dev.crest.job.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest {
  @TempDir Path dir;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "run --family jaing-16qam -m 4|--family: unknown family 'jaing-16qam'. Did you mean"
            + " 'jiang-16qam'?",
        "run --family jiang-16qam -m 2|-m: jiang-16qam does not take m = 2. Allowed: m from 3 to"
            + " 20",
        "run --family jiang-16qam -m 21 --samples 1|Allowed: m from 3 to 20",
        "run --family jiang-16qam -m 5..3|-m: '5..3' is not allowed",
        "run --family jiang-16qam|-m is required",
        "run --family jiang-16qam -m 4 --samples 0|--samples: '0' is not allowed. Allowed: a whole"
            + " number from 1",
        "run --family jiang-16qam -m 4 --samples 1.5|--samples: '1.5' is not allowed",
        "run --family jiang-16qam -m 4 --samples 1e999999999|is not allowed",
        "run --family jiang-16qam -m 4 --sampels 9|unknown option '--sampels'. Did you mean"
            + " '--samples'?",
        "run --family jiang-16qam -m 4 --oversampling 3|a power of two from 1 to 1024",
        "run --family jiang-16qam -m 4 --bin-width NaN|from 1e-7 to 1",
        "run --family jiang-16qam -m 4 --check al|Did you mean 'all'?",
        "run --family jiang-16qam -m 4 --constellation qpsk|--constellation: jiang-16qam does not"
            + " take constellation = qpsk. Allowed: 16qam",
        "run --family zhao-16qam -m 4 --permutations all|does not take permutations = all",
        "run --family jiang-16qam -m 14|has 374,427,909,625,164,595,200 members at m = 14",
        "run --family uncoded -m 4|Use --samples",
        "run missing.conf|missing.conf: there is no such file",
        "run src|src: cannot be read",
        "export --family jiang-16qam -m 3..4|a single value of m",
        "export --family jiang-16qam -m 6|would write 47,185,920 members of 64 symbols",
        "export --family jiang-16qam -m 8 --max-pmepr 2|--force",
        "export --family jiang-16qam -m 3 --format xlsx|Allowed: parquet, csv, npy",
        "rnu|unknown command 'rnu'. Did you mean 'run'?",
      })
  void getsOneMessageBeforeAnythingIsDone(String command, String message) {
    Cli run = Cli.run(command + " --out", dir.resolve("out")).expect(2);
    assertThat(run.err()).startsWith("crest: ").contains(message).hasLineCount(1);
    assertThat(run.out()).isEmpty();
    assertThat(dir).isEmptyDirectory();
  }

  @Test
  void aPackedCommandCarriesItsFiles() throws IOException {
    Path study = Files.writeString(dir.resolve("s.conf"), "family = davis-jedwab, m = 2");
    assertThat(Cli.run("--pack run", study, "--out", "here").expect(2).err())
        .contains("--out: in cluster deploy mode it needs a URI");
    String word =
        Cli.run("--pack run", study, "--out", "file://" + dir.resolve("out"))
            .expect(0)
            .out()
            .strip();
    Files.delete(study);
    assertThat(Cli.run("--packed", word).expect(0).out()).contains("davis-jedwab qpsk m=2");
  }

  @Test
  void aDriverOnKubernetesNeedsASharedOut() {
    Cli run =
        Cli.with(
            List.of("spark.kubernetes.submitInDriver", "true"),
            () -> Cli.run("run --family davis-jedwab -m 2 --out", dir));
    assertThat(run.expect(2).err()).contains("needs a URI");
  }

  @Test
  void inputsMayBeUris() throws IOException {
    Path study = Files.writeString(dir.resolve("uri.conf"), "family = davis-jedwab, m = 2");
    Path pair = Files.writeString(dir.resolve("pair.txt"), "1 1 1 -1\n1 1 -1 1\n");

    assertThat(Cli.run("run", "file://" + study, "--out", dir.resolve("out")).expect(0).out())
        .contains("davis-jedwab qpsk m=2");
    assertThat(Cli.run("analyze", "file://" + pair).expect(0).out())
        .isEqualTo(Cli.run("analyze", pair).out());
    assertThat(Cli.run("analyze", "file://" + pair + "s").expect(2).err()).contains("no such file");
  }
}
