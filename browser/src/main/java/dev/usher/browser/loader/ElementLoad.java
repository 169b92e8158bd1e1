package dev.usher.browser.loader;

import dev.usher.browser.dom.DomElement;
import dev.usher.browser.dom.Elements;
import dev.usher.browser.js.Events;
import dev.usher.browser.js.Js;
import dev.usher.core.text.Urls;
import dev.usher.spi.ErrorCode;
import dev.usher.spi.Request;
import dev.usher.spi.UsherException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** Turns an element's {@code load} and {@code error} events into the answer to a request. */
final class ElementLoad {
  private ElementLoad() {}

  /** Calls {@code onLoad} or {@code onError}, once; returns the action that stops listening. */
  static Runnable watch(DomElement element, Request request, Runnable onLoad, Runnable onError) {
    double since = request.host().now();
    List<Runnable> stops = new ArrayList<>();
    Runnable stop = () -> stops.forEach(Runnable::run);
    stops.add(
        Events.on(
            element,
            "load error",
            event -> {
              stop.run();
              if ("load".equals(Js.text(event, "type"))) {
                onLoad.run();
              } else {
                onError.run();
                request.fail(failure(request, since));
              }
            }));
    return stop;
  }

  /** Like {@link #watch}, but {@code undo} runs on cancellation as well as on error. */
  static void await(DomElement element, Request request, Runnable onLoad, Runnable undo) {
    request.onCancel(watch(element, request, onLoad, undo));
    request.onCancel(undo);
  }

  /** Stops an element's load. One that Usher made goes; the caller's own stays, empty. */
  static void undo(DomElement element, Request request, String urlAttribute) {
    element.removeAttribute(urlAttribute);
    if (element != Elements.given(request)) {
      element.remove();
    }
  }

  static String requireUrl(Request request) {
    String url = request.url();
    if (url == null) {
      throw new UsherException(ErrorCode.INVALID, "This type needs a url, not content");
    }
    return url;
  }

  /** An element's error has no status. Resource Timing has it, where CORS allows. */
  static UsherException failure(Request request, double since) {
    String url = Objects.requireNonNullElse(request.url(), "inline content");
    int status = 0;
    for (JSObject entry : Js.items(timingEntries())) {
      if (Js.number(Js.get(entry, "responseEnd")) >= since
          && Urls.withoutFragment(Js.text(Js.get(entry, "name")))
              .equals(Urls.withoutFragment(url))) {
        status = (int) Js.number(Js.get(entry, "responseStatus"));
      }
    }
    return status >= 400 ? UsherException.http(url, status, 0) : networkError(url, null);
  }

  static UsherException networkError(String url, @Nullable JSObject cause) {
    return new UsherException(ErrorCode.NETWORK, "Could not load " + url, cause);
  }

  @JSBody(script = "return performance.getEntriesByType('resource');")
  private static native JSObject timingEntries();
}
