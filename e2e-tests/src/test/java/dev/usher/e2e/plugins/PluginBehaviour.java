package dev.usher.e2e.plugins;

import static dev.usher.e2e.plugins.Fixtures.lines;
import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.Gate;
import dev.usher.e2e.harness.InChromium;
import dev.usher.e2e.harness.Page;
import dev.usher.e2e.harness.ScriptError;
import java.util.List;

/** What the probe plugin must see and do, however it reaches the engine. */
abstract class PluginBehaviour {
  /** Returns the tags that give the page {@code usher} and {@code install(name)}. */
  abstract String tags(Page page);

  final Page open(Page page) {
    return page.open(
        tags(page) + "<script>install('probe'); usher.configure({nonce: 'n'})</script>");
  }

  @InChromium
  void loadsInTwoPhasesByTypeExtensionOrContent(Page page) {
    open(page);

    assertThat(page.text("usher.load('/a.PROBE', {attrs: {'Data-Key': 'k'}})")).isEqualTo("a k n");
    assertThat(page.text("usher.load('/b.txt', {type: 'probe'})")).isEqualTo("b none n");
    assertThat(page.text("usher.load({type: 'probe', content: 'c'})")).isEqualTo("c none n");
    assertThat(lines(page, 6))
        .containsExactly("fetch a", "apply a", "fetch b", "apply b", "fetch c", "apply c");

    page.site().serve("/app.map", "{\"version\": 3}");
    assertThat(page.map("usher.load('/app.map')")).containsEntry("version", 3);
    assertThat(page.problems()).isEmpty();
  }

  @InChromium
  void aPreloadHoldsTheSecondPhaseBack(Page page) {
    open(page)
        .run("window.job = usher.load('/a.probe', {id: 'a', preload: true, when: 'event(go)'})");
    page.waitFor("usher.job('a').state === 'fetched'");

    assertThat(lines(page, 1)).containsExactly("fetch a");
    assertThat(page.list("[usher.job('a').loaded, usher.job('a').total]")).containsExactly(3, 4);
    assertThat(page.text("dispatchEvent(new Event('go')), job")).isEqualTo("a none n");
  }

  @InChromium
  void whatExecutesAppliesOnceAndInOrder(Page page) {
    open(page).eval("usher.load(['/slow.code', '/quick.code'])");
    page.eval("usher.load('/quick.code')");

    assertThat(lines(page, 4))
        .containsExactly("fetch slow", "fetch quick", "apply slow", "apply quick");
  }

  @InChromium
  void whatRanInSpiteOfCancellationIsNotRunAgain(Page page) {
    open(page).run("usher.load('/late.code', {id: 'late'}).catch(() => {})");
    lines(page, 2);
    page.run("usher.job('late').cancel()");
    // The plugin's answer comes later than the cancellation.
    page.settle();

    assertThat(page.text("usher.load('/late.code')")).isEqualTo("late none n");
    assertThat(lines(page, 2)).containsExactly("fetch late", "apply late");
  }

  @InChromium
  void aFaultyLoaderFailsOnlyItsOwnJob(Page page) {
    open(page).run("window.other = usher.load('/other.probe', {when: 'event(go)'})");

    ScriptError thrown = page.failure("usher.load('/throws.probe')");
    assertThat(thrown.code()).isEqualTo("plugin");
    assertThat(thrown.message()).isEqualTo("Plugin \"probe\" failed: boom");
    assertThat(thrown.get("cause").toString()).contains("boom");

    ScriptError silent = page.failure("usher.load('/hangs.probe', {timeout: 20})");
    assertThat(silent.code()).isEqualTo("timeout");
    assertThat(silent.message()).startsWith("No answer").endsWith("(Plugin \"probe\")");
    assertThat(lines(page, 3)).endsWith("fetch hangs", "cancelled");

    ScriptError twice = page.failure("usher.load('/twice.probe')");
    assertThat(twice.code()).isEqualTo("plugin");
    assertThat(twice.message()).isEqualTo("Plugin \"probe\" answered twice");

    assertThat(page.text("dispatchEvent(new Event('go')), other")).isEqualTo("other none n");
    assertThat(page.problems()).isEmpty();
  }

  @InChromium
  void errorsKeepTheirCodeStatusAndCause(Page page) {
    ScriptError offline = open(page).failure("usher.load('/offline.probe')");
    assertThat(List.of(offline.code(), offline.message(), offline.get("cause")))
        .containsExactly("network", "No route", "why");

    ScriptError gone = page.failure("usher.load('/gone.probe', {retry: 3})");
    assertThat(gone.get("status")).isEqualTo(404);
    assertThat(gone.message()).isEqualTo("HTTP 404 from " + page.site().url("/gone.probe"));
    assertThat(lines(page, 2)).containsExactly("fetch offline", "fetch gone");

    assertThat(page.text("usher.load('/gone.probe', {fallback: '/mirror.probe'})"))
        .isEqualTo("mirror none n");
  }

