package dev.crest.job.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.crest.InputException;
import dev.crest.sweep.Curve;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StudyTest {
  private static final String TEXT =
      """
      title = "Gr\u00f6\u00dfe"
      Bin_Width = 1e-2
      curves = [
        { name = Original, family = UNCODED, constellation = 16qam, m = 4, samples = 1e6 }
        { family = jiang-16qam, m = 3..4, oversampling = 4 }
      ]
      """;

  private static Study<NamedCurve> study(byte[] bytes, Map<String, Setting> flags) {
    return Study.of(
        new StudyFile(TextFile.decode(bytes, "s.conf"), "s.conf"),
        new CurveOptions(flags, null),
        new Definitions(warning -> {}));
  }

  private static Study<NamedCurve> study(String text) {
    return study(text.getBytes(UTF_8), Map.of());
  }

  @Test
  void curvesOfOneFamilyAndLengthShareTheirSpace() {
    List<NamedCurve> curves =
        study(
                "family = jiang-16qam, m = 3, curves = [{}, {seed = 2}, {permutations = all}, {m ="
                    + " 4}]")
            .curves();
    assertThat(curves.get(1).plan().space()).isSameAs(curves.get(0).plan().space());
    assertThat(curves)
        .map(curve -> curve.plan().members())
        .containsExactly(6144L, 6144L, 12288L, 98304L);
  }

  @Test
  void flagsOverrideCurvesWhichOverrideDefaults() {
    Study<NamedCurve> study =
        study(TEXT.getBytes(UTF_8), Map.of("oversampling", new Setting("8", "--oversampling")));
    assertThat(study.curves())
        .extracting(NamedCurve::name)
        .containsExactly(
            "Original", "jiang-16qam m=3 L=8 bin-width=0.01", "jiang-16qam m=4 L=8 bin-width=0.01");
    assertThat(study.curves().get(0).curve())
        .extracting(Curve::samples, Curve::binWidth, Curve::oversampling)
        .containsExactly(1_000_000L, 0.01, 8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE"})
  void aFileAsWindowsSavesItIsTheSameStudy(String charset) {
    String text = (charset.equals("UTF-8") ? "\ufeff" : "") + TEXT.replace("\n", "\r\n");
    assertThat(study(text.getBytes(Charset.forName(charset)), Map.of()).resolved())
        .isEqualTo(study(TEXT).resolved());
  }

  @Test
  void aLegacyEncodingMattersOnlyInALabel() {
    Charset legacy = Charset.forName("windows-1252");
    assertThatThrownBy(() -> study(TEXT.getBytes(legacy), Map.of()))
        .hasMessageContaining("s.conf:1: title", "UTF-8");
    assertThat(study(("#" + TEXT).getBytes(legacy), Map.of()).curves()).hasSize(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "m = 3/famly = x|s.conf:2: unknown key 'famly'. Did you mean 'family'?",
        "curves = [/{ family = uncoded, m = 2, sample = 3 }]|s.conf:2: unknown key 'sample'",
        "family = uncoded/m = 2/samples = 0|s.conf:3: samples: '0' is not allowed",
        "curves = [/{ family = uncoded }]|s.conf:2: the curve needs 'm'",
        "family = uncoded/m = 1,2|s.conf:2: ",
        "curves = []|curves is empty",
        "curves = [3]|must be a block",
        "family = [a, b]/m = 2|family must be a single value",
        "family = ${HOME}/m = 2|Could not resolve",
        "name = a/m = 2/curves = [{family = uncoded}, {family = grs-qpsk}]|two curves are named"
            + " 'a'",
        "families.uncoded { radii = [1], cases = [{}] }|already a family named 'uncoded'",
        "families.a { radii = [2, 1]/cases = [/{ offsets = [\"d +* 1\"] }] }|s.conf:3: expected a"
            + " number, a name, y[k] or ( (character 4)",
        "families.a { radii = [2, 1]/cases = [{ offsets = [d, e] }] }|s.conf:2: a case needs one"
            + " offset for each radius after the first: 1, not 2",
        "families.a { radii = [2, 0], cases = [] }|radii: '0' is not allowed",
      })
  void mistakesAreLocated(String text, String message) {
    assertThatThrownBy(() -> study(text.replace('/', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  private static NamedCurve curve(String options) {
    return study(
            "families.mine { radii = [2, 1], cases = [{ offsets = [\"d*y[3] + e*0\"] }] }\n"
                + "families.zeros { radii = [1, 1], cases = [{ offsets = [d] }] }\n"
                + options)
        .curves()
        .get(0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "family = zeros, m = 3, samples = 1",
        "family = mine, m = 14",
        "family = uncoded, m = 4"
      })
  void aCheckRefusesAsPlanningDoes(String options) {
    NamedCurve curve = curve(options);
    assertThatThrownBy(() -> curve.check(Long.MAX_VALUE))
        .isInstanceOf(InputException.class)
        .hasMessage(catchThrowable(curve::plan).getMessage());
  }

  @Test
  void aCheckTakesACensusOnlyAboveItsLimit() {
    NamedCurve curve = curve("family = mine, m = 4");
    long members = curve.plan().members();
    assertThat(curve.check(Long.MAX_VALUE)).isGreaterThan(members);
    assertThat(curve.check(members)).isEqualTo(members);
  }

  @Test
  void nothingIsFetched() throws IOException {
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      String url = "\"http://127.0.0.1:" + server.getLocalPort() + "/a.conf\"";
      for (String include :
          List.of(
              url,
              "url(" + url + ")",
              "required(url(" + url + "))",
              "file(\"pom.xml\")",
              "classpath(\"definitions.conf\")")) {
        assertThatThrownBy(() -> study("curves = [{ include " + include + " }]"))
            .isInstanceOf(InputException.class)
            .hasMessageContaining("include is not allowed");
      }
      server.setSoTimeout(50);
      assertThatThrownBy(server::accept).isInstanceOf(SocketTimeoutException.class);
    }
  }

  @Test
  void deepNestingIsRefused() {
    assertThatThrownBy(() -> study("curves = " + "[".repeat(200_000)))
        .hasMessageContaining("nested too deeply");
  }

  @Test
  void everyShippedStudyIsValid() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("../conf"))) {
      List<Path> studies = files.filter(file -> file.toString().endsWith(".conf")).toList();
      assertThat(studies).hasSizeGreaterThanOrEqualTo(8);
      for (Path file : studies) {
        if (Files.readString(file).contains("submit.sh simulate")) {
          StudyFile parsed = new StudyFile(Files.readString(file), "s.conf");
          CurveOptions none = new CurveOptions(Map.of(), null);
          Definitions found = new Definitions(warning -> {});
          if (file.endsWith("found-errors.conf")) {
            found.add(
                new StudyFile(
                    "families.found { constellation = 16qam, cases = [{ weights = \"1+1j 3+1j\", at"
                        + " = first }] }",
                    "found.conf"));
          }
          assertThat(Study.ofSimulation(parsed, none, found).curves()).isNotEmpty();
          continue;
        }
        // A file that only defines a family names no curve, so the family is given as a flag.
        Map<String, Setting> flags =
            file.endsWith("bch.conf")
                ? Map.of("family", new Setting("bch-18", "--family"))
                : Map.of();
        assertThat(study(Files.readAllBytes(file), flags).curves())
            .isNotEmpty()
            .allMatch(curve -> curve.check(Long.MAX_VALUE) > 0);
      }
    }
  }
}
