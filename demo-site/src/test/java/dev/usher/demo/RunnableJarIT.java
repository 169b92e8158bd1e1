package dev.usher.demo;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.Http;
import dev.usher.e2e.harness.Requirements;
import dev.usher.e2e.harness.Wait;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar, run as its user runs it, from a directory that holds nothing. */
@Timeout(value = 120, threadMode = ThreadMode.SEPARATE_THREAD)
class RunnableJarIT {
  @TempDir private Path directory;
  private Process demo;

  @AfterEach
  void stop() {
    demo.destroyForcibly();
  }

  @Test
  void servesEveryBundleAndStopsCleanlyInMidRequest() throws Exception {
    start("--port", "0");
    String site = nextAddress();
    String vendors = nextAddress();

    assertThat(Http.get(site).body()).contains("<html");
    assertThat(Http.get(site + "static/site.css").statusCode()).isEqualTo(200);
    assertThat(Http.get(vendors + "a.woff2").statusCode()).isEqualTo(200);
    Path dist = Requirements.ROOT.resolve("browser/target/dist");
    try (Stream<Path> files = Files.walk(dist)) {
      assertThat(files.filter(Files::isRegularFile))
          .contains(dist.resolve("usher.js"))
          .allSatisfy(
              file ->
                  assertThat(
                          Http.send(
                                  "GET",
                                  site + "usher/" + dist.toUri().relativize(file.toUri()),
                                  BodyHandlers.ofByteArray())
                              .body())
                      .isEqualTo(Files.readAllBytes(file)));
    }
    CompletableFuture.runAsync(() -> Http.get(vendors + "hung.js?fault=hang"));
    Wait.until("the hanging request", () -> Http.get(vendors + "hits").body().contains("hung.js"));

    // The JVM takes this signal and Ctrl-C's alike.
    demo.toHandle().destroy();

    assertThat(demo.waitFor(Wait.DEADLINE.toSeconds(), SECONDS)).isTrue();
    assertThat(demo.inputReader().lines()).isEmpty();
  }

  @Test
  void aPortInUseIsOneLine() throws Exception {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      start("--port=" + taken.getLocalPort());

      assertThat(demo.inputReader().lines())
          .singleElement()
          .asString()
          .contains("port " + taken.getLocalPort(), "--port");
      assertThat(demo.waitFor()).isEqualTo(1);
    }
  }

  @Test
  void aBadFlagIsOneLine() throws Exception {
    start("--prot");

    assertThat(demo.inputReader().lines()).singleElement().asString().contains("--prot", "usage");
    assertThat(demo.waitFor()).isEqualTo(2);
  }

  private void start(String... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-jar", Path.of("target/usher-demo.jar").toAbsolutePath().toString()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
    // The JVM would announce these in a line of its own.
    builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    demo = builder.redirectErrorStream(true).start();
  }

  private String nextAddress() throws IOException {
    String line = demo.inputReader().readLine();
    assertThat(line).contains("http://127.0.0.1:");
    return line.replaceFirst(".*(http://\\S+).*", "$1");
  }
}
