package dev.usher.browser.addon.inspector;

import dev.usher.browser.platform.dom.Dom;
import dev.usher.browser.platform.dom.DomElement;
import dev.usher.browser.platform.js.Js;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** The element on the page, with its shadow root. */
final class Panel {
  private final DomElement host = Dom.create("usher-inspector");
  private final DomElement frame;
  private @Nullable JSObject focusedBefore;

  Panel(@Nullable String nonce, Runnable onEscape) {
    DomElement root = attachShadow(host);
    if (Js.has(root, "adoptedStyleSheets")) {
      adopt(root, Styles.CSS);
    } else {
      Js.setText(Ui.add(root, "style", "", Styles.CSS), "nonce", nonce);
    }
    frame = Ui.add(root, "section", "panel");
    Ui.set(frame, "aria-label", "Usher inspector");
    Ui.set(frame, "lang", "en");
    Ui.on(host, "focusin", event -> focusedBefore = Js.get(event, "relatedTarget"));
    // The page cannot see that a key went into a field in here, and would take it for a shortcut.
    for (String type : List.of("keydown", "keypress", "keyup")) {
      Ui.on(frame, type, event -> Ui.call(event, "stopPropagation"));
    }
    Ui.on(
        frame,
        "keydown",
        event -> {
          if ("Escape".equals(Js.text(event, "key")) && !Js.has(event, "defaultPrevented")) {
            onEscape.run();
          }
        });
    attach();
  }

  DomElement frame() {
    return frame;
  }

  /** The height follows all the jobs and not the matches, so that filtering moves nothing. */
  void fit(int lines) {
    Ui.style(frame, "--lines", "" + lines);
  }

  /** It stands after the body, which may not exist yet, and which some pages replace. */
  void attach() {
    DomElement page = Dom.first(":root");
    boolean aheadOfBody = Dom.first("usher-inspector ~ body") != null && !Ui.hasFocus(frame);
    if (page != null && (aheadOfBody || !Dom.isAttached(host))) {
      page.appendChild(host);
    }
  }

  void remove() {
    JSObject before = Ui.hasFocus(frame) ? focusedBefore : null;
    host.remove();
    if (before != null) {
      Ui.call(before, "focus");
    }
  }

  @JSBody(params = "host", script = "return host.attachShadow({mode: 'open'});")
  private static native DomElement attachShadow(DomElement host);

  /** A constructed sheet needs no nonce. */
  private static void adopt(DomElement root, String css) {
    JSObject sheet = newSheet();
    fill(sheet, css);
    Js.set(root, "adoptedStyleSheets", Js.array(List.of(sheet), same -> same));
  }

  @JSBody(script = "return new CSSStyleSheet();")
  private static native JSObject newSheet();

  @JSBody(
      params = {"sheet", "css"},
      script = "sheet.replaceSync(css);")
  private static native void fill(JSObject sheet, String css);
}
