package dev.usher.browser.options;

import dev.usher.browser.platform.dom.Dom;
import dev.usher.browser.platform.dom.DomElement;
import dev.usher.browser.platform.js.Js;
import dev.usher.spi.UsherException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** The page's settings, which have all been checked. */
public final class PageSettings {
  private JSObject values = Js.object();

  /** Returns the settings to read from, with their defaults. */
  public Options current() {
    return new Options(Scope.SETTINGS, values);
  }

  /** Returns a setting by its name, as plugins ask for it; null unless it is set. */
  public @Nullable Object find(String name) {
    return Js.keys(values).contains(name) ? Js.get(values, name) : null;
  }

  /** Returns a copy of those that are set. */
  public JSObject toJs() {
    return Js.merge(values, null);
  }

  /** Merges {@code changes}, unless {@code check} throws once they are in force. */
  public void update(Map<Option, JSObject> changes, Runnable check) {
    JSObject before = values;
    values = toJs();
    changes.forEach((option, value) -> Js.set(values, option.key(), value));
    if (changes.containsKey(Option.NONCE)) {
      Js.set(values, "trustedNonce", changes.get(Option.NONCE));
    }
    try {
      check.run();
    } catch (UsherException wrong) {
      values = before;
      throw wrong;
    }
  }

  /** Returns the nonce that the site gave Usher. */
  public @Nullable String trustedNonce() {
    return Js.text(values, "trustedNonce");
  }

  /** Returns the nonce for what Usher inserts, which may be a borrowed one. */
  public @Nullable String nonce() {
    return Js.text(values, Option.NONCE.key());
  }

  /** Takes another script's nonce, which is good enough to pass on, but not to judge tags by. */
  public void borrowNonce() {
    DomElement script = Dom.exists() ? Dom.first("script[nonce]") : null;
    if (script != null && trustedNonce() == null) {
      Js.setText(values, Option.NONCE.key(), Dom.nonceOf(script));
    }
  }
}
