package dev.usher.e2e.adapters;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.ChromiumPage;
import dev.usher.e2e.harness.Command;
import dev.usher.e2e.harness.InChromium;
import dev.usher.e2e.harness.Requirements;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.json.Json;

/** The scenarios are in {@code npm/test/limitme-scenarios.mjs}. */
class LimitMeTest {
  private static final Path SCENARIOS = Requirements.ROOT.resolve("npm/test/limitme-scenarios.mjs");
  private static final Path ADAPTER =
      Requirements.ROOT.resolve("browser/target/dist/compat/limitme.cjs");

  private static final Map<String, String> SHARED =
      Map.of(
          "spacing", "0 1 2 3 spaced",
          "idleRelease", "first waited little second waited long",
          "priorities", "first HIGHEST HIGH NORMAL default LOW",
          "badPriorities", "first HIGH NORMAL 9 -1 1.5 high null LOW",
          "immediate", "first second-immediate immediate HIGHEST spaced",
          "counts", "0 0 2 1 0",
          "callbacks", "undefined number",
          "ownPromise", "true",
          "changedRate", "spaced",
          "separateLimiters", "a1 b1 b2 a2");

  private static final Map<String, String> MENDED =
      Map.of(
          "lowest", "LOWEST",
          "readmeNames", "4 immediate",
          "immediateWhenEmpty", "immediate 0 next",
          "afterASilentTurn", "late");

  @Test
  void logsWhatTheOriginalLogsOnNode() {
    assertThat(onNode(Requirements.nodeModule("limitme"), "shared")).isEqualTo(SHARED);
    assertThat(onNode(ADAPTER, "shared")).isEqualTo(SHARED);
  }

  @Test
  void hasNoneOfTheOriginalsDefectsOnNode() {
    assertThat(onNode(ADAPTER, "mended")).isEqualTo(MENDED);
    assertThat(onNode(Requirements.nodeModule("limitme"), "mended"))
        .containsOnlyKeys(MENDED.keySet())
        .allSatisfy((name, log) -> assertThat(log).as(name).isNotEqualTo(MENDED.get(name)));
  }

  @InChromium
  void logsTheSameInABrowser(ChromiumPage page) {
    page.site().serve("/scenarios.mjs", SCENARIOS);
    Adapters.open(page, "limitme");

    page.run("window.scenarios = await import('/scenarios.mjs')");

    assertThat(page.map("scenarios.play(subject, 'shared')")).isEqualTo(SHARED);
    assertThat(page.map("scenarios.play(subject, 'mended')")).isEqualTo(MENDED);
    assertThat(page.failure("new subject()").message()).contains("rateLimit", "undefined");
    assertThat(page.problems()).isEmpty();
  }

  @Test
  void keepsTheProcessAliveForQueuedTasksOnly() {
    String program =
        """
        const RateLimiter = require(process.argv[1]);
        const quick = new RateLimiter(50);
        for (const name of ['a', 'b']) quick.enqueue(() => console.log(name));
        new RateLimiter(3600000).enqueue();
        setTimeout(() => process.exit(1), 30000).unref();""";

    assertThat(Command.run(Requirements.ROOT, "node", "-e", program, ADAPTER).succeeded())
        .isEqualTo("a\nb");
  }

  private static Map<String, Object> onNode(Path limiter, String group) {
    String program =
        """
        const [scenarios, limiter, group] = process.argv.slice(1);
        require(scenarios).play(require(limiter), group).then((logs) => console.log(JSON.stringify(logs)));""";
    Command node = Command.run(Requirements.ROOT, "node", "-e", program, SCENARIOS, limiter, group);
    return new Json().toType(node.succeeded(), Json.MAP_TYPE);
  }
}
