package dev.usher.browser.network;

import dev.usher.browser.dom.Dom;
import dev.usher.browser.dom.Observer;
import dev.usher.browser.js.Errors;
import dev.usher.browser.js.Events;
import dev.usher.browser.js.Functions;
import dev.usher.browser.js.Js;
import dev.usher.browser.js.Promises;
import dev.usher.browser.js.WeakCache;
import dev.usher.core.idle.RequestLog;
import dev.usher.core.lane.PageRequests;
import dev.usher.core.text.Urls;
import dev.usher.spi.Cancellable;
import dev.usher.spi.Host;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/**
 * Counts the page's {@code fetch} and XHR calls and hears Resource Timing. It touches nothing until
 * it is first asked, and the page sees the same results, errors and unhandled rejections as before.
 */
public final class RequestMonitor implements PageRequests {
  private static @Nullable RequestMonitor instance;

  private final RequestLog all;
  private final RequestLog outsideLanes;

  /** Fetches whose body is still arriving. Only Resource Timing tells when it has. */
  private final Map<String, List<Runnable>> awaitingBody = new HashMap<>();

  private final Supplier<@Nullable Object> setting;
  private final Host host;
  private boolean insideLane;
  private boolean patched;

  private RequestMonitor(Host host, Supplier<@Nullable Object> setting) {
    this.host = host;
    this.setting = setting;
    all = new RequestLog(host::now);
    outsideLanes = new RequestLog(host::now);
    if (Js.global("PerformanceObserver") != null) {
      Observer.create("PerformanceObserver", this::onTimings, Js.undefined())
          .observe(resourceEntries());
    }
  }

  /** Returns the page's monitor. {@code setting} gives the value of {@code countRequests}. */
  public static RequestMonitor start(Host host, Supplier<@Nullable Object> setting) {
    if (instance == null) {
      instance = new RequestMonitor(host, setting);
    }
    instance.patch();
    return instance;
  }

  /** Returns the URLs of the requests that are open or ended in the last {@code quiet} ms. */
  public List<String> recent(double quiet, double maxAge) {
    return all.recent(quiet, maxAge);
  }

  @Override
  public int count() {
    return outsideLanes.recent(0, RequestLog.MAX_AGE_MS).size();
  }

  @Override
  public void uncounted(Runnable start) {
    insideLane = true;
    try {
      start.run();
    } finally {
      insideLane = false;
    }
  }

  private boolean isEnabled() {
    Object value = setting.get();
    return value == null || Js.isTruthy((JSObject) value);
  }

  private void patch() {
    if (patched || !isEnabled()) {
      return;
    }
    patched = true;
    JSObject xhr = Js.get(Js.global("XMLHttpRequest"), "prototype");
    WeakCache<JSObject, JSObject> opened = new WeakCache<>();
    wrap(Js.global(), "fetch", this::onFetch);
    wrap(
        xhr,
        "open",
        (self, arguments, result) -> {
          opened.put(self, Js.of(urlOf(Js.get(arguments, "1"))));
          return result;
        });
    wrap(
        xhr,
        "send",
        (self, arguments, result) -> {
          // A synchronous request is over by now.
          if (Js.number(Js.get(self, "readyState")) < 4) {
            Cancellable open = new Cancellable(host);
            open.onCancel(begin(Js.text(opened.get(self))));
            open.onCancel(Events.on(self, "loadend", event -> open.cancel()));
          }
          return result;
        });
  }

  /** The page gets a derived promise, so that a rejection it ignores is still unhandled. */
  private JSObject onFetch(JSObject self, JSObject arguments, JSObject promise) {
    JSObject input = Js.get(arguments, "0");
    String url = urlOf(Js.has(input, "url") ? Js.get(input, "url") : input);
    Runnable end = begin(url);
    List<Runnable> ends = awaitingBody.computeIfAbsent(url, key -> new ArrayList<>());
    ends.add(end);
    Runnable finish =
        () -> {
          end.run();
          if (ends.remove(end) && ends.isEmpty()) {
            awaitingBody.remove(url);
          }
        };
    return Promises.then(
        promise,
        Functions.of(
            (response, unused) -> {
              if (Dom.exists() && url.startsWith("http") && hasFiniteBody(response)) {
                host.schedule(RequestLog.MAX_AGE_MS, finish);
              } else {
                finish.run();
              }
              return response;
            }),
        Functions.handler(
            error -> {
              finish.run();
              Functions.raise(error);
            }));
  }

  private void onTimings(JSObject list) {
    for (JSObject entry : Js.items(entriesOf(list))) {
      String url = Urls.withoutFragment(Js.text(Js.get(entry, "name")));
      List<Runnable> ends = awaitingBody.get(url);
      if (ends != null) {
        ends.remove(0).run();
        if (ends.isEmpty()) {
          awaitingBody.remove(url);
        }
      } else if (Js.number(Js.get(entry, "duration")) < RequestLog.MAX_AGE_MS) {
        all.begin(url).run();
      }
    }
  }

  private Runnable begin(String url) {
    Runnable end = all.begin(url);
    if (insideLane) {
      return end;
    }
    Runnable endOutside = outsideLanes.begin(url);
    return () -> {
      end.run();
      endOutside.run();
    };
  }

  private void wrap(@Nullable JSObject owner, String name, After after) {
    JSObject original = Js.get(owner, name);
    if (owner != null && original != null) {
      Js.set(
          owner,
          name,
          Functions.variadic(
              (self, arguments) -> {
                JSObject result = Functions.apply(original, self, arguments);
                return isEnabled() ? after.call(self, arguments, result) : result;
              }));
    }
  }

  private static String urlOf(@Nullable JSObject input) {
    String url = Dom.resolve(Errors.describe(input));
    return url == null ? "" : Urls.withoutFragment(url);
  }

  @JSBody(
      params = "response",
      script =
          "return !!(response && response.body && response.headers)"
              + " && !/event-stream/.test(response.headers.get('content-type'));")
  private static native boolean hasFiniteBody(@Nullable JSObject response);

  @JSBody(script = "return {entryTypes: ['resource']};")
  private static native JSObject resourceEntries();

  @JSBody(params = "list", script = "return list.getEntries();")
  private static native JSObject entriesOf(JSObject list);

  @FunctionalInterface
  private interface After {
    JSObject call(JSObject self, JSObject arguments, JSObject result);
  }
}
