package dev.usher.browser.addon.inspector;

import dev.usher.browser.platform.dom.Dom;
import dev.usher.browser.platform.dom.DomElement;
import dev.usher.browser.platform.js.Functions;
import dev.usher.browser.platform.js.Js;
import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** Builds and updates elements. Text stays text, and what has not changed is not touched. */
final class Ui {
  private Ui() {}

  static DomElement add(DomElement parent, String tag, String className) {
    DomElement child = Dom.create(tag);
    set(child, "class", className);
    parent.appendChild(child);
    return child;
  }

  static DomElement add(DomElement parent, String tag, String className, String text) {
    DomElement child = add(parent, tag, className);
    text(child, text);
    return child;
  }

  static DomElement button(DomElement parent, String className, String text, Runnable action) {
    DomElement button = add(parent, "button", className, text);
    on(button, "click", event -> action.run());
    return button;
  }

  /** Returns the children of {@code parent}, after adding or removing some to make it so many. */
  static List<DomElement> children(DomElement parent, String tag, int count) {
    List<DomElement> children = new ArrayList<>();
    Js.items(childrenOf(parent)).forEach(child -> children.add((DomElement) child));
    while (children.size() > count) {
      children.remove(children.size() - 1).remove();
    }
    while (children.size() < count) {
      children.add(add(parent, tag, ""));
    }
    return children;
  }

  /** Leaves equal text alone, so that the user's selection in it survives. */
  static void text(DomElement element, String text) {
    if (!text.equals(Js.text(element, "textContent"))) {
      Js.setText(element, "textContent", text);
    }
  }

  static void set(DomElement element, String attribute, String value) {
    if (!value.equals(element.getAttribute(attribute))) {
      element.setAttribute(attribute, value);
    }
  }

  @JSBody(
      params = {"element", "visible"},
      script = "element.toggleAttribute('hidden', !visible);")
  static native void show(DomElement element, boolean visible);

  /** A content security policy allows this, where it would refuse a {@code style} attribute. */
  @JSBody(
      params = {"element", "name", "value"},
      script = "element.style.setProperty(name, value);")
  static native void style(DomElement element, String name, String value);

  /** Unlike {@code :focus}, this also holds while another window is in front. */
  @JSBody(
      params = "element",
      script = "return element.contains(element.getRootNode().activeElement);")
  static native boolean hasFocus(DomElement element);

  @JSBody(
      params = {"owner", "method"},
      script = "return owner[method]();")
  static native JSObject call(JSObject owner, String method);

  static void on(JSObject target, String type, Functions.Handler handler) {
    listen(target, type, Functions.handler(handler));
  }

  @JSBody(params = "element", script = "return element.children;")
  private static native JSObject childrenOf(DomElement element);

  @JSBody(
      params = {"target", "type", "listener"},
      script = "target.addEventListener(type, listener);")
  private static native void listen(JSObject target, String type, JSObject listener);
}
