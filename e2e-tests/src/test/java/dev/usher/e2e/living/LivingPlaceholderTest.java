package dev.usher.e2e.living;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.ChromiumPage;
import dev.usher.e2e.harness.Gate;
import dev.usher.e2e.harness.InChromium;
import dev.usher.e2e.harness.Page;
import dev.usher.e2e.support.Scenes;
import java.util.List;

class LivingPlaceholderTest {
  private static final String FAR = "<div style='height: 30000px'></div>";

  private static Page open(Page page, String html) {
    return page.open(Routed.USHER + "<body>" + html);
  }

  @InChromium
  void followsItsUrlAndItsConsentButNotOtherAttributes(Page page) {
    open(page, "<iframe id=film data-usher-src='{{vendor}}/a.html'></iframe>")
        .waitFor("film.dataset.usherState === 'done'");
    page.run(
        "film.title = 'Film'; film.dataset.when = 'interaction'; film.dataset.priority = 'low'");
    assertThat(page.settle().text("film.dataset.usherState")).isEqualTo("done");

    page.run("film.dataset.when = 'now'; film.dataset.usherSrc = '{{vendor}}/b.html'");
    page.waitFor("film.dataset.usherState === 'done' && film.src.endsWith('/b.html')");
    page.run("film.dataset.consent = 'video'");
    page.waitFor("film.dataset.usherState === 'waiting' && !film.src");

    assertThat(page.vendor().paths()).containsExactly("/a.html", "/b.html");
  }

  @InChromium
  void isEmptiedOnWithdrawalAndFilledAgainOnAGrant(Page page) {
    open(page, Routed.GATED);
    Routed.grant(page);
    assertThat(
            page.run(
                "usher.consent({ ads: false }); return document.querySelectorAll('iframe[src], img[src], link[href]').length"))
        .isEqualTo(0);
    Routed.grant(page);

    assertThat(page.vendor().hits("/film.html")).isEqualTo(2);
    assertThat(page.ran()).containsExactly("track", "inline");
  }

  @InChromium
  void aFrameThatTheParserHasJustMadeLoads(ChromiumPage page) {
    Gate film = page.vendor().hold("/a.html");
    page.stream(
            Routed.USHER
                + "<body><script>usher.consent({ video: true })</script><iframe id=film data-usher-src='{{vendor}}/a.html' data-consent=video></iframe><script>1</script>")
        .end();
    page.vendor().awaitHit("/a.html");
    assertThat(page.settle().text("film.dataset.usherState")).isEqualTo("applying");
    film.release();

    assertThat(page.waitFor("film.dataset.usherState === 'done'").text("film.src"))
        .endsWith("/a.html");
  }

  @InChromium
  void aLazyOneStaysLazyAndHoldsNoSlot(Page page) {
    open(
        page,
        FAR
            + "<iframe id=film loading=lazy data-usher-src='{{vendor}}/a.html'></iframe>"
            + "<img loading=lazy data-usher-src='{{vendor}}/b.png'>".repeat(7));
    Scenes.settle(page.settle());
    assertThat(page.vendor().paths()).isEmpty();
    page.run("film.scrollIntoView()");

    page.waitFor("document.querySelectorAll('[loading=lazy][data-usher-state=done]').length === 8");
  }

  @InChromium
  void aBareTriggerMeansThatElement(ChromiumPage page) {
    open(
        page,
        """
        <button>Other</button><img id=near data-usher-src="{{vendor}}/near.png" data-when="visible">
        <iframe id=film data-usher-src="{{vendor}}/film.html" data-when="interaction"></iframe>"""
            + FAR
            + "<img data-usher-src='{{vendor}}/far.png' data-when='visible'>");
    page.click("button").waitFor("near.naturalWidth").settle();
    assertThat(page.vendor().paths()).containsExactly("/near.png");

    page.tap("#film").vendor().awaitHit("/film.html");
  }

  @InChromium
  void aPictureWaitsForConsentAndThenTakesThePlainOnesCandidate(Page page) {
    String pictures =
        """
        <picture><source media="(max-width: 1px)" SET="{{vendor}}/narrow.png"><source GATE SET="{{vendor}}/wide.png?v=a,b 1x,{{vendor}}/dense.png 3x">
          <img SRC="{{vendor}}/old.png"></picture>
        <img GATE sizes="100px" SET="{{vendor}}/small.png 100w, {{vendor}}/large.png 2000w">""";
    String shown = "[...document.images].map((image) => image.currentSrc)";
    open(
        page,
        pictures
            .replace("SET", "data-usher-srcset")
            .replace("SRC", "data-usher-src")
            .replace("GATE", "data-consent=x"));
    assertThat(page.settle().vendor().paths()).isEmpty();
    page.run("usher.consent({ x: true })");
    List<Object> own =
        page.waitFor("[...document.images].every((image) => image.dataset.usherState === 'done')")
            .list(shown);

    assertThat(page.vendor().paths()).containsExactlyInAnyOrder("/wide.png", "/small.png");
    assertThat(own).isEqualTo(page.open(pictures.replace("SET", "srcset")).list(shown));
  }

  @InChromium
  void eachCandidateMustBeAllowed(Page page) {
    page.open(
        "<script src='/usher/usher.js' data-allowed-origins='https://cdn.example'></script><img id=a data-usher-srcset='/stand-in/a.png 1x,{{vendor}}/b.png 2x'>");

    assertThat(page.waitFor("a.dataset.usherState === 'failed'").text("usher.job('a').error.code"))
        .isEqualTo("blocked");
  }

  @InChromium
  void everySpellingOfConsentGates(Page page) {
    open(
        page,
        """
        <img data-usher-src="{{vendor}}/a.png" data-usher-consent="x">
        <img data-usher-src="{{vendor}}/b.png" data-consent="y" data-usher-consent="x">
        <img data-usher-src="{{vendor}}/c.png" consent="x">
        <img data-usher-src="{{vendor}}/d.png" data-usher-consnet="x">
        <script type="text/usher" data-src="{{vendor}}/e.js" data-usher-consent="x"></script>""");
    page.run("usher.consent({ y: true })");
    assertThat(page.settle().vendor().paths()).isEmpty();
    page.run("usher.consent({ x: true })");

    assertThat(page.settle().vendor().paths())
        .containsExactlyInAnyOrder("/a.png", "/b.png", "/c.png", "/e.js");
    assertThat(page.problems()).singleElement().asString().contains("data-usher-consnet");
  }
}
