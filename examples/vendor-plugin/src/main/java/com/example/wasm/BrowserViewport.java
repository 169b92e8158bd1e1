package com.example.wasm;

import java.util.List;
import org.teavm.jso.JSBody;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.events.EventListener;
import org.teavm.jso.dom.html.HTMLDocument;

/** The window. */
final class BrowserViewport implements Viewport {
  @Override
  public double reach() {
    // A page that is still arriving is shorter than it will be.
    if (readyState().equals("loading")) {
      return 0;
    }
    return 100
        * Math.ceil(bottom())
        / HTMLDocument.current().getDocumentElement().getScrollHeight();
  }

  @Override
  public Runnable watch(Runnable onChange) {
    EventListener<Event> listener = event -> onChange.run();
    List<String> types = List.of("scroll", "resize", "DOMContentLoaded", "load");
    types.forEach(type -> Window.current().addEventListener(type, listener));
    return () -> types.forEach(type -> Window.current().removeEventListener(type, listener));
  }

  @JSBody(script = "return document.readyState;")
  private static native String readyState();

  @JSBody(script = "return scrollY + innerHeight;")
  private static native double bottom();
}
