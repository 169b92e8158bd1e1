package dev.usher.browser.loader;

import dev.usher.browser.dom.Dom;
import dev.usher.browser.dom.DomElement;
import dev.usher.browser.dom.Elements;
import dev.usher.core.text.Words;
import dev.usher.spi.Request;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;

/** The fetch phase of scripts and styles: a link whose request the later element takes over. */
final class Preload {
  /** If one of these differed between link and element, the browser would ask twice. */
  private static final String MATCHED = "crossorigin integrity referrerpolicy fetchpriority nonce";

  private Preload() {}

  /**
   * Fetches {@code url} and runs {@code onFetched}. Without a URL or the browser's support it runs
   * at once, and the element will do the fetching.
   */
  static void fetch(
      Request request,
      @Nullable String url,
      String rel,
      String as,
      Runnable onFetched,
      Runnable onError) {
    if (request.isCancelled()) {
      return;
    }
    DomElement link = Dom.create("link");
    if (url == null || !supports(link, rel)) {
      onFetched.run();
      return;
    }
    Elements.grantNonce(link, request);
    for (String name : Words.split(MATCHED)) {
      String value = request.attributes().get(name);
      if (value != null) {
        link.setAttribute(name, value);
      }
    }
    link.setAttribute("rel", rel);
    link.setAttribute("as", as);
    link.setAttribute("href", url);
    Runnable onLoad =
        () -> {
          link.remove();
          onFetched.run();
        };
    request.onCancel(link::remove);
    request.onCancel(
        ElementLoad.watch(
            link,
            request,
            onLoad,
            () -> {
              link.remove();
              onError.run();
            }));
    Elements.append(link, "head");
  }

  @JSBody(
      params = {"link", "rel"},
      script = "return !!(link.relList && link.relList.supports && link.relList.supports(rel));")
  private static native boolean supports(DomElement link, String rel);
}
