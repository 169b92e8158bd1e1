package dev.usher.e2e.downloads;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.ChromiumPage;
import dev.usher.e2e.harness.Gate;
import dev.usher.e2e.harness.InChromium;
import dev.usher.e2e.harness.InHtmlUnit;
import dev.usher.e2e.harness.Page;
import dev.usher.e2e.harness.Wait;
import dev.usher.e2e.harness.WithTabs;
import dev.usher.e2e.support.QueuePage;
import java.util.List;

class PrefetchTest {
  private static final List<String> FILES =
      List.of("js", "mjs", "css", "json", "txt", "bin", "png", "ttf", "woff2", "wav", "webm");

  @InChromium
  void executesNothingAndSparesTheSecondRequest(Page page) {
    QueuePage.open(page)
        .run(
            """
            usher.lane('background', { when: 'now' });
            window.urls = '%s'.split(' ').map((kind) => `{{vendor}}/${kind}.${kind}?cache=true`);
            await usher.prefetch(urls);"""
                .formatted(String.join(" ", FILES)));
    List<String> once = FILES.stream().map(kind -> "/" + kind + "." + kind).toList();
    assertThat(page.vendor().paths()).isEqualTo(once);
    assertThat(page.ran()).isEmpty();
    assertThat(page.list("[document.styleSheets.length, document.fonts.size]")).containsOnly(0);

    page.eval("usher.load(urls)");
    assertThat(page.ran()).containsExactly("js", "mjs");
    assertThat(page.vendor().paths()).isEqualTo(once);
    assertThat(page.problems()).isEmpty();
  }

  @InChromium
  void servesPlainMarkupOnTheNextPage(Page page) {
    QueuePage.open(page)
        .run(
            """
            usher.lane('background', { when: 'now' });
            await usher.prefetch(['a.js', 'b.mjs', 'c.css', 'd.png', 'e.ttf', 'f.webm']
              .map((file) => `{{vendor}}/${file}?cache=true`));""");
    page.open(
        """
        <script src="{{vendor}}/a.js?cache=true"></script>
        <script type="module" src="{{vendor}}/b.mjs?cache=true"></script>
        <link rel="stylesheet" href="{{vendor}}/c.css?cache=true">
        <style>@font-face { font-family: e; src: url({{vendor}}/e.ttf?cache=true) }</style>
        <img src="{{vendor}}/d.png?cache=true">
        <video src="{{vendor}}/f.webm?cache=true" preload="auto"></video>""");
    page.waitFor("document.querySelector('video').readyState === 4");
    page.eval("document.fonts.load('1em e')");

    assertThat(page.ran()).containsExactly("a", "b");
    assertThat(page.vendor().paths()).hasSize(6).doesNotHaveDuplicates();
  }

  @InChromium
  void warmsADocumentWithoutRunningIt(Page page) {
    for (String path : List.of("/page.html", "/next")) {
      page.site()
          .serve(path, "<script src='{{vendor}}/inner.js'></script>")
          .header("Content-Type", "text/html")
          .header("Cache-Control", "max-age=600");
    }
    QueuePage.open(page).eval("usher.prefetch(['/page.html', '/next'])");
    assertThat(page.vendor().paths()).isEmpty();

    page.visit("/page.html");
    page.visit("/next");
    assertThat(page.vendor().hits("/inner.js")).isEqualTo(2);
    assertThat(page.site().hits("/next")).isEqualTo(1);
    assertThat(page.site().hits("/page.html")).isEqualTo(1);
  }

  @InChromium
  void warmsAFileOfUnknownTypeWithoutCors(Page page) {
    page.vendor()
        .serve("/sdk", "log.push('ran')")
        .header("Content-Type", "text/javascript")
        .header("Cache-Control", "max-age=600")
        .header("Access-Control-Allow-Origin", null);
    QueuePage.open(page).eval("usher.prefetch('{{vendor}}/sdk')");
    assertThat(page.list("log")).isEmpty();

    page.eval("usher.load('{{vendor}}/sdk', { type: 'script' })");
    assertThat(page.list("log")).containsExactly("ran");
    assertThat(page.vendor().hits("/sdk")).isEqualTo(1);
  }

  @InHtmlUnit
  void runsNoScriptWhereThereIsNoPreload(Page page) {
    QueuePage.open(page).eval("usher.prefetch(['/stand-in/a.js', '/stand-in/b.json'])");

    assertThat(page.ran()).isEmpty();
    assertThat(page.site().hits("/stand-in/b.json")).isEqualTo(1);
  }

  @InChromium
  void takesOneResourceForEachIdlePeriod(Page page) {
    QueuePage.open(page)
        .run(
            """
            window.periods = [];
            window.requestIdleCallback = (callback) => periods.push(callback);
            usher.prefetch(['a', 'b', 'c'].map((name) => `{{vendor}}/${name}.txt`));""");
    for (int granted = 0; granted < 3; granted++) {
      page.waitFor("periods.length").settle();
      assertThat(page.vendor().paths()).hasSize(granted);
      page.run("periods.pop()({ timeRemaining: () => 100000 })");
      int expected = granted + 1;
      Wait.until("a request", () -> page.vendor().paths().size() == expected);
    }
  }

  @InChromium
  void worksWithoutIdleCallbacks(Page page) {
    QueuePage.open(page)
        .run("delete window.requestIdleCallback; await usher.prefetch('{{vendor}}/a.png')");

    assertThat(page.vendor().paths()).containsExactly("/a.png");
  }

  @InChromium
  void yieldsToOtherLanes(Page page) {
    Gate gate = page.vendor().hold("/urgent.txt");
    QueuePage.open(page)
        .run("usher.prefetch('{{vendor}}/later.txt'); usher.load('{{vendor}}/urgent.txt');");
    page.vendor().awaitHit("/urgent.txt");

    page.eval("usher.wait('idle(duration=0, ratio=0.5, timeout=2s) then 50ms')");
    assertThat(page.settle().text("usher.jobs()[0].explain()")).contains("a slot");
    assertThat(page.vendor().hits("/later.txt")).isZero();
    gate.release();
    page.vendor().awaitHit("/later.txt");
  }

  @InChromium
  @WithTabs
  void pausesWhileThePageIsHidden(ChromiumPage page) {
    QueuePage.open(page)
        .run(
            """
            document.addEventListener('visibilitychange', () => {
              usher.prefetch('{{vendor}}/later.txt');
              // Past the two seconds that the lane waits for an idle period.
              usher.load('{{vendor}}/marker.txt', { when: '3200ms' });
            }, { once: true });""");
    page.newTab().open("<p>Another tab");
    page.vendor().awaitHit("/marker.txt");
    assertThat(page.vendor().hits("/later.txt")).isZero();

    page.waitFor("!document.hidden").vendor().awaitHit("/later.txt");
  }

  @InChromium
  void respectsSaveDataUnlessToldOtherwise(Page page) {
    QueuePage.open(page)
        .run(
            """
            Object.defineProperty(navigator.connection, 'saveData', { value: true });
            await usher.prefetch('{{vendor}}/a.png');
            await usher.prefetch('{{vendor}}/b.png', { ignoreSaveData: true });""");

    assertThat(page.vendor().paths()).containsExactly("/b.png");
  }

  @InChromium
  void aLoadDoesNotWaitBehindItsOwnPrefetch(Page page) {
    QueuePage.open(page)
        .run(
            """
            usher.lane('background').pause();
            usher.prefetch('{{vendor}}/a.js');
            await usher.load('{{vendor}}/a.js');""");

    assertThat(page.ran()).containsExactly("a");
  }
}
