package dev.usher.browser.builtin.loader;

import dev.usher.browser.options.Options;
import dev.usher.browser.options.Scope;
import dev.usher.browser.platform.dom.Dom;
import dev.usher.browser.platform.dom.DomElement;
import dev.usher.browser.platform.dom.Elements;
import dev.usher.browser.platform.js.Descriptors;
import dev.usher.browser.platform.js.Functions;
import dev.usher.browser.platform.js.Js;
import dev.usher.browser.platform.js.Props;
import dev.usher.browser.platform.js.WeakCache;
import dev.usher.spi.Cancellation;
import dev.usher.spi.Request;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** The element that runs a tag's code, while the code sees the tag as its {@code currentScript}. */
final class StandIn {
  private static final String CURRENT_SCRIPT = "currentScript";
  private static final WeakCache<JSObject, JSObject> TAGS = new WeakCache<>();
  private static int showing;
  private static @Nullable Runnable restore;

  private StandIn() {}

  /** Returns an element with only what the download needs, so that no look-up finds it. */
  static DomElement create(Request request) {
    DomElement script = Dom.create("script");
    Elements.grantNonce(script, request);
    Preload.copyMatched(request, script);
    String charset = request.attributes().get("charset");
    if (charset != null) {
      script.setAttribute("charset", charset);
    }
    return script;
  }

  /** Shows the script its tag, with the request's attributes, until {@code run} is cancelled. */
  static void showTag(DomElement script, DomElement tag, Request request, Cancellation run) {
    request.attributes().forEach((name, value) -> lend(tag, name, value, run));
    TAGS.put(script, tag);
    if (showing++ == 0) {
      patch();
    }
    run.onCancel(
        () -> {
          if (--showing == 0 && restore != null) {
            restore.run();
          }
        });
  }

  /** What the tag has under the same name, or Usher would read, lasts only as long as the run. */
  private static void lend(DomElement tag, String name, String value, Cancellation run) {
    String own = tag.getAttribute(name);
    if (value.equals(own) || name.equals("type") || name.equals("nonce")) {
      return;
    }
    tag.setAttribute(name, value);
    if (own != null) {
      run.onCancel(() -> tag.setAttribute(name, own));
    } else if (Options.named(Scope.TAG).containsKey(name.replace("data-", ""))) {
      run.onCancel(() -> tag.removeAttribute(name));
    }
  }

  private static void patch() {
    JSObject prototype = Props.object(Props.object(Js.global(), "Document"), "prototype");
    JSObject original = Objects.requireNonNull(Descriptors.of(prototype, CURRENT_SCRIPT));
    JSObject getter =
        Functions.variadic(
            (self, none) -> {
              JSObject real = Functions.forward(Props.object(original, "get"), self, none);
              JSObject tag = TAGS.get(real);
              return tag == null ? real : tag;
            });
    Descriptors.define(prototype, CURRENT_SCRIPT, Js.merge(original, Js.object("get", getter)));
    restore =
        () -> {
          if (Js.get(Descriptors.of(prototype, CURRENT_SCRIPT), "get") == getter) {
            Descriptors.define(prototype, CURRENT_SCRIPT, original);
          }
        };
  }
}
