package dev.usher.demo.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.ChromiumPage;
import dev.usher.e2e.harness.InBothBrowsers;
import dev.usher.e2e.harness.InChromium;
import dev.usher.e2e.harness.Page;

class OrderPageTest {
  @InBothBrowsers
  void runsInOrderAndAgain(Page page) {
    Screen screen = Screen.visit(page, "/order").awaitText("#ran", "library, plugin, app");
    assertThat(page.ran()).containsExactly("library", "plugin", "app");

    screen.click("#order");
    page.waitFor("vendorLog.length === 6");

    assertThat(page.ran()).containsExactly("library", "plugin", "app", "library", "plugin", "app");
    assertThat(page.problems()).isEmpty();
  }

  @InChromium
  void showsLaterScriptsFetchedWhileTheFirstIsNot(Page page) {
    Screen screen = Screen.visit(page, "/order").awaitJob("app", "done");
    page.run("ui.freshFolder = () => '{{vendor}}/again'");
    page.vendor().hold("/again/library.js");

    screen.click("#order").awaitJob("app", "fetched").awaitJob("plugin", "fetched");

    assertThat(screen.text(Screen.row("library") + " .chip")).isEqualTo("fetching");
  }

  @InBothBrowsers
  void showsEachFailureAndEachRescue(Page page) {
    Screen screen = Screen.visit(page, "/order").awaitJob("app", "done").click("#fail");

    screen.awaitJob("missing", "failed").awaitReason("needs-it", "dependency");
    screen.awaitReason("flaky", "Done at attempt 3").awaitJob("patient", "done");
    screen.awaitJob("mirrored", "done");
    // HtmlUnit stands still while it loads a script, so no timeout can come first.
    if (page instanceof ChromiumPage) {
      screen.awaitReason("silent", "timeout");
    }

    assertThat(page.ran()).containsSubsequence("c", "d").contains("e").doesNotContain("a", "b");
    Audit.check(page, "order", "status=404", "fail=2", "status=502");
  }
}
