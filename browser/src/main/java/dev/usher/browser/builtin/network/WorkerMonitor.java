package dev.usher.browser.builtin.network;

import dev.usher.browser.platform.dom.Dom;
import dev.usher.browser.platform.dom.TrustedTypes;
import dev.usher.browser.platform.js.Functions;
import dev.usher.browser.platform.js.Js;
import dev.usher.browser.platform.js.Promises;
import dev.usher.core.text.Urls;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/**
 * Asks usher-sw.js which requests are open. The worker sees each one start, and each question tells
 * it of those that have ended. A worker that lacks the monitor is asked once, and never answers.
 */
public final class WorkerMonitor {
  /** Time for a stopped worker to start and answer. */
  private static final double PATIENCE_MS = 500;

  private final RequestMonitor page;
  private final double maxAge;
  private @Nullable JSObject answer = Js.array();
  private double askedAt;

  /** Creates a monitor to which a request that is open for {@code maxAge} no longer counts. */
  public WorkerMonitor(RequestMonitor page, double maxAge) {
    this.page = page;
    this.maxAge = maxAge;
  }

  /**
   * Registers the worker at {@code url}, and returns a promise. Its scope is its own folder if the
   * page is in there, and else the whole site.
   */
  public static JSObject register(String url, @Nullable Object policy) {
    String folder = Urls.folder(url);
    String scope = Dom.location().startsWith(folder) ? folder : "/";
    Promises.Deferred registered = Promises.deferred();
    TrustedTypes.pass(
        policy, "createScriptURL", url, trusted -> registered.resolve(registerAt(trusted, scope)));
    return registered.getPromise();
  }

  /**
   * Adds the URLs of the latest answer to {@code urls}, and asks again. Returns false while an
   * answer is worth waiting for.
   */
  public boolean poll(Set<String> urls, double now) {
    JSObject worker = controller();
    if (answer == null) {
      return now - askedAt > PATIENCE_MS;
    }
    if (worker != null) {
      Js.items(answer).forEach(url -> urls.add(Js.asText(url)));
      answer = null;
      askedAt = now;
      JSObject ended = Js.array(page.ended, entry -> entry);
      page.ended.clear();
      ask(worker, ended, now, maxAge, Functions.handler(data -> answer = Js.get(data, "open")));
    }
    return true;
  }

  /** Reading the property throws in a sandboxed frame. */
  private static @Nullable JSObject controller() {
    try {
      return Js.get(Js.get(Js.global("navigator"), "serviceWorker"), "controller");
    } catch (RuntimeException sandboxed) {
      return null;
    }
  }

  @JSBody(
      params = {"url", "scope"},
      script =
          "return navigator.serviceWorker && navigator.serviceWorker.register(url, {scope: scope});")
  private static native JSObject registerAt(JSObject url, String scope);

  @JSBody(
      params = {"worker", "ended", "now", "maxAge", "reply"},
      script =
          "var c = new MessageChannel();"
              + " c.port1.onmessage = function(e) { c.port1.close(); reply(e.data); };"
              + " worker.postMessage({usher: 'open', ended: ended, now: now, maxAge: maxAge},"
              + " [c.port2]);")
  private static native void ask(
      JSObject worker, JSObject ended, double now, double maxAge, JSObject reply);
}
