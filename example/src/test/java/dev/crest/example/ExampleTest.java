package dev.crest.example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

class ExampleTest {
  @Test
  void printsAMemberAndDecodesAWord() {
    PrintStream standard = System.out;
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    System.setOut(new PrintStream(out, true, UTF_8));
    try {
      Example.main(new String[0]);
    } finally {
      System.setOut(standard);
    }
    assertThat(out.toString(UTF_8).lines())
        .containsExactly(
            "-3+3j, -3-3j, -3+1j, 1+3j, -1+1j, -1-1j, 3-1j, -1-3j",
            "PMEPR 2.384515, star 2.4",
            "12 bits, decoded correctly");
  }
}
