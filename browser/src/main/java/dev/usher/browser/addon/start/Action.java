package dev.usher.browser.addon.start;

import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** A function that the browser can call as it is. */
@JSFunctor
interface Action extends JSObject {
  void run();
}
