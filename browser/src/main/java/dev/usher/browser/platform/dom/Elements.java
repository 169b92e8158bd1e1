package dev.usher.browser.platform.dom;

import dev.usher.browser.platform.js.Js;
import dev.usher.spi.Request;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** Makes and places the element of a request. */
public final class Elements {
  private Elements() {}

  /** Returns a new element with the page's nonce and the request's attributes. */
  public static DomElement create(String tag, Request request) {
    DomElement element = Dom.create(tag);
    grantNonce(element, request);
    request.attributes().forEach(element::setAttribute);
    return element;
  }

  /** Returns the request's own {@code element} if it is of this kind, and else a new one. */
  public static DomElement obtain(String tag, Request request) {
    DomElement given = given(request);
    if (given == null || !given.matches(tag)) {
      return create(tag, request);
    }
    request.attributes().forEach(given::setAttribute);
    return given;
  }

  /** Returns the {@code element} option: a placeholder to fill, or the place to insert at. */
  public static @Nullable DomElement given(Request request) {
    return (DomElement) request.option("element");
  }

  /**
   * Gives {@code element} the page's nonce, unless it stands in for markup that is not Usher's to
   * vouch for: the request for a stylesheet placeholder has the placeholder's nonce or none.
   */
  public static void grantNonce(DomElement element, Request request) {
    DomElement given = given(request);
    JSObject nonce = (JSObject) request.option("nonce");
    if (given != null && given.matches("link")) {
      element.setAttribute("nonce", Dom.nonceOf(given));
    } else if (nonce != null) {
      element.setAttribute("nonce", Js.asText(nonce));
    }
  }

  /**
   * Puts an element in the document: ahead of the request's tag, so that a script finds itself and
   * not the tag by their id, or else at the end of {@code parent}.
   */
  public static void insert(DomElement element, Request request, String parent) {
    DomElement given = given(request);
    if (given != null && given != element && Dom.isAttached(given)) {
      given.before(element);
    } else if (!Dom.isAttached(element)) {
      append(element, parent);
    }
  }

  /** Appends an element to {@code head} or {@code body}, or to the root while there is none. */
  @JSBody(
      params = {"element", "parent"},
      script = "(document[parent] || document.documentElement).appendChild(element);")
  public static native void append(DomElement element, String parent);
}
