package dev.usher.browser.tag;

import dev.usher.browser.platform.dom.Dom;
import dev.usher.browser.platform.dom.DomElement;
import dev.usher.browser.platform.js.Props;
import dev.usher.core.text.Words;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether an inert script tag is the site's own. Under {@code strict-dynamic} the browser
 * runs whatever Usher inserts, so Usher must make the nonce check that the browser would have made
 * of a real script tag.
 */
public final class TagTrust {
  private TagTrust() {}

  /**
   * Returns whether {@code tag} may run. Where the site gave Usher no nonce, the tag must match
   * every script on the page that has one: injected markup can add a false nonce, but cannot take
   * away the true ones.
   *
   * @param given the nonce that the site gave Usher
   * @param passedOn the nonce that Usher puts on what it inserts, which may be a borrowed one
   */
  public static boolean allows(DomElement tag, @Nullable String given, @Nullable String passedOn) {
    String nonce = Dom.nonceOf(tag);
    if (given == null) {
      for (DomElement script : Dom.all("script[nonce]")) {
        if (!Dom.nonceOf(script).isEmpty() && !Dom.nonceOf(script).equals(nonce)) {
          return false;
        }
      }
    }
    return (passedOn == null || passedOn.isEmpty() || nonce.equals(passedOn))
        && (nonce.isEmpty() || !hasSwallowedMarkup(tag));
  }

  /**
   * An injected tag that is left open takes over the next tag, nonce and all. That tag's name
   * becomes an attribute, unless the parser drops it as a duplicate; its own URL or code remains.
   */
  private static boolean hasSwallowedMarkup(DomElement tag) {
    List<String> parts = new ArrayList<>();
    Dom.attributesOf(tag).forEach((name, value) -> parts.add(name + value));
    String all = Words.normalize(String.join(" ", parts));
    return all.contains("<script")
        || all.contains("<style")
        || all.contains("<link")
        || (tag.hasAttribute("data-src")
            && (tag.matches("[src],[href]") || !Props.text(tag, "textContent").isBlank()));
  }
}
