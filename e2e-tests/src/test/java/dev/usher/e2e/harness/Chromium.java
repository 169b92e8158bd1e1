package dev.usher.e2e.harness;

import dev.usher.standin.http.Loopback;
import dev.usher.standin.http.Resources;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openqa.selenium.PageLoadStrategy;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/**
 * A Chromium, started when a test first needs it. Each worker thread has its own, which is the
 * headless shell where that is installed: the same engine without a window, at half the cost.
 */
final class Chromium {
  // Selenium warns that it has no typed bindings for this version's protocol; none are used.
  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

  private static final ThreadLocal<Chromium> OWN =
      ThreadLocal.withInitial(
          () ->
              new Chromium(
                  Requirements.isSet("chromium")
                      ? whole()
                      : Requirements.onPath("chromium-headless-shell").orElseGet(Chromium::whole),
                  Requirements.program("chromedriver")));

  /** The browser with tabs, which one test has at a time. */
  private static Chromium withTabs;

  private static final String PROBE = Resources.text("harness/probe.js").orElseThrow();

  private final ChromeDriver driver;
  private final String firstTab;
  private String currentTab;
  private String spareTab;

  private Chromium(Path browser, Path chromedriver) {
    SELENIUM.setLevel(Level.SEVERE);
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(chromedriver.toFile()).build(),
            options(browser));
    Runtime.getRuntime().addShutdownHook(new Thread(this::quit));
    firstTab = driver.getWindowHandle();
    currentTab = firstTab;
  }

  static Chromium shared() {
    return OWN.get();
  }

  static synchronized Chromium withTabs() {
    if (withTabs == null) {
      withTabs = new Chromium(whole(), Requirements.program("chromedriver"));
    }
    return withTabs;
  }

  /** The driver ends only the script that starts the headless shell, and would leave the shell. */
  private void quit() {
    Object profile =
        ((Map<?, ?>) driver.getCapabilities().getCapability("chrome")).get("userDataDir");
    List<ProcessHandle> processes =
        ProcessHandle.current()
            .descendants()
            .filter(process -> process.info().commandLine().orElse("").contains("=" + profile))
            .toList();
    try {
      driver.quit();
    } finally {
      processes.forEach(ProcessHandle::destroyForcibly);
    }
  }

  private static Path whole() {
    return Requirements.program("chromium", "chromium-browser", "google-chrome");
  }

  /** Returns the driver, turned to a tab. */
  ChromeDriver in(String tab) {
    if (!tab.equals(currentTab)) {
      driver.switchTo().window(tab);
      currentTab = tab;
    }
    return driver;
  }

  /** Returns a blank tab that has the probe. A new one costs more than most tests do. */
  String takeTab() {
    String tab = spareTab;
    spareTab = null;
    if (tab == null) {
      tab =
          (String)
              driver
                  .executeCdpCommand("Target.createTarget", Map.of("url", "about:blank"))
                  .get("targetId");
      in(tab).executeCdpCommand("Page.addScriptToEvaluateOnNewDocument", Map.of("source", PROBE));
    }
    return tab;
  }

  /** Keeps a tab for the next test. A page of the same site keeps its process, too. */
  void keepTab(String tab) {
    in(tab).executeCdpCommand("Page.navigate", Map.of("url", TestServer.shared().blankPage()));
    spareTab = tab;
  }

  void closeTab(String tab) {
    in(firstTab).executeCdpCommand("Target.closeTarget", Map.of("targetId", tab));
  }

  private static ChromeOptions options(Path browser) {
    ChromeOptions options = new ChromeOptions();
    options.setBinary(browser.toFile());
    options.setPageLoadStrategy(PageLoadStrategy.NONE);
    options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL"));
    // The driver's defaults would spare a hidden tab what it meets in a visitor's browser.
    options.setExperimentalOption(
        "excludeSwitches",
        List.of("disable-background-timer-throttling", "disable-backgrounding-occluded-windows"));
    options.addArguments(
        "--headless",
        "--window-size=1280,900",
        "--disable-gpu",
        "--disable-quic",
        "--disable-dev-shm-usage",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--no-proxy-server",
        // The address bar's own pages and a spare process would cost as much as a test does.
        "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,SpareRendererForSitePerProcess,OriginKeyedProcessesByDefault,RenderDocument",
        "--process-per-site",
        "--enable-bfcache",
        // The rule covers literal addresses as well as names.
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE " + Loopback.HOST);
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox");
    }
    return options;
  }
}
