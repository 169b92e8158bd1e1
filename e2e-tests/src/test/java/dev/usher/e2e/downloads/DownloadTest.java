package dev.usher.e2e.downloads;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.ChromiumPage;
import dev.usher.e2e.harness.InBothBrowsers;
import dev.usher.e2e.harness.InChromium;
import dev.usher.e2e.harness.Page;
import dev.usher.e2e.harness.ScriptError;
import dev.usher.e2e.harness.Wait;
import dev.usher.e2e.support.QueuePage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

class DownloadTest {
  private static final String JSON = "{\"name\":\"Zoë €\"}";

  @InBothBrowsers
  void deliversEachKindOfData(Page page) {
    QueuePage.open(page);

    assertThat(
            page.list(
                "usher.load(['{{vendor}}/a.json', '{{vendor}}/b.txt', '{{vendor}}/c.bin?size=3'])"))
        .containsExactly(Map.of("name", "a"), "b", List.of(0, 1, 2));
    assertThat(page.eval("usher.load('{{vendor}}/a.json', { type: 'text' })"))
        .isEqualTo("{\"name\":\"a\"}");
    assertThat(page.problems()).isEmpty();
  }

  @InBothBrowsers
  void falsyAndEmptyBodiesAreValues(Page page) {
    QueuePage.open(page);
    for (String value : List.of("0", "false", "\"\"", "null")) {
      page.site().serve("/a.json", value);
      assertThat(page.text("usher.load('/a.json').then((got) => '' + JSON.stringify(got))"))
          .isEqualTo(value);
    }
    assertThat(page.text("usher.load('{{vendor}}/a.txt?fault=empty')")).isEmpty();
    assertThat(page.list("usher.load('{{vendor}}/a.bin?status=204')")).isEmpty();
    assertThat(page.is("usher.load('{{vendor}}/a.json?status=204').then((got) => got === null)"))
        .isTrue();
  }

  @InBothBrowsers
  void sharesADownloadOnlyWhileItIsInFlight(Page page) {
    QueuePage.open(page).eval("Promise.all(times(3, () => usher.load('{{vendor}}/a.json')))");
    assertThat(page.vendor().hits("/a.json")).isEqualTo(1);

    page.eval("usher.load('{{vendor}}/a.json')");
    assertThat(page.vendor().hits("/a.json")).isEqualTo(2);
  }

  @InChromium
  void keepsNoBodyOnceDelivered(ChromiumPage page) {
    QueuePage.open(page)
        .run("window.body = new WeakRef(await usher.load('{{vendor}}/a.bin', { id: 'a' }))");

    Wait.until(
        "the body to be collected",
        () -> {
          page.cdp("HeapProfiler.collectGarbage", Map.of());
          return page.is("!body.deref()");
        });
    assertThat(page.text("usher.job('a').state")).isEqualTo("done");
  }

  @InBothBrowsers
  void passesRequestOptions(Page page) {
    page.site().handle("/echo.txt", exchange -> exchange.send(exchange.body()));
    QueuePage.open(page);
    for (String headers : List.of("{ 'X-Key': 'k' }", "[['X-Key', 'k']]")) {
      assertThat(
              page.text(
                  """
                  usher.load('/echo.txt', { request: { method: 'PUT', body: 'sent', headers: %s } })"""
                      .formatted(headers)))
          .isEqualTo("sent");
    }

    assertThat(page.site().requests("/echo.txt"))
        .extracting(hit -> hit.method() + " " + hit.header("X-Key"))
        .containsExactly("PUT k", "PUT k");
  }

  @InChromium
  void refusesAnImpossibleRequestWithoutRetrying(Page page) {
    ScriptError error =
        QueuePage.open(page)
            .failure("usher.load('/a.txt', { id: 'a', retry: 3, request: { body: 'in a GET' } })");

    assertThat(error.code()).isEqualTo("invalid");
    assertThat(page.eval("usher.job('a').attempts")).isEqualTo(1);
  }

  @InBothBrowsers
  void neverDeliversWhatFailsItsIntegrity(Page page) {
    String wrong = "sha256-" + "A".repeat(43) + "=";

    assertThat(
            QueuePage.open(page)
                .failure("usher.load('{{vendor}}/a.txt', { attrs: { integrity: '" + wrong + "' }})")
                .code())
        .isEqualTo(page.is("window.fetch") ? "network" : "blocked");
  }

  @InBothBrowsers
  void reportsAnHttpErrorWithItsStatus(Page page) {
    ScriptError error =
        QueuePage.open(page).failure("usher.load('{{vendor}}/a.json?status=404', { retry: 2 })");

    assertThat(new HashMap<Object, Object>(error.properties()))
        .containsAllEntriesOf(
            Map.of(
                "name",
                "UsherError",
                "code",
                "http",
                "status",
                404,
                "id",
                "#1",
                "url",
                page.vendor().url("/a.json?status=404"),
                "message",
                "HTTP 404 from " + page.vendor().url("/a.json?status=404")));
    assertThat(page.vendor().hits("/a.json")).isEqualTo(1);
  }

  @InChromium
  void aBrokenTransferIsANetworkError(Page page) {
    QueuePage.open(page);
    for (String query : List.of("fault=reset", "fault=truncate", "cors=false")) {
      assertThat(page.failure("usher.load('{{vendor}}/a.bin?" + query + "')").code())
          .isEqualTo("network");
    }
    assertThat(page.problems()).isEmpty();
  }

  @InBothBrowsers
  void readsMarksAndCharsets(Page page) {
    QueuePage.open(page);
    for (var charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
      page.site()
          .serve("/a.json", ("\uFEFF" + JSON).getBytes(charset))
          .header("Content-Type", "application/json; charset=iso-8859-1");
      assertThat(page.text("usher.load('/a.json', { type: 'text' })")).isEqualTo(JSON);
      assertThat(page.map("usher.load('/a.json')")).isEqualTo(Map.of("name", "Zoë €"));
    }
    page.site()
        .serve("/a.txt", "Zoë".getBytes(ISO_8859_1))
        .header("Content-Type", "text/plain; Charset=\"ISO-8859-1\"");
    assertThat(page.text("usher.load('/a.txt')")).isEqualTo("Zoë");
    for (String type : List.of("text/plain", "text/plain; charset=klingon")) {
      page.site().serve("/a.txt", "Zoë".getBytes(UTF_8)).header("Content-Type", type);
      assertThat(page.text("usher.load('/a.txt')")).isEqualTo("Zoë");
    }
  }

  @InBothBrowsers
  void saysWhenJsonIsHtmlOrBroken(Page page) {
    page.site().serve("/a.json", "\n<!doctype html><h1>Sign in</h1>");
    page.site().serve("/b.json", "{\"cut\":");
    ScriptError html = QueuePage.open(page).failure("usher.load('/a.json')");

    assertThat(html.code()).isEqualTo("invalid");
    assertThat(html.message()).contains("/a.json sent HTML, not JSON");
    assertThat(page.failure("usher.load('/b.json')").message()).contains("sent invalid JSON");
  }
}
