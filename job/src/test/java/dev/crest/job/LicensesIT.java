package dev.crest.job;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** The jar says what it bundles, and under which licences. */
class LicensesIT {
  private static String text(ZipFile jar, String name) throws IOException {
    return new String(
        jar.getInputStream(jar.getEntry("META-INF/licenses/" + name)).readAllBytes(), UTF_8);
  }

  @Test
  void everyLibraryIsListedAndKeepsItsOwnFiles() throws IOException {
    try (ZipFile jar = new ZipFile(Launch.PROJECT.resolve("job/target/crest.jar").toFile())) {
      List<String> names = jar.stream().map(ZipEntry::getName).toList();
      List<String> libraries =
          names.stream()
              .filter(name -> name.matches("META-INF/maven/(?!dev.crest/).*/pom.xml"))
              .map(name -> name.replaceAll("META-INF/maven/|/pom.xml", "").replace('/', ':'))
              .toList();

      assertThat(text(jar, "THIRD-PARTY.txt"))
          .contains(libraries)
          .contains("info.picocli:picocli", "com.typesafe:config")
          .containsPattern("Lesser General Public.*org.jfree:jfreechart")
          .doesNotContain("org.apache.spark");
      assertThat(text(jar, "LGPL-2.1.txt")).contains("GNU LESSER GENERAL PUBLIC LICENSE");
      assertThat(names)
          .anyMatch(name -> name.matches("META-INF/licenses/commons-text.*/NOTICE.txt"))
          .anyMatch(name -> name.matches("META-INF/licenses/pdfbox-3.*/LICENSE"))
          .anyMatch(name -> name.matches("META-INF/licenses/batik-svggen.*/NOTICE"))
          .noneMatch(name -> name.matches("(META-INF/)?(LICENSE|NOTICE).*"))
          .noneMatch(name -> name.endsWith(".class") && !name.startsWith("dev/crest/"));
    }
  }
}
