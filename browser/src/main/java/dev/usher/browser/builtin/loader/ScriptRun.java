package dev.usher.browser.builtin.loader;

import dev.usher.browser.platform.dom.Dom;
import dev.usher.browser.platform.dom.DomElement;
import dev.usher.browser.platform.dom.Elements;
import dev.usher.browser.platform.dom.TrustedTypes;
import dev.usher.browser.platform.js.Events;
import dev.usher.browser.platform.js.Functions;
import dev.usher.browser.platform.js.Js;
import dev.usher.browser.platform.js.Promises;
import dev.usher.browser.platform.js.Props;
import dev.usher.spi.Cancellable;
import dev.usher.spi.Request;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/**
 * The insertion of one script element.
 *
 * <p>For a {@code legacy} job the add-on's hook is called with the element just before. It returns
 * a function that is told whether the script ran; if it did, the job waits for that one's promise.
 */
final class ScriptRun {
  private static int runs;

  private final Request request;
  private final boolean module;
  private final @Nullable String url;
  private final String startEvent = "usher-module-" + ++runs;
  private final DomElement script;
  private final Cancellable listeners;
  private @Nullable JSObject legacyEnd;

  ScriptRun(Request request, boolean module, @Nullable String url) {
    this.request = request;
    this.module = module;
    this.url = url;
    script = create();
    listeners = new Cancellable(request.host());
  }

  void start() {
    JSObject legacyHook = (JSObject) request.fetched();
    legacyEnd = legacyHook == null ? null : Functions.call(legacyHook, script);
    request.onCancel(
        () -> {
          // It is too late to stop a script that cancels its own job.
          if (Dom.currentScript() != script) {
            undo();
          }
        });
    if (url == null && !module) {
      ElementLoad.watchInline(script, request, this::onRun, this::undo);
    } else {
      Cancellable watching =
          ElementLoad.watch(script, request, url == null ? () -> {} : this::onRun, this::undo);
      // A module that cancels its own job has still run, and its load event is about to say so.
      listeners.onCancel(() -> request.host().afterYield(watching::cancel));
    }
    Elements.insert(script, request, "head");
    if (url == null && module) {
      awaitInlineModule();
    }
  }

  private void onRun() {
    listeners.cancel();
    if (legacyEnd == null || request.isCancelled()) {
      request.done(script);
    } else {
      Functions.Handler done = unused -> request.done(script);
      Promises.when(Promises.attempt(legacyEnd, Js.of(true)), done, done);
    }
  }

  private void undo() {
    listeners.cancel();
    disarm(script);
    if (legacyEnd != null) {
      Functions.call(legacyEnd, Js.of(false));
    }
  }

  /**
   * An inline module has no load event, so its first statement announces it. If that is never
   * reached for a syntax error, the page hears of that error, as with any other script.
   */
  private void awaitInlineModule() {
    Events.during(
        listeners,
        Js.global(),
        List.of(startEvent, "error"),
        event -> {
          if (startEvent.equals(Props.text(event, "type")) || isInlineError(event)) {
            listeners.cancel();
            request.host().soon(this::onRun);
          }
        });
  }

  private DomElement create() {
    DomElement element = Elements.create("script", request);
    element.removeAttribute("type");
    String content = String.valueOf(request.content());
    if (module) {
      element.setAttribute("type", "module");
      content = "globalThis.dispatchEvent(new globalThis.Event('" + startEvent + "'));" + content;
    }
    TrustedTypes.pass(
        request.option("trustedTypes"),
        url == null ? "createScript" : "createScriptURL",
        url == null ? content : url,
        value -> Js.set(element, url == null ? "text" : "src", value));
    return element;
  }

  @JSBody(
      params = "event",
      script = "return !!event.filename && document.URL.startsWith(event.filename);")
  private static native boolean isInlineError(JSObject event);

  /** Removing a script does not stop it from running. Moving it to another document does. */
  @JSBody(
      params = "script",
      script = "document.implementation.createHTMLDocument('').adoptNode(script);")
  private static native void disarm(DomElement script);
}
