package dev.usher.e2e.consent;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.ChromiumPage;
import dev.usher.e2e.harness.InChromium;
import dev.usher.e2e.support.Scenes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The recipe in docs/consent.md, as it stands, with the real vanilla-cookieconsent. */
class CookieConsentTest {
  private static String recipe() throws IOException {
    String docs = Files.readString(Path.of("..", "docs", "consent.md"));
    int start = docs.indexOf("```html", docs.indexOf("## vanilla-cookieconsent")) + 7;
    return docs.substring(start, docs.indexOf("```", start));
  }

  private static void open(ChromiumPage page) throws IOException {
    page.site().library("vanilla-cookieconsent/dist/cookieconsent.umd.js");
    page.site().serve("/analytics.js", "window.runs = (window.runs || 0) + 1");
    // The banner hides itself from automated browsers.
    page.beforeEachDocument("Object.defineProperty(navigator, 'webdriver', {value: false})");
    page.open("<body>" + recipe(), "Cache-Control", "no-cache");
  }

  private static void answer(ChromiumPage page, String button) {
    page.waitFor("getComputedStyle(document.querySelector('.cm')).opacity === '1'");
    page.run("document.querySelector('.cm [data-role=" + button + "]').click()");
  }

  @InChromium
  void acceptingRunsTheScriptNowAndOnTheNextVisit(ChromiumPage page) throws IOException {
    open(page);
    page.eval("usher.wait('load then idle')");
    assertThat(page.site().hits("/analytics.js")).isZero();

    answer(page, "all");
    page.waitFor("window.runs === 1");
    page.visit("/test.html").waitFor("window.runs === 1");
    assertThat(page.problems()).isEmpty();
  }

  @InChromium
  void rejectingLoadsNothing(ChromiumPage page) throws IOException {
    open(page);
    answer(page, "necessary");
    page.waitFor("usher.consent().necessary").eval("usher.wait('load then idle')");
    Scenes.settle(page);

    assertThat(page.site().hits("/analytics.js")).isZero();
  }

  @InChromium
  void aWithdrawalOnAnotherPageIsSeenAfterARestore(ChromiumPage page) throws IOException {
    open(page);
    answer(page, "all");
    page.waitFor("window.runs === 1");
    page.run("window.told = 0; usher.on('withdrawn', () => told++)");
    page.run("addEventListener('pageshow', (event) => (window.restored = event.persisted))");

    page.site().serve("/other.html", "<!doctype html><body>" + recipe());
    page.visit("/other.html").waitFor("usher.consent().analytics");
    page.run("CookieConsent.acceptCategory([]); setTimeout(() => history.back())");

    page.waitFor("window.restored");
    assertThat(page.map("usher.consent()")).containsEntry("analytics", false);
    assertThat(page.eval("told")).isEqualTo(1);
  }
}
