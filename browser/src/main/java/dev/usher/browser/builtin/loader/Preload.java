package dev.usher.browser.builtin.loader;

import dev.usher.browser.platform.dom.Dom;
import dev.usher.browser.platform.dom.DomElement;
import dev.usher.browser.platform.dom.Elements;
import dev.usher.core.text.Urls;
import dev.usher.spi.Request;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;

/**
 * The fetch phase of scripts and styles: a link whose request the later element takes over.
 *
 * <p>Browsers remember a preload or a module by its URL even if it failed or still hangs, and
 * WebKit even after it was used. Only another query makes all of them ask the server again. So each
 * further request for a URL has one more empty parameter, which means nothing to a server.
 */
final class Preload {
  /** If one of these differed between link and element, the browser would ask twice. */
  private static final List<String> MATCHED =
      List.of("crossorigin", "integrity", "referrerpolicy", "fetchpriority", "nonce");

  /** After so many requests the parameter counts them, or the URL would grow without end. */
  private static final int MAX_EMPTY_PARAMETERS = 32;

  private final String rel;
  private final String as;
  private final Map<String, Integer> spent = new HashMap<>();

  Preload(String rel, String as) {
    this.rel = rel;
    this.as = as;
  }

  /**
   * Fetches the request's URL and runs {@code onFetched}. Without a URL or the browser's support it
   * runs at once, and the element will do the fetching.
   */
  void fetch(Request request, Runnable onFetched) {
    if (request.isCancelled()) {
      return;
    }
    String url = address(request);
    DomElement link = Dom.create("link");
    if (url == null || !supports(link, rel)) {
      onFetched.run();
      return;
    }
    Elements.grantNonce(link, request);
    for (String name : MATCHED) {
      String value = request.attributes().get(name);
      if (value != null) {
        link.setAttribute(name, value);
      }
    }
    link.setAttribute("rel", rel);
    link.setAttribute("as", as);
    link.setAttribute("href", url);
    ElementLoad.await(
        link,
        request,
        () -> {
          link.remove();
          onFetched.run();
        },
        () -> {
          link.remove();
          spend(request);
        });
    Elements.append(link, "head");
  }

  /** Returns the URL for the request's link or element; null for inline content. */
  @Nullable String address(Request request) {
    String url = request.url();
    if (url == null) {
      return null;
    }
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

  /** Notes that the present address will not do for another request. */
  void spend(Request request) {
    String sent = Urls.withoutFragment("" + request.url());
    spent.put(sent, spent.getOrDefault(sent, 0) + 1);
  }

  @JSBody(
      params = {"text", "count"},
      script = "return text.repeat(count);")
  private static native String repeat(String text, int count);

  @JSBody(
      params = {"link", "rel"},
      script = "return !!(link.relList && link.relList.supports && link.relList.supports(rel));")
  private static native boolean supports(DomElement link, String rel);
}
