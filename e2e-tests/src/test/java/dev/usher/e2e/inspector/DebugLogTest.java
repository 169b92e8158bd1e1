package dev.usher.e2e.inspector;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.InBothBrowsers;
import dev.usher.e2e.harness.InChromium;
import dev.usher.e2e.harness.Page;

class DebugLogTest {
  private static final String MEASURES = "performance.getEntriesByType('measure')";

  @InChromium
  void leavesAMeasureForEachStateOfAJob(Page page) {
    page.open("<script src=\"/usher/usher.js\" data-debug></script>");
    page.run("await usher.load('{{vendor}}/a.js?delay=200', {id: 'a'})");
    page.waitFor(MEASURES + ".length === 5");

    assertThat(page.list(MEASURES + ".map((measure) => measure.name)"))
        .containsExactlyInAnyOrder(
            "usher a waiting",
            "usher a queued",
            "usher a fetching",
            "usher a fetched",
            "usher a applying");
    assertThat(page.number("performance.getEntriesByName('usher a fetching')[0].duration"))
        .isGreaterThan(190);
  }

  @InChromium
  void leavesNoneUnlessDebugIsOn(Page page) {
    page.open("{{usher}}");
    page.run(
        """
        await usher.run(() => {}, {id: 'before'});
        usher.configure({debug: true});
        usher.configure({debug: true});
        await usher.run(() => {}, {id: 'during'});
        usher.configure({debug: false});
        await usher.run(() => {}, {id: 'after'});""");

    assertThat(page.list(MEASURES + ".map((measure) => measure.name)"))
        .containsExactlyInAnyOrder(
            "usher during waiting", "usher during queued", "usher during applying");
  }

  @InBothBrowsers
  void logsEachState(Page page) {
    page.open("<script src=\"/usher/usher.js\" data-debug></script>");
    page.run("usher.load('{{vendor}}/a.js', {id: 'a', consent: 'ads'})");
    page.run("usher.consent({ads: true})");
    page.waitFor("usher.job('a').state === 'done'");

    assertThat(page.console())
        .anyMatch(line -> line.contains("usher a waiting: Waiting for consent to \"ads\"."))
        .anyMatch(line -> line.contains("usher a done: Done.") && line.contains("/a.js"));
    assertThat(page.errors()).isEmpty();
  }
}
