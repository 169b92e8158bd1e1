package dev.usher.e2e.npm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.ChromiumPage;
import dev.usher.e2e.harness.Command;
import dev.usher.e2e.harness.InChromium;
import dev.usher.e2e.harness.Requirements;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** The npm package, installed outside the checkout as its users install it. */
class NpmPackageTest {
  private static final Path ROOT = Requirements.ROOT;

  @TempDir private static Path work;
  private static Path fromTarball;

  @BeforeAll
  static void installFromATarball() throws IOException {
    String tarball =
        Command.run(ROOT, "npm", "pack", "--silent", "--pack-destination", work).succeeded();
    fromTarball = install("from-tarball", work.resolve(tarball).toString());
  }

  @Test
  void holdsTheBundlesTheLicenceAndTheNoticeAndNoMore() throws IOException {
    Path installed = fromTarball.resolve("node_modules/usher-loader");

    assertThat(filesIn(installed.resolve("dist")))
        .filteredOn(file -> !file.startsWith("cjs/"))
        .containsExactlyInAnyOrderElementsOf(filesIn(ROOT.resolve("browser/target/dist")));
    assertThat(filesIn(installed))
        .filteredOn(file -> !file.startsWith("dist/") && !file.equals("README.md"))
        .containsExactlyInAnyOrder("package.json", "LICENSE", "NOTICE");
  }

  @Test
  void everyExportExistsAndEachModuleImportsOnAServer() {
    String program =
        """
        import { readdirSync } from 'node:fs';
        import { createRequire } from 'node:module';
        const require = createRequire(process.cwd() + '/');
        const ownFetch = fetch;
        const adapters = readdirSync('node_modules/usher-loader/dist/compat').filter((file) => file.endsWith('.mjs'));
        for (const file of adapters) await import('usher-loader/compat/' + file.replace('.mjs', ''));
        for (const path of Object.keys(require('usher-loader/package.json').exports)) {
          require.resolve('usher-loader' + path.slice(1).replace('*', 'idle-request'));
        }
        const { default: usher } = await import('usher-loader');
        const { default: RateLimiter } = await import('usher-loader/compat/limitme');
        const { SmartService } = await import('usher-loader/compat/smart-load-manager');
        await SmartService.setupEarlyHints([{ rel: 'preconnect', href: 'http://localhost' }])();
        usher.lane('api', { interval: 10 });
        console.log(adapters.length, typeof window, fetch === ownFetch, require('usher-loader/compat/limitme') === RateLimiter,
          ...(await Promise.all([1, 2].map((n) => usher.run(() => n, { lane: 'api' })))));""";

    assertThat(Command.run(fromTarball, "node", "--input-type=module", "-e", program).succeeded())
        .endsWith("7 undefined true true 1 2");
  }

  @Test
  void requiresTheLimiterWhereNodeCannotRequireModules() {
    String program =
        """
        const RateLimiter = require('usher-loader/compat/limitme');
        const limiter = new RateLimiter(10);
        for (const name of ['LOW', 'LOWEST', 'HIGH']) limiter.enqueue(RateLimiter.priority[name], () => console.log(name));""";

    Command node =
        Command.run(fromTarball, "node", "--no-experimental-require-module", "-e", program);

    assertThat(node.succeeded()).isEqualTo("LOW\nHIGH\nLOWEST");
  }

  @Test
  void theDeclarationsAcceptTheTypedSampleAndRefuseItsMistakes() throws IOException {
    Path typed = fromTarball.resolve("typed");
    copy(ROOT.resolve("npm/test/typed"), typed);
    Path tsc = Requirements.nodeModule("typescript/bin/tsc");

    Command.run(typed, "node", tsc).succeeded();
    Command.run(typed, "node", tsc, "--module", "preserve", "--skipLibCheck").succeeded();
  }

  @InChromium
  void runsInAVitePageFromATarball(ChromiumPage page) throws IOException {
    assertRunsInAVitePage(fromTarball, page);
  }

  @InChromium
  @EnabledIfEnvironmentVariable(
      named = "CI",
      matches = "true",
      disabledReason = "It builds the project a second time")
  void runsInAVitePageFromAGitUrl(ChromiumPage page) throws IOException {
    assertRunsInAVitePage(install("from-git", "git+" + commitTheWorkingTree().toUri()), page);
  }

  private static void assertRunsInAVitePage(Path app, ChromiumPage page) throws IOException {
    copy(ROOT.resolve("npm/test/app"), app);
    copy(app.resolve("node_modules/usher-loader/dist"), app.resolve("public/usher-files"));
    Command.run(app, "node", Requirements.nodeModule("vite/bin/vite.js"), "build").succeeded();
    page.site().serve("/app.html", app.resolve("dist/index.html"));
    for (String folder : List.of("assets", "usher-files")) {
      page.site().serveDirectory("/" + folder + "/", app.resolve("dist").resolve(folder));
    }
    page.site().serve("/old.js", "addEventListener('DOMContentLoaded', () => (window.old = true))");

    page.visit("/app.html").waitForRun("tag-slow", "tag-quick", "api-slow", "api-quick");

    assertThat(page.ran())
        .hasSize(4)
        .containsSubsequence("tag-slow", "tag-quick")
        .containsSubsequence("api-slow", "api-quick");
    assertThat(page.waitFor("window.downloaded").eval("downloaded")).isEqualTo(256);
    assertThat(page.is("usher.load('/old.js', {legacy: true}).then(() => window.old)")).isTrue();
    assertThat(page.site().paths())
        .contains("/usher-files/usher-legacy.js")
        .noneMatch(path -> path.startsWith("/usher/"));
    assertThat(page.problems()).isEmpty();
  }

  private static Path install(String name, String source) throws IOException {
    Path app = Files.createDirectory(work.resolve(name));
    Files.writeString(app.resolve("package.json"), "{\"private\": true, \"type\": \"module\"}");
    Command.run(app, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", source)
        .succeeded();
    return app;
  }

  /** A repository of its own, so that changes not yet committed are tested too. */
  private static Path commitTheWorkingTree() throws IOException {
    Path repository = Files.createDirectory(work.resolve("usher.git"));
    Map<String, String> environment =
        Map.of("GIT_DIR", repository.toString(), "GIT_WORK_TREE", ROOT.toString());
    Command.run(repository, "git", "init", "--bare").succeeded();
    Command.run(ROOT, environment, "git", "add", "--all").succeeded();
    String commit = "-c user.name=test -c user.email=test@localhost commit --no-gpg-sign -qm Test";
    Command.run(ROOT, environment, "git", (Object[]) commit.split(" ")).succeeded();
    return repository;
  }

  private static void copy(Path from, Path to) throws IOException {
    for (String file : filesIn(from)) {
      Files.createDirectories(to.resolve(file).getParent());
      Files.copy(from.resolve(file), to.resolve(file));
    }
  }

  private static List<String> filesIn(Path directory) throws IOException {
    try (Stream<Path> files = Files.walk(directory)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> directory.toUri().relativize(file.toUri()).getPath())
          .toList();
    }
  }
}
