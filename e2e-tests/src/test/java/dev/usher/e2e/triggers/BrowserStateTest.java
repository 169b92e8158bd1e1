package dev.usher.e2e.triggers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.ChromiumPage;
import dev.usher.e2e.harness.InBothBrowsers;
import dev.usher.e2e.harness.InChromium;
import dev.usher.e2e.harness.InHtmlUnit;
import dev.usher.e2e.harness.Page;
import dev.usher.e2e.harness.ScriptError;
import dev.usher.e2e.harness.WithTabs;

class BrowserStateTest {
  @InChromium
  void worksWithoutIdleCallbacksOrAScheduler(ChromiumPage page) {
    page.beforeEachDocument(
        "delete window.requestIdleCallback; delete window.cancelIdleCallback; delete window.scheduler;");
    page.open("{{usher}}<script type=text/usher data-src='{{vendor}}/a.js'></script>");

    assertThat(page.waitForRun("a").map("usher.wait('idle(timeout=0)')"))
        .containsEntry("didTimeout", false);
    assertThat(page.text("typeof requestIdleCallback + typeof scheduler"))
        .isEqualTo("undefinedundefined");
    assertThat(page.problems()).isEmpty();
  }

  @InHtmlUnit
  void aTasksSignalAbortsWhereTheBrowsersControllerIsEmpty(Page page) {
    page.open("{{usher}}");

    ScriptError error =
        page.failure(
            """
            usher.run((signal) => new Promise(() => {
              signal.addEventListener('abort', () => { window.heard = signal.aborted; });
            }), { timeout: 20 })""");

    assertThat(error.code()).isEqualTo("timeout");
    assertThat(page.eval("heard")).isEqualTo(true);
  }

  @InChromium
  @WithTabs
  void aHiddenTabSettlesItsPromisesAndKeepsItsRateOnReturn(ChromiumPage page) {
    page.open("{{usher}}")
        .run(
            """
            window.starts = [];
            usher.lane('slow', { interval: 100 });
            document.addEventListener('visibilitychange', async () => {
              usher.load('{{vendor}}/back.js', { when: 'foreground' });
              window.paced = Promise.all(Array.from({ length: 15 },
                () => usher.run(() => starts.push(performance.now()), { lane: 'slow' })));
              await usher.load(['{{vendor}}/a.js', '{{vendor}}/b.js'], { when: 'idle(timeout=1s) then 10ms' });
              for (let count = 0; count < 100; count++) await usher.load({ type: 'script', content: '1' });
              fetch('/settled-' + document.visibilityState);
            }, { once: true });""");

    page.newTab().open("<p>In front");
    page.site().awaitHit("/settled-hidden");
    assertThat(page.vendor().paths()).containsExactlyInAnyOrder("/a.js", "/b.js");

    page.waitForRun("back").eval("paced");
    // A busy system may suspend a hidden tab between a slot and its task, but never the other way.
    page.run(
        "window.slots = usher.jobs().filter(({ lane }) => lane === 'slow').map(({ timings }) => timings.applying)");
    assertThat(page.number("Math.min(...slots.slice(1).map((at, before) => at - slots[before]))"))
        .isGreaterThan(99.9);
    assertThat(page.list("starts.map((at, task) => at >= slots[task])"))
        .hasSize(15)
        .containsOnly(true);
  }

  /** Chromium does not prerender under DevTools, so the page plays that part. */
  @InBothBrowsers
  void deferredScriptsWaitForActivation(Page page) {
    page.open(
        """
        <script>Object.defineProperty(document, 'prerendering', { value: true, writable: true })</script>
        {{usher}}
        <script type="text/usher" data-src="{{vendor}}/deferred.js" data-when="load"></script>
        <script type="text/usher" data-src="{{vendor}}/now.js" data-when="now"></script>""");

    page.waitForRun("now").settle();
    assertThat(page.vendor().paths()).containsExactly("/now.js");
    page.run(
        "document.prerendering = false; document.dispatchEvent(new Event('prerenderingchange'))");

    page.waitForRun("deferred");
  }
}
