package dev.covey.samples;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class PackageCycleTest {
  @Test
  void noTwoPackagesNeedEachOther() {
    slices()
        .matching("dev.covey.(**)")
        .should()
        .beFreeOfCycles()
        .check(
            new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                // The generated index names every annotated type, and nothing names the index.
                .withImportOption(location -> !location.contains("CoveyIndex"))
                .importPackages("dev.covey.samples"));
  }
}
