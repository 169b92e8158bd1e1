package dev.usher.e2e.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;

class StandInsInBrowsersTest {
  @InBothBrowsers
  void aScriptBurnsDefinesItsGlobalAndLogsItself(Page page) {
    page.open(
        """
        <script>
          var start = Date.now();
          addEventListener('vendor-ran', (event) => { window.heard = event.detail; });
        </script>
        <script src="{{vendor}}/maps.js?global=Maps&burn=100&size=9000"></script>
        <script>var took = Date.now() - start;</script>""");

    assertThat(page.ran()).containsExactly("maps");
    assertThat(page.list("[Maps.name, heard]")).containsExactly("maps", "maps");
    assertThat(page.number("took")).isGreaterThanOrEqualTo(100);
  }

  @InBothBrowsers
  void aStyleColoursItsElement(Page page) {
    page.open("<link rel=stylesheet href='{{vendor}}/a.css'><p id=p data-vendor=a>");

    assertThat(page.text("getComputedStyle(p).color")).isEqualTo("rgb(0, 128, 0)");
  }

  @InChromium
  void modulesDataAndEventsParse(Page page) {
    page.open("");

    assertThat(page.eval("(await import('{{vendor}}/m.mjs')).default")).isEqualTo("m");
    assertThat(
            page.eval(
                "(await fetch('{{vendor}}/d.json?size=999', { method: 'PUT', body: 'x' })).json()"))
        .isEqualTo(Map.of("name", "d"));
    assertThat(page.failure("fetch('{{vendor}}/d.json?cors=false')").name()).isEqualTo("TypeError");
    page.run(
        "window.got = []; new EventSource('{{vendor}}/e.sse').onmessage = (e) => got.push(e.data)");
    assertThat(page.waitFor("got.length > 1").list("got")).containsOnly("e");
    assertThat(page.vendor().hits("/e.sse")).isEqualTo(1);
  }

  @InChromium
  void picturesFontsSoundAndVideoDecodeEvenWhenPadded(Page page) {
    for (String query : List.of("", "?size=16044")) {
      page.open(
          """
          <img id=picture src="{{vendor}}/p.png%s">
          <audio id=sound preload=auto src="{{vendor}}/s.wav%<s"></audio>
          <video id=film preload=auto src="{{vendor}}/f.webm%<s"></video>"""
              .formatted(query));

      page.waitFor("sound.readyState === 4 && film.readyState === 4");
      assertThat(page.list("[picture.naturalWidth, film.videoWidth, sound.duration]"))
          .containsExactly(160, 160, query.isEmpty() ? 1 : 2);
      assertThat(fontStatus(page, "/f.ttf" + query)).isEqualTo("loaded");
    }
    assertThat(fontStatus(page, "/f.woff2")).isEqualTo("loaded");
  }

  private static String fontStatus(Page page, String path) {
    return page.text("(await new FontFace('F', 'url({{vendor}}" + path + ")').load()).status");
  }
}
