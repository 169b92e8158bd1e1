package dev.usher.browser.builtin.loader;

import dev.usher.browser.platform.dom.Dom;
import dev.usher.browser.platform.dom.DomElement;
import dev.usher.browser.platform.dom.Elements;
import dev.usher.browser.platform.dom.Roots;
import dev.usher.browser.platform.dom.TrustedTypes;
import dev.usher.browser.platform.js.Events;
import dev.usher.browser.platform.js.Functions;
import dev.usher.browser.platform.js.Js;
import dev.usher.browser.platform.js.Promises;
import dev.usher.spi.Cancellable;
import dev.usher.spi.Request;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/**
 * The insertion of one script element.
 *
 * <p>A tag does not run by itself: one that came through {@code innerHTML} could not, and one that
 * is under way could not be stopped without taking it from the page. A {@link StandIn} runs for it.
 *
 * <p>For a {@code legacy} job the add-on's hook is called just before, with the element that the
 * script will see. It returns a function that is told whether the script ran; if it did, the job
 * waits for that one's promise.
 */
final class ScriptRun {
  /** The type of a script that has run, so that a copy of it does not. */
  private static final String SPENT = "text/usher-done";

  private final Request request;
  private final boolean module;
  private final @Nullable String url;
  private final @Nullable DomElement tag;
  private final DomElement script;

  /** The element that the script and the caller see. */
  private final DomElement shown;

  private final Cancellable running;
  private @Nullable JSObject legacyEnd;
  private boolean begun;
  private boolean ran;

  ScriptRun(Request request, boolean module, @Nullable String url) {
    this.request = request;
    this.module = module;
    this.url = url;
    tag = Elements.tagOf(request);
    script = tag == null ? Elements.create("script", request) : StandIn.create(request);
    shown = tag == null ? script : tag;
    running = new Cancellable(request.host());
  }

  void start(@Nullable JSObject legacyHook) {
    String code = String.valueOf(request.content());
    script.removeAttribute("type");
    if (module) {
      script.setAttribute("type", "module");
      code =
          url == null
              ? Modules.watchInline(code, running, request.host(), () -> begun = true, this::onRun)
              : code;
    }
    TrustedTypes.pass(
        request.option("trustedTypes"),
        url == null ? "createScript" : "createScriptURL",
        url == null ? code : url,
        this::setSource);
    if (tag != null) {
      StandIn.showTag(script, tag, request, running);
    }
    legacyEnd = legacyHook == null ? null : Functions.call(legacyHook, shown);
    request.onCancel(this::onCancel);
    watch();
    Elements.insert(script, request, "head");
    // It runs all the same, and is not found beside the tag. HtmlUnit would not run it.
    if (tag != null && url != null && !Roots.isPolling()) {
      script.remove();
    }
  }

  private void setSource(JSObject value) {
    Js.set(script, url == null ? "text" : "src", value);
    if (url != null && tag != null) {
      Js.set(tag, "src", value);
    }
  }

  private void watch() {
    ElementLoad load = new ElementLoad(script, request, url);
    if (url == null && !module) {
      load.watchInline(this::onRun, this::onError);
    } else {
      load.watch(url == null ? () -> {} : this::onLoad, this::onError);
      // A module that cancels its own job has still run, and its load event is about to say so.
      running.onCancel(() -> request.host().afterYield(load::cancel));
    }
  }

  private void onLoad() {
    begun = true;
    tellTag("load");
    if (module && url != null && !request.isCancelled()) {
      Modules.awaitEvaluation(url, request, this::onRun);
    } else {
      onRun();
    }
  }

  private void onRun() {
    if (ran) {
      return;
    }
    ran = true;
    if (tag == null) {
      script.setAttribute("type", SPENT);
    } else {
      script.remove();
    }
    running.cancel();
    if (legacyEnd == null || request.isCancelled()) {
      request.done(shown);
    } else {
      Functions.Handler done = unused -> request.done(shown);
      Promises.when(Promises.attempt(legacyEnd, Js.of(true)), done, done);
    }
  }

  private void onError() {
    undo();
    tellTag("error");
  }

  private void onCancel() {
    if (module && begun) {
      // It is waiting at an await, and will go on.
      onRun();
    } else if (Dom.currentScript() != shown) {
      // It is too late to stop a script that cancels its own job.
      undo();
    }
  }

  private void undo() {
    running.cancel();
    disarm(script, Dom.property("implementation"));
    if (!begun) {
      shown.removeAttribute("src");
    }
    if (legacyEnd != null) {
      Functions.call(legacyEnd, Js.of(false));
    }
  }

  private void tellTag(String event) {
    if (tag != null) {
      Events.fire(tag, event);
    }
  }

  /** Removing a script does not stop it from running. Moving it to another document does. */
  @JSBody(
      params = {"script", "documents"},
      script = "documents.createHTMLDocument('').adoptNode(script);")
  private static native void disarm(DomElement script, @Nullable JSObject documents);
}
