package dev.usher.browser.addon.start;

import dev.usher.browser.platform.dom.DomElement;
import dev.usher.browser.platform.js.Props;
import java.util.List;

/**
 * Starts the downloads of the first scripts that are due at window load, while the runtime is on
 * its way. A tag about which there is any doubt is left to the runtime.
 */
final class FirstDownloads {
  /** These keep the line busy until the runtime is there. More would only delay it. */
  private static final int COUNT = 2;

  private FirstDownloads() {}

  static void start(DomElement starter) {
    int started = 0;
    for (DomElement tag : Page.all("script[type='text/usher']:empty")) {
      // The starter's settings or a callback may forbid what a tag asks for, or set the nonce.
      if (started < COUNT
          && isPlain(tag)
          && isPlain(starter)
          && !Page.hasCallbacks()
          && hasNonceOf(tag, starter)) {
        started++;
        Page.preload(tag);
      }
    }
  }

  /** Any other attribute may be a condition, such as consent, or a misspelling of one. */
  private static boolean isPlain(DomElement tag) {
    for (String name : Page.attributeNames(tag)) {
      if (!List.of("type", "id", "nonce", "data-src", "data-stubs", "data-ready").contains(name)
          && !(name + tag.getAttribute(name)).equals("data-whenload")) {
        return false;
      }
    }
    return Page.hasWebUrl(tag);
  }

  private static boolean hasNonceOf(DomElement tag, DomElement starter) {
    return Props.is(starter, "nonce")
        ? Props.text(tag, "nonce").equals(Props.text(starter, "nonce"))
        : Page.all("script[nonce]").isEmpty();
  }
}
