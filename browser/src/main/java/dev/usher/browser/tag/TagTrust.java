package dev.usher.browser.tag;

import dev.usher.browser.dom.Dom;
import dev.usher.browser.dom.DomElement;
import dev.usher.browser.js.Js;
import dev.usher.core.text.Words;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/**
 * Decides whether a {@code text/usher} tag is the site's own. Under {@code strict-dynamic} the
 * browser runs whatever Usher inserts, so Usher must make the nonce check that the browser would
 * have made of a real script tag.
 */
final class TagTrust {
  private TagTrust() {}

  /**
   * Where Usher knows no nonce of its own, the tag must match every script on the page that has
   * one. An attacker can add a script with a false nonce, but cannot take away the true ones.
   */
  static boolean allows(DomElement tag, @Nullable JSObject knownNonce) {
    String nonce = Dom.nonceOf(tag);
    if (knownNonce != null) {
      return nonce.equals(Js.text(knownNonce)) && !hasSwallowedMarkup(tag);
    }
    for (DomElement script : Dom.all("script[nonce]")) {
      if (!Dom.nonceOf(script).isEmpty() && !Dom.nonceOf(script).equals(nonce)) {
        return false;
      }
    }
    return nonce.isEmpty() || !hasSwallowedMarkup(tag);
  }

  /** An injected tag that is left open takes the next tag's nonce, and its name as an attribute. */
  private static boolean hasSwallowedMarkup(DomElement tag) {
    List<String> parts = new ArrayList<>();
    Dom.attributesOf(tag).forEach((name, value) -> parts.add(name + value));
    String all = Words.normalize(String.join(" ", parts));
    return all.contains("<script") || all.contains("<style") || all.contains("<link");
  }
}
