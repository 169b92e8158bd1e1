package dev.usher.e2e.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.Command;
import dev.usher.e2e.harness.Requirements;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A public JavaScript name may change only together with {@code npm/exports.txt}. */
class ExportsTest {
  @Test
  void theExportsAreThoseListedAndDeclared() {
    check(Map.of()).succeeded();
  }

  @Test
  void aChangeIsNamedAlongWithTheWayToAcceptIt(@TempDir Path directory) throws IOException {
    String listed = Files.readString(Requirements.ROOT.resolve("npm/exports.txt"));
    Path other = directory.resolve("exports.txt");
    Files.writeString(other, listed.replace("lane.pause\n", "lane.halt\n"));

    Command check = check(Map.of("USHER_EXPORTS_LISTING", other.toUri().toString()));

    assertThat(check.status()).isEqualTo(1);
    assertThat(check.output()).contains("- lane.halt", "+ lane.pause", "npm run update-exports");
  }

  private static Command check(Map<String, String> environment) {
    Requirements.nodeModule("typescript");
    return Command.run(Requirements.ROOT, environment, "node", "npm/exports.mjs");
  }
}
