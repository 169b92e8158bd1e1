package dev.usher.browser.tag;

import dev.usher.browser.platform.dom.Dom;
import dev.usher.browser.platform.dom.DomElement;
import dev.usher.browser.platform.dom.Filling;
import dev.usher.browser.platform.js.Descriptors;
import dev.usher.browser.platform.js.Events;
import dev.usher.browser.platform.js.Functions;
import dev.usher.browser.platform.js.Js;
import dev.usher.browser.platform.js.Props;
import dev.usher.core.text.Words;
import java.util.List;
import java.util.function.Predicate;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** What routers need to be told, or to be kept from seeing. */
final class Routers {
  private static final List<String> WRITTEN =
      List.of(TagReader.STATE, TagReader.KEY, "src", "href", "srcset", "loading");

  private Routers() {}

  /** Listens to Turbo. {@code isFollowed} tells whether an element is a tag or a placeholder. */
  static void listen(Predicate<JSObject> isFollowed) {
    // The clone of a stylesheet's link asks for it as soon as it is in the page.
    Events.on(
        Js.global(),
        "turbo:before-render",
        event -> {
          JSObject body = Js.get(Js.get(event, "detail"), "newBody");
          if (body != null) {
            Placeholder.emptyGated(body);
          }
        });
    // A morph would take off what Usher wrote, and a frame would load again.
    Events.intercept(
        Js.global(),
        "turbo:before-morph-attribute",
        event -> {
          JSObject detail = Js.get(event, "detail");
          if ("remove".equals(Js.text(detail, "mutationType"))
              && WRITTEN.contains(Words.normalize("" + Js.text(detail, "attributeName")))
              && isFollowed.test(Props.object(event, "target"))) {
            preventDefault(event);
          }
        });
  }

  /**
   * Routers merge heads by comparing each element's {@code outerHTML} with the server's, and add it
   * again or reload the page if it differs. So that of a tag in the head leaves out what Usher
   * wrote.
   */
  static void keepMarkup(DomElement tag) {
    if (Dom.matches(tag, "head>*")) {
      JSObject getter =
          Functions.variadic(
              (self, none) -> {
                DomElement copy = (DomElement) tag.cloneNode(true);
                WRITTEN.forEach(name -> Filling.unset(copy, name));
                return Props.object(copy, "outerHTML");
              });
      Descriptors.define(
          tag,
          "outerHTML",
          Descriptors.accessor(
              getter,
              Functions.handler(
                  markup -> {
                    Descriptors.delete(tag, "outerHTML");
                    Js.set(tag, "outerHTML", markup);
                  })));
    }
  }

  @JSBody(params = "event", script = "event.preventDefault();")
  private static native void preventDefault(JSObject event);
}
