package dev.usher.browser.network;

import dev.usher.browser.dom.TrustedTypes;
import dev.usher.browser.js.Functions;
import dev.usher.browser.js.Js;
import dev.usher.browser.js.Promises;
import dev.usher.core.idle.RequestLog;
import dev.usher.core.text.Urls;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/**
 * Asks usher-sw.js which requests it has seen. A page with no worker, or with one that lacks the
 * monitor, gets no answer and so hears of none.
 */
public final class WorkerMonitor {
  private final double quiet;
  private final double maxAge;
  private List<JSObject> latest = List.of();

  /** Creates a monitor that asks for the requests as {@link RequestLog#recent} defines them. */
  public WorkerMonitor(double quiet, double maxAge) {
    this.quiet = quiet;
    this.maxAge = maxAge;
  }

  /**
   * Registers the worker at {@code url}, and returns a promise. Its scope is its own folder if the
   * page is in there, and else the whole site.
   */
  public static JSObject register(String url, @Nullable Object policy) {
    String folder = Urls.folder(url);
    String scope = Js.text(Js.get(Js.global("location"), "href")).startsWith(folder) ? folder : "/";
    Promises.Deferred registered = Promises.deferred();
    TrustedTypes.pass(
        policy, "createScriptURL", url, trusted -> registered.resolve(registerAt(trusted, scope)));
    return registered.getPromise();
  }

  /** Adds the URLs of the latest answer to {@code urls}, and asks again. */
  public void poll(Set<String> urls) {
    JSObject worker = controller();
    if (worker != null) {
      latest.forEach(url -> urls.add(Js.text(url)));
      ask(worker, quiet, maxAge, Functions.handler(data -> latest = Js.oneOrMany(data)));
    }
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
      params = {"worker", "quiet", "maxAge", "reply"},
      script =
          "var c = new MessageChannel();"
              + " c.port1.onmessage = function(e) { c.port1.close(); reply(e.data); };"
              + " worker.postMessage({usher: 'requests', quiet: quiet, maxAge: maxAge}, [c.port2]);")
  private static native void ask(JSObject worker, double quiet, double maxAge, JSObject reply);
}
