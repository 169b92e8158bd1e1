package dev.usher.e2e.adapters;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.ChromiumPage;
import dev.usher.e2e.harness.Gate;
import dev.usher.e2e.harness.InChromium;
import dev.usher.e2e.harness.WithTabs;
import java.util.List;

class IdleResourceLoaderTest {
  private static final String SETTLED =
      "usher.jobs().length && usher.jobs().every((job) => ['done', 'failed'].includes(job.state))";

  @InChromium
  void loadsEveryFormOfUrlAndReturnsNothing(ChromiumPage page) {
    Adapters.open(page, "idle-resource-loader");

    assertThat(page.is("loadResources('{{vendor}}/single.png') === undefined")).isTrue();
    page.run(
        """
        loadResources(['/stand-in/root.png', 'stand-in/relative.png', '{{vendor}}/two..dots/a.png?v=data:',
          '{{vendor}}/scheme.png'.replace('http:', '')], {onError: (url) => log.push(url)})""");

    assertThat(page.waitFor(SETTLED).list("log")).isEmpty();
    assertThat(page.site().paths()).contains("/stand-in/root.png", "/stand-in/relative.png");
    assertThat(page.vendor().paths()).hasSize(3).contains("/single.png", "/scheme.png");
  }

  @InChromium
  void picksTheMeansByExtensionAndExecutesNothing(ChromiumPage page) {
    Adapters.open(page, "idle-resource-loader");
    page.vendor().serve("/f.unknown", "text");

    page.run(
        """
        const files = ['a.PNG?v=x.js', 'b.wav', 'c.webm', 'd.woff2', 'e.js', 'e.css', 'e.html', 'e.json?cors=false', 'f.unknown'];
        loadResources(files.map((file) => '{{vendor}}/' + file), {onError: (url) => log.push(url)});""");

    assertThat(page.waitFor(SETTLED).list("log")).isEmpty();
    assertThat(page.vendor().requests())
        .extracting(hit -> hit.header("Sec-Fetch-Dest"))
        .containsExactly(
            "image", "audio", "video", "font", "empty", "empty", "empty", "empty", "empty");
    assertThat(page.vendor().requests("/e.js").get(0).header("Sec-Fetch-Mode"))
        .isEqualTo("no-cors");
    assertThat(page.ran()).isEmpty();
    assertThat(page.number("document.styleSheets.length + document.fonts.size")).isZero();
  }

  @InChromium
  void knowsEveryListedExtension(ChromiumPage page) {
    Adapters.open(page, "idle-resource-loader");

    page.run(
        """
        const extensions = 'jpg jpeg png gif webp svg mp3 wav ogg mp4 webm mov avi mkv flv woff woff2 ttf';
        usher.lane('network').pause();
        loadResources(extensions.split(' ').map((extension) => '/a.' + extension));""");

    assertThat(page.text("usher.jobs().map((job) => job.type + ' ').join('')"))
        .isEqualTo(
            "image ".repeat(6) + "audio ".repeat(3) + "video ".repeat(6) + "font ".repeat(3));
  }

  @InChromium
  void loadsOneAtATimeByDefaultEvenPastARefusedUrl(ChromiumPage page) {
    Adapters.open(page, "idle-resource-loader");
    Gate first = page.vendor().hold("/a.png");

    page.run("loadResources(['{{vendor}}/a.png', 'http://', '{{vendor}}/b.png'])");
    page.vendor().awaitHit("/a.png");
    page.settle();
    assertThat(page.vendor().paths()).containsExactly("/a.png");

    first.release();
    page.vendor().awaitHit("/b.png");
  }

  @InChromium
  void settlesEachBatchOfTwoAtMostBeforeTheNext(ChromiumPage page) {
    Adapters.open(page, "idle-resource-loader");
    for (String strategy : List.of("immediate", "idle")) {
      String folder = "/" + strategy + "/";
      Gate first = page.vendor().hold(folder + "a.png");

      page.run(
          "loadResources([...'abc'].map((name) => `{{vendor}}%s${name}.png`), {batchSize: 5, strategy: '%s'})"
              .formatted(folder, strategy));
      page.vendor().awaitHit(folder + "a.png", folder + "b.png");
      page.settle();
      assertThat(page.vendor().hits(folder + "c.png")).isZero();

      first.release();
      page.vendor().awaitHit(folder + "c.png");
    }
  }

  @InChromium
  void reportsEachFailureOnceWithTheUrlAsGivenAndGoesOn(ChromiumPage page) {
    Adapters.open(page, "idle-resource-loader");

    page.run(
        """
        const onError = (url, error) => {
          log.push(`${url} ${error instanceof Error}`);
          throw new Error('A faulty handler stops nothing');
        };
        loadResources(['gone.png', '/gone.json', 'http://', '/stand-in/last.png'], {onError});""");

    page.site().awaitHit("/stand-in/last.png");
    assertThat(page.waitFor(SETTLED).list("log"))
        .containsExactlyInAnyOrder("gone.png true", "/gone.json true", "http:// true");
  }

