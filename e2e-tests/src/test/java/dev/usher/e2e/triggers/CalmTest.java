package dev.usher.e2e.triggers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.InBothBrowsers;
import dev.usher.e2e.harness.InChromium;
import dev.usher.e2e.harness.Page;

/**
 * A slow machine cannot press keys at a steady pace. So the page stops Usher's clock, and the test
 * moves it on between real key presses.
 */
class CalmTest {
  private static final String PAGE =
      """
      <script>var clock = 1000; performance.now = () => clock;</script>
      {{usher}}<input id=field autofocus><button id=chat>Chat</button>""";

  @InBothBrowsers
  void aDeferredScriptWaitsUntilTheTypingStops(Page page) {
    page.open(PAGE)
        .run("field.focus(); usher.load('{{vendor}}/a.js', { id: 'a', when: 'interaction' })");

    page.type("a").waitFor("usher.job('a').state === 'fetched'").run("clock += 249");
    assertThat(page.afterTimers(250).text("usher.job('a').explain()"))
        .isEqualTo("Waiting for a calm moment.");
    page.run("clock += 1");

    assertThat(page.waitForRun("a").text("field.value")).isEqualTo("a");
  }

  @InChromium
  void endlessTypingHoldsItForThreeSeconds(Page page) {
    page.open(PAGE)
        .run("field.focus(); usher.load('{{vendor}}/a.js', { id: 'a', when: 'interaction' })");
    page.type("a").waitFor("usher.job('a').state === 'fetched'");

    for (int key = 0; key < 14; key++) {
      page.run("clock += 210");
      page.type("a");
    }
    assertThat(page.afterTimers(250).ran()).isEmpty();
    page.run("clock += 60");

    page.waitForRun("a");
  }

  @InChromium
  void whatTheVisitorWaitsForIsNeverHeld(Page page) {
    page.open(PAGE).run("field.focus()");
    page.type("a")
        .run(
            """
            usher.load('{{vendor}}/held.js', { id: 'held', when: 'load' });
            usher.load('{{vendor}}/default.js');
            usher.load('{{vendor}}/now.js', { when: 'now' });
            usher.load('{{vendor}}/highest.js', { when: 'load', priority: 'highest' });
            usher.load('{{vendor}}/intent.js', { when: 'interaction(#field)' });""");

    page.type("b").waitForRun("default", "now", "highest", "intent");

    assertThat(page.waitFor("usher.job('held').state === 'fetched'").afterTimers(250).ran())
        .doesNotContain("held");
  }
}
