package dev.usher.browser.cmp;

import dev.usher.browser.js.Js;
import dev.usher.core.text.Words;

/** Global Privacy Control: the visitor's request that their data be neither sold nor shared. */
final class PrivacyControl {
  private static final String ADVERTISING =
      "ads personalized-ads ad_storage ad_user_data ad_personalization"
          + " tcf-purpose-2 tcf-purpose-3 tcf-purpose-4 tcf-purpose-7";

  private PrivacyControl() {}

  static void addTo(Answer answer) {
    boolean optedOut = Js.has(Js.global("navigator"), "globalPrivacyControl");
    answer.say("no-gpc", !optedOut);
    if (optedOut) {
      answer.deny(Words.split(ADVERTISING));
    }
  }
}
