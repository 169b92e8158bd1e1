package dev.usher.e2e.loading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.Gate;
import dev.usher.e2e.harness.InBothBrowsers;
import dev.usher.e2e.harness.InChromium;
import dev.usher.e2e.harness.InHtmlUnit;
import dev.usher.e2e.harness.Page;
import dev.usher.e2e.harness.ScriptError;
import java.util.List;

/** Downloads overlap, execution keeps its order, and there is a last look in between. */
class PhasesTest {
  private static final String SIX =
      "usher.load(['a', 'b', 'c', 'd', 'e', 'f'].map((name) => '{{vendor}}/' + name + '.js%s'))";

  @InChromium
  void sixScriptsDownloadTogetherAndRunInOrder(Page page) {
    List<String> paths = List.of("/a.js", "/b.js", "/c.js", "/d.js", "/e.js", "/f.js");
    List<Gate> answers = paths.stream().map(page.vendor()::hold).toList();
    page.open("{{usher}}").run("window.all = " + SIX.formatted(""));

    page.vendor().awaitHit(paths.toArray(String[]::new));
    for (int last = 5; last > 0; last--) {
      answers.get(last).release();
      page.waitFor("usher.jobs()[" + last + "].state === 'fetched'");
    }
    assertThat(page.ran()).isEmpty();
    answers.get(0).release();
    page.eval("all");

    assertThat(page.ran()).containsExactly("a", "b", "c", "d", "e", "f");
    assertThat(page.vendor().paths()).containsExactlyInAnyOrderElementsOf(paths);
    assertThat(page.is("document.querySelector('link')")).isFalse();
  }

  @InHtmlUnit
  void withoutPreloadTheyStillRunInOrderOnOneHitEach(Page page) {
    page.open("{{usher}}").eval(SIX.formatted("?delay=' + (name < 'c' ? 80 : 0) + '"));

    assertThat(page.ran()).containsExactly("a", "b", "c", "d", "e", "f");
    assertThat(page.vendor().paths()).hasSize(6);
  }

  @InChromium
  void asyncLeavesTheOrder(Page page) {
    Gate answer = page.vendor().hold("/a.js");
    page.open("{{usher}}")
        .run(
            "usher.load(['{{vendor}}/a.js', '{{vendor}}/b.js', { url: '{{vendor}}/c.js', async: true }])");

    page.waitForRun("c");
    answer.release();

    assertThat(page.waitForRun("b").ran()).containsExactly("c", "a", "b");
  }

  @InBothBrowsers
  void aListRejectsWithItsFirstFailureAndGoesOn(Page page) {
    ScriptError error =
        page.open("{{usher}}")
            .failure("usher.load(['{{vendor}}/a.js?status=500', '{{vendor}}/b.js'])");

    assertThat((String) error.get("url")).contains("/a.js");
    assertThat(page.waitForRun("b").ran()).containsExactly("b");
  }

  @InBothBrowsers
  void inlineScriptsAndStylesKeepTheirPlace(Page page) {
    page.open("{{usher}}<p id=p data-vendor=green>text");

    List<Object> values =
        page.list(
            """
            usher.load([
              '{{vendor}}/a.js?delay=50',
              '{{vendor}}/green.css?delay=50',
              { type: 'script', content: 'vendorLog.push(getComputedStyle(p).color)' },
              { type: 'style', content: '#p { color: rgb(1, 2, 3) }' },
              { type: 'script', content: 'vendorLog.push(getComputedStyle(p).color)' },
            ])""");

    assertThat(values).containsExactly("<script>", "<link>", "<script>", "<style>", "<script>");
    assertThat(page.ran()).containsExactly("a", "rgb(0, 128, 0)", "rgb(1, 2, 3)");
    assertThat(page.problems()).isEmpty();
  }

  @InChromium
  void anInlineModuleIsDoneOnceItAndItsImportsHaveRun(Page page) {
    page.open("{{usher}}")
        .eval(
            """
            usher.load([
              { type: 'module', content: 'import a from "{{vendor}}/a.mjs?delay=100"; vendorLog.push(a + "!")' },
              '{{vendor}}/b.js',
            ])""");
    ScriptError error =
        page.failure("usher.load({ type: 'module', content: 'import \"/missing.mjs\"' })");

    assertThat(page.ran()).containsExactly("a", "a!", "b");
    assertThat(error.code()).isEqualTo("network");
    assertThat(
            page.eval("document.querySelectorAll('[type=\"text/usher-done\"]:not([src])').length"))
        .isEqualTo(1);
  }

