package dev.usher.e2e.living;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.Page;
import dev.usher.e2e.support.Scenes;
import java.util.List;

/** Pages with a gated element of every kind, for a router to leave and to bring back. */
final class Routed {
  static final List<String> FILES = List.of("/track.js", "/film.html", "/pixel.png", "/look.css");
  static final String GATED =
      """
      <script type="text/usher" data-src="{{vendor}}/track.js" data-consent="ads"></script>
      <script type="text/usher" data-consent="ads">vendorLog.push('inline')</script>
      <iframe data-usher-src="{{vendor}}/film.html" data-consent="ads"></iframe>
      <img data-usher-src="{{vendor}}/pixel.png" data-consent="ads">
      <link rel="stylesheet" data-usher-src="{{vendor}}/look.css" data-consent="ads">""";
  static final String USHER =
      "<script>var vendorLog = []</script><script src='/usher/usher.js' data-when='now'></script>";

  private Routed() {}

  static List<Integer> hits(Page page) {
    return FILES.stream().map(page.vendor()::hits).toList();
  }

  static void grant(Page page) {
    page.run("usher.consent({ ads: true })");
    page.waitFor("document.querySelectorAll('body [data-usher-state=done]').length === 5");
  }

  static void follow(Page page, String link, String heading) {
    page.run("document.querySelector('" + link + "').click()");
    awaitHeading(page, heading);
  }

  static void back(Page page, String heading) {
    page.run("history.back()");
    awaitHeading(page, heading);
  }

  static void awaitHeading(Page page, String heading) {
    page.waitFor(
        "document.querySelector('h1').textContent === '"
            + heading
            + "' && !document.querySelector('[aria-busy]')");
  }

  /** Grants, leaves by the first link, withdraws, comes back, and grants again. */
  static void assertBackAsksForConsent(Page page) {
    grant(page);
    follow(page, "a", "Two");
    page.run("usher.consent({ ads: false })");
    back(page, "One");
    Scenes.settle(page);
    assertThat(hits(page)).containsOnly(1);

    grant(page);
    assertThat(Scenes.ran(page)).containsExactly("track", "inline");
    assertThat(page.vendor().hits("/track.js")).isOne();
    assertThat(page.text("document.querySelector('iframe').src")).endsWith("/film.html");
    assertThat(page.eval("document.querySelector('img').naturalWidth")).isEqualTo(160);
    assertThat(page.problems()).isEmpty();
  }
}
