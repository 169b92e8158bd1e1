package dev.usher.browser.platform.dom;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.xml.Element;

/** An element, with the members that TeaVM's binding lacks. */
public interface DomElement extends Element {
  /** Returns whether it matches a selector. */
  boolean matches(String selector);

  /** Returns itself or the nearest ancestor that matches a selector. */
  @Nullable DomElement closest(String selector);

  /** Inserts {@code sibling} just ahead of it. */
  void before(DomElement sibling);

  /** Takes it out of the document. */
  void remove();
}
