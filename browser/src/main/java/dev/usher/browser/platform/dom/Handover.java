package dev.usher.browser.platform.dom;

import dev.usher.browser.platform.js.Signals;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/** What usher-start.js keeps for the runtime, in a global of its own. */
public interface Handover extends JSObject {
  /** The global's name. */
  String NAME = "usherStart";

  /** Dispatched by the runtime on each element for which the visitor had shown intent. */
  String INTENT = "usher-intent";

  /** Dispatched by the runtime if the visitor had been active. */
  String ACTIVITY = "usher-activity";

  /** Returns the starter's tag. */
  @JSProperty
  DomElement getTag();

  /** Returns when the starter ran. */
  @JSProperty
  double getSince();

  /** Returns the Trusted Types policy that it made, since there can be only one named usher. */
  @JSProperty
  @Nullable JSObject getPolicy();

  /** Returns the kept calls, each a path and its arguments. A stub adds to it with {@code push}. */
  @JSProperty
  JSObject getCalls();

  /**
   * Returns the stubs and the objects that hold them, each a path, an owner, a name and a value.
   */
  @JSProperty
  JSObject getStubs();

  /** Returns the targets of the visitor's input. */
  @JSProperty
  JSObject getTargets();

  /** Returns whether the visitor has been active. */
  @JSProperty
  boolean isActive();

  /** Returns what stops its listeners. */
  @JSProperty
  Signals.Controller getListening();

  /** Returns its observer of the document. */
  @JSProperty
  Observer getObserver();

  /** Replays the click that it holds, and holds no more. */
  void release();
}
