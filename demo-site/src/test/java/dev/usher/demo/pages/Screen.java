package dev.usher.demo.pages;

import dev.usher.e2e.harness.ChromiumPage;
import dev.usher.e2e.harness.Page;
import java.util.Map;

/** Reads and works a page by what it shows. Selectors and texts have no backticks. */
record Screen(Page page) {
  static Screen visit(Page page, String path) {
    if (page instanceof ChromiumPage chromium) {
      chromium.viewport(1280, 800).cdp("Emulation.setScrollbarsHidden", Map.of("hidden", true));
    }
    return new Screen(page.visit(path));
  }

  String text(String selector) {
    return page.text(element(selector) + ".textContent");
  }

  Screen awaitText(String selector, String part) {
    page.waitFor(element(selector) + ".textContent.includes(`" + part + "`)");
    return this;
  }

  /** Waits until a job's row shows a state. */
  Screen awaitJob(String id, String state) {
    return awaitText(row(id) + " .chip", state);
  }

  /** Waits until a job's row explains itself with these words. */
  Screen awaitReason(String id, String part) {
    return awaitText(row(id) + " .why", part);
  }

  Screen click(String selector) {
    page.click(selector);
    return this;
  }

  /** Gives a field or a select a value, as a visitor's edit would. */
  Screen set(String selector, String value) {
    page.run(
        "var field = %s; field.value = `%s`; field.dispatchEvent(new Event('change'));"
            .formatted(element(selector), value));
    return this;
  }

  static String row(String id) {
    return "[data-job='" + id + "']";
  }

  static String element(String selector) {
    return "document.querySelector(`" + selector + "`)";
  }
}
