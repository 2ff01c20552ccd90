package dev.crest.job.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class RowTest {
  private final Row row = new Row().with("bound", 2.4).with("star", null);

  @Test
  void aMisspeltColumnIsRefused() {
    assertThatThrownBy(() -> row.number("bond")).hasMessageContainingAll("'bond'", "bound, star");
    assertThatThrownBy(() -> row.optionalNumber("bond")).hasMessageContaining("'bond'");
  }

  @Test
  void onlyAnOptionalGetterTakesANull() {
    assertThat(row.optionalNumber("bound")).isEqualTo(2.4);
    assertThat(row.optionalNumber("star")).isNull();
    assertThatThrownBy(() -> row.number("star")).hasMessageContaining("'star' is null");
  }
}
