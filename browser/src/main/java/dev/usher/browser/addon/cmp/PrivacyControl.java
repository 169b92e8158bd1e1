package dev.usher.browser.addon.cmp;

import dev.usher.browser.platform.js.Js;

/** Global Privacy Control: the visitor's request that their data be neither sold nor shared. */
final class PrivacyControl {

  private PrivacyControl() {}

  static void addTo(Answer answer) {
    boolean optedOut = Js.has(Js.global("navigator"), "globalPrivacyControl");
    answer.say("no-gpc", !optedOut);
    if (optedOut) {
      answer.deny(Category.ADVERTISING);
    }
  }
}
