package dev.usher.browser.platform.dom;

import dev.usher.browser.platform.js.Js;
import dev.usher.browser.platform.js.Props;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/**
 * Questions about the page. An element's {@code name} can hide any member of the document or of a
 * form, so what may be either is asked through its prototype.
 */
public final class Dom {
  private Dom() {}

  /** Returns whether there is a page, and not a server or a worker. */
  public static boolean exists() {
    return Js.global("document") != null;
  }

  /** Returns the document. */
  @JSBody(script = "return document;")
  public static native JSObject document();

  /** Returns a property of the document. */
  public static @Nullable JSObject property(String name) {
    return property(document(), name);
  }

  /** Returns a property of a node. */
  @JSBody(
      params = {"node", "name"},
      script = "return Reflect.get(Object.getPrototypeOf(node), name, node) || null;")
  public static native @Nullable JSObject property(JSObject node, String name);

  /** Returns the running classic script. */
  public static @Nullable DomElement currentScript() {
    return (DomElement) property("currentScript");
  }

  /** Returns the URL as the browser resolves it, {@code <base>} and all; null if it is none. */
  public static @Nullable String resolve(String url) {
    try {
      return absolute(url, exists() ? property("baseURI") : Js.undefined());
    } catch (RuntimeException malformed) {
      return null;
    }
  }

  /** Returns the address of the page; empty if there is none. */
  @JSBody(script = "return globalThis.location ? location.href : '';")
  public static native String location();

  /** Returns a new element. */
  public static DomElement create(String tag) {
    return (DomElement) call(document(), "createElement", Js.of(tag));
  }

  /** Returns whether an attribute may have this name. Without a page any will do. */
  public static boolean isAttributeName(String name) {
    try {
      return !exists() || call(document(), "createAttribute", Js.of(name)) != null;
    } catch (RuntimeException malformed) {
      return false;
    }
  }

  /** Returns the document's first element that matches a selector. */
  public static @Nullable DomElement first(String selector) {
    return first(document(), selector);
  }

  /** Returns the first element inside {@code scope} that matches a selector. */
  public static @Nullable DomElement first(JSObject scope, String selector) {
    return (DomElement) call(scope, "querySelector", Js.of(selector));
  }

  /** Returns the document's elements that match a selector. */
  public static List<DomElement> all(String selector) {
    return all(document(), selector);
  }

  /** Returns the elements inside {@code scope} that match a selector. */
  public static List<DomElement> all(JSObject scope, String selector) {
    return Js.items(call(scope, "querySelectorAll", Js.of(selector)));
  }

  /** Returns whether a value is an element. */
  public static boolean isElement(@Nullable JSObject value) {
    return Js.isInstance(value, "Element");
  }

  /** Returns whether a value is an element that matches a selector. */
  public static boolean matches(@Nullable JSObject value, String selector) {
    return value != null
        && isElement(value)
        && Js.isTruthy(call(value, "matches", Js.of(selector)));
  }

  /** Returns a value, if it is an element that matches, or else its nearest such ancestor. */
  public static @Nullable DomElement closest(@Nullable JSObject value, String selector) {
    return value != null && isElement(value)
        ? (DomElement) call(value, "closest", Js.of(selector))
        : null;
  }

  /** Returns an element's attributes. */
  public static Map<String, String> attributesOf(DomElement element) {
    Map<String, String> attributes = new LinkedHashMap<>();
    for (JSObject attribute : Js.items(element.getAttributes())) {
      attributes.put(Props.text(attribute, "name"), Props.text(attribute, "value"));
    }
    return attributes;
  }

  /** Returns an element's nonce, which browsers hide from the attribute; empty if it has none. */
  @JSBody(
      params = "element",
      script = "return element.nonce || element.getAttribute('nonce') || '';")
  public static native String nonceOf(DomElement element);

  /** Returns whether a node is in the document. */
  public static boolean isAttached(JSObject node) {
    return Props.is(node, "isConnected") || rootOf(node) == document();
  }

  /** Returns the document or the shadow root that holds a node, or else its furthest ancestor. */
  public static JSObject rootOf(JSObject node) {
    return call(node, "getRootNode", Js.undefined());
  }

  /** Appends an element to {@code head} or {@code body}, or to the root while there is none. */
  public static void append(DomElement element, String parent) {
    JSObject found = property(parent);
    ((DomElement) Objects.requireNonNull(found == null ? property("documentElement") : found))
        .appendChild(element);
  }

  /** Returns whether the parser has reached the end of the document. */
  public static boolean isParsed() {
    return !Js.text(property("readyState")).equals("loading");
  }

  /** Returns whether the window has loaded. */
  public static boolean isLoaded() {
    return Js.text(property("readyState")).equals("complete");
  }

  @JSBody(
      params = {"node", "method", "argument"},
      script = "return Object.getPrototypeOf(node)[method].call(node, argument);")
  private static native JSObject call(JSObject node, String method, JSObject argument);

  @JSBody(
      params = {"url", "base"},
      script = "return new URL(url, base).href;")
  private static native String absolute(String url, @Nullable JSObject base);
}
