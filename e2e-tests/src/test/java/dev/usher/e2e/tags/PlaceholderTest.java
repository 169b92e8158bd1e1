package dev.usher.e2e.tags;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.ChromiumPage;
import dev.usher.e2e.harness.Gate;
import dev.usher.e2e.harness.InChromium;
import dev.usher.e2e.harness.Page;
import dev.usher.e2e.support.Scenes;

class PlaceholderTest {
  private static final String STATES =
      "['frame', 'picture', 'look'].map((id) => document.getElementById(id).dataset.usherState)";

  @InChromium
  void theyWaitForTriggerAndConsentAndShowTheirState(Page page) {
    page.open(
        """
        {{usher}}
        <style>iframe[data-usher-state="waiting"] { opacity: 0.5 }</style>
        <iframe id="frame" data-usher-src="{{vendor}}/video.html" data-when="now" data-consent="video"></iframe>
        <img id="picture" data-usher-src="{{vendor}}/photo" data-when="event(go)">
        <link id="look" rel="stylesheet" data-usher-src="{{vendor}}/look.css" data-when="event(go)" data-consent="video">
        <p id="text" data-vendor="look">text</p>""");
    page.vendor()
        .serve("/photo", "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'/>")
        .header("Content-Type", "image/svg+xml");
    Scenes.settle(page);
    assertThat(page.list(STATES)).containsOnly("waiting");
    assertThat(page.text("getComputedStyle(frame).opacity")).isEqualTo("0.5");
    assertThat(page.vendor().connections()).isZero();

    page.run("dispatchEvent(new Event('go'))");
    page.waitFor("picture.dataset.usherState === 'done'");
    assertThat(page.list(STATES)).containsExactly("waiting", "done", "waiting");

    page.run("usher.consent({video: true})");
    page.waitFor(STATES + ".every((state) => state === 'done')");
    assertThat(page.eval("picture.naturalWidth")).isEqualTo(9);
    assertThat(page.text("getComputedStyle(text).color")).isEqualTo("rgb(0, 128, 0)");
    assertThat(page.vendor().paths())
        .containsExactlyInAnyOrder("/photo", "/video.html", "/look.css");
    assertThat(page.problems()).isEmpty();
  }

  @InChromium
  void aFailureShowsOnTheElement(Page page) {
    page.open("{{usher}}<img id='picture' data-usher-src='{{vendor}}/gone.png?status=404'>");

    page.waitFor("picture.dataset.usherState === 'failed'");
    assertThat(page.problems()).singleElement().asString().contains("gone.png");
  }

  @InChromium
  void aFrameIsEmptiedIfConsentGoesWhileItLoadsAndReportedIfItGoesLater(Page page) {
    Gate video = page.vendor().hold("/video.html");
    page.open(
        """
        {{usher}}<script>var told = []; usher.on('withdrawn', (e) => told.push(e.id))</script>
        <iframe id="frame" data-usher-src="{{vendor}}/video.html" data-when="now" data-consent="video"></iframe>""");
    page.run("usher.consent({video: true})");
    page.vendor().awaitHit("/video.html");
    page.run("usher.consent({video: false})");
    page.vendor().awaitAborted("/video.html");
    assertThat(page.text("frame.dataset.usherState + frame.src")).isEqualTo("waiting");

    video.release();
    page.run("usher.consent({video: true})");
    page.waitFor("frame.dataset.usherState === 'done'").run("usher.consent({video: false})");
    assertThat(page.list("told")).containsExactly("frame");
  }

  @InChromium
  void aStylesheetGetsNoNonceThatItsPlaceholderLacks(ChromiumPage page) {
    page.open(
        Scenes.USHER
            + """
            <link id="own" nonce="r4nd0m" rel="stylesheet" data-usher-src="{{vendor}}/own.css">
            <link id="injected" rel="stylesheet" data-usher-src="{{vendor}}/injected.css">""",
        Scenes.CSP,
        Scenes.NONCE_ONLY);
    Scenes.awaitState(page, "own", "done");
    Scenes.awaitState(page, "injected", "failed");

    assertThat(page.vendor().paths()).containsExactly("/own.css");
  }
}
