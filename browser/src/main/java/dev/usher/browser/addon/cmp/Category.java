package dev.usher.browser.addon.cmp;

import java.util.List;

/**
 * A purpose in a site owner's words, and what each standard must grant for it.
 *
 * @param consentTypes those of Google Consent Mode
 * @param tcfPurposes the numbers of TCF purposes; 1 is storing and reading on the device
 */
record Category(String name, List<String> consentTypes, List<String> tcfPurposes) {
  /** What an opt-out of selling, sharing or targeted advertising denies. */
  static final List<String> ADVERTISING =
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

  static final List<Category> ALL =
      List.of(
          new Category("functional", List.of("functionality_storage"), List.of("1")),
          new Category("analytics", List.of("analytics_storage"), List.of("1", "8")),
          new Category(
              "personalization", List.of("personalization_storage"), List.of("1", "5", "6")),
          new Category("ads", List.of("ad_storage"), List.of("1", "2")),
          new Category(
              "personalized-ads",
              List.of("ad_storage", "ad_user_data", "ad_personalization"),
              List.of("1", "3", "4")));
}
