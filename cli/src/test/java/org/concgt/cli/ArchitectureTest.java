package org.concgt.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.util.List;
import org.concgt.decoder.Effort;
import org.concgt.encoder.Forecast;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.model.Design;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.concgt");

  /** Public records that lower packages use, and that a release has fixed in their place. */
  private static final DescribedPredicate<JavaClass> FIXED_IN_PLACE =
      JavaClass.Predicates.belongToAnyOf(Forecast.class, Effort.class);

  private static final int MOST_CLASSES = 16;

  private static List<JavaClass> topLevelClasses() {
    return CLASSES.stream().filter(JavaClass::isTopLevelClass).toList();
  }

  @Test
  void theArchitecturePageListsEveryPackageAndNoOther() throws IOException {
    PackageTables tables = PackageTables.read();
    List<String> names = CLASSES.stream().map(JavaClass::getPackageName).distinct().toList();
    assertThat(names)
        .filteredOn(name -> tables.rowOf(name) < 0)
        .as("packages without a row")
        .isEmpty();
    assertThat(tables.packages()).isSubsetOf(names);
  }

  @Test
  void packagesUseOnlyThoseThatThePageListsBeforeThem() throws IOException {
    PackageTables tables = PackageTables.read();
    assertThat(
            CLASSES.stream()
                .flatMap(each -> each.getDirectDependenciesFromSelf().stream())
                .filter(use -> !FIXED_IN_PLACE.test(use.getTargetClass().getBaseComponentType()))
                .filter(
                    use ->
                        tables.rowOf(use.getTargetClass().getPackageName())
                            > tables.rowOf(use.getOriginClass().getPackageName()))
                .map(Dependency::getDescription))
        .isEmpty();
  }

  @Test
  void everyPackageSaysWhatItIsForAndIsChecked() {
    assertThat(CLASSES.stream().map(JavaClass::getPackage).distinct())
        .filteredOn(each -> !each.isAnnotatedWith(NullMarked.class))
        .as("packages without a package-info")
        .isEmpty();
  }

  @Test
  void internalPackagesAreSmallEnoughToTakeInAtAGlance() {
    assertThat(
            topLevelClasses().stream()
                .filter(
                    each ->
                        each.getPackageName().contains(".internal")
                            && !each.getSimpleName().equals("package-info"))
                .collect(groupingBy(JavaClass::getPackageName, counting()))
                .entrySet())
        .filteredOn(size -> size.getValue() > MOST_CLASSES)
        .isEmpty();
  }

  @Test
  void sharedCodeNamesNoDesign() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "org.concgt.internal..",
            "org.concgt.encoder.internal.followup..",
            "org.concgt.decoder.internal.*..")
        .should()
        .accessFieldWhere(
            DescribedPredicate.describe(
                "a constant of Design",
                access ->
                    access.getTargetOwner().isEquivalentTo(Design.class)
                        && access.getTarget().getRawType().isEquivalentTo(Design.class)))
        .check(CLASSES);
  }

  @Test
  void theCheckerSharesNoCodeWithASearch() {
    noClasses()
        .that()
        .haveSimpleName("Checker")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..exact..", "..posterior..", "..guided..", "..adaptive..", "..noisy..")
        .check(CLASSES);
  }

  @Test
  void packagesFormNoCycle() {
    slices()
        .matching("org.concgt.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(DescribedPredicate.alwaysTrue(), FIXED_IN_PLACE)
        .check(CLASSES);
  }

  @Test
  void neitherEncoderNorDecoderReadsTheHiddenSets() {
    noClasses()
        .that()
        .resideInAnyPackage("org.concgt.encoder..", "org.concgt.decoder..")
        .should()
        .dependOnClassesThat()
        .haveSimpleName("TruthFile")
        .orShould()
        .callMethod(ExperimentFolder.class, "truthFile")
        .check(CLASSES);
  }
}
