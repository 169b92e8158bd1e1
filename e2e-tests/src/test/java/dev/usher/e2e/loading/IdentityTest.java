package dev.usher.e2e.loading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.ChromiumPage;
import dev.usher.e2e.harness.Gate;
import dev.usher.e2e.harness.Hit;
import dev.usher.e2e.harness.InBothBrowsers;
import dev.usher.e2e.harness.InChromium;
import dev.usher.e2e.harness.Page;
import dev.usher.e2e.harness.ScriptError;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.List;

/** One request and one execution for each URL, and a real new try after a failure. */
class IdentityTest {
  @InBothBrowsers
  void sharesAUrlBeforeDuringAndAfterItsLoad(Page page) {
    page.open("{{usher}}");

    Object same =
        page.run(
            """
            const url = '{{vendor}}/a.js?delay=50';
            const calls = [usher.load(url, { when: 'event(never)' }), usher.load(url)];
            const off = usher.on('fetching', () => { off(); calls.push(usher.load(url + '#part')); });
            return calls[1]
              .then(() => {
                history.pushState(null, '', '/another/route');
                return Promise.all(calls.concat(usher.load(url)));
              })
              .then((all) => all.map((script) => script === all[0] && script.tagName));""");

    assertThat(same).isEqualTo(List.of("SCRIPT", "SCRIPT", "SCRIPT", "SCRIPT"));
    assertThat(page.ran()).containsExactly("a");
    assertThat(page.vendor().hits("/a.js")).isEqualTo(1);
  }

  @InChromium
  void oneCallersAbortLeavesTheLoadToTheOthers(Page page) {
    Gate answer = page.vendor().hold("/a.js");
    page.open("{{usher}}");
    page.run(
        """
        window.controller = new AbortController();
        window.first = usher.load('{{vendor}}/a.js', { signal: controller.signal });
        window.second = usher.load('{{vendor}}/a.js');""");
    page.vendor().awaitHit("/a.js");

    ScriptError error = page.failure("(controller.abort('left'), first)");
    answer.release();
    page.eval("second");

    assertThat(error.code()).isEqualTo("cancelled");
    assertThat(error.get("cause")).isEqualTo("left");
    assertThat(page.ran()).containsExactly("a");
    assertThat(page.vendor().hits("/a.js")).isEqualTo(1);
  }

  @InBothBrowsers
  void asksAgainOnceA404IsMended(Page page) {
    page.open("{{usher}}");

    for (String path : List.of("/a.js", "/a.css")) {
      String load = "usher.load('{{vendor}}" + path + "?status=404&fail=1')";
      assertThat(page.failure(load).code()).isEqualTo("network");
      page.eval(load);
      assertThat(page.vendor().hits(path)).isEqualTo(2);
    }
    assertThat(page.ran()).containsExactly("a");
  }

  @InChromium
  void evaluatesOnceAModuleThatAnswered503(Page page) {
    page.open("{{usher}}").eval("usher.load('{{vendor}}/a.mjs?fail=1', { retry: { delay: 0 } })");
    page.eval("usher.load('{{vendor}}/a.mjs?fail=1')");

    assertThat(page.ran()).containsExactly("a");
    assertThat(page.vendor().hits("/a.mjs")).isEqualTo(2);
  }

  @InChromium
  void tellsTheStatusWhereTheBrowserDoesAndDoesNotRetryA404(Page page) {
    page.open("{{usher}}");

    for (int hits = 1; hits <= 2; hits++) {
      ScriptError error = page.failure("usher.load('/stand-in/a.js?status=404', { retry: 2 })");
      assertThat(error.code()).isEqualTo("http");
      assertThat(error.get("status")).isEqualTo(404);
      assertThat(error.get("url")).isEqualTo(page.site().url("/stand-in/a.js?status=404"));
      assertThat(page.site().hits("/stand-in/a.js")).isEqualTo(hits);
    }
  }

  @InBothBrowsers
  void reloadAddsOnlyEmptyParametersUntilThereAreMany(Page page) {
    page.vendor().serve("/a.js", "window.runs = (window.runs || 0) + 1");
    page.open("{{usher}}");

    page.run(
        """
        const again = (left) =>
          left && usher.load('{{vendor}}/a.js?k=v', { reload: true }).then(() => again(left - 1));
        return again(34);""");

    assertThat(page.eval("runs")).isEqualTo(34);
    assertThat(page.vendor().requests("/a.js"))
        .extracting(Hit::query)
        .startsWith("k=v", "k=v&", "k=v&&")
        .endsWith("k=v&usher=33");
  }

