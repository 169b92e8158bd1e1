package dev.usher.e2e.loading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.InBothBrowsers;
import dev.usher.e2e.harness.InChromium;
import dev.usher.e2e.harness.Page;
import dev.usher.e2e.harness.WithTabs;

class HintTest {
  private static final String RELS = "Array.from(document.querySelectorAll('link'), (l) => l.rel)";

  @InBothBrowsers
  void addsEachKindOnceAndNoneThatThePageHas(Page page) {
    page.open("<link rel=preconnect href='{{vendor}}'>{{usher}}")
        .run(
            """
            const hints = [
              { rel: 'preconnect', href: '{{vendor}}/' },
              { rel: 'DNS-Prefetch', href: '{{vendor}}' },
              { rel: 'preload', href: '{{vendor}}/a.js', as: 'script' },
              { rel: 'modulepreload', href: '{{vendor}}/b.mjs' },
              { rel: 'prefetch', href: '{{vendor}}/c.js' },
              { rel: 'prerender', href: '{{vendor}}/d.html' },
            ];
            return usher.hint(hints.concat(hints)).then(() => usher.hint(hints[2]));""");

    assertThat(page.list(RELS))
        .containsExactly(
            "preconnect", "dns-prefetch", "preload", "modulepreload", "prefetch", "prerender");
    assertThat(page.ran()).isEmpty();
  }

  @InChromium
  void aConnectionWithCorsIsAnotherConnection(Page page) {
    page.open("{{usher}}")
        .eval(
            """
            usher.hint([undefined, true, 'anonymous'].map(
              (crossorigin) => ({ rel: 'preconnect', href: '{{vendor}}', crossorigin })))""");

    assertThat(page.list(RELS)).hasSize(2);
  }

  @InBothBrowsers
  @WithTabs
  void waitsForItsTriggerAndItsConsent(Page page) {
    page.open("{{usher}}")
        .run(
            """
            window.timed = usher.hint({ rel: 'dns-prefetch', href: '{{site}}', when: 'event(go)' });
            window.gated = usher.hint({ rel: 'preconnect', href: '{{vendor}}', consent: 'ads' });""");

    assertThat(page.settle().list(RELS)).isEmpty();
    page.run("dispatchEvent(new Event('go')); return timed");
    assertThat(page.list(RELS)).containsExactly("dns-prefetch");
    assertThat(page.vendor().connections()).isZero();
    page.run("usher.consent({ ads: true }); return gated");
    assertThat(page.list(RELS)).containsExactly("dns-prefetch", "preconnect");
  }

  @InChromium
  void aLaterLoadUsesWhatTheHintFetched(Page page) {
    page.open("{{usher}}")
        .eval("usher.hint({ rel: 'preload', as: 'script', href: '{{vendor}}/a.js' })");
    page.vendor().awaitHit("/a.js");

    page.eval("usher.load('{{vendor}}/a.js')");

    assertThat(page.ran()).containsExactly("a");
    assertThat(page.vendor().hits("/a.js")).isEqualTo(1);
  }
}
