package dev.usher.browser.addon.cmp;

import dev.usher.browser.platform.js.Js;
import java.util.List;

/** Global Privacy Control: the visitor's request that their data be neither sold nor shared. */
final class PrivacyControl {
  private static final List<String> ADVERTISING =
      List.of(
          "ads",
          "personalized-ads",
          "ad_storage",
          "ad_user_data",
          "ad_personalization",
          "tcf-purpose-2",
          "tcf-purpose-3",
          "tcf-purpose-4",
          "tcf-purpose-7");

  private PrivacyControl() {}

  static void addTo(Answer answer) {
    boolean optedOut = Js.has(Js.global("navigator"), "globalPrivacyControl");
    answer.say("no-gpc", !optedOut);
    if (optedOut) {
      answer.deny(ADVERTISING);
    }
  }
}
