package dev.usher.e2e.legacy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.ChromiumPage;
import dev.usher.e2e.harness.InChromium;
import dev.usher.e2e.support.Scenes;

/** Real libraries from npm, through tags, under a policy that lets them reach only this machine. */
class LibrariesTest {
  private static void open(ChromiumPage page, String html) {
    page.open(
        Scenes.USHER + html, Scenes.CSP, "default-src 'self' {{vendor}}; " + Scenes.NONCE_ONLY);
  }

  @InChromium
  void posthogSendsAnEventThatWasCapturedBeforeConsent(ChromiumPage page) {
    page.vendor()
        .handle(
            "/ph/*", exchange -> exchange.header("Access-Control-Allow-Origin", "*").send("{}"));
    // PostHog drops the events of automated browsers unless told otherwise.
    open(
        page,
        """
        <script nonce="r4nd0m" type="text/usher" id="posthog-js" data-src="%s"
          data-consent="analytics" data-stubs="posthog.init posthog.capture"></script>"""
            .formatted(page.vendor().library("posthog-js/dist/array.no-external.js")));
    page.run(
        """
        window.sent = [];
        posthog.init('token', {api_host: '{{vendor}}/ph', opt_out_useragent_filter: true,
          request_batching: false, capture_pageview: false, advanced_disable_flags: true,
          before_send: (event) => (sent.push(event.event), event)});
        posthog.capture('signed up');""");
    assertThat(page.vendor().connections()).isZero();

    page.run("usher.consent({analytics: true})");
    page.vendor().awaitHit("/ph/e/");
    assertThat(page.list("sent")).contains("signed up");
    assertThat(page.problems()).isEmpty();
  }

  @InChromium
  void leafletDrawsAMapWithItsStylesheet(ChromiumPage page) {
    open(
        page,
        """
        <style nonce="r4nd0m">#map { width: 300px; height: 200px; margin-top: 5000px }</style>
        <div id="map"></div>
        <link nonce="r4nd0m" id="look" rel="stylesheet" data-usher-src="%s" data-when="visible(#map)">
        <script nonce="r4nd0m" type="text/usher" id="leaflet" data-src="%s" data-when="visible(#map)" data-ready="L.map"></script>
        <script nonce="r4nd0m" type="text/usher" data-after="look leaflet" data-when="now">
          const view = L.map('map').setView([0, 0], 2);
          L.tileLayer('{{vendor}}/{z}/{x}/{y}/tile.png').addTo(view);
          L.marker([0, 0]).addTo(view);
        </script>"""
            .formatted(
                page.vendor().library("leaflet/dist/leaflet.css"),
                page.vendor().library("leaflet/dist/leaflet.js")));
    Scenes.settle(page);
    assertThat(page.vendor().connections()).isZero();

    page.run("map.scrollIntoView()");
    page.waitFor("document.querySelector('.leaflet-tile-loaded').naturalWidth");
    page.waitFor("document.querySelector('.leaflet-marker-icon').naturalWidth");
    assertThat(page.text("getComputedStyle(map).overflow")).isEqualTo("hidden");
    assertThat(page.problems()).isEmpty();
  }

  @InChromium
  void chartJsPaintsABar(ChromiumPage page) {
    open(
        page,
        """
        <canvas id="chart" width="200" height="100"></canvas>
        <script nonce="r4nd0m" type="text/usher" id="library" data-src="%s" data-ready="Chart"></script>
        <script nonce="r4nd0m" type="text/usher" id="draw" data-after="library">
          new Chart(chart, {
            type: 'bar',
            data: { labels: ['a'], datasets: [{ data: [5], backgroundColor: '#ff0000' }] },
            options: { animation: false, responsive: false, plugins: { legend: false } },
          });
        </script>"""
            .formatted(page.vendor().library("chart.js/dist/chart.umd.min.js")));
    Scenes.awaitState(page, "draw", "done");

    assertThat(page.list("[...chart.getContext('2d').getImageData(110, 50, 1, 1).data]"))
        .containsExactly(255, 0, 0, 255);
    assertThat(page.problems()).isEmpty();
  }
}
