package dev.usher.e2e.triggers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.ChromiumPage;
import dev.usher.e2e.harness.InBothBrowsers;
import dev.usher.e2e.harness.InChromium;
import dev.usher.e2e.harness.Page;
import dev.usher.e2e.harness.ScriptError;
import dev.usher.standin.http.Resources;
import java.util.List;

class CombinatorTest {
  private static final String EVERY_TRIGGER =
      "event(a) or 60s or idle(duration=999) or interaction or interaction(#a) or visible(#a)"
          + " or media(print) or settled(a) or (now then event(b)) or (event(c) and load)";

  @InBothBrowsers
  void anyAbortsTheLosersAndNotTheWinner(Page page) {
    Object log =
        page.open("{{usher}}")
            .run(
                """
                const log = [];
                const part = (name, promise) => (signal) => {
                  signal.addEventListener('abort', () => log.push(name + ' ' + signal.aborted));
                  return promise;
                };
                return usher
                  .wait(usher.any(part('loser', new Promise(() => {})), part('winner', 1), '60s'))
                  .then(() => log);""");

    assertThat(log).isEqualTo(List.of("loser true"));
  }

  @InBothBrowsers
  void allWaitsForEachAndSeriesArmsInTurn(Page page) {
    page.open("{{usher}}")
        .run(
            """
            window.log = [];
            window.fire = (name) => dispatchEvent(new Event(name));
            usher.all('event(a)', ['event(b)', Promise.resolve()]).then(() => log.push('all'));
            usher.run(() => log.push('series'), { when: usher.series('event(a)', 'event(b)') });""");

    page.run("fire('b')");
    assertThat(page.settle().list("log")).isEmpty();
    page.run("fire('a')");
    assertThat(page.waitFor("log.length").settle().list("log")).containsExactly("all");
    page.run("fire('b')");
    assertThat(page.waitFor("log.length > 1").list("log")).containsExactly("all", "series");
  }

  @InBothBrowsers
  void aListArmsItsFunctionOnceAndAnUnusedCombinationNever(Page page) {
    Object armed =
        page.open("{{usher}}")
            .run(
                """
                let armed = 0;
                const count = () => { armed++; };
                usher.any(count);
                return usher.load(['{{vendor}}/a.js', '{{vendor}}/b.js'], { when: count }).then(() => armed);""");

    assertThat(armed).isEqualTo(1);
  }

  @InBothBrowsers
  void aRejectedTriggerFailsItsJobWithTheCause(Page page) {
    ScriptError error =
        page.open("{{usher}}")
            .failure(
                "usher.load('{{vendor}}/a.js', { when: () => Promise.reject(new Error('no map')) })");

    assertThat(error.code()).isEqualTo("dependency");
    assertThat(error.message()).isEqualTo("The trigger failed: no map");
    assertThat(page.vendor().paths()).isEmpty();
  }

  @InChromium
  void noListenerTimerOrObserverOutlivesAWaitOrAJob(ChromiumPage page) {
    page.beforeEachDocument(Resources.text("loading/leftovers.js").orElseThrow());
    List<Object> before = page.open("{{usher}}<p id=a hidden>").list("leftovers()");
    page.run(
        """
        const when = '%s';
        window.controller = new AbortController();
        const signal = controller.signal;
        window.ends = [usher.wait(when, { signal }), usher.load('{{vendor}}/a.js', { when, signal })];"""
            .formatted(EVERY_TRIGGER));
    assertThat(page.list("leftovers()"))
        .contains("setTimeout", "requestIdleCallback", "IntersectionObserver", "change", "abort");

    assertThat(
            page.list("(controller.abort(), Promise.all(ends.map((e) => e.catch((x) => x.code))))"))
        .containsExactly("cancelled", "cancelled");
    page.run(
        """
        const won = usher.load(
          ['{{vendor}}/b.js', '{{vendor}}/b.css', { type: 'module', content: '1' }, { type: 'script', content: '1' }],
          { when: '%s', signal: new AbortController().signal });
        dispatchEvent(new Event('a'));
        await won;
        await usher.load('{{vendor}}/c.js?status=404').catch(() => {});
        await usher.load('{{vendor}}/d.js?fault=hang', { timeout: 20 }).catch(() => {});"""
            .formatted(EVERY_TRIGGER));

    assertThat(page.settle().list("leftovers()")).isEqualTo(before);
  }
}
