package dev.crest.job.read.sequences;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crest.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The cases of forms.txt, which says at its top how they are written. */
class FormsTest {
  record Form(String text, List<String> flags, String outcome) {
    SequenceFile read() {
      int phases =
          flags.stream().filter(f -> f.matches("[0-9]+")).mapToInt(Integer::parseInt).sum();
      Layout layout =
          Arrays.stream(Layout.values())
              .filter(value -> flags.contains(value.name()))
              .findFirst()
              .orElse(null);
      return Reads.file(
          text.getBytes(UTF_8),
          "f",
          new Options(
              layout,
              null,
              flags.contains("rad") ? 2 * Math.PI : phases,
              flags.contains("fft"),
              flags.contains("time"),
              flags.contains("sets"),
              0,
              flags.stream()
                  .filter(flag -> flag.startsWith("="))
                  .map(flag -> flag.substring(1))
                  .toList(),
              new IntegerCoding(
                  flags.contains("signed16") ? 16 : 0,
                  flags.contains("zero128") ? OptionalDouble.of(128) : OptionalDouble.empty())));
    }
  }

  static Stream<Form> forms() throws IOException {
    return Arrays.stream(Files.readString(Path.of("src/test/resources/forms.txt")).split("\n== "))
        .skip(1)
        .flatMap(
            group -> {
              List<String> lines = group.lines().filter(line -> !line.isEmpty()).toList();
              String[] head = lines.get(0).split(" @ ", -1);
              List<String> flags = head.length > 1 ? List.of(head[1].split(" ", -1)) : List.of();
              return lines.stream()
                  .skip(1)
                  .map(text -> text.replace('\u00b6', '\n').replace('\u2192', '\t'))
                  .map(text -> new Form(text, flags, head[0]));
            });
  }

  @ParameterizedTest
  @MethodSource("forms")
  void isReadOrRefusedAsStated(Form form) {
    String detail = form.outcome.replaceFirst("^\\w+: ", "");
    if (form.outcome.startsWith("refused: ")) {
      assertThatThrownBy(form::read, form.text)
          .isInstanceOf(InputException.class)
          .hasMessageContaining(detail);
    } else if (form.outcome.startsWith("noted: ")) {
      assertThat(String.join("\n", form.read().notes())).as(form.text).contains(detail);
    } else {
      assertThat(Reads.shown(form.read())).as(form.text).isEqualTo(form.outcome);
    }
  }

  @Test
  void namesBecomeLabels() {
    for (String text :
        List.of(
            "Ga: 1 1 -1\nGb: 1 -1 1",
            "Ga = [1;1;-1];\nGb = [1;-1;1];",
            "{\"Ga\": [1, 1, -1], \"Gb\": [1, -1, 1]}",
            "s0,s1,s2,name\n1,1,-1,Ga\n1,-1,1,Gb",
            "Ga\n1\n1\n-1\n\nGb\n1\n-1\n1",
            "name,re,im\nGa,1,0\nGa,1,1\nGb,1,0\nGb,0,1")) {
      assertThat(Reads.text(text).inputs()).as(text).map(Input::label).containsExactly("Ga", "Gb");
    }
  }

  @Test
  void plainRowsNeedNoNote() {
    assertThat(Reads.text("1,1,1,-1\n1,1,-1,1\n").notes()).isEmpty();
  }

  @Test
  void numpyMayWrapIntoEqualLines() {
    String line = " 1 -1".repeat(12).replace(" 1", "  1");
    assertThat(Reads.text("[" + line.substring(1) + "\n" + line + "]").inputs())
        .map(input -> input.symbols().length())
        .containsExactly(48);
  }
}
