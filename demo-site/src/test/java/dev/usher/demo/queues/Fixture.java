package dev.usher.demo.queues;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.demo.harness.Page;

/** A page with Usher and a few helpers, in syntax that HtmlUnit knows. */
final class Fixture {
  static final String HTML =
      """
      {{usher}}
      <script>
        var log = [];
        var note = (name) => () => { log.push(name); };
        var times = (count, make) => Array.from({ length: count }, (none, at) => make(at));
        var outcome = (promise) => promise.then(() => 'done', (error) => error.code);
        var finish = {};
        var held = (name) => () => new Promise((end) => { log.push(name); finish[name] = end; });
        var idle;
        var awaitIdle = (settings) => {
          idle = undefined;
          usher.wait('network-idle(' + (settings || 'timeout=0, stale=60s') + ')')
            .then((result) => { idle = result; });
        };
      </script>
      <body></body>""";

  /** Longer than the quiet time, the polling and the patience with a worker together. */
  private static final int SURELY_IDLE_MS = 900;

  private Fixture() {}

  static Page open(Page page) {
    return page.open(HTML);
  }

  static void assertBusy(Page page) {
    assertThat(page.elapse(SURELY_IDLE_MS).eval("idle")).isNull();
  }

  static void assertIdle(Page page) {
    assertThat(page.waitFor("idle").is("idle.didTimeout")).isFalse();
  }
}
