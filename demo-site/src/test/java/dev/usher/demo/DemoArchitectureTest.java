package dev.usher.demo;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class DemoArchitectureTest {
  @Test
  void theDemoSiteUsesOnlyTheBuiltBundles() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("dev.usher.spi..", "dev.usher.core..", "dev.usher.browser..")
        .check(new ClassFileImporter().importPath(Path.of("target/classes")));
  }
}
