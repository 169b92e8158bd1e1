package dev.usher.e2e.conformance;

import dev.usher.e2e.harness.Requirements;
import dev.usher.e2e.harness.Wait;
import dev.usher.standin.http.Loopback;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.openqa.selenium.ImmutableCapabilities;
import org.openqa.selenium.remote.RemoteWebDriver;

/** Firefox or WebKit on one page, with a home directory of its own. */
final class BrowserProcess implements AutoCloseable {
  private final Path home;
  private Process process;

  BrowserProcess(Path home) {
    this.home = home;
  }

  /**
   * Firefox never sends loopback requests to a proxy, so a dead-end one keeps it off the network.
   */
  void openInFirefox(String url, String deadEnd) throws IOException {
    String firefox = Requirements.program("firefox-esr", "firefox").toString();
    Path profile = Files.createDirectory(home.resolve("profile"));
    Files.writeString(
        profile.resolve("user.js"),
        """
        user_pref("network.proxy.type", 1);
        user_pref("network.proxy.http", "%1$s");
        user_pref("network.proxy.http_port", %2$d);
        user_pref("network.proxy.ssl", "%1$s");
        user_pref("network.proxy.ssl_port", %2$d);
        user_pref("network.proxy.failover_direct", false);
        user_pref("network.proxy.allow_bypass", false);
        user_pref("network.dns.disabled", true);
        user_pref("network.connectivity-service.enabled", false);
        user_pref("datareporting.policy.dataSubmissionEnabled", false);
        user_pref("browser.aboutwelcome.enabled", false);
        user_pref("browser.startup.homepage_override.mstone", "ignore");
        """
            .formatted(Loopback.HOST, URI.create(deadEnd).getPort()));
    start(Map.of(), firefox, "--headless", "--no-remote", "--profile", profile.toString(), url);
  }

  void openInWebKit(String url) throws IOException {
    String driver = Requirements.program("WebKitWebDriver").toString();
    String display = Requirements.program("xvfb-run").toString();
    int port = freePort();
    boolean isRoot = "root".equals(System.getProperty("user.name"));
    start(
        isRoot ? Map.of("WEBKIT_DISABLE_SANDBOX_THIS_IS_DANGEROUS", "1") : Map.of(),
        display,
        "--auto-servernum",
        driver,
        "--host=" + Loopback.HOST,
        "--port=" + port);
    Wait.until("WebKitWebDriver to listen", () -> isListening(port));
    new RemoteWebDriver(
            URI.create("http://" + Loopback.HOST + ":" + port).toURL(),
            new ImmutableCapabilities("pageLoadStrategy", "none"),
            false)
        .get(url);
  }

  String log() {
    try {
      return Files.readString(home.resolve("log"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Asks first, so that Xvfb removes its lock file. */
  @Override
  public void close() {
    if (process != null) {
      List<ProcessHandle> all =
          Stream.concat(process.descendants(), Stream.of(process.toHandle())).toList();
      all.forEach(ProcessHandle::destroy);
      try {
        Wait.until("the browser to end", () -> !process.isAlive());
      } finally {
        all.forEach(ProcessHandle::destroyForcibly);
      }
    }
  }

  private void start(Map<String, String> variables, String... command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(home.resolve("log").toFile());
    builder.environment().putAll(variables);
    builder.environment().putAll(Map.of("HOME", home.toString(), "TMPDIR", home.toString()));
    process = builder.start();
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getByName(Loopback.HOST))) {
      return socket.getLocalPort();
    }
  }

  private static boolean isListening(int port) {
    try (Socket socket = new Socket(Loopback.HOST, port)) {
      return socket.isConnected();
    } catch (IOException notYet) {
      return false;
    }
  }
}
