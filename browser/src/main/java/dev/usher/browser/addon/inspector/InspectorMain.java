package dev.usher.browser.addon.inspector;

import dev.usher.browser.platform.js.Functions;
import dev.usher.browser.platform.js.Js;
import dev.usher.browser.platform.js.UsherQueue;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** Starts usher-inspector.js, and opens the inspector each time the page asks for it. */
public final class InspectorMain {
  /** A later copy of this file sends this event. The first copy answers it by cancelling it. */
  private static final String ASKED = "usher-inspector";

  private @Nullable UsherHandle usher;
  private @Nullable Session session;
  private @Nullable JSObject stopListening;

  private InspectorMain() {}

  /** Opens the inspector as soon as usher.js is there. */
  public static void main(String[] args) {
    if (!hasShadowRoots()) {
      warn("Usher's inspector needs a browser with shadow roots.");
    } else if (isUnanswered(ASKED)) {
      new InspectorMain().start();
    }
  }

  /** Returns whether a URL is that of this file. */
  static boolean isOwn(@Nullable String url) {
    return url != null && url.contains("/usher-inspector.js");
  }

  private void start() {
    Ui.on(
        Js.global(),
        ASKED,
        event -> {
          Ui.call(event, "preventDefault");
          open();
        });
    Ui.on(
        Js.global(),
        "load",
        event -> {
          if (usher == null) {
            warn("Usher's inspector is still waiting for usher.js.");
          }
        });
    UsherQueue.push(
        arrived -> {
          usher = (UsherHandle) arrived;
          open();
        });
  }

  private void open() {
    UsherHandle present = usher;
    if (present == null || session != null) {
      return;
    }
    if (stopListening != null) {
      Functions.call(stopListening, null);
    }
    session = new Session(present, () -> awaitRequest(present));
  }

  /** Asking again makes a job for this file. It does not run twice, but the job is announced. */
  private void awaitRequest(UsherHandle present) {
    session = null;
    stopListening =
        present.on(
            "fetched",
            Functions.handler(
                event -> {
                  if (isOwn(Js.text(Js.get(event, "job"), "url"))) {
                    open();
                  }
                }));
  }

  @JSBody(script = "return !!globalThis.Element && 'attachShadow' in Element.prototype;")
  private static native boolean hasShadowRoots();

  @JSBody(params = "type", script = "return dispatchEvent(new Event(type, {cancelable: true}));")
  private static native boolean isUnanswered(String type);

  @JSBody(params = "line", script = "console.warn(line);")
  private static native void warn(String line);
}