  @InChromium
  void abortsARequestAtTheTimeout(ChromiumPage page) {
    Adapters.open(page, "idle-resource-loader");

    page.run(
        "loadResources('{{vendor}}/a.bin?fault=hang', {timeout: 1000, onError: (url, e) => log.push(e.code)})");

    assertThat(page.waitFor("log.length").list("log")).containsExactly("timeout");
    page.vendor().awaitAborted("/a.bin");
  }

  @InChromium
  void dropsUnsafeSchemesSilently(ChromiumPage page) {
    Adapters.open(page, "idle-resource-loader");

    page.run(
        """
        loadResources([' JavaScript:log.push(1)', 'data:text/html,x', 'file:///none.png', 'ftp://localhost/a',
          '{{vendor}}/safe.png'], {onError: (url) => log.push(url)})""");

    assertThat(page.waitFor(SETTLED).list("usher.jobs().map((job) => job.url)"))
        .containsExactly(page.vendor().url("/safe.png"));
    assertThat(page.list("log")).isEmpty();
    assertThat(page.console()).isEmpty();
  }

  @InChromium
  void startsOneResourceInEachIdlePeriodThatHasRoom(ChromiumPage page) {
    Adapters.open(page, "idle-resource-loader");

    Object starts =
        page.run(
            """
            const callbacks = [];
            window.requestIdleCallback = (callback) => callbacks.push(callback);
            // Neither a late frame nor the deadline may decide.
            const later = setTimeout;
            window.setTimeout = (action, ms) => (ms < 2000 ? later(action, ms) : 0);
            const now = performance.now();
            performance.now = () => now;
            const started = () => usher.jobs().filter((job) => job.attempts).length;
            loadResources(['{{vendor}}/a.png', '{{vendor}}/b.png'], {strategy: 'idle', batchSize: 2});
            for (const room of [5, 40, 40]) {
              await until(() => callbacks.length);
              log.push(started());
              callbacks.shift()({timeRemaining: () => room});
            }
            await until(() => started() === 2);
            return log;""");

    assertThat(starts).isEqualTo(List.of(0, 0, 1));
  }

  @InChromium
  void worksWithoutRequestIdleCallback(ChromiumPage page) {
    page.beforeEachDocument("delete window.requestIdleCallback; delete window.cancelIdleCallback");
    Adapters.open(page, "idle-resource-loader");

    page.run("loadResources(['{{vendor}}/a.png', '{{vendor}}/b.png'], {strategy: 'idle'})");

    page.vendor().awaitHit("/a.png", "/b.png");
    assertThat(page.problems()).isEmpty();
  }

  @InChromium
  @WithTabs
  void pausesOnlyTheIdleStrategyWhileThePageIsHidden(ChromiumPage page) {
    Adapters.open(page, "idle-resource-loader");
    page.run(
        """
        document.addEventListener('visibilitychange', () => {
          loadResources('{{vendor}}/idle.png', {strategy: 'idle'});
          // Later than the idle wait's own deadline.
          setTimeout(() => loadResources('{{vendor}}/immediate.png'), 2300);
        }, {once: true});""");

    page.newTab();
    page.vendor().awaitHit("/immediate.png");
    assertThat(page.vendor().hits("/idle.png")).isZero();

    page.waitFor("!document.hidden");
    page.vendor().awaitHit("/idle.png");
  }

  @InChromium
  void aStalledHostHoldsUpNoOtherLoad(ChromiumPage page) {
    Adapters.open(page, "idle-resource-loader");
    page.vendor().hold("/stalled.png");
    page.run(
        "for (let at = 0; at < 8; at++) loadResources('{{vendor}}/stalled.png?v=' + at, {timeout: 0})");
    page.vendor().awaitHit("/stalled.png");

    assertThat(page.text("usher.load('/stand-in/a.txt')")).isEqualTo("a");
  }

  @InChromium
  void anotherOriginGetsNoCookieWithOrWithoutCors(ChromiumPage page) {
    Adapters.open(page, "idle-resource-loader");
    page.run(
        "document.cookie = 'visitor=1'; loadResources(['a.png?cors=false', 'b.png', 'c.js'].map((file) => '{{vendor}}/' + file), {onError: (url) => log.push(url)})");
    page.vendor().awaitHit("/c.js");

    assertThat(page.vendor().requests()).allMatch(hit -> hit.header("Cookie") == null);
    assertThat(page.list("log")).isEmpty();
  }

  @InChromium
  void blankEntriesAreSilentAndAnOnErrorThatThrowsIsCaught(ChromiumPage page) {
    Adapters.open(page, "idle-resource-loader");
    page.run(
        "loadResources(['', ' ', null, '/stand-in/a.png?status=404', '/stand-in/b.png'], {onError(url) { log.push(url); throw new Error('own'); }})");
    page.site().awaitHit("/stand-in/b.png");

    assertThat(page.settle().list("log")).containsExactly("/stand-in/a.png?status=404");
    assertThat(page.problems()).isEmpty();
  }
}
