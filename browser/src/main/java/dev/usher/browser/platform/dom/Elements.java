package dev.usher.browser.platform.dom;

import dev.usher.browser.platform.js.Js;
import dev.usher.browser.platform.js.WeakCache;
import dev.usher.core.text.Words;
import dev.usher.spi.Request;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** Makes and places the element of a request. */
public final class Elements {
  private static final WeakCache<JSObject, JSObject> CLAIMED = new WeakCache<>();

  private Elements() {}

  /** Notes that an element which looks like a tag or a placeholder is to get no job of its own. */
  public static void claim(DomElement element) {
    CLAIMED.put(element, element);
  }

  /** Returns whether an element was {@linkplain #claim claimed}. */
  public static boolean isClaimed(DomElement element) {
    return CLAIMED.get(element) != null;
  }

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

  /** Returns whether the request needs consent. */
  public static boolean isGated(Request request) {
    return Js.has((JSObject) request.option("consent"), "length");
  }

  /** Returns the {@code text/usher} tag that the request came from, if any. */
  public static @Nullable DomElement tagOf(Request request) {
    DomElement given = given(request);
    return given != null && isTag(given) ? given : null;
  }

  /** Returns whether an element is a {@code text/usher} tag. */
  public static boolean isTag(JSObject element) {
    return Dom.matches(element, "script")
        && Words.normalize("" + ((DomElement) element).getAttribute("type")).equals("text/usher");
  }

  /**
   * Puts an element in the document: ahead of the request's {@code element}, or else at the end of
   * {@code parent}. What a tag needs in the head goes there, or to the end of its shadow root, and
   * not among the nodes that a framework owns.
   */
  public static void insert(DomElement element, Request request, String parent) {
    DomElement given = given(request);
    boolean hasPlace = given != null && given != element && Dom.isAttached(given);
    if (given != null && hasPlace && !(isTag(given) && parent.equals("head"))) {
      given.before(element);
    } else if (given != null
        && hasPlace
        && !element.matches("script")
        && Dom.rootOf(given) != Dom.document()) {
      ((DomElement) Dom.rootOf(given)).appendChild(element);
    } else if (!Dom.isAttached(element)) {
      Dom.append(element, parent);
    }
  }
}
