package dev.usher.e2e.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.opentest4j.TestAbortedException;

/** Every browser test trusts these instruments, so each is shown to register what it watches. */
class HarnessTest {
  @InBothBrowsers
  void givesValuesAndErrors(Page page) {
    page.open("<p>é</p>");

    assertThat(
            page.list("[1, 1.5, undefined, { a: true }, document.body, document.body.textContent]"))
        .containsExactly(1, 1.5, null, Map.of("a", true), "<body>", "é");
    assertThat(page.run("const n = 2; return new Promise((r) => setTimeout(() => r(n), 10));"))
        .isEqualTo(2);
    assertThat(page.failure("Promise.reject(Object.assign(new Error('no'), { code: 'http' }))"))
        .extracting(ScriptError::name, ScriptError::message, ScriptError::code)
        .containsExactly("Error", "no", "http");
    assertThat(page.failure("Promise.reject()").message()).isEqualTo("null");
    assertThatThrownBy(() -> page.eval("nothing.here")).hasMessageContaining("ReferenceError");
    assertThatThrownBy(() -> page.eval("1 +")).hasMessageContaining("parse");
    assertThatThrownBy(() -> page.failure("1")).hasMessageContaining("should fail");
  }

  @InBothBrowsers
  void explainsAWaitThatFails(Page page) {
    page.open("<script src='{{vendor}}/a.js'></script><script>console.warn('a clue')</script>");
    page.deadline(Duration.ofSeconds(1));

    assertThatThrownBy(() -> page.waitFor("vendorLog.length > 1"))
        .hasMessageContainingAll("vendorLog.length > 1", "a clue", "GET /a.js");
    assertThatThrownBy(() -> page.eval("new Promise(() => {})")).hasMessageContaining("not settle");
  }

  @InBothBrowsers
  void seesTheConsoleAndUncaughtErrors(Page page) {
    page.open("<script>console.log('a', 1); console.error('b'); throw new Error('c')</script>");

    assertThat(page.console()).containsExactly("log: a 1", "error: b");
    assertThat(page.errors()).singleElement().asString().contains("Error: c");
    assertThat(page.problems()).hasSize(2);
    assertThat(page.open("<p>").problems()).isEmpty();
  }

  @InBothBrowsers
  void clicksAndTypes(Page page) {
    page.open("<div style='height: 3000px'></div><input onclick='window.clicked = true'>");

    page.click("input").type("ab").waitFor("document.querySelector('input').value === 'ab'");

    assertThat(page.is("window.clicked")).isTrue();
  }

  @InBothBrowsers
  void servesRoutesStandInsAndLibraries(Page page) {
    page.site().serve("/own.js", "vendorLog.push('own')");
    page.open(
        """
        <script src="{{vendor}}/a.js"></script>
        <script src="/own.js?x=1"></script>
        <script src="/stand-in/b.js"></script>
        <script src="%s"></script>"""
            .formatted(page.vendor().library("requirejs/require.js")));

    assertThat(page.waitForRun("a", "b").ran()).containsExactly("a", "own", "b");
    assertThat(page.text("typeof define")).isEqualTo("function");
    assertThat(page.site().requests("/own.js")).extracting(Hit::query).containsExactly("x=1");
  }

  @InBothBrowsers
  void reachesNoOtherAddress(Page page) throws IOException {
    AtomicInteger hits = new AtomicInteger();
    HttpServer elsewhere = HttpServer.create();
    try {
      elsewhere.bind(new InetSocketAddress("127.0.0.2", 0), 0);
    } catch (IOException e) {
      Assumptions.abort("This machine has no second loopback address to play another host");
    }
    elsewhere.createContext(
        "/",
        exchange -> {
          hits.incrementAndGet();
          exchange.close();
        });
    elsewhere.start();
    try {
      page.open(
          "<script src='http://127.0.0.2:%s/a.js' onerror='window.failed = true'></script>"
              .formatted(elsewhere.getAddress().getPort()));

      page.waitFor("window.failed");
      assertThat(hits).hasValue(0);
    } finally {
      elsewhere.stop(0);
    }
  }

  @InChromium
  void seesViolationsAndRejections(ChromiumPage page) {
    page.open(
        "<script>1</script><script nonce=n>Promise.reject(new Error('lost'))</script>",
        "Content-Security-Policy",
        "script-src 'nonce-n'");

    assertThat(page.violations()).containsExactly("script-src-elem inline");
    assertThat(page.rejections()).containsExactly("Error: lost");
    assertThat(page.problems()).hasSize(2);
    assertThat(page.failure("eval('1')").name()).isEqualTo("EvalError");
  }