  @InBothBrowsers
  void presentSkipsTheLoadButAnElementsIdIsNoGlobal(Page page) {
    page.open("{{usher}}<div id=Maps></div><script>var Lib = { part: 1 }</script>");

    assertThat(page.eval("usher.load('{{vendor}}/a.js', { present: 'Lib.part' })")).isNull();
    page.eval("usher.load(['{{vendor}}/b.js', '{{vendor}}/c.css'], { present: () => true })");
    page.eval("usher.load('{{vendor}}/d.js', { present: () => missing.part })");
    page.eval(
        "usher.load(['{{vendor}}/e.js?global=Maps', '{{vendor}}/f.js'], { present: 'Maps' })");

    assertThat(page.vendor().paths()).containsExactlyInAnyOrder("/d.js", "/e.js", "/f.js");
    assertThat(page.ran()).containsExactly("d", "e", "f");
  }

  @InBothBrowsers
  void readyHoldsTheListAndItsDependantsButNotItsItems(Page page) {
    page.open("{{usher}}<div id=Maps></div>")
        .run(
            """
            usher.load(['{{vendor}}/a.js', '{{vendor}}/b.js'], { id: 'maps', ready: 'Maps' });
            usher.load('{{vendor}}/c.js', { after: 'maps' });""");

    page.waitFor("usher.jobs()[1].explain() === 'Waiting for its ready check.'").afterTimers(50);
    assertThat(page.ran()).containsExactly("a", "b");
    page.run("window.Maps = {}");

    assertThat(page.waitForRun("c").text("usher.job('maps').state")).isEqualTo("done");
  }

  @InBothBrowsers
  void anItemsUndefinedOptionLeavesTheListsInForce(Page page) {
    page.open("{{usher}}")
        .run("usher.load([{ url: '{{vendor}}/a.js', consent: undefined }], { consent: 'ads' })");

    assertThat(page.text("usher.jobs()[0].explain()")).isEqualTo("Waiting for consent to \"ads\".");
  }

  @InBothBrowsers
  void anItemsPurposesAddToTheLists(Page page) {
    page.open("{{usher}}")
        .run("usher.load([{ url: '{{vendor}}/a.js', consent: 'maps' }], { consent: 'ads' })");

    assertThat(page.list("usher.jobs()[0].consent")).containsExactly("ads", "maps");
  }

  @InBothBrowsers
  void preloadFetchesAheadOfTheTriggerButNotOfConsent(Page page) {
    page.open("{{usher}}")
        .run(
            "usher.load('{{vendor}}/a.js', { id: 'a', preload: true, when: 'event(go)', consent: 'ads' })");

    page.settle();
    assertThat(page.vendor().connections()).isZero();
    page.run("usher.consent({ ads: true })");
    page.waitFor("usher.job('a').state === 'fetched'").settle();
    assertThat(page.ran()).isEmpty();
    page.run("dispatchEvent(new Event('go'))");

    assertThat(page.waitForRun("a").vendor().hits("/a.js")).isEqualTo(1);
  }

  @InBothBrowsers
  void aScriptCancelledAfterItsFetchNeverRuns(Page page) {
    page.open("{{usher}}")
        .run("usher.on('fetched', (event) => event.id === 'a' && event.job.cancel())");

    ScriptError error =
        page.failure("usher.load([{ id: 'a', url: '{{vendor}}/a.js' }, '{{vendor}}/b.js'])");

    assertThat(error.code()).isEqualTo("cancelled");
    assertThat(page.waitForRun("b").ran()).containsExactly("b");
  }

  @InChromium
  void aScriptThatArrivesAfterItsTimeoutNeverRuns(Page page) {
    Gate answer = page.vendor().hold("/a.js");
    page.open("{{usher}}");

    assertThat(page.failure("usher.load('{{vendor}}/a.js', { timeout: 100 })").code())
        .isEqualTo("timeout");
    answer.release();
    page.waitFor("performance.getEntriesByName('{{vendor}}/a.js').length").settle();

    assertThat(page.ran()).isEmpty();
  }

  @InChromium
  void aModuleCancelledWhileItsImportsLoadNeverRuns(Page page) {
    page.vendor().serve("/a.mjs", "import './b.mjs'; vendorLog.push('a')");
    Gate answer = page.vendor().hold("/b.mjs");
    page.open("{{usher}}").run("usher.load('{{vendor}}/a.mjs', { id: 'a' }).catch(() => {})");

    page.waitFor("document.querySelector('[type=module]')").run("usher.job('a').cancel()");
    answer.release();
    page.waitFor("performance.getEntriesByName('{{vendor}}/b.mjs').length").settle();

    assertThat(page.ran()).isEmpty();
  }

  @InBothBrowsers
  void aScriptThatCancelsItsOwnJobDoesNotRunAgain(Page page) {
    page.vendor().serve("/a.js", "window.runs = (window.runs || 0) + 1; usher.job('a').cancel()");
    page.open("{{usher}}").failure("usher.load('{{vendor}}/a.js', { id: 'a' })");

    page.settle().eval("usher.load('{{vendor}}/a.js')");

    assertThat(page.eval("runs")).isEqualTo(1);
  }
}
