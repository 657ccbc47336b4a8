package qmcheck;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.net.URLClassLoader;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the layers and rules of docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/test-classes/"))
          .importPackages("qmcheck");

  private static final String[] CLI = {"qmcheck.cli", "qmcheck.internal.cli.."};

  @Test
  void dataFlowsOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .ensureAllClassesAreContainedInArchitecture()
        .layer("api")
        .definedBy("qmcheck.api")
        .layer("generators")
        .definedBy(
            packages(
                "generators",
                "builtin",
                "input",
                "net",
                "random",
                "scramble",
                "service",
                "simd",
                "sobol",
                "stream"))
        .layer("measures")
        .definedBy(packages("measure", "parallel"))
        .layer("public measures")
        .definedBy("qmcheck.measures")
        .layer("result")
        .definedBy("qmcheck.internal.result")
        .layer("source")
        .definedBy("qmcheck.internal.source")
        .layer("integrands")
        .definedBy(packages("integration", "integrand"))
        .layer("recognition")
        .definedBy("qmcheck.internal.recognition..")
        .layer("estimation")
        .definedBy("qmcheck.internal.estimation")
        .layer("analysis")
        .definedBy(packages("projection", "measurement", "experiment"))
        .layer("checks")
        .definedBy(
            "qmcheck.internal.battery..",
            "qmcheck.internal.check..",
            "qmcheck.internal.diagnosis..",
            "qmcheck.internal.gate..",
            "qmcheck.internal.keyfigure",
            "qmcheck.internal.papers..")
        .layer("battery")
        .definedBy("qmcheck.battery")
        .layer("junit")
        .definedBy("qmcheck.junit")
        .layer("reports")
        .definedBy("qmcheck.reports", "qmcheck.internal.report..")
        .layer("cli")
        .definedBy(CLI)
        .whereLayer("api")
        .mayNotAccessAnyLayer()
        .whereLayer("generators")
        .mayOnlyAccessLayers("api")
        .whereLayer("result")
        .mayNotAccessAnyLayer()
        .whereLayer("measures")
        .mayOnlyAccessLayers("api", "generators", "result")
        .whereLayer("estimation")
        .mayOnlyAccessLayers("api", "generators", "measures", "result", "source", "recognition")
        .whereLayer("integrands")
        .mayOnlyAccessLayers("api", "generators", "measures", "result", "source", "estimation")
        .whereLayer("source")
        .mayOnlyAccessLayers("api", "generators", "measures", "result")
        .whereLayer("recognition")
        .mayOnlyAccessLayers("api", "generators", "measures", "result", "source")
        .whereLayer("public measures")
        .mayOnlyAccessLayers("api", "generators", "measures", "integrands", "result", "recognition")
        .whereLayer("analysis")
        .mayOnlyBeAccessedByLayers("checks", "battery", "cli")
        .whereLayer("checks")
        .mayOnlyBeAccessedByLayers("battery", "cli")
        .whereLayer("battery")
        .mayOnlyBeAccessedByLayers("reports", "junit")
        .whereLayer("reports")
        .mayOnlyAccessLayers("result", "generators", "integrands", "battery")
        .whereLayer("junit")
        .mayOnlyAccessLayers("api", "source", "battery", "reports")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .check(PRODUCT);
  }

  @Test
  void noTwoPackagesUseEachOther() {
    slices().matching("qmcheck.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void noClassNameOccursTwice() {
    assertThat(
            PRODUCT.stream()
                .filter(type -> type.isTopLevelClass())
                .map(type -> type.getSimpleName())
                .filter(name -> !name.equals("package-info"))
                .toList())
        .contains("GeneratorChecks", "Battery", "Main")
        .doesNotHaveDuplicates();
  }

  @Test
  void theApiNeedsOnlyTheJdk() {
    classes()
        .that()
        .resideInAPackage("qmcheck.api")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("qmcheck.api", "java..", "org.jspecify..")
        .check(PRODUCT);
  }

  @Test
  void aMeasureKnowsNoVerdict() {
    noClasses()
        .that()
        .resideInAnyPackage(packages("measures", "measure", "recognition"))
        .should()
        .dependOnClassesThat()
        .haveNameMatching("qmcheck\\.internal\\.result\\.(Finding|Status|Verdict|Result).*")
        .check(PRODUCT);
  }

  @Test
  void onlyTheCommandLinePrintsExitsLoadsOrStarts() {
    noClasses()
        .that()
        .resideOutsideOfPackages(CLI)
        .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .orShould()
        .callMethod(Runtime.class, "halt", int.class)
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(ProcessBuilder.class, URLClassLoader.class)
        .check(PRODUCT);
  }

  @Test
  void noPublicSignatureShowsAnInternalType() {
    List<String> leaks =
        PRODUCT.stream()
            .filter(
                type ->
                    !type.getPackageName().startsWith("qmcheck.internal")
                        && type.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(type -> type.getMembers().stream())
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .filter(
                member ->
                    member.getAllInvolvedRawTypes().stream()
                        .anyMatch(resideInAPackage("qmcheck.internal..")))
            .map(member -> member.getFullName())
            .toList();

    assertThat(leaks).isEmpty();
  }

  /** Returns the public and the internal packages of these names. */
  private static String[] packages(String... names) {
    return Arrays.stream(names)
        .flatMap(name -> Stream.of("qmcheck." + name + "..", "qmcheck.internal." + name + ".."))
        .toArray(String[]::new);
  }
}
