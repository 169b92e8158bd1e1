package dev.usher.browser.addon.cmp;

import java.util.List;
import java.util.Locale;
import org.teavm.jso.JSBody;

/** ISO 3166 codes of countries and their subdivisions, in lower case. */
final class Regions {
  /** Codes that browsers have a name for, but that ISO 3166 gives to no country. */
  private static final List<String> NO_COUNTRIES =
      List.of("eu", "ez", "qo", "uk", "un", "xa", "xb", "zz");

  private Regions() {}

  static boolean isCode(String code) {
    return hasForm(code)
        && !NO_COUNTRIES.contains(code.substring(0, 2))
        && hasName(code.substring(0, 2).toUpperCase(Locale.ROOT));
  }

  @JSBody(params = "code", script = "return /^[a-z]{2}(-[a-z0-9]{1,3})?$/.test(code);")
  private static native boolean hasForm(String code);

  @JSBody(
      params = "country",
      script =
          "return !(globalThis.Intl && Intl.DisplayNames) || new Intl.DisplayNames('en', {type: 'region'}).of(country) !== country;")
  private static native boolean hasName(String country);
}
