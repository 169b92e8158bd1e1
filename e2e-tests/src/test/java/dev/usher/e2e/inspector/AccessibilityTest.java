package dev.usher.e2e.inspector;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.ChromiumPage;
import dev.usher.e2e.harness.InChromium;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.Keys;

class AccessibilityTest {
  private static final String THREE_JOBS =
      "for (const id of ['a', 'b', 'c']) usher.run(ignore, {id, when: `event(${id})`})";

  @InChromium
  void isUsableByKeyboardAlone(ChromiumPage page) {
    Inspector.open(page, "<button id=\"last\">The page's own</button>");
    page.run(THREE_JOBS + "; last.focus(); window.keys = []; onkeydown = (e) => keys.push(e.key)");
    page.waitFor("ids().length === 3");

    List<String> stops = new ArrayList<>();
    for (int press = 0; press < 9; press++) {
      stops.add(page.type(Keys.TAB).text("focused().className || focused().type"));
    }
    assertThat(stops)
        .containsExactly(
            "all",
            "pending",
            "failed",
            "done",
            "search",
            "export",
            "icon fold",
            "icon close",
            "row");
    assertThat(page.type(Keys.ARROW_DOWN).text("focusedId()")).isEqualTo("b");
    assertThat(page.type(Keys.END).text("focusedId()")).isEqualTo("c");
    assertThat(page.type(Keys.HOME).text("focusedId()")).isEqualTo("a");
    assertThat(page.type(Keys.ENTER).text("item('a').querySelector('.details').innerText"))
        .contains("event(a)");
    assertThat(page.eval("all('.row[tabindex=\"0\"]').length")).isEqualTo(1);

    page.type(Keys.ESCAPE);
    assertThat(page.is("document.querySelector('usher-inspector') === null")).isTrue();
    assertThat(page.text("document.activeElement.id")).isEqualTo("last");
    assertThat(page.list("keys")).as("what the page's shortcuts saw").containsExactly("Tab");
  }

  @InChromium
  void focusStaysOnItsRowWhileJobsChange(ChromiumPage page) {
    Inspector.open(page, "");
    page.run(THREE_JOBS + "; one('.groups .pending').click()");
    page.waitFor("ids().length === 3").run("item('b').firstChild.focus()");

    page.run(
        """
        dispatchEvent(new Event('a'));
        dispatchEvent(new Event('b'));
        usher.run(ignore, {id: 'd', when: 'event(d)'});""");
    Inspector.awaitState(page, "b", "done");
    page.waitFor("ids().join() === 'b,c,d'");

    assertThat(page.text("focusedId()")).isEqualTo("b");
    page.type(Keys.ARROW_DOWN).waitFor("ids().join() === 'c,d'");
    assertThat(page.text("focusedId()")).isEqualTo("c");
  }

  @InChromium
  void foldsOutOfThePagesWay(ChromiumPage page) {
    Inspector.open(page, "");

    assertThat(page.run("one('.fold').click(); return one('.panel').offsetHeight < 60"))
        .isEqualTo(true);
    assertThat(page.run("one('.fold').click(); return one('.panel').offsetHeight > 200"))
        .isEqualTo(true);
  }

  /** With {@code -Dusher.screenshots} this also takes the picture for the manual. */
  @InChromium
  void fitsAndPassesAxeInBothSchemesOnPhoneAndDesktop(ChromiumPage page) {
    openShop(page);
    page.run("await usher.load('%s')".formatted(page.site().library("axe-core/axe.min.js")));
    page.run("item('reviews').firstChild.click()");

    for (String scheme : List.of("light", "dark")) {
      page.cdp(
          "Emulation.setEmulatedMedia",
          Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
      for (int width : List.of(1280, 360)) {
        page.viewport(width, 900);
        if (Boolean.getBoolean("usher.screenshots")) {
          page.screenshot("inspector-" + scheme + "-" + width);
        }
        assertThat(
                page.list(
                    "all('.panel, .bar, .body, .foot').map((box) => box.scrollWidth - box.clientWidth)"))
            .containsOnly(0);
        assertThat(
                page.list(
                    """
                    axe.run('usher-inspector', { resultTypes: ['violations'] }).then((results) =>
                      results.violations.flatMap((rule) =>
                        rule.nodes.map((node) => `${node.target}: ${node.failureSummary}`)))"""))
            .as(scheme + " at " + width)
            .isEmpty();
      }
      assertThat(page.text("getComputedStyle(one('.panel')).backgroundColor"))
          .isEqualTo(scheme.equals("light") ? "rgb(255, 255, 255)" : "rgb(28, 25, 39)");
    }
  }

  private static void openShop(ChromiumPage page) {
    Inspector.prepare(page)
        .open(
            """
            <!doctype html><html lang="en"><title>Shop</title>
            <script src="/usher/usher.js" data-when="load"></script>
            <script>
              usher.consent({analytics: true, ads: false});
              usher.lane('network', {concurrency: 3});
              usher.load('{{vendor}}/cart.json?delay=350&size=2400', {id: 'cart'});
            </script>
            <body style="background: #faf8f4"><h1>Shop</h1>
            <img alt="" width="160" src="{{vendor}}/hero.png?delay=700">
            <img alt="" src="{{vendor}}/thumbnail.png?delay=1000">
            <button id="help">Help</button>
            <script type="text/usher" id="tags" data-consent="analytics"
                data-src="{{vendor}}/tag-manager.js?delay=500&size=96000&burn=130"></script>
            <script type="text/usher" id="jquery"
                data-src="{{vendor}}/jquery.min.js?delay=350&size=30400&burn=60"></script>
            <script type="text/usher" id="reviews" async data-retry="1"
                data-src="{{vendor}}/reviews.js?delay=300&status=503"></script>
            <script type="text/usher" id="carousel" data-after="jquery"
                data-src="{{vendor}}/carousel.js?delay=450&size=11800"></script>
            <script type="text/usher" id="replay" data-consent="analytics"
                data-src="{{vendor}}/recorder.js?delay=900&size=182000&burn=240"></script>
            <script type="text/usher" id="pixel" data-consent="ads"
                data-src="{{vendor}}/pixel.js"></script>
            <script type="text/usher" id="chat" data-when="interaction(#help)"
                data-src="{{vendor}}/widget.js"></script>
            <script type="text/usher" id="map" data-when="visible(#store-map)"
                data-src="{{vendor}}/maps.js"></script>
            <script type="text/usher" id="checkout-event" data-after="tag">track()</script>""");
    page.waitForRun("recorder").waitFor("usher.job('reviews').state === 'failed'");
    Inspector.ask(page);
    Inspector.awaitRedraw(page);
    if (Boolean.getBoolean("usher.screenshots")) {
      // The manual's picture is of the panel alone.
      page.run("document.body.hidden = true; one('.panel').style.cssText = 'height: auto'");
      page.viewport(1200, (int) page.number("one('.panel').offsetHeight") + 24);
      page.screenshot("inspector");
      page.run("document.body.hidden = false; one('.panel').style.cssText = ''");
      Inspector.awaitRedraw(page);
    }
  }
}
