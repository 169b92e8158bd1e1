package dev.usher.e2e.support;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.Page;

/** A page with Usher and a few helpers, in syntax that HtmlUnit knows. */
public final class QueuePage {
  public static final String HTML =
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

  private QueuePage() {}

  public static Page open(Page page) {
    return page.open(HTML);
  }

  /**
   * A later wait that asks for more quiet but tolerates any request fires after the first would.
   */
  public static void assertBusy(Page page) {
    page.eval("usher.wait('network-idle(quiet=300, tolerate=1000, timeout=0) then 50ms')");
    assertThat(page.eval("idle")).isNull();
  }

  public static void assertIdle(Page page) {
    assertThat(page.waitFor("idle").is("idle.didTimeout")).isFalse();
  }
}
