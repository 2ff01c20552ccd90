package dev.crest.job;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Data flows one way: no package uses one above it. */
class LayersTest {
  /** From the lowest. */
  private static final List<String> LAYERS =
      List.of(
          "sequence",
          "stats",
          "offset",
          "family",
          "precise",
          "kernel",
          "sweep",
          "definition",
          "search",
          "job");

  private static final JavaClasses CREST =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("dev.crest");

  private static String[] packages(List<String> layers) {
    return layers.stream().map(layer -> "dev.crest." + layer + "..").toArray(String[]::new);
  }

  @Test
  void everyPackageHasItsLayer() {
    assertThat(
            CREST.stream()
                .map(JavaClass::getPackageName)
                .filter(name -> !name.equals("dev.crest"))
                .map(name -> name.split("\\.", -1)[2]))
        .hasSameElementsAs(LAYERS);
  }

  @Test
  void noLayerUsesAHigherOne() {
    for (int k = 1; k < LAYERS.size(); k++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(LAYERS.subList(0, k)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(LAYERS.subList(k, LAYERS.size())))
          .check(CREST);
    }
  }

  @Test
  void theJobsPackagesHaveNoCycle() {
    slices().matching("dev.crest.job.(*)..").should().beFreeOfCycles().check(CREST);
  }

  @Test
  void theMathematicsKnowsNothingOfSparkFilesOrTheCommandLine() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.crest.job..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "(org\\.apache\\.(spark|hadoop)|picocli|java\\.nio\\.file|java\\.io\\.(File|Print)).*")
        .check(CREST);
  }
}
