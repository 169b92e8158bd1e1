package dev.usher.e2e.harness;

import java.util.function.Consumer;

/** Pages for dynamic tests, which the browser annotations cannot reach. */
public final class Pages {
  private Pages() {}

  /** Runs the test of this name on a fresh page in Chromium. */
  public static void inChromium(String name, Consumer<ChromiumPage> test) {
    Requirements.begin(name);
    Chromium browser = Chromium.shared();
    try (Origins origins = new Origins();
        ChromiumPage page = new ChromiumPage(browser, origins)) {
      test.accept(page);
    }
  }
}
