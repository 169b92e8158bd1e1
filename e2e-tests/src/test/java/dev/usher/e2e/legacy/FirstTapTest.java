package dev.usher.e2e.legacy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.ChromiumPage;
import dev.usher.e2e.harness.Gate;
import dev.usher.e2e.harness.InChromium;
import dev.usher.e2e.support.Scenes;
import java.util.List;

class FirstTapTest {
  private static Gate open(ChromiumPage page, String target, String attributes) {
    page.vendor().serve("/widget.js", "target.addEventListener('click', () => log.push('widget'))");
    Gate widget = page.vendor().hold("/widget.js");
    page.open(
        """
        <meta name="viewport" content="width=device-width">{{usher}}
        <script>
          var log = [];
          addEventListener('click', () => (window.clicked = true), true);
          document.addEventListener('click', () => log.push('page'));
        </script>
        %s
        <script type="text/usher" id="widget" data-src="{{vendor}}/widget.js"
          data-when="interaction(#target)" %s></script>"""
            .formatted(target, attributes));
    return widget;
  }

  private static void tap(ChromiumPage page) {
    page.run("window.clicked = false");
    page.tap("#target").waitFor("clicked");
  }

  @InChromium
  void oneTapIsOneAction(ChromiumPage page) {
    Gate widget = open(page, "<button id='target'><span>Chat</span></button>", "");
    tap(page);
    assertThat(page.list("log")).isEmpty();

    widget.release();
    page.waitFor("log.length").afterTimers(30);
    assertThat(page.list("log")).containsExactly("widget", "page");

    tap(page);
    assertThat(page.list("log")).containsExactly("widget", "page", "widget", "page");
    assertThat(page.site().hits("/usher/usher-legacy.js")).isZero();
  }

  @InChromium
  void impatientTapsAndClicksMakeOneAction(ChromiumPage page) {
    Gate widget = open(page, "<div role='button' id='target'>Chat</div>", "");
    tap(page);
    page.click("#target");
    page.click("#target");
    widget.release();

    assertThat(page.waitFor("log.length").afterTimers(30).list("log"))
        .containsExactly("widget", "page");
  }

  @InChromium
  void aHeldSubmitButtonSubmitsOnceEvenIfTheScriptFails(ChromiumPage page) {
    Gate widget =
        open(
            page,
            "<form onsubmit='log.push(`submit`); return false'><button id='target'>Go</button></form>",
            "");
    page.vendor().serve("/widget.js", "").status(404);
    tap(page);
    assertThat(page.list("log")).isEmpty();
    widget.release();

    assertThat(page.waitFor("log.length").list("log")).containsExactly("page", "submit");
  }

  @InChromium
  void theClickWaitsForTheReadyCheck(ChromiumPage page) {
    open(page, "<button id='target'>Chat</button>", "data-ready='Chat'").release();
    tap(page);
    Scenes.awaitState(page, "widget", "applying");
    assertThat(page.afterTimers(30).list("log")).isEmpty();

    page.run("window.Chat = {}");
    assertThat(page.waitFor("log.length").list("log")).containsExactly("widget", "page");
  }

  @InChromium
  void linksAndOtherElementsAreNeverHeld(ChromiumPage page) {
    for (String target :
        List.of(
            "<a id='target' href='#there' role='button'>Link</a>",
            "<input id='target' type='checkbox'>",
            "<div id='target'>Card</div>")) {
      Gate widget = open(page, target, "");
      tap(page);
      assertThat(page.list("log")).as(target).containsExactly("page");

      widget.release();
      Scenes.awaitState(page, "widget", "done");
      assertThat(page.afterTimers(30).list("log")).as(target).containsExactly("page");
    }
  }

  @InChromium
  void aClickIsNotHeldForAScriptThatLacksConsent(ChromiumPage page) {
    open(page, "<button id='target'>Allow chat</button>", "data-consent='chat'");
    tap(page);

    assertThat(page.list("log")).containsExactly("page");
  }

  @InChromium
  void theClickWaitsForDependantsAndNeitherCalmNorTheDefaultTriggerHoldsThem(ChromiumPage page) {
    page.vendor().serve("/handler.js", "log.push('handler')");
    Gate handler = page.vendor().hold("/handler.js");
    // The clock stands still, so the visitor is never calm.
    String rest =
        """
        <script>usher.configure({ when: 'event(never)' }); performance.now = () => 1000</script>
        <script type="text/usher" id="handler" data-after="widget" data-src="{{vendor}}/handler.js"></script>
        <script type="text/usher" data-after="handler">log.push('last')</script>
        <script type="text/usher" data-after="widget" data-consent="ads">log.push('gated')</script>""";
    Gate widget = open(page, "<button id='target'>Send</button>" + rest, "");
    tap(page);
    widget.release();
    Scenes.awaitState(page, "widget", "done");
    assertThat(page.afterTimers(30).list("log")).isEmpty();
    handler.release();

    assertThat(page.waitFor("log.length > 3").list("log"))
        .containsExactly("handler", "last", "widget", "page");
  }
}
