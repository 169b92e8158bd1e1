package dev.usher.browser.platform.dom;

import dev.usher.browser.platform.js.Functions;
import dev.usher.browser.platform.js.Js;
import dev.usher.browser.platform.js.Props;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** Questions about the page. */
public final class Dom {
  private static final int POLL_MS = 100;

  private Dom() {}

  /** Returns whether there is a page, and not a server or a worker. */
  public static boolean exists() {
    return Js.global("document") != null;
  }

  /** Returns the document. */
  @JSBody(script = "return document;")
  public static native JSObject document();

  /** Returns the running classic script, which {@code <img name="currentScript">} cannot hide. */
  public static @Nullable DomElement currentScript() {
    JSObject named = Js.get(document(), "currentScript");
    return Js.isInstance(named, "HTMLScriptElement") ? (DomElement) named : hiddenCurrentScript();
  }

  /** Returns the URL as the browser resolves it, {@code <base>} and all; null if it is none. */
  public static @Nullable String resolve(String url) {
    try {
      return absolute(url);
    } catch (RuntimeException malformed) {
      return null;
    }
  }

  /** Returns the address of the page; empty if there is none. */
  @JSBody(script = "return globalThis.location ? location.href : '';")
  public static native String location();

  /** Returns a new element. */
  @JSBody(params = "tag", script = "return document.createElement(tag);")
  public static native DomElement create(String tag);

  /** Returns whether an attribute may have this name. Without a page any will do. */
  public static boolean isAttributeName(String name) {
    try {
      return !exists() || createAttribute(name) != null;
    } catch (RuntimeException malformed) {
      return false;
    }
  }

  /** Returns the first element that matches a selector. */
  @JSBody(params = "selector", script = "return document.querySelector(selector);")
  public static native @Nullable DomElement first(String selector);

  /** Returns all the elements that match a selector. */
  public static List<DomElement> all(String selector) {
    return Js.items(queryAll(selector));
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
  @JSBody(
      params = "node",
      script = "return node.isConnected || document.documentElement.contains(node);")
  public static native boolean isAttached(JSObject node);

  /** Returns whether the parser has reached the end of the document. */
  @JSBody(script = "return document.readyState !== 'loading';")
  public static native boolean isParsed();

  /** Returns whether the window has loaded. */
  @JSBody(script = "return document.readyState === 'complete';")
  public static native boolean isLoaded();

  /**
   * Calls {@code onChange} with the records of added and removed nodes, until told to stop. Where
   * the observer reports none, as in HtmlUnit, it is called at intervals, with undefined.
   */
  public static Runnable watchNodes(Functions.Handler onChange) {
    Observer observer = Observer.create("MutationObserver", onChange, Js.undefined());
    DomElement probe = create("p");
    observer.observe(probe, childListOptions());
    probe.setTextContent("-");
    if (!Props.is(observer.takeRecords(), "length")) {
      JSObject timer = setInterval(Functions.handler(onChange), POLL_MS);
      return () -> clearInterval(timer);
    }
    observer.observe(document(), childListOptions());
    return observer::disconnect;
  }

  @JSBody(
      params = {"action", "interval"},
      script = "return setInterval(action, interval);")
  private static native JSObject setInterval(JSObject action, int interval);

  @JSBody(params = "timer", script = "clearInterval(timer);")
  private static native void clearInterval(JSObject timer);

  @JSBody(params = "name", script = "return document.createAttribute(name);")
  private static native JSObject createAttribute(String name);

  @JSBody(script = "return Reflect.get(Document.prototype, 'currentScript', document) || null;")
  private static native @Nullable DomElement hiddenCurrentScript();

  @JSBody(params = "url", script = "return new URL(url, (globalThis.document || {}).baseURI).href;")
  private static native String absolute(String url);

  @JSBody(script = "return {childList: true, subtree: true};")
  private static native JSObject childListOptions();

  @JSBody(params = "selector", script = "return document.querySelectorAll(selector);")
  private static native JSObject queryAll(String selector);
}