  /**
   * The backoff is longer than any test waits, so only Retry-After can bring the second attempt.
   */
  @InChromium
  void aListenerHearsStatesRetriesProgressAndConsent(Page page) {
    open(page).eval("usher.load('/busy.probe', {id: 'heard', retry: {delay: 1e7, maxDelay: 1e7}})");
    page.eval("usher.consent({ads: true})");
    page.waitFor("lines.includes('heard consent')");

    assertThat(
            page.list(
                "lines.filter((line) => line.startsWith('heard')).map((line) => line.slice(6))"))
        .containsExactly(
            "waiting",
            "queued",
            "fetching",
            "retry 503",
            "queued",
            "fetching",
            "progress",
            "fetched",
            "applying",
            "done",
            "consent");
  }

  @InChromium
  void aListenerThatThrowsIsNamedAndHarmsNoJob(Page page) {
    assertThat(open(page).text("usher.load('/a.probe', {id: 'upsetting'})")).isEqualTo("a none n");
    assertThat(page.problems())
        .singleElement()
        .asString()
        .contains("Plugin \"probe\" failed: boom");
  }

  @InChromium
  void aTriggerIsAWordOfTheGrammar(Page page) {
    open(page);

    assertThat(page.is("usher.wait('dom then PROBE( fire )').then((r) => r.didTimeout)")).isFalse();
    assertThat(page.is("usher.wait('probe(timeout)').then((r) => r.didTimeout)")).isTrue();
    page.eval("usher.run(() => {}, {id: 'task', when: 'probe(never) or 10ms'})");
    assertThat(page.list("lines")).endsWith("armed for task", "disarmed never");
  }

  @InChromium
  void aFaultyTriggerIsNamedAndAWrongArgumentIsRefusedAtOnce(Page page) {
    open(page);

    assertThat(page.failure("usher.wait('probe(fail)')").code()).isEqualTo("blocked");
    assertThat(page.failure("usher.run(() => {}, {when: 'probe(throw)'})").message())
        .isEqualTo("Plugin \"probe\" failed: boom");
    ScriptError wrong = page.failure("usher.wait('event(never) then probe(soon)')");
    assertThat(wrong.code()).isEqualTo("invalid");
    assertThat(wrong.message()).isEqualTo("Invalid mode \"soon\": expected a known one");
  }

  /** The page's clock stands still just after a key, so a job that waits for calm never runs. */
  @InChromium
  void anUrgentAnswerDoesNotWaitForCalm(Page page) {
    open(page).run("const now = performance.now(); performance.now = () => now;");
    page.type("a");
    page.run("usher.load('/calm.code', {id: 'calm', when: 'probe(fire)'})");
    page.waitFor("usher.job('calm').state === 'fetched'");

    assertThat(page.text("usher.load('/urgent.code', {when: 'probe(urgent)'})"))
        .startsWith("urgent");
    assertThat(page.text("usher.job('calm').state")).isEqualTo("fetched");
  }

  @InChromium
  void aBuiltInLoaderIsReplacedOnlyExplicitly(Page page) {
    open(page).run("install('replacer')");

    assertThat(page.text("usher.load('/stand-in/a.txt')")).isEqualTo("from replacer");
    assertThat(page.site().hits("/stand-in/a.txt")).isZero();
  }

  @InChromium
  void aConflictNamesBothPluginsAndInstallsNothing(Page page) {
    open(page).run("install('rival')");

    assertThat(page.problems())
        .singleElement()
        .asString()
        .contains("Plugin \"rival\" and Plugin \"probe\" both claim the type \"PROBE\"");
    assertThat(page.text("usher.load('/a.probe')")).isEqualTo("a none n");
    assertThat(page.failure("usher.load('/a', {type: 'rival'})").code()).isEqualTo("invalid");
  }

  @InChromium
  void tagsWaitForAPluginUntilTheWindowHasLoaded(Page page) {
    Gate load = page.vendor().hold("/slow.png");
    page.begin(
        tags(page)
            + """
            <script type="text/usher" id="typed" data-src="/a.probe" data-type="probe" data-when="now"></script>
            <script type="text/usher" data-src="/stand-in/b.js" data-when="probe(fire)"></script>
            <script type="text/usher" id="lost" data-src="/c.js" data-when="unheard-of"></script>
            <img src="{{vendor}}/slow.png">""");
    page.waitFor("document.readyState === 'interactive'");
    assertThat(page.list("usher.jobs()")).isEmpty();

    page.run("install('probe')");
    page.waitForRun("b").waitFor("usher.job('typed').state === 'done'");
    assertThat(page.problems()).isEmpty();

    load.release();
    page.waitFor("usher.job('lost').error.code === 'invalid'");
  }
}
