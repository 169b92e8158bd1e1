package dev.usher.demo.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.InChromium;
import dev.usher.e2e.harness.InHtmlUnit;
import dev.usher.e2e.harness.Page;

class PrefetchPageTest {
  @InChromium
  void opensThePrefetchedGalleryWithoutAnotherRequest(Page page) {
    Screen screen = Screen.visit(page, "/prefetch").awaitText("#status", "has not run");
    assertThat(page.vendor().paths()).hasSize(5).allMatch(path -> path.contains("/warm/"));

    screen.click("#open").awaitText("#warm-time", "s").awaitText("#cold-time", "s");

    assertThat(page.vendor().paths()).hasSize(9).doesNotHaveDuplicates();
    Audit.check(page, "prefetch");

    screen.click("#reset").awaitText("#cold-time", "–");
  }

  @InHtmlUnit
  void prefetchesWithoutRunningTheScript(Page page) {
    Screen screen = Screen.visit(page, "/prefetch").awaitText("#status", "has not run");

    screen.click("#open");

    assertThat(page.number("document.querySelectorAll('.swatches img').length")).isEqualTo(8);
    Audit.check(page, "prefetch");
  }
}
