package dev.crest.job;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.crest.job.spark.OwnedCluster;
import dev.crest.job.store.Output;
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
          "precoding",
          "precise",
          "kernel",
          "tail",
          "code",
          "channel",
          "sweep",
          "definition",
          "search",
          "job.store",
          "job.console",
          "job.study",
          "job.tables",
          "job.report",
          "job.publish",
          "job.read.arrays",
          "job.read.roles",
          "job.read.sequences",
          "job.samples",
          "job.analyze",
          "job.audit",
          "job.spark",
          "job.compute",
          "job.sql",
          "job.cli",
          "job.python");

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
                .filter(name -> !name.matches("dev\\.crest(\\.job)?"))
                .map(name -> name.substring("dev.crest.".length())))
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
  void onlyThePublisherOpensAnOutput() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..job.publish")
        .and()
        .areNotAssignableTo(Output.class)
        .should()
        .callMethodWhere(
            target(owner(type(Output.class))).and(target(nameMatching("open|publish.*"))))
        .check(CREST);
  }

  @Test
  void commandsComputeNothingOnSparkThemselves() {
    noClasses()
        .that()
        .resideInAPackage("..job.cli")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("org\\.apache\\.spark\\..*|.*\\.(Shards|Checkpoints)")
        .check(CREST);
  }

  @Test
  void onlyTheCommandLineOwnsASpark() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..job.cli", "..job.spark")
        .should()
        .dependOnClassesThat()
        .areAssignableTo(OwnedCluster.class)
        .check(CREST);
  }

  @Test
  void aPublicFieldIsAConstant() {
    fields()
        .that()
        .arePublic()
        .and()
        .areNotStatic()
        .should()
        .beFinal()
        .andShould()
        .haveRawType(DescribedPredicate.describe("a primitive", JavaClass::isPrimitive))
        .check(CREST);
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
