package dev.usher.browser.addon.legacy;

import dev.usher.browser.platform.dom.Dom;
import dev.usher.browser.platform.dom.DomElement;
import dev.usher.browser.platform.js.Events;
import dev.usher.browser.platform.js.Functions;
import dev.usher.browser.platform.js.Js;
import dev.usher.browser.platform.js.Promises;
import dev.usher.browser.tag.TagTrust;
import dev.usher.core.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** The script tags in one script's output. They stay inert, and stand-ins run in their order. */
final class WrittenScripts {
  /** Prefixed to a written tag's type, so that moving it into the page cannot run it. */
  private static final String INERT = "written/";

  /** Carries the key of {@link #WRITERS} through {@code usher.load} to the add-on's hook. */
  private static final String WRITER = "data-usher-writer";

  private static final Map<String, LateScript> WRITERS = new HashMap<>();
  private static int count;

  private final LateScript writer;
  private final List<DomElement> queue = new ArrayList<>();
  private final JSObject controller = createController();
  private @Nullable Runnable onDone;
  private boolean lastIsOpen;
  private boolean busy;

  WrittenScripts(LateScript writer) {
    this.writer = writer;
  }

  /** Returns the script that wrote the tag for which usher.js has made {@code script}, if any. */
  static @Nullable LateScript writerOf(DomElement script) {
    LateScript writer = WRITERS.get("" + script.getAttribute(WRITER));
    script.removeAttribute(WRITER);
    return writer;
  }

  /** Queues a tag if it holds code. One that holds data or a template is left as it is. */
  void add(DomElement tag) {
    String type = tag.hasAttribute("type") ? Words.normalize(tag.getAttribute("type")) : "";
    if (type.isEmpty() || type.equals("module") || isJavaScript(type)) {
      tag.setAttribute("type", INERT + type);
      if (!tag.hasAttribute("nomodule")) {
        queue.add(tag);
      }
    } else if (type.equals("importmap") || type.equals("speculationrules")) {
      tag.setAttribute("type", INERT + type);
      report("A written " + type + " is not supported", tag);
    }
  }

  /**
   * Runs what can run.
   *
   * @param lastIsOpen whether the parser is still inside the last tag
   * @param mayRunNow whether inline code may be run from a plain string, before this returns
   */
  void advance(boolean lastIsOpen, boolean mayRunNow) {
    this.lastIsOpen = lastIsOpen;
    while (!busy && !isAborted() && queue.size() > (this.lastIsOpen ? 1 : 0)) {
      DomElement tag = queue.remove(0);
      if (isAllowed(tag)) {
        busy = true;
        boolean isClassicInline = !tag.hasAttribute("src") && !isModule(tag);
        if (!(mayRunNow && isClassicInline && runNow(tag))) {
          load(tag);
        }
      } else {
        report("Ignored a written script without the page's nonce", tag);
      }
    }
    Runnable done = onDone;
    if (!busy && done != null) {
      onDone = null;
      done.run();
    }
  }

  void whenDone(Runnable action) {
    onDone = action;
    advance(false, false);
  }

  void abort() {
    abort(controller);
  }

  boolean isAborted() {
    return Js.has(Js.get(controller, "signal"), "aborted");
  }

  /**
   * A policy stops a written script that lacks the nonce, even under {@code strict-dynamic}, but
   * would let its stand-in through. With scanning off the policy may go by hashes, which markup
   * cannot be checked against.
   */
  private static boolean isAllowed(DomElement tag) {
    JSObject settings = settings();
    JSObject scan = Js.get(settings, "scan");
    String nonce = Js.text(settings, "nonce");
    return (nonce != null || scan == null || Js.isTruthy(scan))
        && TagTrust.allows(tag, Js.text(settings, "trustedNonce"), nonce);
  }

  /** Runs inline code inside the call of {@code write}, since the writer's next line may use it. */
  private boolean runNow(DomElement tag) {
    DomElement script = Dom.create("script");
    try {
      Js.set(script, "text", Js.get(tag, "textContent"));
    } catch (RuntimeException needsTrustedScript) {
      return false;
    }
    JSObject attributes = attributesOf(tag);
    Js.keys(attributes).forEach(name -> script.setAttribute(name, Js.text(attributes, name)));
    script.setAttribute("nonce", Dom.nonceOf(tag));
    LateScript late = new LateScript(script, writer);
    onAbort(controller, Functions.action(late::abandon));
    tag.before(script);
    // It has run, and a copy of it must not.
    script.setAttribute("type", INERT);
    late.finish(() -> resume(true));
    return true;
  }

  private void load(DomElement tag) {
    String key = "" + ++count;
    WRITERS.put(key, writer);
    JSObject attributes = attributesOf(tag);
    JSObject spec = Js.object("attrs", attributes);
    if (tag.hasAttribute("src")) {
      Js.setText(spec, "url", tag.getAttribute("src"));
    } else {
      Js.set(spec, "content", Js.get(tag, "textContent"));
    }
    if (!isModule(tag)) {
      Js.setText(attributes, WRITER, key);
      Js.set(spec, "legacy", Js.of(true));
      Js.set(spec, "reload", Js.of(true));
    }
    Js.setText(spec, "type", isModule(tag) ? "module" : "script");
    Js.set(spec, "element", tag);
    Js.set(spec, "signal", Js.get(controller, "signal"));
    Promises.when(
        load(spec),
        unused -> onLoaded(tag, key, "load"),
        error -> {
          if (!isAborted()) {
            report("A written script failed: " + Js.text(error, "message"), error);
          }
          onLoaded(tag, key, "error");
        });
  }

  /** The written tag keeps its {@code onload} and {@code onerror}, for the policy to judge. */
  private void onLoaded(DomElement tag, String key, String event) {
    WRITERS.remove(key);
    if (tag.hasAttribute("src") && !isAborted()) {
      Events.fire(tag, event);
    }
    resume(false);
  }

  private void resume(boolean mayRunNow) {
    busy = false;
    advance(lastIsOpen, mayRunNow);
  }

  private static JSObject attributesOf(DomElement tag) {
    JSObject attributes = Js.object();
    Dom.attributesOf(tag)
        .forEach(
            (name, value) -> {
              if (isCopied(name)) {
                Js.setText(attributes, name, value);
              }
            });
    return attributes;
  }

  private static boolean isModule(DomElement tag) {
    return (INERT + "module").equals(tag.getAttribute("type"));
  }

  @JSBody(params = "name", script = "return /^(?!on|(src|type|nonce)$)[a-z][\\w-]*$/.test(name);")
  private static native boolean isCopied(String name);

  @JSBody(params = "type", script = "return /(java|ecma|j|live)script(1\\.\\d)?$/.test(type);")
  private static native boolean isJavaScript(String type);

  @JSBody(script = "return usher.configure();")
  private static native JSObject settings();

  @JSBody(params = "spec", script = "return usher.load(spec, {priority: 'highest'});")
  private static native JSObject load(JSObject spec);

  @JSBody(script = "return new AbortController();")
  private static native JSObject createController();

  @JSBody(params = "controller", script = "controller.abort();")
  private static native void abort(JSObject controller);

  @JSBody(
      params = {"controller", "action"},
      script = "controller.signal.addEventListener('abort', action);")
  private static native void onAbort(JSObject controller, JSObject action);

  @JSBody(
      params = {"line", "detail"},
      script = "console.error('%s', 'Usher: ' + line, detail);")
  private static native void report(String line, JSObject detail);
}
