package dev.usher.browser.builtin.loader;

import dev.usher.browser.platform.dom.DomElement;
import dev.usher.browser.platform.dom.Elements;
import dev.usher.browser.platform.js.Events;
import dev.usher.browser.platform.js.Js;
import dev.usher.browser.platform.js.Props;
import dev.usher.core.text.Urls;
import dev.usher.spi.Cancellable;
import dev.usher.spi.ErrorCode;
import dev.usher.spi.Request;
import dev.usher.spi.UsherException;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** Turns an element's {@code load} and {@code error} events into the answer to a request. */
final class ElementLoad {
  private ElementLoad() {}

  /** Inline content has no event of its own. It has been applied unless a violation follows. */
  static void watchInline(DomElement element, Request request, Runnable onLoad, Runnable onError) {
    Cancellable watching = watch(element, request, onLoad, onError);
    request.host().afterYield(() -> finish(watching, onLoad));
  }

  /** Like {@link #watch}, but {@code undo} runs on cancellation as well as on error. */
  static void await(DomElement element, Request request, Runnable onLoad, Runnable undo) {
    request.onCancel(watch(element, request, onLoad, undo)::cancel);
    request.onCancel(undo);
  }

  /**
   * Like {@link #await}. Undone, an element that Usher made goes; the caller's own stays, empty.
   */
  static void awaitUrl(DomElement element, Request request, String urlAttribute, Runnable onLoad) {
    await(
        element,
        request,
        onLoad,
        () -> {
          if (element == Elements.given(request)) {
            element.removeAttribute(urlAttribute);
          } else {
            element.remove();
            // Chromium never frees an image whose src is removed while it loads.
            element.setAttribute(urlAttribute, "");
          }
        });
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
    int status = statusOf(request, since);
    String subject = subjectOf(request);
    return status >= 400 ? UsherException.http(subject, status, 0) : networkError(subject, null);
  }

  static UsherException networkError(String url, @Nullable JSObject cause) {
    return new UsherException(ErrorCode.NETWORK, "Could not load " + url, cause);
  }

  /** Returns the status of the request's transfer: 0 if it is hidden, -1 if none is on record. */
  private static int statusOf(Request request, double since) {
    int status = -1;
    for (JSObject entry : Js.items(timingEntries())) {
      if (Props.number(entry, "responseEnd") >= since && names(entry, "name", request)) {
        status = Math.max(status, (int) Js.number(Js.get(entry, "responseStatus")));
      }
    }
    return status;
  }

  /** Calls {@code onLoad} or {@code onError}, once, unless the result is cancelled first. */
  static Cancellable watch(DomElement element, Request request, Runnable onLoad, Runnable onError) {
    Cancellable watching = new Cancellable(request.host());
    double since = request.host().now();
    Consumer<UsherException> fail =
        error ->
            finish(
                watching,
                () -> {
                  onError.run();
                  request.fail(error);
                });
    Events.during(watching, element, "load", event -> finish(watching, onLoad));
    Runnable judgeError =
        () -> {
          // Firefox fails the preload of a module that it has already. The script will tell.
          if (element.matches("[rel=modulepreload]") && statusOf(request, since) < 0) {
            finish(watching, onLoad);
          } else {
            fail.accept(failure(request, since));
          }
        };
    // A violation, if that was the reason, may be reported just after the error.
    Events.during(watching, element, "error", event -> request.host().afterYield(judgeError));
    Events.during(
        watching,
        Js.global(),
        "securitypolicyviolation",
        event -> {
          if ("enforce".equals(Js.text(event, "disposition"))
              && (Js.get(event, "target") == element || names(event, "blockedURI", request))) {
            fail.accept(
                new UsherException(
                    ErrorCode.BLOCKED,
                    "The Content Security Policy forbids " + subjectOf(request),
                    event));
          }
        });
    return watching;
  }

  private static void finish(Cancellable watching, Runnable outcome) {
    if (!watching.isCancelled()) {
      watching.cancel();
      outcome.run();
    }
  }

  /** Only the start is compared, since {@link Preload} may have added to the query. */
  private static boolean names(JSObject report, String property, Request request) {
    return Props.text(report, property).startsWith(Urls.withoutFragment(subjectOf(request)));
  }

  private static String subjectOf(Request request) {
    return Objects.requireNonNullElse(request.url(), "inline content");
  }

  @JSBody(script = "return performance.getEntriesByType('resource');")
  private static native JSObject timingEntries();
}
