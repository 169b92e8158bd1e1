package dev.usher.demo.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.InBothBrowsers;
import dev.usher.e2e.harness.Page;

class RateLimitPageTest {
  @InBothBrowsers
  void spreadsABurstAndWaitsOutA429(Page page) {
    Screen screen = Screen.visit(page, "/rate-limit");
    page.waitFor("usher.lanes().some(function (lane) { return lane.name === 'api'; })");
    page.run("started = []; usher.on('fetching', function (event) { started.push(event.id); })");
    // Or a slow machine could finish the burst before the next click.
    page.run("usher.lane('api').pause()");

    screen.set("#limit", "6").click("#burst").click("#urgent").awaitText("#queued", "13");
    double resumed = page.number("performance.now()");
    page.run("usher.lane('api').resume()");
    screen.awaitJob("call 12", "done");

    assertThat(page.list("started")).hasSize(13).startsWith("urgent 13", "call 1");
    assertThat(page.number("usher.job('call 12').timings.fetching") - resumed).isGreaterThan(1990);

    screen.click("#refused").awaitReason("refused 14", "Done at attempt 2");
    assertThat(screen.text("#started")).isEqualTo("15");
    Audit.check(page, "rate-limit", "status=429");
  }
}
