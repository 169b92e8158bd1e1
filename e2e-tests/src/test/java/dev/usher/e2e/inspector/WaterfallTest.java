package dev.usher.e2e.inspector;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.ChromiumPage;
import dev.usher.e2e.harness.Gate;
import dev.usher.e2e.harness.InChromium;
import dev.usher.e2e.harness.Wait;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

class WaterfallTest {
  private static final String KINDS =
      "[...item('%s').querySelectorAll('i')].map((i) => i.className)";

  @InChromium
  void followsAJobThroughItsStates(ChromiumPage page) {
    Gate answer = page.vendor().hold("/a.js");
    Inspector.open(page, "");
    page.run(
        """
        usher.lane('network').pause();
        usher.load('{{vendor}}/a.js', {id: 'a', consent: 'ads'});""");

    Inspector.awaitState(page, "a", "waiting");
    assertThat(page.text("cell('a', '.why')")).isEqualTo("Waiting for consent to \"ads\".");
    assertThat(page.map("facts(one('.consent'))")).containsOnly(Map.entry("ads", "not set"));

    page.run("usher.consent({ads: true, stats: false})");
    Inspector.awaitState(page, "a", "queued");
    assertThat(page.map("facts(one('.consent'))"))
        .containsOnly(Map.entry("ads", "granted"), Map.entry("stats", "denied"));
    assertThat(page.map("facts(one('.lanes'))"))
        .containsEntry("network", "paused, 0/6 running, 1 queued");

    page.run("usher.lane('network').resume()");
    Inspector.awaitState(page, "a", "fetching");
    assertThat(page.map("facts(one('.lanes'))")).containsEntry("network", "1/6 running, 0 queued");

    answer.release();
    Inspector.awaitState(page, "a", "done");
    assertThat(page.list(KINDS.formatted("a")))
        .containsExactly("waiting", "queued", "fetching", "fetched", "applying");
    assertThat(
            page.eval("new Set(all('.track i').map((i) => getComputedStyle(i).background)).size"))
        .isEqualTo(5);
  }

  @InChromium
  void spansAndMarksStandWhereTheirTimesAreOnTheScale(ChromiumPage page) {
    Inspector.open(page, "<h1>Something to paint</h1>");
    page.run("await usher.load('{{vendor}}/a.js?delay=300', {id: 'a'})");
    page.waitFor("all('.marks div').length === 3");
    Inspector.awaitRedraw(page);

    Map<String, Object> errors =
        page.map(
            """
            (() => {
              const ticks = texts('.head .track span');
              const ms = (text) => parseFloat(text) * (text.endsWith(' s') ? 1000 : 1);
              const at = (percent) => parseFloat(percent) / 100 * ms(ticks[1]) * ticks.length;
              const mark = (name) => at(one('.table').style.getPropertyValue(`--${name}-at`));
              const { left, width } = item('a').querySelector('i.fetching').style;
              const { fetching, fetched } = usher.job('a').timings;
              const lcp = new PerformanceObserver(ignore);
              lcp.observe({ type: 'largest-contentful-paint', buffered: true });
              return {
                start: at(left) - fetching,
                length: at(width) - (fetched - fetching),
                paint: mark('firstPaint') - performance.getEntriesByType('paint')[0].startTime,
                lcp: mark('lcp') - lcp.takeRecords().at(-1).startTime,
                load: mark('load') - performance.getEntriesByType('navigation')[0].loadEventStart,
              };
            })()""");

    assertThat(errors.values())
        .as("" + errors)
        .allMatch(ms -> Math.abs(((Number) ms).doubleValue()) < 1);
    assertThat(page.list("texts('.marks dt')")).containsExactly("First paint", "LCP", "Load");
  }

