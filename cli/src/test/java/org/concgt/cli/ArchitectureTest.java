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
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.concgt.decoder.Effort;
import org.concgt.decoder.InstrumentValues;
import org.concgt.decoder.internal.engines.Engine;
import org.concgt.decoder.internal.judge.Judge;
import org.concgt.encoder.Forecast;
import org.concgt.encoder.ImportedPlan;
import org.concgt.encoder.internal.planner.Schemes;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.folder.FindingsFormat;
import org.concgt.model.Design;
import org.concgt.model.Findings;
import org.concgt.model.Status;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("test-classes"))
          .importPackages("org.concgt");

  /** Public records that lower packages use, and that a release has fixed in their place. */
  private static final DescribedPredicate<JavaClass> FIXED_IN_PLACE =
      JavaClass.Predicates.belongToAnyOf(
          Forecast.class, ImportedPlan.class, Effort.class, InstrumentValues.class);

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
            "org.concgt.encoder.internal.planner..",
            "org.concgt.decoder.internal.*..")
        .and()
        .doNotBelongToAnyOf(Schemes.class, Engine.class)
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
        .resideInAPackage("..engines..")
        .check(CLASSES);
  }

  @Test
  void onlyTheJudgeGrantsAStatus() throws ClassNotFoundException {
    noClasses()
        .that()
        .doNotBelongToAnyOf(
            Judge.class,
            Findings.class,
            FindingsFormat.class,
            Class.forName("org.concgt.decoder.EachReadout"))
        .should()
        .callConstructorWhere(
            DescribedPredicate.describe(
                "of Findings", call -> call.getTargetOwner().isEquivalentTo(Findings.class)))
        .check(CLASSES);
    noClasses()
        .that()
        .resideInAPackage("..engines..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Status.class)
        .check(CLASSES);
  }

  @Test
  void libraryCodeNamesNoFlagAndNoCommand() throws IOException {
    Pattern named =
        Pattern.compile(
            "(?m)^[^*/\\n"
                + "]*\"[^\"\\n"
                + "]*((?<![\\w-])--[a-z]+(?![a-z]*:)|concgt"
                + " (plan|import|next|decode|run|report|export|compare|evaluate)\\b)");
    for (String module : List.of("common", "encoder", "oracle-sim", "decoder", "bench")) {
      try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
        for (Path file :
            files
                .filter(each -> Files.isRegularFile(each) && !each.endsWith("OldSentences.java"))
                .toList()) {
          assertThat(named.matcher(Files.readString(file)).results().map(MatchResult::group))
              .as("%s", file)
              .isEmpty();
        }
      }
    }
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
