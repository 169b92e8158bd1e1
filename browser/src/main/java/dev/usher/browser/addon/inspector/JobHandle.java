package dev.usher.browser.addon.inspector;

import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/** A job of the JavaScript API. Members that may be missing are read through {@code Js}. */
interface JobHandle extends JSObject {
  @JSProperty
  String getId();

  @JSProperty
  String getType();

  @JSProperty
  String getLane();

  @JSProperty
  String getWhen();

  @JSProperty
  JSObject getAfter();

  @JSProperty
  JSObject getConsent();

  @JSProperty
  String getState();

  @JSProperty
  int getAttempts();

  @JSProperty
  int getPriority();

  @JSProperty
  double getLoaded();

  @JSProperty
  JSObject getTimings();

  String explain();
}
