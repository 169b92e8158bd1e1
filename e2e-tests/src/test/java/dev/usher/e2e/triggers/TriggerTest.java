package dev.usher.e2e.triggers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.ChromiumPage;
import dev.usher.e2e.harness.Gate;
import dev.usher.e2e.harness.InBothBrowsers;
import dev.usher.e2e.harness.InChromium;
import dev.usher.e2e.harness.Page;
import dev.usher.e2e.harness.Route;
import java.util.List;
import java.util.Map;

class TriggerTest {
  private static final String ARM =
      """
      <script>
        var fired = [];
        var arm = (all) => all.forEach((when) => usher.wait(when).then(() => fired.push(when)));
      </script>{{usher}}""";

  @InChromium
  void domAndLoadFollowTheDocument(ChromiumPage page) {
    Gate image = page.vendor().hold("/a.png");
    Route html =
        page.stream(
            ARM + "<script>arm(['load', 'dom', 'now'])</script><img src='{{vendor}}/a.png'>");

    assertThat(fired(page, 1)).containsExactly("now");
    html.end();
    assertThat(fired(page, 2)).containsExactly("now", "dom");
    image.release();
    assertThat(fired(page, 3)).containsExactly("now", "dom", "load");
  }

  @InBothBrowsers
  void whatIsPastOrTrueFiresAtOnce(Page page) {
    page.open(ARM + "<script>arm(['load', 'dom'])</script>");
    assertThat(fired(page, 2)).containsExactly("dom", "load");

    page.run(
        "arm(['dom', 'load', 'online', 'foreground', 'media(min-width: 1px)', 'media(screen)'])");
    assertThat(page.list("fired")).hasSize(8);
  }

  @InBothBrowsers
  void timesAreNeverEarly(Page page) {
    Object waited =
        page.open(ARM)
            .run(
                """
                const start = performance.now();
                return usher.wait('50ms then 0.1 s').then(() => performance.now() - start);""");

    assertThat(((Number) waited).doubleValue()).isGreaterThan(145);
  }

  @InBothBrowsers
  void eventHearsTheWindowTheDocumentAndElements(Page page) {
    page.open(ARM + "<p id=p>").run("arm(['event(a)', 'event(my:Event)', 'event(c)', 'event(d)'])");

    page.run(
        """
        dispatchEvent(new Event('a'));
        document.dispatchEvent(new Event('my:Event'));
        p.dispatchEvent(new Event('c'));""");

    assertThat(fired(page, 3)).containsExactly("event(a)", "event(my:Event)", "event(c)");
  }

  @InBothBrowsers
  void settledFiresHoweverTheJobEnds(Page page) {
    page.open(ARM).run("arm(['settled(good)', 'settled(bad)'])");
    assertThat(fired(page, 0)).isEmpty();

    page.failure("usher.load('{{vendor}}/a.js?status=404', { id: 'bad' })");
    page.eval("usher.run(() => 1, { id: 'good' })");
    page.run("arm(['settled( bad )'])");

    assertThat(fired(page, 3)).containsExactly("settled(bad)", "settled(good)", "settled( bad )");
  }

  @InBothBrowsers
  void interactionHearsAKeyAndWithASelectorOnlyItsElement(Page page) {
    page.open(ARM + "<input id=other><button id=chat><b id=label>Chat</b></button>")
        .run("other.focus(); arm(['interaction', 'interaction(#chat)'])");
    assertThat(fired(page, 0)).isEmpty();

    assertThat(fired(page.type("a"), 1)).containsExactly("interaction");
    assertThat(fired(page.click("#label"), 2)).contains("interaction(#chat)");
  }

  @InChromium
  void hoverFocusAndTouchAreIntent(ChromiumPage page) {
    page.open(
            ARM + "<p><button id=a>a</button><p><button id=b>b</button><p><button id=c>c</button>")
        .run("arm(['interaction(#a)', 'interaction(#b)', 'interaction(#c)'])");

    page.hover("#a").run("b.focus()");
    page.tap("#c");

    assertThat(fired(page, 3))
        .containsExactly("interaction(#a)", "interaction(#b)", "interaction(#c)");
  }

  @InChromium
  void visibleFiresNearTheViewport(Page page) {
    page.open(ARM + "<p id=top>a<div style='height: 5000px'></div><p id=far>b<p id=none hidden>")
        .run("arm(['visible(#top)', 'visible(#far)', 'visible(#none)'])");
    assertThat(fired(page, 1)).containsExactly("visible(#top)");

    page.run("scrollTo(0, far.offsetTop - innerHeight - 100)");

    assertThat(fired(page, 2)).containsExactly("visible(#top)", "visible(#far)");
  }

  @InBothBrowsers
  void visibleFindsAnElementThatIsAddedLater(Page page) {
    page.open(ARM + "<body>").run("arm(['visible(div > .late:not(.x))'])");
    assertThat(fired(page, 0)).isEmpty();

    page.run("document.body.innerHTML = '<div><p class=late>here</p></div>'");

    assertThat(fired(page, 1)).hasSize(1);
  }

  @InChromium
  void mediaFiresWhenTheQueryComesToMatch(ChromiumPage page) {
    page.viewport(1000, 800)
        .open(ARM)
        .run(
            "arm(['media(max-width: 500px)', 'media(screen and (max-width: 500px))', 'media(print)'])");
    assertThat(fired(page, 0)).isEmpty();

    assertThat(fired(page.viewport(400, 800), 2)).hasSize(2).doesNotContain("media(print)");
  }

  @InChromium
  void onlineWaitsForTheNetwork(ChromiumPage page) {
    page.open(ARM);
    setOffline(page, true);
    page.waitFor("!navigator.onLine").run("arm(['online'])");
    assertThat(fired(page, 0)).isEmpty();

    setOffline(page, false);

    assertThat(fired(page, 1)).containsExactly("online");
  }

  @InBothBrowsers
  void idleFiresOnAQuietPageAndTimesOutOnABusyOne(Page page) {
    page.open(ARM);
    assertThat(page.map("usher.wait('idle(timeout=0)')")).containsEntry("didTimeout", false);

    page.run(
        """
        (function work() {
          for (const end = performance.now() + 60; performance.now() < end; );
          setTimeout(work, 5);
        })();""");

    assertThat(page.map("usher.wait('idle(timeout=700ms)')")).containsEntry("didTimeout", true);
  }

  @InChromium
  void idleComesEvenIfTheBrowserGrantsNoIdlePeriod(Page page) {
    page.open(
        """
        <script>
          requestIdleCallback = (callback, options) =>
            options && setTimeout(callback, options.timeout, { didTimeout: true, timeRemaining: () => 0 });
        </script>{{usher}}""");

    assertThat(page.map("usher.wait('idle(timeout=0)')")).containsEntry("didTimeout", false);
  }

  /** Returns the triggers that have fired, once there are so many and others had their chance. */
  private static List<Object> fired(Page page, int count) {
    return page.waitFor("fired.length >= " + count).settle().list("fired");
  }

  private static void setOffline(ChromiumPage page, boolean offline) {
    page.cdp("Network.enable", Map.of());
    page.cdp(
        "Network.emulateNetworkConditions",
        Map.of("offline", offline, "latency", 0, "downloadThroughput", -1, "uploadThroughput", -1));
  }
}
