package dev.usher.browser.builtin.loader;

import dev.usher.core.text.Urls;
import java.util.HashMap;
import java.util.Map;
import org.teavm.jso.JSBody;

/**
 * The address under which to ask for each URL next.
 *
 * <p>Browsers remember a preload, a module or a font by its URL even if it failed or still hangs,
 * and WebKit even after it was used. Only another query makes all of them ask the server again. So
 * each further request for a URL has one more empty parameter, which means nothing to a server.
 */
final class Addresses {
  /** After so many requests the parameter counts them, or the URL would grow without end. */
  private static final int MAX_EMPTY_PARAMETERS = 32;

  private final Map<String, Integer> spent = new HashMap<>();

  String of(String url) {
    String sent = Urls.withoutFragment(url);
    int count = spent.getOrDefault(sent, 0);
    if (count == 0) {
      return url;
    }
    return sent
        + (sent.contains("?") ? "&" : "?")
        + (count > MAX_EMPTY_PARAMETERS ? "usher=" + count : repeat("&", count - 1))
        + url.substring(sent.length());
  }

  /** Notes that an {@code address} of {@code url} will not do for another request. */
  void spend(String url, String address) {
    if (of(url).equals(address)) {
      String sent = Urls.withoutFragment(url);
      spent.put(sent, spent.getOrDefault(sent, 0) + 1);
    }
  }

  @JSBody(
      params = {"text", "count"},
      script = "return text.repeat(count);")
  private static native String repeat(String text, int count);
}