  @InChromium
  void survivesABlockerThatResetsHangsAndEmpties(ChromiumPage page) {
    page.open(
        """
        <script src="/usher/usher.js" data-when="now"></script>
        <script type="text/usher" id="reset" data-src="{{vendor}}/r.js?fault=reset"></script>
        <script type="text/usher" id="hang" data-src="{{vendor}}/h.js?fault=hang" data-timeout="300"
          data-when="load"></script>
        <script type="text/usher" id="empty" data-src="{{vendor}}/e.js?fault=empty" data-ready="E"
          data-timeout="2s"></script>
        <script type="text/usher" id="user" data-src="{{vendor}}/u.js" data-after="hang"></script>
        <script type="text/usher" data-src="{{vendor}}/rest.js" data-when="load"></script>""");

    page.waitFor("usher.jobs().every((job) => job.error || job.state === 'done')");

    assertThat(page.list("usher.jobs().slice(0, 4).map((job) => job.error.code)"))
        .containsExactly("network", "timeout", "not-ready", "dependency");
    assertThat(page.text("usher.job('user').error.cause.code")).isEqualTo("timeout");
    assertThat(page.ran()).containsExactly("rest");
    assertThat(page.console()).hasSize(4);
    assertThat(page.rejections()).isEmpty();
  }

  @InChromium
  void aMirrorServesWhenThePrimaryFailsItsHash(Page page) throws Exception {
    String good = "vendorLog = ['good']";
    page.vendor().serve("/primary.js", "vendorLog = ['tampered']");
    page.vendor().serve("/bad-mirror.js", "vendorLog = ['tampered too']");
    page.vendor().serve("/mirror.js", good);

    String source =
        page.open("{{usher}}")
            .text(
                """
                usher.load('{{vendor}}/primary.js', {
                  fallback: ['{{vendor}}/bad-mirror.js', '{{vendor}}/mirror.js'],
                  attrs: { integrity: '%s', crossorigin: true },
                }).then((script) => script.src)"""
                    .formatted(hashOf(good)));

    assertThat(source).endsWith("/mirror.js");
    assertThat(page.ran()).containsExactly("good");
    assertThat(page.vendor().paths())
        .containsExactly("/primary.js", "/bad-mirror.js", "/mirror.js");
  }

  @InBothBrowsers
  void hitsAnUncacheableScriptOnceWhateverItsAttributes(Page page) throws Exception {
    page.vendor().serve("/hashed.js", "vendorLog.push('hashed')");

    page.open("{{usher}}")
        .eval(
            """
            usher.load([
              '{{vendor}}/plain.js?cors=false',
              { url: '{{vendor}}/cors.js', attrs: { crossorigin: 'use-credentials' } },
              { url: '{{vendor}}/hashed.js', attrs: { crossorigin: '', integrity: '%s' } },
              { url: '{{vendor}}/shy.js', attrs: { referrerpolicy: 'no-referrer' } },
            ])"""
                .formatted(hashOf("vendorLog.push('hashed')")));

    assertThat(page.ran()).containsExactly("plain", "cors", "hashed", "shy");
    assertThat(page.vendor().paths()).hasSize(4);
    assertThat(page.vendor().requests("/plain.js").get(0).header("Origin")).isNull();
  }

  @InBothBrowsers
  void takesTheTypeFromTheLastSegmentAndResolvesAsTheBrowserDoes(Page page) {
    String host = page.vendor().url().substring("http:".length());
    page.open("<base href='{{vendor}}/base/'>{{usher}}");

    List<Object> jobs =
        page.list(
            """
            ['a.css?v=1.2', 'a.PNG#x', '/v1.0/file', 'x?f=a.json', '%s/a.js', ' ../b.MJS '].map((url) => {
              usher.load(url, { id: url, when: 'event(never)' }).catch(() => {});
              const job = usher.job(url.trim());
              return (job.error ? job.error.code : job.type) + ' ' + job.url.replace('{{vendor}}', '');
            })"""
                .formatted(host));

    assertThat(jobs)
        .containsExactly(
            "style /base/a.css?v=1.2",
            "image /base/a.PNG#x",
            "invalid /v1.0/file",
            "invalid /base/x?f=a.json",
            "script /a.js",
            "module /b.MJS");
  }

  private static String hashOf(String text) throws Exception {
    byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
    return "sha256-" + Base64.getEncoder().encodeToString(digest);
  }
}
