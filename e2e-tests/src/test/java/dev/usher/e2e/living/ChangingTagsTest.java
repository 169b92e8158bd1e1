package dev.usher.e2e.living;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.ChromiumPage;
import dev.usher.e2e.harness.InBothBrowsers;
import dev.usher.e2e.harness.InChromium;
import dev.usher.e2e.harness.Page;
import dev.usher.e2e.support.Scenes;

/** A tag's attributes are the truth at all times. */
class ChangingTagsTest {
  private static Page open(Page page, String html) {
    return page.open(Routed.USHER + "<body>" + html);
  }

  @InBothBrowsers
  void aWaitingTagFollowsItsAttributesAndKeepsItsPlaceAndItsDependants(Page page) {
    open(
        page,
        """
        <script type="text/usher" id="a" data-when="event(go)" data-src="{{vendor}}/old.js"></script>
        <script type="text/usher" data-when="event(go)">vendorLog.push('second')</script>
        <script type="text/usher" data-after="a" data-when="event(go)">vendorLog.push('third')</script>""");
    page.run("a.setAttribute('data-src', '{{vendor}}/new.js?delay=50')");
    page.waitFor("usher.job('a').url.includes('new')").run("dispatchEvent(new Event('go'))");

    assertThat(page.waitForRun("third", "second").ran()).containsExactly("new", "second", "third");
    assertThat(page.vendor().paths()).containsExactly("/new.js");
  }

  @InChromium
  void aChangeJustAfterAGrantStillCounts(Page page) {
    open(
        page,
        """
        <script type="text/usher" id="a" data-consent="x" data-src="{{vendor}}/a.js"></script>
        <script type="text/usher" id="b" data-consent="x" data-src="{{vendor}}/b.js"></script>
        <img id="c" data-consent="x" data-usher-src="{{vendor}}/c.png">
        <script type="text/usher" id="d" data-consent="x" data-src="{{vendor}}/d.js"></script>""");
    page.run(
        "usher.consent({ x: true }); a.dataset.consent = c.dataset.consent = 'y'; b.remove(); d.type = 'text/plain'");
    Scenes.settle(page);

    assertThat(page.vendor().paths()).isEmpty();
    assertThat(page.eval("usher.lane('network').running")).isEqualTo(0);
  }

  @InChromium
  void anElementBecomesATagOrAPlaceholderLater(Page page) {
    open(page, "<script type=text/plain id=a>vendorLog.push('a')</script><img id=b>");
    page.run("a.type = 'text/usher'; b.dataset.usherSrc = '{{vendor}}/b.png'");

    assertThat(page.waitForRun("a").waitFor("b.naturalWidth").problems()).isEmpty();
  }

  @InBothBrowsers
  void anInlineTagWithAnIdRunsOnceUnlessItReloads(Page page) {
    open(page, "<div id=box></div>");
    for (int mounts = 1; mounts <= 3; mounts++) {
      page.run(
          """
          box.innerHTML = '<script type=text/usher id=once>vendorLog.push("once")</script>'
            + '<script type=text/usher id=each data-reload>vendorLog.push("each")</script>'""");
      page.waitFor("box.querySelectorAll('[data-usher-state=done]').length === 2");
    }

    assertThat(page.ran()).containsExactly("once", "each", "each", "each");
  }

  @InChromium
  void aStyleThatARouterRemovedComesBack(Page page) {
    open(page, "<p id=text data-vendor=map>Map</p>");
    page.run(
        "(await usher.load('{{vendor}}/map.css')).remove(); await usher.load('{{vendor}}/map.css')");

    assertThat(page.text("getComputedStyle(text).color")).isEqualTo("rgb(0, 128, 0)");
  }

  @InChromium
  void namesThatHideMembersOfAFormOrTheDocumentStopNothing(Page page) {
    String names =
        "matches querySelector querySelectorAll closest firstElementChild nextSibling getRootNode tagName head body createElement readyState baseURI currentScript implementation prerendering hidden";
    open(page, "<div id=box></div>");
    page.run(
        """
        const named = (element) => '%s'.split(' ').map((name) => `<${element} name=${name}>`).join('');
        box.innerHTML = `<form id=form>${named('input')}</form>${named('img')}
          <script type=text/usher data-when="foreground and load" data-src="/stand-in/a.js"></script>
          <script type=text/usher data-when="interaction(#form)">vendorLog.push('b')</script>`;"""
            .formatted(names));
    page.waitForRun("a").run("form.dispatchEvent(new Event('click'))");

    assertThat(page.waitForRun("b").problems()).isEmpty();
  }

  @InChromium
  void tagsPlaceholdersAndSelectorsWorkInAnObservedShadowRoot(ChromiumPage page) {
    open(page, "<div id=host></div>")
        .run(
            """
        window.root = host.attachShadow({ mode: 'closed' });
        root.innerHTML = `<p id=map data-vendor=look>Map</p><button id=open>Open</button>
          <img data-usher-src="{{vendor}}/a.png" data-when="visible">
          <script type=text/usher data-type=style data-src="{{vendor}}/look.css"></script>
          <script type=text/usher data-when="interaction(#open)" data-src="{{vendor}}/chat.js"></script>
          <script type=text/usher id=late data-when="event(go)">vendorLog.push('late')</script>`;
        usher.load('{{vendor}}/map.js', { when: 'visible(#map)' });""");
    assertThat(page.settle().vendor().paths()).isEmpty();

    page.run("window.stop = usher.observe(root)");
    page.waitForRun("map").waitFor("root.querySelector('img').naturalWidth");
    page.waitFor("getComputedStyle(root.querySelector('p')).color === 'rgb(0, 128, 0)'");
    page.run(
        "root.querySelector('button').addEventListener('click', () => vendorLog.push('click')); root.querySelector('button').dispatchEvent(new MouseEvent('mouseover', { bubbles: true })); root.querySelector('button').click()");
    page.waitForRun("click").run("stop(); dispatchEvent(new Event('go'))");

    assertThat(page.settle().ran()).containsExactly("map", "chat", "click");
    assertThat(page.failure("usher.observe(host)").message()).contains("a shadow root");
  }
}
