package dev.usher.e2e.downloads;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.InBothBrowsers;
import dev.usher.e2e.harness.InChromium;
import dev.usher.e2e.harness.Page;
import dev.usher.e2e.support.QueuePage;
import java.util.List;
import java.util.Map;

class AssetTest {
  @InBothBrowsers
  void tellsTheTypeFromTheExtension(Page page) {
    QueuePage.open(page).run("usher.lane('network').pause()");
    Map.of(
            "image", "png jpg JPEG gif webp avif svg ico bmp apng jxl",
            "font", "woff2 woff ttf otf",
            "audio", "mp3 m4a aac wav ogg oga opus flac weba",
            "video", "mp4 m4v webm ogv mov mkv avi flv",
            "iframe", "html htm",
            "json", "json geojson",
            "text", "txt csv md xml",
            "bytes", "bin")
        .forEach(
            (type, extensions) ->
                assertThat(
                        page.list(
                            """
                            '%s'.split(' ').map((id) => {
                              usher.load('/v1.0/a.' + id + '?f=a.js#b.css', { id: id });
                              return usher.job(id).type;
                            })"""
                                .formatted(extensions)))
                    .containsOnly(type));
  }

  @InChromium
  void anImageArrivesDecoded(Page page) {
    QueuePage.open(page)
        .run(
            """
            const decode = Image.prototype.decode;
            Image.prototype.decode = function () { return decode.call(this).then(note('decoded')); };
            const image = await usher.load('{{vendor}}/a.png', { attrs: { alt: 'A', loading: 'lazy' }});
            log.push(image.naturalWidth, image.alt, image.isConnected);""");

    assertThat(page.list("log")).containsExactly("decoded", 160, "A", false);
  }

  @InChromium
  void aFontIsAddedUnderItsFileNameOrFamily(Page page) {
    QueuePage.open(page)
        .eval(
            """
            usher.load(['{{vendor}}/Block.v2.woff2', { url: '{{vendor}}/b.ttf',
              attrs: { family: 'Other', weight: 700, 'unicode-range': 'U+41-5A' } }])""");

    assertThat(
            page.list(
                "[...document.fonts].map((f) => [f.family, f.weight, f.status].join()).sort()"))
        .containsExactly("Block,normal,loaded", "Other,700,loaded");
    assertThat(page.list("[...document.fonts].map((f) => f.unicodeRange)")).contains("U+41-5A");
  }

  @InChromium
  void mediaArrivesReadyToPlay(Page page) {
    assertThat(
            QueuePage.open(page)
                .list(
                    """
                    (await usher.load(['{{vendor}}/a.wav', '{{vendor}}/a.webm']))
                      .flatMap((media) => [media, media.readyState, media.paused])"""))
        .containsExactly("<audio>", 4, true, "<video>", 4, true);
  }

  @InChromium
  void aVideoThatStopsBufferingReleasesItsSlot(Page page) {
    QueuePage.open(page).run("usher.lane('network', { concurrency: 1 })");

    assertThat(
            page.list(
                """
                usher.load([
                  { url: '{{vendor}}/a.webm', attrs: { preload: 'none' } },
                  { url: '{{vendor}}/b.webm?size=20000000', attrs: { preload: 'metadata' } },
                  '{{vendor}}/c.txt'])"""))
        .containsExactly("<video>", "<video>", "c");
  }

  @InChromium
  void aFrameIsInsertedOnlyOnceItsTriggerFires(Page page) {
    QueuePage.open(page)
        .run("window.frame = usher.load('/stand-in/a.html', { when: 'event(go)', preload: true })");
    assertThat(page.settle().site().hits("/stand-in/a.html")).isZero();
    page.run("dispatchEvent(new Event('go'))");

    assertThat(page.text("frame.then((loaded) => loaded.contentDocument.title)")).isEqualTo("a");
  }

  @InChromium
  void fillsTheCallersOwnElement(Page page) {
    QueuePage.open(page)
        .run("document.body.innerHTML = '<img><video></video><iframe></iframe><audio></audio>'");

    assertThat(
            page.list(
                """
                Promise.all(['png', 'webm', 'html', 'wav'].map(async (kind, at) => {
                  const element = document.body.children[at];
                  const got = await usher.load('{{vendor}}/a.' + kind, { element });
                  return got === element && element.src.endsWith(kind);
                }))"""))
        .containsOnly(true);
    assertThat(page.eval("document.body.children.length")).isEqualTo(4);
  }

  @InChromium
  void aCorruptAssetFails(Page page) {
    QueuePage.open(page);
    for (String kind : List.of("png", "ttf", "wav", "webm")) {
      page.vendor().serve("/a." + kind, "not what its name says");
      assertThat(page.failure("usher.load('{{vendor}}/a." + kind + "')").code())
          .as(kind)
          .isEqualTo("network");
    }
    assertThat(page.problems()).isEmpty();
  }

  @InChromium
  void cancellingEndsTheTransfer(Page page) {
    QueuePage.open(page);
    for (String kind : List.of("wav", "webm", "html", "png")) {
      page.vendor().hold("/a." + kind);
      page.run("window.end = outcome(usher.load('{{vendor}}/a.%s', { id: 'a' }))".formatted(kind));
      page.vendor().awaitHit("/a." + kind);

      assertThat(page.run("usher.job('a').cancel(); return end")).isEqualTo("cancelled");
      page.vendor().awaitAborted("/a." + kind);
    }
  }
}
