package dev.usher.e2e.support;

import dev.usher.e2e.harness.ChromiumPage;
import dev.usher.e2e.harness.Page;
import java.util.List;

/** What the tests of real pages have in common. */
public final class Scenes {
  public static final String CSP = "Content-Security-Policy";
  public static final String NONCE_ONLY = "script-src 'nonce-r4nd0m'; style-src 'nonce-r4nd0m'";
  public static final String STRICT =
      "script-src 'nonce-r4nd0m' 'strict-dynamic'; style-src 'nonce-r4nd0m'";
  public static final String TRUSTED_TYPES = "require-trusted-types-for 'script'; trusted-types ";
  public static final String USHER = "<script nonce='r4nd0m' src='/usher/usher.js'></script>";

  private Scenes() {}

  public static void awaitState(Page page, String id, String state) {
    page.waitFor("usher.job('%s').state === '%s'".formatted(id, state));
  }

  /** Lets Usher load and run another script, by when a job that was free to go would have too. */
  public static void settle(Page page) {
    page.eval("usher.load('/stand-in/probe.js?delay=100', {reload: true, priority: 'lowest'})");
  }

  /** Returns the stand-ins that have run, without those of {@link #settle}. */
  public static List<Object> ran(Page page) {
    return page.ran().stream().filter(name -> !name.equals("probe")).toList();
  }

  /** Leaves for another page of the site, runs a script there, and comes back to the same heap. */
  public static void leaveAndReturn(ChromiumPage page, String elsewhere) {
    page.run("addEventListener('pageshow', (event) => (window.restored = event.persisted))");
    page.site().serve("/other.html", "<!doctype html><title>Other</title>");
    page.visit("/other.html");
    page.run(elsewhere + "; setTimeout(() => history.back())");
    page.waitFor("window.restored");
  }
}
