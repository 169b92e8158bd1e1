package dev.usher.demo;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.usher.demo.harness.Requirements;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the directions between the modules. It lives here because this one is built last. */
class ArchitectureTest {
  private static final String SPI = "dev.usher.spi..";
  private static final String[] CORE = {"dev.usher.core.."};
  private static final String[] TEAVM = {"org.teavm.."};
  private static final String[] ARITHMETIC = {"dev.usher.core.idle..", "dev.usher.core.text.."};
  private static final String[] BUILT_IN_PLUGINS = {
    "dev.usher.browser.loader..", "dev.usher.browser.trigger.."
  };
  // Also counts the page's requests for lanes with shareWithPage, so it may know of lanes.
  private static final String[] REQUEST_MONITOR = {"dev.usher.browser.network.."};
  private static final String[] BROWSER_HELPERS = {
    "dev.usher.browser.dom..", "dev.usher.browser.js..", "dev.usher.browser.option.."
  };

  @Test
  void thePluginApiNeedsOnlyTheJdk() {
    classes()
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(spiAnd())
        .check(module("plugins-api"));
  }

  @Test
  void coreKnowsNeitherTeaVmNorTheDom() {
    classes()
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(spiAnd(CORE))
        .check(module("core"));
  }

  @Test
  void theArithmeticDoesNotReachTheEngine() {
    classes()
        .that()
        .resideInAnyPackage(ARITHMETIC)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(spiAnd(ARITHMETIC))
        .check(module("core"));
  }

  /** The helpers are held to the rule as well, or one of them could be the back door. */
  @Test
  void builtInPluginsHaveNoBackDoorToTheEngine() {
    classes()
        .that()
        .resideInAnyPackage(BUILT_IN_PLUGINS)
        .or()
        .resideInAnyPackage(BROWSER_HELPERS)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            spiAnd(BUILT_IN_PLUGINS, BROWSER_HELPERS, REQUEST_MONITOR, ARITHMETIC, TEAVM))
        .check(module("browser"));
  }

  @Test
  void theDemoSiteUsesOnlyTheBuiltBundles() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(SPI, "dev.usher.core..", "dev.usher.browser..")
        .check(module("demo-site"));
  }

  private static String[] spiAnd(String[]... packages) {
    return Stream.concat(
            Stream.of(SPI, "java..", "org.jspecify.annotations"),
            Stream.of(packages).flatMap(Stream::of))
        .toArray(String[]::new);
  }

  private static JavaClasses module(String name) {
    return new ClassFileImporter().importPath(Requirements.ROOT.resolve(name + "/target/classes"));
  }
}