  @InChromium
  void holdsAnAnswerUntilReleased(ChromiumPage page) {
    Gate gate = page.vendor().hold("/a.js");
    page.begin("<script async src='{{vendor}}/a.js'></script>");
    page.vendor().awaitHit("/a.js");
    assertThat(page.settle().ran()).isEmpty();

    gate.release();

    page.waitForRun("a");
    assertThat(page.vendor().aborted("/a.js")).isZero();
  }

  @InChromium
  void seesAbortedTransfers(ChromiumPage page) {
    page.vendor().hold("/held.json");
    page.vendor().stream("/begun.txt").send("half");
    List<String> paths = List.of("/held.json", "/begun.txt", "/hung.js");
    page.open("<script>const abort = new AbortController()</script>");
    for (String path : paths) {
      page.run("fetch('{{vendor}}%s?fault=hang', { signal: abort.signal })".formatted(path));
      page.vendor().awaitHit(path);
    }

    page.run("abort.abort()");

    paths.forEach(page.vendor()::awaitAborted);
    assertThat(paths).allMatch(path -> page.vendor().aborted(path) == 1);
  }

  @InChromium
  @WithTabs
  void countsAConnectionWithoutARequest(ChromiumPage page) {
    Origin hinted = page.newOrigin();

    page.open("<link rel=preconnect href='" + hinted + "'>");

    Wait.until("a connection", () -> hinted.connections() > 0);
    assertThat(hinted.requests()).isEmpty();
    assertThat(page.vendor().connections()).isZero();
  }

  @InChromium
  void streamsADocument(ChromiumPage page) {
    Route document = page.stream("<p id=first>");
    page.waitFor("window.first");
    assertThat(page.text("document.readyState")).isEqualTo("loading");

    document.send("<p id=second>").end();

    page.waitFor("window.second && document.readyState === 'complete'");
  }

  @InChromium
  void tapsWithAFinger(ChromiumPage page) {
    page.open("<button onclick='window.by = [event.pointerType, event.isTrusted]'>Go</button>");

    page.tap("button").waitFor("window.by");

    assertThat(page.list("by")).containsExactly("touch", true);
  }

  @InChromium
  void opensASecondTabAndTakesScreenshots(ChromiumPage page) {
    page.open(
        "<script>localStorage.tabs = 1 + Number(localStorage.tabs ?? 0); var n = localStorage.tabs</script>");
    ChromiumPage other = page.newTab().viewport(300, 200);

    assertThat(other.visit("/test.html").list("[n, innerWidth]")).containsExactly("2", 300);
    assertThat(page.text("n")).isEqualTo("1");
    assertThat(other.screenshot("harness")).isNotEmptyFile();
  }

  @InChromium
  @WithTabs
  void aTabIsHiddenWhileAnotherIsInUse(ChromiumPage page) {
    page.open(
        "<script>document.onvisibilitychange = () => fetch(`/${document.visibilityState}`)</script>");

    page.newTab();
    page.site().awaitHit("/hidden");

    page.waitFor("document.visibilityState === 'visible'");
  }

  @InChromium
  void returnsThroughTheBackForwardCache(ChromiumPage page) {
    page.site().serve("/other.html", "<p>");
    page.open(
        "<script>onpageshow = (event) => { window.restored = event.persisted; }</script>",
        "Cache-Control",
        "no-cache");

    page.visit("/other.html").run("setTimeout(() => history.back())");

    assertThat(page.waitFor("'restored' in window").is("restored")).isTrue();
  }

  @InChromium
  void letsAServiceWorkerTakeControl(ChromiumPage page) {
    page.site().serve("/worker.js", "onactivate = () => clients.claim()");

    page.open("<script>navigator.serviceWorker.register('/worker.js')</script>");

    page.waitFor("navigator.serviceWorker.controller");
    assertThat(page.problems()).isEmpty();
  }

  @InChromium
  void leavesNoTraceThatAStrictPageCouldNotice(ChromiumPage page) {
    page.open("<iframe></iframe>", "Content-Security-Policy", "require-trusted-types-for 'script'");

    assertThat(page.list("Object.keys(window).filter((name) => !(name in frames[0]))"))
        .containsExactly("0");
    assertThat(page.problems()).isEmpty();
  }

  @Test
  void whatIsMissingSkipsATestExceptUnderCi() {
    assertThat(Requirements.missing("no browser", false)).isInstanceOf(TestAbortedException.class);
    assertThat(Requirements.missing("no browser", true))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("no browser");
  }
}
