package dev.usher.demo.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.ChromiumPage;
import dev.usher.e2e.harness.Page;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What is asked of every page, in the state that a test has brought it to. */
final class Audit {
  private static final String SERIOUS_FINDINGS =
      """
      axe.run({ resultTypes: ['violations'] }).then((results) => results.violations
        .filter((rule) => ['serious', 'critical'].includes(rule.impact))
        .flatMap((rule) => rule.nodes.map((node) => `${node.target}: ${node.failureSummary}`)))""";

  // axe-core looks into a frame only if it runs there too.
  private static final String ADD_AXE =
      """
      Promise.all([window, ...Array.from(frames)]
        .filter((view) => !view.axe && view.document.querySelector('script[nonce]'))
        .map(({ document }) => new Promise((onload, onerror) => {
          const { nonce } = document.querySelector('script[nonce]');
          const script = document.createElement('script');
          document.head.append(Object.assign(script, { src: '%s', nonce, onload, onerror }));
        }))).then(() => true)""";

  private Audit() {}

  /**
   * Checks the console and, in Chromium, accessibility and layout in both schemes and both sizes.
   *
   * @param demonstrated parts of the URLs whose requests the page lets fail on purpose
   */
  static void check(Page page, String name, String... demonstrated) {
    assertThat(page.problems()).isEmpty();
    if (!(page instanceof ChromiumPage chromium)) {
      return;
    }
    assertThat(chromium.browserLog())
        .filteredOn(line -> line.startsWith("SEVERE"))
        .allMatch(line -> Stream.of(demonstrated).anyMatch(line::contains));
    // Contrast depends on the scheme and the other rules on the size, so two runs cover all four.
    look(chromium, name, "light", 1280, true);
    look(chromium, name, "dark", 1280, false);
    look(chromium, name, "light", 360, false);
    look(chromium, name, "dark", 360, true);
    chromium.viewport(1280, 800);
  }

  static List<Object> seriousFindings(Page page) {
    page.eval(ADD_AXE.formatted(page.site().library("axe-core/axe.min.js")));
    return page.list(SERIOUS_FINDINGS);
  }

  private static void look(
      ChromiumPage page, String name, String scheme, int width, boolean withAxe) {
    String view = name + "-" + scheme + "-" + width;
    page.viewport(width, 800)
        .cdp(
            "Emulation.setEmulatedMedia",
            Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
    page.eval("new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)))");
    if (Boolean.getBoolean("usher.screenshots")) {
      page.screenshot(view);
    }
    assertThat(page.number("document.documentElement.scrollWidth"))
        .as("the width of " + view)
        .isLessThanOrEqualTo(width);
    if (withAxe) {
      assertThat(seriousFindings(page)).as("axe-core on " + view).isEmpty();
    }
  }
}