  @InChromium
  void showsAttemptsErrorsAndCauses(ChromiumPage page) {
    Inspector.open(page, "");
    page.run(
        """
        const circle = new TypeError('no cart');
        circle.cause = circle;
        await Promise.allSettled([
          usher.load('{{vendor}}/a.json?status=503', {id: 'a', retry: {count: 2, delay: 20}}),
          usher.load('{{vendor}}/b.js', {id: 'b', after: 'a'}),
          usher.run(() => { throw circle; }, {id: 'c'}),
          usher.run(() => { const self = {}; self.self = self; throw self; }, {id: 'd'}),
        ]);""");
    Inspector.awaitRedraw(page);

    Map<String, Object> failed = Inspector.details(page, "a");
    assertThat(failed).containsEntry("Attempts", "3");
    assertThat((String) failed.get("Error")).startsWith("http: ").contains("503");
    assertThat((String) failed.get("Retried after")).contains("503");
    assertThat(page.list(KINDS.formatted("a")))
        .containsExactly("waiting", "retried", "queued", "fetching");
    assertThat((String) Inspector.details(page, "b").get("Error")).startsWith("dependency: ");
    assertThat(Inspector.details(page, "b")).containsEntry("Cause", failed.get("Error"));
    assertThat(Inspector.details(page, "c")).containsEntry("Cause", "TypeError: no cart");
    assertThat(Inspector.details(page, "d"))
        .containsEntry("Cause", "(a value that cannot be read)");
    assertThat(page.errors()).isEmpty();
  }

  @InChromium
  void showsJobsThatNeverGotUnderWay(ChromiumPage page) {
    Inspector.open(
        page, "<script type=\"text/usher\" id=\"tag\" data-priority=\"soon\">1</script>");
    page.run(
        """
        usher.run(ignore, {id: 'twin', when: 'event(never)'}).catch(ignore);
        await usher.run(ignore, {id: 'twin'}).catch(ignore);
        usher.job('twin').cancel();
        await usher.load('/a.js', {id: 'there', present: () => true});""");
    Inspector.awaitRedraw(page);

    assertThat(page.list("texts('.state')"))
        .containsExactly("failed", "cancelled", "failed", "done");
    assertThat(page.text("cell('tag', '.why')")).contains("soon");
    assertThat(page.errors()).isEmpty();
  }

  @InChromium
  void showsBytesAndMainThreadTimeFromBeforeItOpened(ChromiumPage page) {
    page.vendor().serve("/secret.js", "// Its server sends no Timing-Allow-Origin.");
    Inspector.prepare(page).open("{{usher}}<h1>Something to paint</h1>");
    page.waitFor("performance.getEntriesByType('paint').length > 0");
    page.run(
        """
        await usher.load('{{vendor}}/heavy.js?size=30000&burn=200', {id: 'heavy'});
        await usher.load('{{vendor}}/data.bin?size=1500000', {id: 'data', type: 'bytes'});
        await usher.load('{{vendor}}/secret.js', {id: 'secret'});""");
    Inspector.ask(page);

    page.waitFor("!!cell('heavy', '.cost')");
    assertThat(page.text("cell('heavy', '.size')")).isEqualTo("30 kB");
    assertThat(page.text("cell('data', '.size')")).isEqualTo("1.5 MB");
    assertThat(page.text("cell('heavy', '.cost')")).matches("(19\\d|[2-9]\\d\\d) ms|[\\d.]+ s");
    assertThat(page.text("cell('data', '.cost')")).isEmpty();
    assertThat(Inspector.details(page, "secret")).containsEntry("Size", "Not reported");
  }

  @InChromium
  void filtersByWordsAndByState(ChromiumPage page) {
    Inspector.open(page, "");
    page.run(
        """
        usher.load('{{vendor}}/Chat.js', {id: 'later', when: 'event(never)'});
        await usher.load('{{vendor}}/chat.css', {id: 'skin'});
        await usher.run(() => { throw new Error('no'); }, {id: 'broken', lane: 'api'}).catch(ignore);
        one('input').focus();""");
    Inspector.awaitRedraw(page);
    assertThat(page.list("texts('.groups button')"))
        .containsExactly("All 3", "Pending 1", "Failed 1", "Done 1");

    page.type("CHAT").waitFor("ids().join() === 'later,skin'");
    page.type(" style").waitFor("ids().join() === 'skin'");
    page.type("x").waitFor("ids().length === 0");
    assertThat(page.text("one('.empty').innerText")).isEqualTo("No job matches the filter.");
    page.type(Keys.ESCAPE).waitFor("ids().join() === 'later,skin,broken'");
    page.run("one('.groups .failed').click()");
    assertThat(page.waitFor("ids().length === 1").list("ids()")).containsExactly("broken");
  }

