package dev.usher.demo.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.InBothBrowsers;
import dev.usher.e2e.harness.InChromium;
import dev.usher.e2e.harness.Page;
import java.util.List;

class DownloadsPageTest {
  @InBothBrowsers
  void downloadsByPriorityAsTheVisitorChangesIt(Page page) {
    Screen screen = Screen.visit(page, "/downloads").awaitText("#queued", "6");
    assertThat(page.vendor().paths()).isEmpty();
    page.run("started = []; usher.on('fetching', function (event) { started.push(event.id); })");

    screen.set("#concurrency", "1").set(Screen.row("manual") + " select", "highest");
    for (String id : List.of("archive", "photos", "podcast")) {
      screen.click(Screen.row(id) + " button").awaitJob(id, "cancelled");
    }
    screen.click("#start").awaitJob("ticket", "done");

    assertThat(page.list("started")).containsExactly("manual", "invoice", "ticket");
    assertThat(page.number(progress("ticket"))).isEqualTo(1);
    screen.click("#reset").awaitText("#queued", "6").awaitText("#lane", "paused");
    assertThat(page.problems()).isEmpty();
  }

  @InChromium
  void showsProgressPausesAndAbortsAnOpenDownload(Page page) {
    page.vendor()
        .handle(
            "/*",
            exchange -> {
              exchange.header("Access-Control-Allow-Origin", "*").header("Content-Length", 5);
              exchange.write("ab");
              exchange.await(() -> false);
            });
    Screen screen = Screen.visit(page, "/downloads").awaitText("#queued", "6").click("#start");
    page.waitFor(progress("invoice") + " === 0.4").waitFor(progress("ticket") + " === 0.4");

    screen.click("#pause").click(Screen.row("invoice") + " button");

    screen.awaitJob("invoice", "cancelled").awaitText("#running", "1");
    page.vendor().awaitAborted(page.text("new URL(usher.job('invoice').url).pathname"));
    assertThat(screen.text("#queued")).isEqualTo("4");
    Audit.check(page, "downloads");
  }

  private static String progress(String id) {
    return "Number(" + Screen.element(Screen.row(id) + " progress") + ".getAttribute('value'))";
  }
}
