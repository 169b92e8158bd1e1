package dev.usher.browser.addon.inspector;

import org.teavm.jso.JSObject;

/** The members of {@code usher} that the inspector calls. */
interface UsherHandle extends JSObject {
  JSObject jobs();

  JSObject job(String id);

  JSObject lanes();

  JSObject consent();

  JSObject configure();

  JSObject on(String type, JSObject listener);
}
