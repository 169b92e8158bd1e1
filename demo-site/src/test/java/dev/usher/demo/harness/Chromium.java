package dev.usher.demo.harness;

import dev.usher.demo.http.Loopback;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openqa.selenium.PageLoadStrategy;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** The JVM's one Chromium, started when a test first needs it. */
final class Chromium {
  // Selenium warns that it has no typed bindings for this version's protocol; none are used.
  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

  private static Chromium shared;

  private final ChromeDriver driver;
  private final String firstTab;
  private String currentTab;

  private Chromium(Path browser, Path chromedriver) {
    SELENIUM.setLevel(Level.SEVERE);
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(chromedriver.toFile()).build(),
            options(browser));
    Runtime.getRuntime().addShutdownHook(new Thread(driver::quit));
    firstTab = driver.getWindowHandle();
    currentTab = firstTab;
  }

  static synchronized Chromium shared() {
    if (shared == null) {
      shared =
          new Chromium(
              Requirements.program("chromium", "chromium-browser", "google-chrome"),
              Requirements.program("chromedriver"));
    }
    return shared;
  }

  /** Returns the driver, turned to a tab. */
  ChromeDriver in(String tab) {
    if (!tab.equals(currentTab)) {
      driver.switchTo().window(tab);
      currentTab = tab;
    }
    return driver;
  }

  String openTab() {
    return (String)
        driver
            .executeCdpCommand("Target.createTarget", Map.of("url", "about:blank"))
            .get("targetId");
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
        // The rule covers literal addresses as well as names.
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE " + Loopback.HOST);
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox");
    }
    return options;
  }
}
