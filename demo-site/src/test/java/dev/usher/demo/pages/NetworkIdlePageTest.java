package dev.usher.demo.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.InChromium;
import dev.usher.e2e.harness.InHtmlUnit;
import dev.usher.e2e.harness.Page;

class NetworkIdlePageTest {
  @InChromium
  void onlyTheWorkerSeesThePixel(Page page) {
    Screen screen = Screen.visit(page, "/network-idle");

    page.waitFor(verdict("alone") + ".includes('the pixel still in flight')");
    page.waitFor(verdict("helped") + ".includes('Fired')");

    assertThat(page.text(verdict("helped"))).contains("nothing in flight");
    assertThat(page.list("(await navigator.serviceWorker.getRegistrations()).map((r) => r.scope)"))
        .containsExactly(page.site().url("/network-idle/helped"));
    Audit.check(page, "network-idle");

    screen.click("#again");
    page.site().awaitHits("/network-idle/alone", 2);
    page.site().awaitHits("/network-idle/helped", 2);
  }

  @InHtmlUnit
  void saysSoWhereThereIsNoWorker(Page page) {
    Screen.visit(page, "/network-idle").awaitText("#no-worker", "No service worker here");

    page.waitFor(verdict("alone") + ".includes('Fired')");

    Audit.check(page, "network-idle");
  }

  private static String verdict(String frame) {
    return Screen.element("#" + frame) + ".contentDocument.querySelector('#verdict').textContent";
  }
}
