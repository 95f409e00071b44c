package dev.arris;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The shape of the code that {@code docs/architecture.md} describes. */
class ArchitectureTest {
  /** From the operators upward. Every other package is geometry, and lies below them all. */
  private static final List<String> LAYERS =
      List.of("analysis", "tiling", "io", "result", "report", "pipeline", "command", "cli", "api");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("dev.arris");

  @Test
  void aLayerImportsOnlyThoseBelowIt() {
    assertThat(CLASSES.stream().map(ArchitectureTest::layerOf))
        .contains("cloud")
        .containsAll(LAYERS);
    for (JavaClass type : CLASSES) {
      for (Dependency use : type.getDirectDependenciesFromSelf()) {
        assertThat(LAYERS.indexOf(layerOf(use.getTargetClass())))
            .as(use.getDescription())
            .isLessThanOrEqualTo(LAYERS.indexOf(layerOf(type)));
      }
    }
  }

  @Test
  void noPackagesFormACycleAtAnyDepth() {
    slices().matching("dev.arris.(*)..").should().beFreeOfCycles().check(CLASSES);
    slices().matching("dev.arris.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void theCoreAndTheTilingKnowNoFiles() {
    String[] withFiles =
        LAYERS.subList(LAYERS.indexOf("io"), LAYERS.size()).stream()
            .map(layer -> "dev.arris." + layer + "..")
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideOutsideOfPackages(withFiles)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache..", "java.nio.file..")
        .check(CLASSES);
  }

  @Test
  void onlyThePipelineAndTheApiKnowSpark() {
    noClasses()
        .that()
        .resideOutsideOfPackages("dev.arris.pipeline..", "dev.arris.api")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.spark..", "scala..")
        .check(CLASSES);
  }

  /** Their names differ between Scala 2.12 and 2.13, and one jar must run on both. */
  @Test
  void nothingUsesScalaCollections() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAPackage("scala.collection..")
        .check(CLASSES);
  }

  @Test
  void thePipelineAndTheCommandsKnowNoJson() {
    noClasses()
        .that()
        .resideInAnyPackage("dev.arris.pipeline..", "dev.arris.command..", "dev.arris.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.fasterxml..")
        .check(CLASSES);
  }

  /** Of all that {@code analysis} holds, it takes only the options. */
  @Test
  void thePipelineKnowsNoOperatorOfACommand() {
    for (JavaClass type : CLASSES) {
      for (Dependency use : type.getDirectDependenciesFromSelf()) {
        if (layerOf(type).equals("pipeline") && layerOf(use.getTargetClass()).equals("analysis")) {
          assertThat(use.getTargetClass().getName())
              .as(use.getDescription())
              .contains("AnalysisOptions");
        }
      }
    }
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            CLASSES.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  private static String layerOf(JavaClass type) {
    return type.getPackageName().replaceFirst("^dev\\.arris\\.(\\w+).*", "$1");
  }
}
