package dev.usher.e2e.soak;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.InChromium;
import dev.usher.e2e.harness.Origin;
import dev.usher.e2e.harness.Page;
import dev.usher.e2e.harness.Wait;
import dev.usher.standin.http.Resources;
import java.util.ArrayList;
import java.util.List;

/** A short run by default. {@code -Dusher.soak.jobs=10000} is the full one. */
class SoakTest {
  private static final int JOBS = Integer.getInteger("usher.soak.jobs", 400);
  private static final int SEED = Integer.getInteger("usher.soak.seed", 1);

  @InChromium
  void everyJobEndsOnceAndWithinItsLimits(Page page) {
    List<Origin> origins = new ArrayList<>();
    while (origins.size() < 6) {
      origins.add(page.newOrigin());
    }
    page.site().serve("/soak.js", Resources.text("soak/soak.js").orElseThrow());
    page.open("{{usher}}<script src='/soak.js'></script>")
        .run(
            "soak({ seed: %d, jobs: %d, origins: %s }).then((end) => window.report = end)"
                .formatted(SEED, JOBS, origins.stream().map(each -> "'" + each + "'").toList()));
    try {
      page.deadline(Wait.DEADLINE.multipliedBy(2 + JOBS / 200)).waitFor("window.report");
    } catch (AssertionError stuck) {
      throw new AssertionError("Unfinished with seed " + SEED + page.list("soakStatus()"), stuck);
    }
    System.out.println("Soak of " + JOBS + " jobs, seed " + SEED + ": " + page.map("report"));

    assertThat(page.list("report.breaches")).isEmpty();
    assertThat(page.problems()).isEmpty();
    assertThat(origins.stream().flatMap(origin -> origin.paths().stream()))
        .isNotEmpty()
        .noneMatch(path -> path.startsWith("/never/"));
    assertThat(page.map("report.outcomes"))
        .containsKeys("done", "cancelled", "dependency", "http", "network", "timeout")
        .doesNotContainKeys("invalid", "plugin", "blocked", "limit", "undefined");
    assertThat(page.list("[report.runs, report.retries, report.withdrawals]")).doesNotContain(0);
  }
}
