package dev.usher.browser.tag;

import dev.usher.browser.platform.dom.Dom;
import dev.usher.browser.platform.dom.DomElement;
import dev.usher.core.text.Words;
import java.util.Map;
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
   * becomes an attribute, unless the parser drops it as a duplicate. Then its own URL or code
   * remains, or the stray quote of a value that the duplicate swallowed.
   */
  private static boolean hasSwallowedMarkup(DomElement tag) {
    Map<String, String> attributes = Dom.attributesOf(tag);
    String names = String.join(" ", attributes.keySet());
    String all = Words.normalize(names + String.join(" ", attributes.values()));
    boolean hasOwnUrl = false;
    for (String name : attributes.keySet()) {
      hasOwnUrl = hasOwnUrl || (name.startsWith("data-") && optionOf(name).equals("src"));
    }
    return names.contains("\"")
        || names.contains("'")
        || names.contains("<")
        || all.contains("<script")
        || all.contains("<style")
        || all.contains("<link")
        || tag.matches("[href],[rel]")
        || (hasOwnUrl && (tag.hasAttribute("src") || !tag.getTextContent().isBlank()));
  }

  /** Returns the option that an attribute would spell, in lower case. */
  static String optionOf(String attribute) {
    return attribute.replace("data-", "").replace("usher-", "").replace("-", "");
  }
}
