package org.concgt.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.concgt.decoder.Effort;
import org.concgt.encoder.Forecast;
import org.concgt.internal.folder.ExperimentFolder;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.concgt");

  @Test
  void packagesFormNoCycle() {
    slices()
        .matching("org.concgt.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(
            DescribedPredicate.alwaysTrue(),
            JavaClass.Predicates.belongToAnyOf(Forecast.class, Effort.class))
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
