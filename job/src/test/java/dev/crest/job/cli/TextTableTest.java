package dev.crest.job.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crest.job.tables.Row;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TextTableTest {
  private static List<String> lines(String... names) {
    return TextTable.of(
            Stream.of(names).map(name -> new Row().with("curve", name).with("m", 4)).toList())
        .lines()
        .toList();
  }

  @Test
  void aLongNameKeepsTheColumnsInLine() {
    assertThat(lines("a", "x".repeat(50), "y".repeat(200))).allMatch(line -> line.length() == 203);
  }

  @Test
  void aNameIsAsWideAsATerminalShowsIt() {
    assertThat(lines("序列", "e\u0301")).containsExactly("curve  m", "序列   4", "e\u0301      4");
  }
}
