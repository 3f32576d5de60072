package org.isdntck.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.isdntck");

  @ParameterizedTest
  @CsvSource({
    "api, ''",
    "core, api",
    "steps, api core",
    "reference, api core",
    "checker, api core reference",
    "inputs, api core",
    "reports, api core inputs",
    "sweep, api core",
    "runner, api core steps sweep",
    "junit, api core reference runner",
    "cucumber, api core steps reference runner",
    "signalling, api core",
    "verify, api core reference runner live cases reports",
    "live, api core runner inputs signalling",
    "faults, api core reference runner steps sweep",
    "cases, api core reference runner inputs live",
    "checks, api core reference inputs signalling reports"
  })
  void aModuleUsesOnlyThoseThatItMay(String module, String allowed) {
    String[] others =
        Stream.of(
                "api",
                "checker",
                "steps",
                "sweep",
                "live",
                "reference",
                "core",
                "verify",
                "signalling",
                "cucumber",
                "inputs",
                "reports",
                "runner",
                "junit",
                "faults",
                "cases",
                "checks",
                "cli")
            .filter(other -> !other.equals(module) && !List.of(allowed.split(" ")).contains(other))
            .map(other -> "org.isdntck." + other + "..")
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage("org.isdntck." + module + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(others)
        .check(CODE);
  }

  @Test
  void theApiNeedsOnlyTheJdk() {
    classes()
        .that()
        .resideInAPackage("org.isdntck.api..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("org.isdntck.api..", "java..", "org.jspecify..")
        .check(CODE);
  }

  @Test
  void modulesHaveNoCycles() {
    slices().matching("org.isdntck.(*)..").should().beFreeOfCycles().check(CODE);
  }

  @Test
  void onlyEntryPointsTouchTheStandardStreams() {
    noClasses()
        .that()
        .doNotHaveSimpleName("JarHost")
        .and()
        .resideOutsideOfPackage("org.isdntck.cli")
        .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
        .check(CODE);
  }

  @Test
  void onlyTheTransportsCanReachTheNetwork() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.isdntck.runner.adapter", "org.isdntck.live.sip")
        .and()
        .doNotHaveSimpleName("ArchiveLoader")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.net\\.(http\\..*|.*Connection|.*Socket|URL)|java\\.nio\\.channels\\..*(Socket|Datagram)Channel")
        .check(CODE);
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(CODE.stream().map(type -> type.getPackage()).distinct())
        .filteredOn(own -> !own.getName().equals("org.isdntck.core.copy"))
        .allMatch(own -> own.isAnnotatedWith("org.jspecify.annotations.NullMarked"));
  }
}