  @InChromium
  void showsIdsUrlsAndErrorsAsText(ChromiumPage page) {
    String markup = "<img src=x onerror=alert(1)>";
    Inspector.open(page, "");
    page.run(
        """
        const markup = '%s';
        usher.consent({[markup]: true});
        usher.run(() => { throw new Error(markup); }, {id: markup, lane: markup}).catch(ignore);
        usher.load('/a.js#' + markup, {id: '__proto__', after: '<img>', consent: '<img/>'});"""
            .formatted(markup));
    Inspector.awaitRedraw(page);

    assertThat(page.list("ids()")).containsExactly(markup, "__proto__");
    assertThat(Inspector.details(page, markup)).containsEntry("Cause", "Error: " + markup);
    assertThat(Inspector.details(page, "__proto__"))
        .containsEntry("URL", page.text("usher.job('__proto__').url"));
    assertThat(page.text("one('.warnings').textContent")).contains("\"<img>\"", "\"<img/>\"");
    assertThat(page.list("all('img, a')")).isEmpty();
  }

  @InChromium
  void exportsEveryJobAsAJsonFile(ChromiumPage page, @TempDir Path folder) throws IOException {
    Inspector.open(page, "");
    page.cdp("Page.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", "" + folder));
    page.run(
        """
        usher.consent({stats: true});
        usher.load('{{vendor}}/b.js', {id: 'b', after: 'nobody'});
        await usher.load('{{vendor}}/a.txt?size=5000', {id: 'a', type: 'text'});
        await usher.run(() => { throw new RangeError('no'); }, {id: 'c'}).catch(ignore);
        one('.groups .done').click();
        one('.export').focus();""");
    page.type(Keys.ENTER);

    Path file = folder.resolve("usher-jobs.json");
    Wait.until("the download", () -> file.toFile().length() > 0);
    page.site().serve("/saved.json", Files.readString(file));
    page.run("window.saved = await (await fetch('/saved.json')).json()");
    assertThat(page.list("saved.jobs.map((job) => job.id + ' ' + job.state)"))
        .containsExactly("b waiting", "a done", "c failed");
    assertThat(page.text("saved.jobs[0].explanation"))
        .isEqualTo(page.text("usher.job('b').explain()"));
    assertThat(page.map("saved.jobs[1].timings")).isEqualTo(page.map("usher.job('a').timings"));
    assertThat(page.eval("saved.jobs[1].bytes")).isEqualTo(5000);
    assertThat(page.list("saved.jobs[2].error.causes")).containsExactly("RangeError: no");
    assertThat(page.map("saved.consent")).containsOnly(Map.entry("stats", true));
    assertThat(page.list("saved.lanes.map((lane) => lane.name)")).contains("network", "tasks");
    assertThat(page.list("saved.warnings")).hasSize(1);
    assertThat(page.number("saved.marks.load")).isPositive();
  }

  @InChromium
  void forgetsOldJobsAsUsherDoes(ChromiumPage page) {
    Inspector.open(page, "");
    page.run("for (let n = 0; n < 5000; n++) await usher.run(ignore)");
    Inspector.awaitRedraw(page);

    assertThat(page.number("+one('.groups b').textContent.replace(',', '')"))
        .isBetween(1000.0, 2100.0);
  }

  @InChromium
  void pagesThroughAHundredThousandJobs(ChromiumPage page) {
    Inspector.open(page, "");
    page.deadline(Duration.ofMinutes(3));
    page.run(
        """
        usher.jobs = () => { throw new Error('This would be one long task.'); };
        usher.lane('bulk').pause();
        for (let n = 1; n <= 100000; n++) usher.run(ignore, {id: 'job-' + n, lane: 'bulk'});""");
    page.waitFor("one('.pager span').textContent === '1 to 100 of 100,000'");
    assertThat(page.number("all('*').length")).isLessThan(2000);

    // If the look at the jobs were one task, its result would be there when the click returns.
    assertThat(page.run("one('.next').click(); return ids()[0]")).isEqualTo("job-1");
    page.waitFor("ids()[0] === 'job-101'");
    page.run("one('input').focus()");
    page.type("job-99999").waitFor("ids().join() === 'job-99999'");
    assertThat(page.map("facts(one('.lanes'))"))
        .containsEntry("bulk", "paused, 0 running, 100,000 queued");
    assertThat(page.problems()).isEmpty();
  }
}
