package dev.usher.e2e.downloads;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.Gate;
import dev.usher.e2e.harness.InBothBrowsers;
import dev.usher.e2e.harness.InChromium;
import dev.usher.e2e.harness.InHtmlUnit;
import dev.usher.e2e.harness.Page;
import dev.usher.e2e.harness.Route;
import dev.usher.e2e.support.QueuePage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;

class TransferTest {
  @InChromium
  void abortAndTimeoutEndTheTransfer(Page page) {
    page.vendor().hold("/silent.bin");
    page.vendor().stream("/begun.bin").send("begun");
    page.vendor().stream("/stalled.bin").send("begun");
    page.vendor().stream("/error.bin").status(500).send("an endless error page");
    QueuePage.open(page)
        .run(
            """
            window.stopper = new AbortController();
            const signal = stopper.signal;
            window.ends = Promise.all([
              usher.load('{{vendor}}/silent.bin', { signal }),
              usher.load('{{vendor}}/begun.bin', { signal, id: 'begun' }),
              usher.load('{{vendor}}/stalled.bin', { timeout: 1500 }),
              usher.load('{{vendor}}/error.bin')].map(outcome));""");
    page.vendor().awaitHit("/silent.bin");
    page.waitFor("usher.job('begun').loaded").run("stopper.abort()");

    assertThat(page.list("ends")).containsExactly("cancelled", "cancelled", "timeout", "http");
    List.of("/silent.bin", "/begun.bin", "/stalled.bin", "/error.bin")
        .forEach(page.vendor()::awaitAborted);
    assertThat(page.problems()).isEmpty();
  }

  @InHtmlUnit
  void cancellingAbortsTheXhr(Page page) {
    Gate gate = page.site().hold("/stand-in/a.txt");
    QueuePage.open(page)
        .run(
            """
            const abort = XMLHttpRequest.prototype.abort;
            XMLHttpRequest.prototype.abort = function () { log.push('abort'); abort.call(this); };
            window.end = outcome(usher.load('/stand-in/a.txt', { id: 'a' }));""");
    page.site().awaitHit("/stand-in/a.txt");
    page.run("usher.job('a').cancel()");
    gate.release();

    assertThat(page.eval("end")).isEqualTo("cancelled");
    assertThat(page.list("log")).containsExactly("abort");
  }

  @InBothBrowsers
  void aDownloadCanBeCancelledAsItStarts(Page page) {
    QueuePage.open(page).run("usher.on('fetching', (event) => event.job.cancel())");

    assertThat(page.failure("usher.load('{{vendor}}/a.txt')").code()).isEqualTo("cancelled");
    assertThat(page.eval("usher.run(() => usher.lane('network').running)")).isEqualTo(0);
  }

  @InChromium
  void theXhrPathReportsProgressAndEndsItsTransfer(Page page) {
    page.vendor().stream("/a.bin").header("Content-Length", "4096").send(new byte[2048]);
    QueuePage.open(page)
        .run(
            "delete window.fetch; window.end = outcome(usher.load('{{vendor}}/a.bin', {id: 'a'}))");
    page.waitFor("usher.job('a').loaded === 2048 && usher.job('a').total === 4096");
    page.run("usher.job('a').cancel()");

    page.vendor().awaitAborted("/a.bin");
    assertThat(page.failure("usher.load('{{vendor}}/b.bin?fault=truncate')").code())
        .isEqualTo("network");
  }

  @InChromium
  void progressKeepsASlowDownloadAlive(Page page) {
    assertThat(
            QueuePage.open(page)
                .eval(
                    """
                    usher.load('{{vendor}}/a.bin?size=20000&drip=3000', { timeout: 2000 })
                      .then((bytes) => bytes.byteLength)"""))
        .isEqualTo(20_000);
  }

  @InChromium
  void reportsProgressForAJobAndForItsList(Page page) {
    Route slow = page.vendor().stream("/slow.bin").header("Content-Length", "3000");
    QueuePage.open(page)
        .run(
            """
            window.all = usher.load(
              [{ url: '{{vendor}}/slow.bin', onProgress: (now) => window.item = now },
               '{{vendor}}/quick.bin?size=500'],
              { onProgress: (now) => window.list = now });""");
    slow.send(new byte[1000]);
    page.waitFor("list.loaded === 1500 && list.settled === 1");
    assertThat(page.map("item")).isEqualTo(progress(1000, 3000, 0, 1));
    assertThat(page.map("list")).isEqualTo(progress(1500, 3500, 1, 2));

    slow.send(new byte[2000]).end();
    assertThat(page.map("all.then(() => list)")).isEqualTo(progress(3500, 3500, 2, 2));
  }

  @InBothBrowsers
  void progressEndsAtTheWholeSize(Page page) {
    QueuePage.open(page)
        .eval("usher.load('{{vendor}}/a.txt?size=5000', { onProgress: (now) => log.push(now) })");

    assertThat(page.map("log.pop()")).isEqualTo(progress(5000, 5000, 1, 1));
  }

  @InChromium
  void progressOfAPackedBodyEndsAtItsRealSize(Page page) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream gzip = new GZIPOutputStream(packed)) {
      gzip.write(new byte[300_000]);
    }
    page.vendor().serve("/a.bin", packed.toByteArray()).header("Content-Encoding", "gzip");
    QueuePage.open(page)
        .run(
            """
            return usher.load('{{vendor}}/a.bin', { onProgress: (now) => log.push(now) })
              .then(() => {});""");

    assertThat(page.list("log.filter((now) => now.total && now.loaded > now.total)")).isEmpty();
    assertThat(page.map("log.pop()")).isEqualTo(progress(300_000, 300_000, 1, 1));
  }

  @InChromium
  void aJobCanBeCopiedOrWatchedThroughAProxy(Page page) {
    QueuePage.open(page).eval("usher.load('{{vendor}}/a.bin', { id: 'a' })");

    assertThat(page.map("{ ...new Proxy(usher.job('a'), {}) }"))
        .containsAllEntriesOf(Map.of("id", "a", "state", "done", "loaded", 256, "priority", 2));
  }

  private static Map<String, Object> progress(int loaded, int total, int settled, int count) {
    return Map.of("loaded", loaded, "total", total, "settled", settled, "count", count);
  }
}
