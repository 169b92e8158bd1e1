package dev.usher.e2e.loading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.InBothBrowsers;
import dev.usher.e2e.harness.InChromium;
import dev.usher.e2e.harness.Page;
import dev.usher.e2e.harness.ScriptError;
import org.assertj.core.api.SoftAssertions;

/** Each line is a call, then what its error must say: the fault, and what would be valid. */
class BadInputTest {
  private static final String REJECTING =
      """
      usher.load() | Invalid source | a url or content
      usher.load(42) | Invalid url "42" | text
      usher.load('  ') | Invalid url | not empty
      usher.load('http://[') | Invalid url "http://[" | a URL
      usher.load('/file') | Give a type for | script, module, style
      usher.load({ content: 'x' }) | Give a type for "inline content" | script
      usher.load({ content: 1, type: 'script' }) | Invalid content "1" | text
      usher.load([['/a.js']]) | Invalid url | text
      usher.load('/a.js', 'idle') | Invalid options "idle" | an object
      usher.load('/a.js', { wen: 'idle' }) | Invalid option "wen" | when
      usher.load('/a.js', { type: 'scirpt' }) | Unknown type "scirpt" | script
      usher.load('/a.js', { when: 'idel' }) | Unknown trigger "idel" | idle
      usher.load('/a.js', { when: 5 }) | Invalid trigger "5" | text, a promise or a function
      usher.load('/a.js', { priority: 'top' }) | Invalid priority "top" | highest, high
      usher.load('/a.js', { priority: 1.5 }) | Invalid priority "1.5" | whole number
      usher.load('/a.js', { timeout: -1 }) | Invalid timeout "-1" | from 0 up
      usher.load('/a.js', { retry: 0.5 }) | Invalid retry "0.5" | whole number
      usher.load('/a.js', { retry: { tries: 1 } }) | Invalid option "tries" | count, delay
      usher.load('/a.js', { retry: { jitter: 2 } }) | Invalid jitter "2" | from 0 to 1
      usher.load('/a.js', { after: [1] }) | Invalid after "1" | text
      usher.load('/a.js', { consent: true }) | Invalid consent "true" | text
      usher.load('/a.js', { signal: {} }) | Invalid signal | an AbortSignal
      usher.load('/a.js', { async: 'maybe' }) | Invalid async "maybe" | true, false
      usher.load('/a.js', { ready: true }) | Invalid ready "true" | text
      usher.load('/a.js', { attrs: 'x' }) | Invalid attrs "x" | JSON
      usher.load('/a.js', { element: '#a' }) | Invalid element "#a" | an element
      usher.load('/a.js', { onProgress: 1 }) | Invalid onProgress "1" | a function
      usher.load('/a.js', { id: Object.create(null) }) | Invalid id "[object]" | text
      usher.load('/a.js', { id: [Object.create(null)] }) | Invalid id "[object]" | text
      usher.load('/a.js', { id: { toString: 1 } }) | Invalid id "[object]" | text
      usher.load('/a.js', { retry: [Object.create(null)] }) | Invalid retry | whole number
      usher.load(['/a.js', '/b.js'], { fallback: '/c.js' }) | Invalid fallback | on one item
      usher.run('code') | Invalid task "code" | a function
      usher.run(() => 1, { url: '/a.js' }) | Invalid option "url" | timeout
      usher.wait() | Invalid trigger | text, a promise or a function
      usher.wait('') | Invalid trigger | a trigger
      usher.wait('load idle') | Invalid trigger "load idle" | and, or, then at character 6
      usher.wait('(load') | Invalid trigger "(load" | )
      usher.wait('5') | Invalid trigger "5" | 250ms or 2s
      usher.wait('load(1)') | Invalid trigger "load(1)" | expected load
      usher.wait('visible') | Invalid trigger "visible" | visible(selector)
      usher.wait('visible(##)') | Invalid selector "##" | a CSS selector
      usher.wait('idle(5)') | Invalid setting "5" | name=value
      usher.wait('idle(speed=5)') | Invalid option "speed" | duration, ratio, timeout
      usher.wait('now', { timeout: 1 }) | Invalid option "timeout" | signal
      usher.hint() | Invalid href | text
      usher.hint({ rel: 'icon', href: '/a' }) | Invalid rel "icon" | preconnect, dns-prefetch
      usher.hint({ rel: 'preload', href: '/a' }) | Invalid hint "preload" | "as"
      """;

  private static final String THROWING =
      """
      usher.any() | Invalid trigger | at least one
      usher.all('load', null) | Invalid trigger "null" | a promise
      usher.series('laod') | Unknown trigger "laod" | load
      usher.on('finish', () => {}) | Invalid event "finish" | done
      usher.on('done') | Invalid listener | a function
      usher.job(1) | Invalid id "1" | text
      usher.configure({ timout: 1 }) | Invalid option "timout" | timeout
      usher.configure({ idle: { ratio: 2 } }) | Invalid ratio "2" | from 0 to 1
      """;

  @InBothBrowsers
  void callsThatReturnAPromiseReject(Page page) {
    page.open("{{usher}}");

    check(page, REJECTING, "(() => { try { return %s; } catch (thrown) { return 'threw'; } })()");

    assertThat(page.site().paths()).doesNotContain("/a.js", "/b.js");
    assertThat(page.problems()).isEmpty();
  }

  @InBothBrowsers
  void theOthersThrow(Page page) {
    check(page.open("{{usher}}"), THROWING, "void %s");
  }

  /** HtmlUnit takes any name. */
  @InChromium
  void anAttributeThatTheBrowserWouldRefuseIsInvalid(Page page) {
    String row =
        "usher.load('/a.js', { attrs: { 'a b': 1 } }) | Invalid attribute \"a b\" | a name";

    check(page.open("{{usher}}"), row, "%s");
  }

  @InBothBrowsers
  void aCycleFailsWithItsPath(Page page) {
    page.open("{{usher}}").run("usher.run(() => 1, { id: 'a', after: 'b' }).catch(() => {})");

    ScriptError error = page.failure("usher.run(() => 1, { id: 'b', after: 'a' })");

    assertThat(error.code()).isEqualTo("cycle");
    assertThat(error.message()).endsWith("b -> a -> b");
  }

  private static void check(Page page, String table, String wrapper) {
    SoftAssertions softly = new SoftAssertions();
    for (String line : table.lines().toList()) {
      String[] cells = line.split(" \\| ");
      ScriptError error = page.failure(wrapper.formatted(cells[0]));
      softly
          .assertThat(error.name() + " " + error.code() + ": " + error.message())
          .as(cells[0])
          .startsWith("UsherError invalid: " + cells[1])
          .contains(cells[2]);
    }
    softly.assertAll();
  }
}
